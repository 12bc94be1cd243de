/** The change in mortality by area. Its keys, section and sentences are here, and its numbers in {@code model}. */
@NullMarked
package org.sojourn.analysis.mortalitychange;

import org.jspecify.annotations.NullMarked;
