/** Incidence-based mortality. Start at {@link org.sojourn.analysis.observedeffect.model.RegistryEffect}. */
@NullMarked
package org.sojourn.analysis.observedeffect.model;

import org.jspecify.annotations.NullMarked;
