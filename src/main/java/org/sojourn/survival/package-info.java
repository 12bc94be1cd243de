/**
 * Survival after diagnosis. Start at {@link org.sojourn.survival.Cure}, {@link org.sojourn.survival.OtherCauses} and
 * {@link org.sojourn.survival.StageWeights}.
 */
package org.sojourn.survival;
