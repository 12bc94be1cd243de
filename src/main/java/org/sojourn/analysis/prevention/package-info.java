/** The prevented fraction. Its keys, section and sentences are here, and its numbers in {@code model}. */
@NullMarked
package org.sojourn.analysis.prevention;

import org.jspecify.annotations.NullMarked;
