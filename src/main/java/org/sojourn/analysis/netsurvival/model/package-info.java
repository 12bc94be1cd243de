/** Pohar Perme's estimator of net survival, standardised for age, and the crude probabilities of death. */
@NullMarked
package org.sojourn.analysis.netsurvival.model;

import org.jspecify.annotations.NullMarked;
