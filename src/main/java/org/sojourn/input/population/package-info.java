/** Reads the population. */
@NullMarked
package org.sojourn.input.population;

import org.jspecify.annotations.NullMarked;
