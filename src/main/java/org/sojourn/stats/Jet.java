package org.sojourn.stats;

/**
 * A number with its first and second derivatives in three variables a, b and c. Arithmetic on jets applies the chain
 * rule, so a likelihood written once gives exact derivatives.
 */
public record Jet(
        double value, double a, double b, double c, double aa, double ab, double ac, double bb, double bc, double cc) {
    public static final Jet ZERO = constant(0);
    public static final Jet ONE = constant(1);

    public static Jet constant(double value) {
        return new Jet(value, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    }

    /** Variable 0 (a), 1 (b) or 2 (c), at a value. */
    public static Jet variable(int which, double value) {
        return new Jet(value, which == 0 ? 1 : 0, which == 1 ? 1 : 0, which == 2 ? 1 : 0, 0, 0, 0, 0, 0, 0);
    }

    public double[] gradient() {
        return new double[] {a, b, c};
    }

    public double[][] hessian() {
        return new double[][] {{aa, ab, ac}, {ab, bb, bc}, {ac, bc, cc}};
    }

    public Jet plus(double constant) {
        return new Jet(value + constant, a, b, c, aa, ab, ac, bb, bc, cc);
    }

    public Jet plus(Jet o) {
        return plus(o, 1);
    }

    /** This plus weight times another. */
    public Jet plus(Jet o, double w) {
        return new Jet(
                value + w * o.value,
                a + w * o.a,
                b + w * o.b,
                c + w * o.c,
                aa + w * o.aa,
                ab + w * o.ab,
                ac + w * o.ac,
                bb + w * o.bb,
                bc + w * o.bc,
                cc + w * o.cc);
    }

    public Jet minus(Jet o) {
        return plus(o, -1);
    }

    public Jet times(double w) {
        return new Jet(w * value, w * a, w * b, w * c, w * aa, w * ab, w * ac, w * bb, w * bc, w * cc);
    }

    public Jet times(Jet o) {
        double u = value;
        double v = o.value;
        return new Jet(
                u * v,
                a * v + u * o.a,
                b * v + u * o.b,
                c * v + u * o.c,
                aa * v + 2 * a * o.a + u * o.aa,
                ab * v + a * o.b + b * o.a + u * o.ab,
                ac * v + a * o.c + c * o.a + u * o.ac,
                bb * v + 2 * b * o.b + u * o.bb,
                bc * v + b * o.c + c * o.b + u * o.bc,
                cc * v + 2 * c * o.c + u * o.cc);
    }

    public Jet exp() {
        double exp = Math.exp(value);
        return through(exp, exp, exp);
    }

    public Jet log() {
        // Dividing first keeps the squares of the derivatives finite where the value is tiny.
        return times(1 / value).through(Math.log(value), 1, -1);
    }

    /** The probability that has this as its log odds. */
    public Jet logistic() {
        double p = Logistic.probability(value);
        double q = Logistic.probability(-value);
        return through(p, p * q, p * q * (q - p));
    }

    /** A function of this, given its value and its first and second derivatives here. */
    public Jet through(double f, double first, double second) {
        return new Jet(
                f,
                first * a,
                first * b,
                first * c,
                first * aa + second * a * a,
                first * ab + second * a * b,
                first * ac + second * a * c,
                first * bb + second * b * b,
                first * bc + second * b * c,
                first * cc + second * c * c);
    }

    /** Reads this as a function of its variables a and b, and puts two other jets in their place. */
    public Jet of(Jet x, Jet y) {
        return x.through(value, a, aa)
                .plus(y.through(0, b, bb))
                .plus(x.plus(-x.value).times(y.plus(-y.value)), ab);
    }
}
