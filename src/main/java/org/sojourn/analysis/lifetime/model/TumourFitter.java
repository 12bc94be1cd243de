package org.sojourn.analysis.lifetime.model;

import static org.sojourn.text.Message.say;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.FitException;

/**
 * Least squares for the natural history, by Gauss-Newton steps within the parameters' limits. The general maximiser knows
 * no limits, and a sensitivity of 1 or no indolent tumours are ordinary answers.
 */
final class TumourFitter {
    private static final List<TumourParameter> ALL = List.of(TumourParameter.values());
    private static final int MOST_STEPS = 200;
    private static final int MOST_HALVINGS = 20;
    private static final int MOST_SWEEPS = 20_000;
    private static final double NUDGE = 1e-6;
    private static final double SETTLED = 1e-9;
    private static final double NEGLIGIBLE_GAIN = 1e-8;

    private final UnaryOperator<double[]> misfit;
    private final List<TumourParameter> free;
    private double[] point;
    private double[] residuals;

    /** By parameter: the change in the residuals. */
    private final double[][] slopes = new double[ALL.size()][];

    private final double[][] information = new double[ALL.size()][ALL.size()];

    /** {@code misfit} gives a point's modelled less estimated risks, in independent standard errors. */
    TumourFitter(UnaryOperator<double[]> misfit, Map<TumourParameter, Estimate> given) {
        this.misfit = misfit;
        free = ALL.stream().filter(parameter -> !given.containsKey(parameter)).toList();
        point = ALL.stream()
                .mapToDouble(one -> one.scaled(given.getOrDefault(one, Estimate.withoutInterval(one.start()))
                        .value()))
                .toArray();
        residuals = misfit.apply(point);
        if (residuals.length < free.size()) {
            throw new FitException(
                    say("lifetime.fit.fewRisks", residuals.length, RiskTargets.FEWEST_CASES, keys(free)));
        }
        if (!Double.isFinite(dot(residuals, residuals))) {
            throw new FitException(say("lifetime.fit.impossible"));
        }
        int steps = 0;
        do {
            linearise();
        } while (improve() && ++steps < MOST_STEPS);
        requireIdentified(steps < MOST_STEPS);
    }

    private void linearise() {
        for (int i = 0; i < slopes.length; i++) {
            double[] moved = point.clone();
            moved[i] -= NUDGE;
            double[] there = misfit.apply(moved);
            Arrays.setAll(there, risk -> (residuals[risk] - there[risk]) / NUDGE);
            slopes[i] = there;
            for (int j = 0; j <= i; j++) {
                information[i][j] = dot(slopes[i], slopes[j]);
                information[j][i] = information[i][j];
            }
        }
    }

    /** Takes the longest half, quarter and so on of a step that helps; false once nothing is gained. */
    private boolean improve() {
        double[] aim = refit(point, new double[residuals.length]);
        double before = dot(residuals, residuals);
        for (int halving = 0; halving < MOST_HALVINGS && !free.isEmpty(); halving++) {
            double[] there = misfit.apply(aim);
            double gain = before - dot(there, there);
            if (gain >= 0) {
                point = aim;
                residuals = there;
                return gain > NEGLIGIBLE_GAIN;
            }
            Arrays.setAll(aim, i -> (aim[i] + point[i]) / 2);
        }
        return false;
    }

    /**
     * The best point, to first order, had the estimated risks been higher by {@code errors}. It is found one coordinate at a
     * time, which makes the limits easy to keep.
     *
     * @param given holds the values of the parameters that are not fitted
     */
    double[] refit(double[] given, double[] errors) {
        double[] pull = new double[point.length];
        Arrays.setAll(pull, i -> dot(slopes[i], errors) - dot(slopes[i], residuals));
        double[] best = given.clone();
        double moved = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && moved > SETTLED; sweep++) {
            moved = 0;
            for (int place = 0; place < free.size(); place++) {
                int i = free.get(place).ordinal();
                double left = pull[i];
                for (int j = 0; j < best.length; j++) {
                    left -= information[i][j] * (best[j] - point[j]);
                }
                double next =
                        information[i][i] > 0 ? free.get(place).limited(best[i] + left / information[i][i]) : best[i];
                moved = Math.max(moved, Math.abs(next - best[i]));
                best[i] = next;
            }
        }
        return best;
    }

    private void requireIdentified(boolean converged) {
        if (free.isEmpty()) {
            return;
        }
        int[] places = free.stream().mapToInt(TumourParameter::ordinal).toArray();
        RealMatrix own = new Array2DRowRealMatrix(information).getSubMatrix(places, places);
        for (int i = 0; i < places.length; i++) {
            // Gives a flat direction a huge variance instead of none.
            own.addToEntry(i, i, SETTLED * (1 + own.getEntry(i, i)));
        }
        RealMatrix covariance = new LUDecomposition(own, 0).getSolver().getInverse();
        List<TumourParameter> unknown = free.stream()
                .filter(one -> !converged
                        || !one.isIdentified(
                                point[one.ordinal()],
                                Math.sqrt(scale() * covariance.getEntry(free.indexOf(one), free.indexOf(one)))))
                .toList();
        if (!unknown.isEmpty()) {
            throw new FitException(say("lifetime.fit.notIdentified", keys(unknown), unknown.size()));
        }
    }

    private static String keys(List<TumourParameter> parameters) {
        return parameters.stream().map(TumourParameter::setting).collect(Collectors.joining(", "));
    }

    /** Each parameter, {@link TumourParameter#scaled}. */
    double[] point() {
        return point.clone();
    }

    ChiSquareTest test() {
        return new ChiSquareTest(dot(residuals, residuals), residuals.length - free.size());
    }

    double scale() {
        return TumourFit.scale(test());
    }

    List<TumourParameter> atEdge() {
        return free.stream().filter(one -> one.isAtLimit(point[one.ordinal()])).toList();
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
