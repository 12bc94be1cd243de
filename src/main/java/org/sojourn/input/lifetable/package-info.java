/** Reads the life table. */
@NullMarked
package org.sojourn.input.lifetable;

import org.jspecify.annotations.NullMarked;
