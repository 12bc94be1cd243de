/** How the text of a cell becomes a number, date, age or code. */
@NullMarked
package org.sojourn.input.cell;

import org.jspecify.annotations.NullMarked;
