package org.sojourn.config;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;

/** How numbers, ranges and dates are written, alike in configurations and data files. Other text gives null. */
public final class Notation {
    public static final Range YEARS = new Range(1800, 2300);
    public static final Range AGES = new Range(0, Range.OPEN);

    /** What programs write for a missing value. */
    public static final Set<String> MISSING = Set.of(
            "", "NA", "N/A", "n/a", ".", "-", "NULL", "null", "NaN", "#N/A", "na", "nan", "Null", "None", "..", "...",
            "<NA>", "\\N", "#NULL!");

    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,4})(?:\\.0+|\\s*(\\+)|\\s*[-–]\\s*(\\d{1,4}))?");

    private static final int LONGEST_INT = 9;

    private Notation() {}

    public static @Nullable Double number(String text) {
        int whole = text.length() <= LONGEST_INT ? digits(text, 0, text.length()) : -1;
        if (whole > 0) {
            return (double) whole;
        }
        if (!isSimpleNumber(text) && !NUMBER.matcher(text).matches()) {
            return null;
        }
        double value = Double.parseDouble(text);
        return Double.isFinite(value) ? value : null;
    }

    /** A whole number within the limits, also where it is written as 1987.0. */
    public static @Nullable Integer whole(String text, Range limits) {
        Double number = number(text);
        return number != null && number == number.intValue() && limits.contains(number.intValue())
                ? Integer.valueOf(number.intValue())
                : null;
    }

    /** Whether the text is digits with at most one point, as nearly every number in a file is. */
    public static boolean isSimpleNumber(String text) {
        int points = 0;
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character == '.') {
                points++;
            } else if (character < '0' || character > '9') {
                return false;
            }
        }
        return points <= 1 && text.length() > points;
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
        if (!isShapedAsDate(text)) {
            return null;
        }
        int year = digits(text, 0, 4);
        int month = digits(text, 5, 7);
        int day = digits(text, 8, 10);
        boolean exists = YEARS.contains(year)
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year));
        return exists ? LocalDate.of(year, month, day) : null;
    }

    public static boolean isShapedAsDate(String text) {
        return text.length() == 10 && text.charAt(4) == '-' && text.charAt(7) == '-';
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

    public static boolean isMissing(String text) {
        return text.length() <= 6 && MISSING.contains(text);
    }
}
