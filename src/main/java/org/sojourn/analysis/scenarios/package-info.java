/** The scenarios against each other. Its keys, section and sentences are here, and its numbers in {@code model}. */
@NullMarked
package org.sojourn.analysis.scenarios;

import org.jspecify.annotations.NullMarked;
