/** Survival and cure. Typed data and settings in, an immutable result out. */
@NullMarked
package org.sojourn.analysis.cure.model;

import org.jspecify.annotations.NullMarked;
