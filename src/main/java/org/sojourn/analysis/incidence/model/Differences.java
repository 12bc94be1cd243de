package org.sojourn.analysis.incidence.model;

/** Where the scenarios' differences in all cases come from. */
public enum Differences {
    /** The relative risks of the model of all cases, which average over the study years' mix of stages. */
    POOLED,
    /** The stage groups' own projections, and so each projected year's mix: see {@link StageMix}. */
    STAGES
}
