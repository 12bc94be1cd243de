package org.sojourn.stats;

import java.util.function.DoubleUnaryOperator;

/** A value with its interval. NaN stands for a part that the data do not give. */
public record Estimate(double value, double lower, double upper) {
    public static final Estimate NONE = withoutInterval(Double.NaN);

    public static Estimate withoutInterval(double value) {
        return new Estimate(value, Double.NaN, Double.NaN);
    }

    public boolean exists() {
        return Double.isFinite(value);
    }

    public boolean hasInterval() {
        return Double.isFinite(lower) && Double.isFinite(upper);
    }

    /** Whether the interval lies wholly to one side of a value. */
    public boolean excludes(double reference) {
        return lower > reference || upper < reference;
    }

    /** The estimate on another scale, by a function that only rises or only falls. */
    public Estimate map(DoubleUnaryOperator scale) {
        double first = scale.applyAsDouble(lower);
        double second = scale.applyAsDouble(upper);
        boolean falls = first > second;
        return new Estimate(scale.applyAsDouble(value), falls ? second : first, falls ? first : second);
    }
}
