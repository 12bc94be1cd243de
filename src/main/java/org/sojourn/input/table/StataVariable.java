package org.sojourn.input.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column of a Stata file.
 *
 * @param offset where its bytes start in a row
 * @param labels the name of its set of value labels
 * @param unit the letter after %t in its display format, or a space
 */
record StataVariable(String name, Storage storage, int offset, int length, String labels, char unit) {
    private static final Pattern TIME_FORMAT = Pattern.compile("%-?\\d*(?:t([a-zA-Z])|d)");
    private static final int FIRST_YEAR = 1960;
    private static final LocalDate FIRST_DAY = LocalDate.of(FIRST_YEAR, 1, 1);
    private static final double MILLISECONDS_IN_DAY = 86_400_000;
    private static final double FARTHEST_TIME = 3e6;

    enum Storage {
        BYTE,
        INT,
        LONG,
        FLOAT,
        DOUBLE,
        TEXT,
        LONG_TEXT,
        /** Stands for a variable of another file, and has no bytes here. */
        ALIAS
    }

    static char unitOf(String format) {
        Matcher time = TIME_FORMAT.matcher(format);
        if (!time.lookingAt()) {
            return ' ';
        }
        return time.group(1) == null ? 'd' : time.group(1).charAt(0);
    }

    /** The number that these bits store, as text. The top of each type's range holds the missing values . and .a to .z. */
    String textOf(long bits) {
        double value = switch (storage) {
            case BYTE -> below(101, (byte) bits);
            case INT -> below(32_741, (short) bits);
            case LONG -> below(2_147_483_621, (int) bits);
            case FLOAT -> below(0x1p127, Float.intBitsToFloat((int) bits));
            default -> below(0x1p1023, Double.longBitsToDouble(bits));
        };
        if (!Double.isFinite(value)) {
            return "";
        }
        double time = Math.floor(unit == 'c' || unit == 'C' ? value / MILLISECONDS_IN_DAY : value);
        if (Math.abs(time) > FARTHEST_TIME) {
            return number(value);
        }
        return switch (unit) {
            case 'd', 'c', 'C' -> FIRST_DAY.plusDays((long) time).toString();
            case 'm' -> YearMonth.from(FIRST_DAY).plusMonths((long) time).toString();
            case 'w' -> partOfYear((int) time, 52);
            case 'q' -> partOfYear((int) time, 4);
            case 'h' -> partOfYear((int) time, 2);
            default -> number(value);
        };
    }

    private static double below(double firstMissing, double value) {
        return value < firstMissing ? value : Double.NaN;
    }

    /** As Stata shows it (1987q3), so that it cannot pass for a count of days. */
    private String partOfYear(int time, int parts) {
        return (FIRST_YEAR + Math.floorDiv(time, parts)) + String.valueOf(unit) + (Math.floorMod(time, parts) + 1);
    }

    private String number(double value) {
        if (value == Math.rint(value) && Math.abs(value) <= 0x1p53) {
            return Long.toString((long) value);
        }
        return ListedRows.text(
                storage == Storage.FLOAT ? new BigDecimal(Float.toString((float) value)) : BigDecimal.valueOf(value));
    }
}
