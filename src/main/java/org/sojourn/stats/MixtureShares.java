package org.sojourn.stats;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/** Least squares with non-negative shares that sum to 1, by trying every subset of the few parts. */
public final class MixtureShares {
    private static final double SINGULAR = 1e-12;

    private MixtureShares() {}

    /** The shares whose mix of the parts comes closest to the target. */
    public static double[] closest(List<double[]> parts, double[] target) {
        double[] best = new double[parts.size()];
        double least = Double.POSITIVE_INFINITY;
        for (long subset = 1; subset < 1L << parts.size(); subset++) {
            double[] shares =
                    within(BitSet.valueOf(new long[] {subset}).stream().toArray(), parts, target);
            if (shares != null) {
                RealVector mix = new Array2DRowRealMatrix(parts.toArray(double[][]::new))
                        .preMultiply(new ArrayRealVector(shares));
                double distance = mix.getDistance(new ArrayRealVector(target));
                if (distance < least) {
                    least = distance;
                    best = shares;
                }
            }
        }
        return best;
    }

    /** The best shares among some parts, the first taking what the others leave; null if not unique or not shares. */
    private static double @Nullable [] within(int[] used, List<double[]> parts, double[] target) {
        double[] shares = new double[parts.size()];
        shares[used[0]] = 1;
        if (used.length == 1) {
            return shares;
        }
        if (used.length - 1 > target.length) {
            return null;
        }
        RealVector first = new ArrayRealVector(parts.get(used[0]));
        RealMatrix differences = new Array2DRowRealMatrix(target.length, used.length - 1);
        for (int i = 1; i < used.length; i++) {
            differences.setColumnVector(i - 1, new ArrayRealVector(parts.get(used[i])).subtract(first));
        }
        DecompositionSolver solver = new QRDecomposition(differences, SINGULAR).getSolver();
        if (!solver.isNonSingular()) {
            return null;
        }
        RealVector others = solver.solve(new ArrayRealVector(target).subtract(first));
        for (int i = 1; i < used.length; i++) {
            shares[used[i]] = others.getEntry(i - 1);
            shares[used[0]] -= others.getEntry(i - 1);
        }
        return Arrays.stream(shares).allMatch(share -> share >= 0) ? shares : null;
    }
}
