/** Deaths projected from cases and survival. Start at {@link org.sojourn.mortality.Mortality}. */
package org.sojourn.mortality;
