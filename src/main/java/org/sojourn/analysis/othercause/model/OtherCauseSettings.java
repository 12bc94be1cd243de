package org.sojourn.analysis.othercause.model;

import java.util.List;

/**
 * The periods of follow-up in which deaths from other causes are compared with the general population's.
 *
 * @param cuts ascending years since diagnosis, above zero, at which a new period starts
 */
public record OtherCauseSettings(List<Double> cuts) {}
