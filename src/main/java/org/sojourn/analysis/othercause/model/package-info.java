/** Deaths from other causes. Typed data and settings in, an immutable result out. */
@NullMarked
package org.sojourn.analysis.othercause.model;

import org.jspecify.annotations.NullMarked;
