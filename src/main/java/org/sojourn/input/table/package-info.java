/** Turns a file of any format that we read into a header and rows of text. The way in is {@link org.sojourn.input.table.FileTable#open}. */
@NullMarked
package org.sojourn.input.table;

import org.jspecify.annotations.NullMarked;
