/** Turns a file of any format that we read into a header and rows of text. The way in is {@link Table#open}. */
@NullMarked
package org.sojourn.input.table;

import org.jspecify.annotations.NullMarked;
