/** Incidence, and its projection under each scenario. Its keys, section and sentences are here, and its numbers in {@code model}. */
@NullMarked
package org.sojourn.analysis.incidence;

import org.jspecify.annotations.NullMarked;
