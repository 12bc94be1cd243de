package org.sojourn.analysis.naturalhistory.model;

/**
 * How a preclinical cancer moves on, in rates per year, and the share of them that a screen finds. The three-state
 * model is the case without spread.
 *
 * @param spread from node-negative to node-positive
 */
public record Progression(double spread, double surfacingNegative, double surfacingPositive, double sensitivity) {
    public static Progression withoutNodes(double surfacing, double sensitivity) {
        return new Progression(0, surfacing, surfacing, sensitivity);
    }

    /** The mean years that a cancer stays preclinical. */
    public double meanSojourn() {
        return (1 + spread / surfacingPositive) / (spread + surfacingNegative);
    }

    Progression withSensitivity(double changed) {
        return new Progression(spread, surfacingNegative, surfacingPositive, changed);
    }
}
