package org.sojourn.input.cell;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.FileForm;
import org.sojourn.config.Notation;
import org.sojourn.input.source.DataFile;

/** The form of one column's dates. The order of day and month is decided by its setting or by any day above 12. */
public final class DateForm implements CellForm {
    private static final String TIME =
            "(?:(?:[T:]|,? +)\\d{1,2}[:.]\\d\\d(?:[:.]\\d\\d(?:[.,]\\d+)?)?(?: ?[AP]M)?(?: ?(?:Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?))?)?";
    private static final String WEEKDAY = "(?i)(?:[a-z]{3,6}day,? )?";
    private static final Pattern NUMERIC =
            Pattern.compile("(?i)(\\d{1,4})[-/.] ?(\\d{1,2})[-/.] ?(\\d{1,4})\\.?" + TIME);
    private static final Pattern COMPACT = Pattern.compile("((?:1[89]|2[0-2])\\d\\d)(\\d\\d)(\\d\\d)(?:\\.0+)?");
    private static final Pattern NAMED = Pattern.compile(
            WEEKDAY + "(?<day>\\d{1,2})[-/. ]*(?<month>[a-z]{3,9})[-/., ]*(?<year>\\d{4}|\\d\\d)" + TIME);
    private static final Pattern NAME_FIRST =
            Pattern.compile(WEEKDAY + "(?<month>[a-z]{3,9})[-. ]+(?<day>\\d{1,2})[-, ]+(?<year>\\d{4}|\\d\\d)" + TIME);
    private static final Pattern WITHOUT_DAY = Pattern.compile("(?i)(?<year>\\d{4})(?:[-/.]|m)(?<month>\\d\\d?)");
    private static final Pattern MONTH_FIRST =
            Pattern.compile("(?i)(?<month>\\d\\d?(?=[-/.])|[a-z]{3,9})[-/., ]*(?<year>\\d{4})");
    private static final Pattern COMPACT_MONTH = Pattern.compile("(?<year>(?:19|20)\\d\\d)(?<month>0[1-9]|1[0-2])");
    private static final Set<String> UNKNOWN_DAYS = Set.of("", "00", "99");
    private static final String MID_MONTH = "15";
    private static final Pattern DAYS = Pattern.compile("(-?\\d{1,6})(?:[.,]\\d+)?");
    private static final String YEAR_FIRST = "year first";
    private static final int FIRST_TRUE_EXCEL_DAY = 61;

    private final DataFile file;
    private final int index;
    private final Century century;
    private final FileForm.@Nullable Dates stated;
    private final Set<String> seen = new TreeSet<>();
    private FileForm.@Nullable Dates order;
    private boolean scanned;
    private boolean seenIso;
    private boolean seenWithoutDay;
    private boolean lastLackedDay;
    private String problem = "";

    public DateForm(DataFile file, int index, String name) {
        this.file = file;
        this.index = index;
        century = new Century(file, name);
        stated = file.source().form().dates();
        order = stated == FileForm.Dates.DMY || stated == FileForm.Dates.MDY ? stated : null;
    }

    @Override
    public @Nullable String standard(String text) {
        lastLackedDay = false;
        if (Notation.isShapedAsDate(text) && !text.endsWith("00") && !text.endsWith("99")) {
            seenIso = true;
            return order == null || stated != null ? text : refuse(mixed());
        }
        Matcher date = NUMERIC.matcher(text);
        if (date.matches()) {
            return numeric(date.group(1), date.group(2), date.group(3));
        }
        if (date.usePattern(COMPACT).matches()) {
            return iso(YEAR_FIRST, date.group(1), date.group(2), date.group(3));
        }
        if (date.usePattern(NAMED).matches() || date.usePattern(NAME_FIRST).matches()) {
            return withMonth(date, date.group("day"), text);
        }
        if (date.usePattern(WITHOUT_DAY).matches()
                || date.usePattern(MONTH_FIRST).matches()
                || date.usePattern(COMPACT_MONTH).matches()) {
            return withMonth(date, "", text);
        }
        return date.usePattern(DAYS).matches() ? counted(Integer.parseInt(date.group(1))) : text;
    }

    static boolean hasShape(String text) {
        return Stream.of(NUMERIC, COMPACT, NAMED, NAME_FIRST, WITHOUT_DAY, MONTH_FIRST)
                .anyMatch(shape -> shape.matcher(text).matches());
    }

    /** Whether a cell gives a month but no day. */
    public boolean lacksDay(String text) {
        return standard(text) != null && lastLackedDay;
    }

    private @Nullable String withMonth(Matcher date, String day, String text) {
        String written = date.group("month").toUpperCase(Locale.ROOT);
        if (Notation.isSimpleNumber(written)) {
            return iso("", date.group("year"), written, day);
        }
        for (Month month : Month.values()) {
            if (month.name().startsWith(written)) {
                return iso("months by name", date.group("year"), String.valueOf(month.getValue()), day);
            }
        }
        return text;
    }

