/** Natural history, and the risk of death with screening. Its keys, section and sentences are here, and its numbers in {@code model}. */
@NullMarked
package org.sojourn.analysis.naturalhistory;

import org.jspecify.annotations.NullMarked;
