package org.sojourn.survival;

import java.util.Arrays;
import java.util.SortedMap;
import org.sojourn.stats.Curve;
import org.sojourn.stats.Jet;

/**
 * The exits of patients who share their predictors, and their log-likelihood. With h* the background hazard, a death in
 * a month contributes S(start) - exp(-h* / 12) S(end), and one at an exact time h* S + density.
 */
final class ExitCounts {
    private final Exit[] exits;
    private final double[] counts;
    private final double[] logStarts;
    private final double[] logEnds;

    /** The chance of dying within a month at the background hazard. */
    private final double[] backgroundRisks;

    ExitCounts(SortedMap<Exit, Double> byExit) {
        exits = byExit.keySet().toArray(Exit[]::new);
        counts = byExit.values().stream().mapToDouble(Double::doubleValue).toArray();
        logStarts =
                Arrays.stream(exits).mapToDouble(exit -> Math.log(exit.years())).toArray();
        logEnds = Arrays.stream(exits)
                .mapToDouble(exit -> Math.log(exit.years() + Exit.MONTH))
                .toArray();
        backgroundRisks = Arrays.stream(exits)
                .mapToDouble(exit -> -Math.expm1(-exit.background() * Exit.MONTH))
                .toArray();
    }

    double logLikelihood(Mixture mixture) {
        double cured = mixture.cured();
        double uncured = mixture.uncured();
        Curve curve = mixture.curve();
        double sum = 0;
        for (int i = 0; i < exits.length; i++) {
            double start = logStarts[i] - mixture.logMean();
            double atStart = exits[i].years() == 0 ? 1 : curve.survival(start);
            double chance = switch (exits[i].kind()) {
                case CENSORED -> cured + uncured * atStart;
                case DEATH_IN_MONTH -> {
                    double atEnd = curve.survival(logEnds[i] - mixture.logMean());
                    yield uncured * (atStart - atEnd) + backgroundRisks[i] * (cured + uncured * atEnd);
                }
                case DEATH_AT_TIME ->
                    uncured * curve.density(Jet.constant(start)).value() / exits[i].years()
                            + exits[i].background() * (cured + uncured * atStart);
            };
            sum += counts[i] * Math.log(chance);
        }
        return sum;
    }

    /** The same with derivatives: a is the log odds of cure, b the log mean, and the curve carries c, the log shape. */
    Jet logLikelihood(double logOddsCured, double logMean, Curve curve) {
        Jet cured = Jet.variable(0, logOddsCured).logistic();
        Jet uncured = Jet.variable(0, logOddsCured).times(-1).logistic();
        Jet perMean = Jet.variable(1, logMean).times(-1);
        Jet sum = Jet.ZERO;
        for (int i = 0; i < exits.length; i++) {
            Jet start = perMean.plus(logStarts[i]);
            Jet atStart = exits[i].years() == 0 ? Jet.ONE : curve.survival(start);
            Jet chance = switch (exits[i].kind()) {
                case CENSORED -> cured.plus(uncured.times(atStart));
                case DEATH_IN_MONTH ->
                    uncured.times(atStart.plus(curve.survival(perMean.plus(logEnds[i])), backgroundRisks[i] - 1))
                            .plus(cured, backgroundRisks[i]);
                case DEATH_AT_TIME ->
                    uncured.times(curve.density(start)
                                    .times(1 / exits[i].years())
                                    .plus(atStart, exits[i].background()))
                            .plus(cured, exits[i].background());
            };
            sum = sum.plus(chance.log(), counts[i]);
        }
        return sum;
    }
}
