package org.sojourn.config;

import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;

/** How numbers, ranges and dates are written, alike in configurations and data files. Other text gives null. */
public final class Notation {
    public static final Range YEARS = new Range(1800, 2300);
    public static final Range AGES = new Range(0, Range.OPEN);

    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,4})(?:\\.0+|\\s*(\\+)|\\s*[-–]\\s*(\\d{1,4}))?");

    private Notation() {}

    public static @Nullable Double number(String text) {
        if (!NUMBER.matcher(text).matches()) {
            return null;
        }
        double value = Double.parseDouble(text);
        return Double.isFinite(value) ? value : null;
    }

    /** 50, 50-59 or 85+, lying within the limits. */
    public static @Nullable Range range(String text, Range limits) {
        Matcher matcher = RANGE.matcher(text);
        if (!matcher.matches()) {
            return null;
        }
        int from = Integer.parseInt(matcher.group(1));
        int to = matcher.group(3) == null ? from : Integer.parseInt(matcher.group(3));
        if (matcher.group(2) != null) {
            to = Range.OPEN;
        }
        return from <= to && limits.contains(from) && limits.contains(to) ? new Range(from, to) : null;
    }

    /** A date such as 2002-12-31, within {@link #YEARS}. */
    public static @Nullable LocalDate date(String text) {
        if (text.length() != 10 || text.charAt(4) != '-' || text.charAt(7) != '-') {
            return null;
        }
        int year = digits(text, 0, 4);
        int month = digits(text, 5, 7);
        int day = digits(text, 8, 10);
        boolean exists = YEARS.contains(year)
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= java.time.Month.of(month).length(java.time.Year.isLeap(year));
        return exists ? LocalDate.of(year, month, day) : null;
    }

    /** The number in part of a text, or -1. */
    private static int digits(String text, int from, int to) {
        int number = 0;
        for (int at = from; at < to; at++) {
            int digit = text.charAt(at) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return number;
    }
}
