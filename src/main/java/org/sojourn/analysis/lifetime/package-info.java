/** Any policy, over a lifetime. Its keys, section and sentences are here, and its numbers in {@code model}. */
@NullMarked
package org.sojourn.analysis.lifetime;

import org.jspecify.annotations.NullMarked;
