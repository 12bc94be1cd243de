package org.sojourn.stats;

import static org.sojourn.text.Message.say;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.sojourn.stats.LogLikelihood.Derivatives;

/**
 * Newton's method with Levenberg's damping. Parameters should be of order one.
 *
 * <p>A parameter whose best value is infinite stops where it no longer gains anything. Its standard error is then
 * huge, which {@link Fit} reports as not identified.
 */
public final class Maximiser {
    private static final int MOST_STEPS = 300;
    private static final double LONGEST_STEP = 3;
    private static final double POLISHING_STEP = 1e-3;

    /** A promised gain in log-likelihood below this is convergence. */
    private static final double NEGLIGIBLE_GAIN = 1e-9;

    /** A promised gain below this may be lost in the rounding of a sum over millions. */
    private static final double UNMEASURABLE_GAIN = 1e-5;

    /** With a promised gain below this, the height of the maximum is all but known. */
    private static final double NEAR_GAIN = 1e-2;

    private static final double LEAST_DAMPING = 1e-9;
    private static final double FIRST_DAMPING = 1e-2;
    private static final double MOST_DAMPING = 1e14;

    private Maximiser() {}

    /** The best of the maxima reached from several starts; the first wins a tie. */
    public static Fit bestOf(LogLikelihood likelihood, List<double[]> starts) {
        Fit best = null;
        for (double[] start : starts) {
            Derivatives atStart = likelihood.derivatives(start);
            if (Double.isFinite(atStart.value())) {
                Fit fit = maximise(likelihood, start, atStart, best == null ? Double.NaN : best.logLikelihood());
                if (best == null || fit.logLikelihood() > best.logLikelihood() + UNMEASURABLE_GAIN) {
                    best = fit;
                }
            }
        }
        if (best == null) {
            throw impossible();
        }
        return best;
    }

    public static Fit maximise(LogLikelihood likelihood, double[] start) {
        return maximise(likelihood, start, likelihood.derivatives(start));
    }

    /** For a caller that already has the derivatives at the start. */
    static Fit maximise(LogLikelihood likelihood, double[] start, Derivatives atStart) {
        return maximise(likelihood, start, atStart, Double.NaN);
    }

    /** Gives up on nearing a maximum that is {@code known} already, and to which it would lose the tie. */
    private static Fit maximise(LogLikelihood likelihood, double[] start, Derivatives atStart, double known) {
        double[] at = start.clone();
        Derivatives here = atStart;
        if (!isFinite(here)) {
            throw impossible();
        }
        double damping = LEAST_DAMPING;
        for (int steps = 0; steps < MOST_STEPS && damping < MOST_DAMPING; steps++) {
            double gain = promisedGain(here);
            if (gain < NEGLIGIBLE_GAIN
                    || (gain < NEAR_GAIN && Math.abs(here.value() + gain - known) < UNMEASURABLE_GAIN)) {
                break;
            }
            double[] step = step(here, damping);
            while (damping < MOST_DAMPING && !(longest(step) <= LONGEST_STEP)) {
                damping *= 4;
                step = step(here, damping);
            }
            double[] next = plus(at, step);
            Derivatives there = likelihood.derivatives(next);
            if (isFinite(there) && there.value() > here.value()) {
                at = next;
                here = there;
                damping = damping > FIRST_DAMPING ? damping / 8 : LEAST_DAMPING;
            } else if (gain < UNMEASURABLE_GAIN) {
                break;
            } else {
                damping = dampingThatShortens(here, step, damping);
            }
        }
        boolean converged = promisedGain(here) < UNMEASURABLE_GAIN;
        double[] last = step(here, LEAST_DAMPING);
        // A last short step gains nothing measurable, but doubles the number of right digits.
        return new Fit(
                converged && longest(last) < POLISHING_STEP ? plus(at, last) : at,
                here.value(),
                here.information(),
                converged);
    }

    /** After a failed step, enough damping to try one at most half as long. */
    private static double dampingThatShortens(Derivatives here, double[] failed, double damping) {
        double more = Math.max(damping * 4, FIRST_DAMPING);
        while (more < MOST_DAMPING && !(longest(step(here, more)) <= longest(failed) / 2)) {
            more *= 4;
        }
        return more;
    }

    /** What a full Newton step would gain. Flat directions are damped just enough to solve; NaN at a saddle. */
    private static double promisedGain(Derivatives here) {
        for (double damping = LEAST_DAMPING; damping < FIRST_DAMPING; damping *= 100) {
            double gain = new ArrayRealVector(step(here, damping), false)
                            .dotProduct(new ArrayRealVector(here.gradient(), false))
                    / 2;
            if (!Double.isNaN(gain)) {
                return gain;
            }
        }
        return Double.NaN;
    }

    /** Solves (information + damping I) step = gradient; NaN where that matrix is not positive definite. */
    private static double[] step(Derivatives here, double damping) {
        int size = here.gradient().length;
        if (size == 0) {
            return new double[0];
        }
        Array2DRowRealMatrix damped = new Array2DRowRealMatrix(here.information());
        for (int i = 0; i < size; i++) {
            damped.addToEntry(i, i, damping);
        }
        try {
            return new CholeskyDecomposition(damped, Double.POSITIVE_INFINITY, 0)
                    .getSolver()
                    .solve(new ArrayRealVector(here.gradient(), false))
                    .toArray();
        } catch (NonPositiveDefiniteMatrixException notAMaximum) {
            return new ArrayRealVector(size, Double.NaN).toArray();
        }
    }

    private static double[] plus(double[] at, double[] step) {
        return new ArrayRealVector(at).add(new ArrayRealVector(step, false)).toArray();
    }

    private static double longest(double[] step) {
        return new ArrayRealVector(step, false).getLInfNorm();
    }

    private static boolean isFinite(Derivatives at) {
        double sum = at.value();
        for (int i = 0; i < at.gradient().length; i++) {
            sum += at.gradient()[i] + Arrays.stream(at.information()[i]).sum();
        }
        return Double.isFinite(sum);
    }

    private static FitException impossible() {
        return new FitException(say("stats.noStart"));
    }
}
