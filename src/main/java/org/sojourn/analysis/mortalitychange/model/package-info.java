/** The change in mortality by area. Typed data and settings in, an immutable result out. */
@NullMarked
package org.sojourn.analysis.mortalitychange.model;

import org.jspecify.annotations.NullMarked;
