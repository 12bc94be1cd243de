/**
 * Survival after diagnosis. Start at {@link org.sojourn.analysis.cure.model.Cure}, {@link org.sojourn.analysis.othercause.model.OtherCauses} and
 * {@link org.sojourn.analysis.mortality.model.StageWeights}.
 */
package org.sojourn.survival;
