package org.sojourn.render.export;

/** Tells which words a spreadsheet would take for a formula. */
public final class Formulas {
    private static final String STARTS = "=+-@\t\r";

    private Formulas() {}

    public static boolean couldStart(String text) {
        return !text.isEmpty() && STARTS.indexOf(text.charAt(0)) >= 0;
    }
}