    private @Nullable String numeric(String first, String second, String third) {
        if (first.length() > 2 || (stated == FileForm.Dates.YMD && third.length() <= 2)) {
            return order == null || stated != null ? iso(YEAR_FIRST, first, second, third) : refuse(mixed());
        }
        if (third.length() <= 2 && stated != FileForm.Dates.DMY && stated != FileForm.Dates.MDY) {
            return refuse("has a two-digit year. Export four digits, or set " + file.key()
                    + ".dates to dmy, mdy or ymd and " + century.setting() + " to the years meant."
                    + Remedy.of(file.source(), datesLine("dmy", "mdy", "ymd"), century.line()));
        }
        if (stated == null && (seenIso || seen.contains(YEAR_FIRST))) {
            return refuse(mixed());
        }
        FileForm.Dates shown = shown(first, second);
        if (order == null) {
            order = shown;
        }
        if (order == null && Integer.parseInt(first) == Integer.parseInt(second)) {
            return iso("", third, second, first);
        }
        if (order == null && !scanned) {
            scanned = true;
            file.scanPart(row -> {
                Matcher date = NUMERIC.matcher(row.cell(index));
                order = date.matches() && date.group(3).length() == 4 ? shown(date.group(1), date.group(2)) : null;
                return order == null;
            });
        }
        if (order == null && UNKNOWN_DAYS.contains(first) != UNKNOWN_DAYS.contains(second)) {
            return iso("", third, UNKNOWN_DAYS.contains(first) ? second : first, "");
        }
        if (order == null) {
            return refuse("could have the day or the month first, and no date in the column shows which. Set "
                    + file.key() + ".dates to dmy or mdy." + Remedy.of(file.source(), datesLine("dmy", "mdy")));
        }
        if (shown != null && shown != order) {
            return refuse("has day and month in another order than the column's other dates or " + file.key()
                    + ".dates. Write them all alike.");
        }
        return order == FileForm.Dates.DMY
                ? iso("day first", third, second, first)
                : iso("month first", third, first, second);
    }

    private static FileForm.@Nullable Dates shown(String first, String second) {
        int one = Integer.parseInt(first);
        int two = Integer.parseInt(second);
        if (Math.min(one, two) > 12 || Math.min(one, two) == 0 || Math.max(one, two) <= 12 || Math.max(one, two) > 31) {
            return null;
        }
        return one > two ? FileForm.Dates.DMY : FileForm.Dates.MDY;
    }

    private @Nullable String counted(int days) {
        if (stated == FileForm.Dates.EXCEL && !file.countsDaysFrom1904() && days < FIRST_TRUE_EXCEL_DAY) {
            return refuse("is before March 1900, where Excel's count of days is not reliable.");
        }
        LocalDate origin = stated == null
                ? null
                : switch (stated) {
                    case EXCEL -> file.countsDaysFrom1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
                    case SAS -> LocalDate.of(1960, 1, 1);
                    case R -> LocalDate.EPOCH;
                    case DMY, MDY, YMD -> null;
                };
        if (origin == null) {
            return refuse("is not a date but a bare number. If it counts days, set " + file.key()
                    + ".dates to excel, sas or r; if it is a year, name the column as a year under " + file.key()
                    + ".columns." + Remedy.of(file.source(), datesLine("excel", "sas", "r")));
        }
        seen.add("days from " + origin);
        return origin.plusDays(days).toString();
    }

    private @Nullable String iso(String form, String year, String month, String day) {
        String full = year.length() == 2 ? century.yearOf(Integer.parseInt(year)) : year;
        if (full == null) {
            return refuse(century.problem());
        }
        if (!form.isEmpty()) {
            seen.add(form);
        }
        lastLackedDay = UNKNOWN_DAYS.contains(day);
        seenWithoutDay |= lastLackedDay;
        return full
                + (month.length() == 1 ? "-0" : "-")
                + month
                + (day.length() == 1 ? "-0" : "-")
                + (lastLackedDay ? MID_MONTH : day);
    }

    /** A spreadsheet set to another country converts only the dates that it can, and exchanges their day and month. */
    private String mixed() {
        return "is in a column where some dates start with the year and others end with it. A spreadsheet that converted only some may have exchanged day and month. If they are right, set "
                + file.key() + ".dates to dmy or mdy." + Remedy.of(file.source(), datesLine("dmy", "mdy"));
    }

    private static String datesLine(String... choices) {
        return "dates: " + Remedy.oneOf(List.of(choices));
    }

    private @Nullable String refuse(String cause) {
        problem = cause;
        return null;
    }

    @Override
    public String problem() {
        return problem;
    }

    @Override
    public String description() {
        return Stream.concat(seenIso ? Stream.of("year-month-day") : Stream.empty(), seen.stream())
                .collect(Collectors.joining(", "));
    }

    @Override
    public String assumption() {
        return seenWithoutDay ? "dates without a day are taken as the 15th of their month." : "";
    }
}
