package org.sojourn.survival;

import java.util.Arrays;
import java.util.SortedMap;
import org.sojourn.stats.Curve;
import org.sojourn.stats.Jet;

/** The exits of patients who share their predictors, and their log-likelihood. */
final class ExitCounts {
    private final Exit[] exits;
    private final double[] counts;
    private final double[] logStarts;
    private final double[] logEnds;

    ExitCounts(SortedMap<Exit, Double> byExit) {
        exits = byExit.keySet().toArray(Exit[]::new);
        counts = byExit.values().stream().mapToDouble(Double::doubleValue).toArray();
        logStarts =
                Arrays.stream(exits).mapToDouble(exit -> Math.log(exit.years())).toArray();
        logEnds = Arrays.stream(exits)
                .mapToDouble(exit -> Math.log(exit.years() + Exit.MONTH))
                .toArray();
    }

    double logLikelihood(Mixture mixture) {
        double cured = mixture.cured();
        double uncured = mixture.uncured();
        Curve curve = mixture.curve();
        double sum = 0;
        for (int i = 0; i < exits.length; i++) {
            double atStart = exits[i].years() == 0 ? 1 : curve.survival(logStarts[i] - mixture.logMean());
            double chance = switch (exits[i].kind()) {
                case CENSORED -> cured + uncured * atStart;
                case DEATH_IN_MONTH -> uncured * (atStart - curve.survival(logEnds[i] - mixture.logMean()));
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
            Jet atStart = exits[i].years() == 0 ? Jet.ONE : curve.survival(perMean.plus(logStarts[i]));
            Jet chance = switch (exits[i].kind()) {
                case CENSORED -> cured.plus(uncured.times(atStart));
                case DEATH_IN_MONTH -> uncured.times(atStart.minus(curve.survival(perMean.plus(logEnds[i]))));
            };
            sum = sum.plus(chance.log(), counts[i]);
        }
        return sum;
    }
}
