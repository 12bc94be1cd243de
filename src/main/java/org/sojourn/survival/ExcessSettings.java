package org.sojourn.survival;

import java.util.List;

/**
 * The form of an excess-hazard model, apart from its terms.
 *
 * @param cuts where the periods of constant excess hazard meet, in years
 * @param expectedFactor what the life table's rates are multiplied by
 * @param censorYears where follow-up is censored; infinite for nowhere
 */
public record ExcessSettings(List<Double> cuts, double expectedFactor, double censorYears) {}
