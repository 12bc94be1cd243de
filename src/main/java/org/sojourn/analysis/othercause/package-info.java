/** Deaths from other causes. Its keys, section and sentences are here, and its numbers in {@code model}. */
@NullMarked
package org.sojourn.analysis.othercause;

import org.jspecify.annotations.NullMarked;
