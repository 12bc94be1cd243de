/** Cumulative incidence. Its keys, section and sentences are here, and its numbers in {@code model}. */
@NullMarked
package org.sojourn.analysis.cumulative;

import org.jspecify.annotations.NullMarked;
