/** Reads the cases. */
@NullMarked
package org.sojourn.input.cases;

import org.jspecify.annotations.NullMarked;
