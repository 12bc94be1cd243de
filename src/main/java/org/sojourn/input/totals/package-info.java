/** Finds the rows that are totals of others. */
@NullMarked
package org.sojourn.input.totals;

import org.jspecify.annotations.NullMarked;
