package org.sojourn.analysis.performance.screening;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.model.NumberRange;
import org.sojourn.config.Notation;
import org.sojourn.input.cell.Cells;
import org.sojourn.registry.Range;

/** Reads ranges of any numbers, in settings and in cells alike. */
final class RangeText {
    private static final String NUMBER = "(-?(?:\\d{1,15}(?:\\.\\d+)?|\\.\\d+))";
    private static final Pattern BETWEEN = Pattern.compile(NUMBER + "\\s*(?:[-–]|to)\\s*" + NUMBER);
    private static final Pattern FROM = Pattern.compile(NUMBER + "\\s*\\+");
    private static final Pattern BEYOND = Pattern.compile("(under|over|<=|>=|[<>≤≥])\\s*" + NUMBER);
    private static final double OPEN = Double.POSITIVE_INFINITY;

    private RangeText() {}

    /** 0-4.5, 20+, under 15 or over 70; null for anything else, a single number included. */
    static @Nullable NumberRange range(String written) {
        String text = written.toLowerCase(Locale.ROOT);
        Matcher between = BETWEEN.matcher(text);
        if (between.matches()) {
            double from = Double.parseDouble(between.group(1));
            double to = Double.parseDouble(between.group(2));
            return from <= to ? new NumberRange(from, to, false) : null;
        }
        Matcher from = FROM.matcher(text);
        if (from.matches()) {
            return new NumberRange(Double.parseDouble(from.group(1)), OPEN, false);
        }
        Matcher beyond = BEYOND.matcher(text);
        if (!beyond.matches()) {
            return null;
        }
        double end = Double.parseDouble(beyond.group(2));
        return switch (beyond.group(1)) {
            case "under", "<" -> new NumberRange(-OPEN, end, true);
            case "over", ">" -> new NumberRange(end, OPEN, true);
            case "<=", "≤" -> new NumberRange(-OPEN, end, false);
            default -> new NumberRange(end, OPEN, false);
        };
    }

    /** A range, or a number as a range of its own. */
    static @Nullable NumberRange band(String text) {
        Double number = Notation.number(text);
        return number == null ? range(text) : new NumberRange(number, number, false);
    }

    /** Ages are in completed years, and have further spellings. */
    static @Nullable NumberRange ages(String text) {
        Range ages = Cells.ages(text);
        return ages == null ? band(text) : new NumberRange(ages.from(), ages.to(), false);
    }

    static boolean overlap(NumberRange a, NumberRange b) {
        double from = Math.max(a.from(), b.from());
        double to = Math.min(a.to(), b.to());
        return from < to || (from == to && a.contains(from) && b.contains(from));
    }
}
