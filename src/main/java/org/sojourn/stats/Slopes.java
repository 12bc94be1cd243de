package org.sojourn.stats;

/**
 * A value with its first and second derivatives in z, the log of time over mean, and in k, the log shape. It is filled
 * in place, since a fit needs millions.
 */
public final class Slopes {
    private double value;
    private double z;
    private double k;
    private double zz;
    private double zk;
    private double kk;

    public double value() {
        return value;
    }

    public double z() {
        return z;
    }

    public double k() {
        return k;
    }

    public double zz() {
        return zz;
    }

    public double zk() {
        return zk;
    }

    public double kk() {
        return kk;
    }

    public Slopes set(double newValue, double inZ, double inK, double inZz, double inZk, double inKk) {
        value = newValue;
        z = inZ;
        k = inK;
        zz = inZz;
        zk = inZk;
        kk = inKk;
        return this;
    }

    public Slopes setConstant(double constant) {
        return set(constant, 0, 0, 0, 0, 0);
    }

    /** Becomes a weighted sum of two others. */
    public Slopes setSum(double a, Slopes first, double b, Slopes second) {
        return set(
                a * first.value + b * second.value,
                a * first.z + b * second.z,
                a * first.k + b * second.k,
                a * first.zz + b * second.zz,
                a * first.zk + b * second.zk,
                a * first.kk + b * second.kk);
    }

    /** Becomes a function of itself, given that function's value and first two derivatives here. */
    Slopes through(double f, double first, double second) {
        return set(
                f,
                first * z,
                first * k,
                first * zz + second * z * z,
                first * zk + second * z * k,
                first * kk + second * k * k);
    }

    /** Becomes exp(this + sign × the log shape). */
    Slopes expWithShape(int sign, double logShape) {
        k += sign;
        double exp = Math.exp(value + sign * logShape);
        return through(exp, exp, exp);
    }
}
