/** Survival and cure. Its keys, section and sentences are here, and its numbers in {@code model}. */
@NullMarked
package org.sojourn.analysis.cure;

import org.jspecify.annotations.NullMarked;
