/** The cases studied and the programme. Its keys, section and sentences are here, and its numbers in {@code model}. */
@NullMarked
package org.sojourn.analysis.casemix;

import org.jspecify.annotations.NullMarked;
