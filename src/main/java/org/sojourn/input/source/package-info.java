/** A data entry as one long table with our columns. Start at {@link org.sojourn.input.source.DataFile}. */
@NullMarked
package org.sojourn.input.source;

import org.jspecify.annotations.NullMarked;
