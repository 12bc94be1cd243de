/** Deaths projected from cases and survival. Start at {@link org.sojourn.analysis.mortality.model.Mortality}. */
package org.sojourn.analysis.mortality.model;
