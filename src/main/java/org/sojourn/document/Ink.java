package org.sojourn.document;

/**
 * The part a series plays, from which the renderer takes its colour and dash.
 *
 * @param index which scenario or category it is; the same index looks the same in every figure
 */
public record Ink(Role role, int index) {
    public static final Ink OBSERVED = new Ink(Role.OBSERVED, 0);
    public static final Ink MODEL = new Ink(Role.MODEL, 0);
    public static final Ink GUIDE = new Ink(Role.GUIDE, 0);

    /** Observed is black, a model has the accent colour, and a guide is thin, grey and dashed. */
    public enum Role {
        OBSERVED,
        MODEL,
        GUIDE,
        SCENARIO,
        CATEGORY
    }

    public static Ink scenario(int index) {
        return new Ink(Role.SCENARIO, index);
    }

    public static Ink category(int index) {
        return new Ink(Role.CATEGORY, index);
    }
}
