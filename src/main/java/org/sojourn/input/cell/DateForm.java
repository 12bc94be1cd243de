package org.sojourn.input.cell;

import static org.sojourn.text.Message.say;

import java.time.LocalDate;
import java.time.Month;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.FileForm;
import org.sojourn.config.Notation;
import org.sojourn.text.Text;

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
    private static final int FIRST_TRUE_EXCEL_DAY = 61;

    /** In the order in which they are described. */
    private enum Layout {
        ISO,
        DAY_FIRST,
        COUNTED,
        MONTH_FIRST,
        NAMED,
        YEAR_FIRST
    }

    private final CellSource file;
    private final int index;
    private final Century century;
    private final FileForm.@Nullable Dates stated;
    private final Set<Layout> seen = EnumSet.noneOf(Layout.class);
    private FileForm.@Nullable Dates order;
    private boolean scanned;
    private LocalDate dayZero = LocalDate.EPOCH;
    private boolean seenWithoutDay;
    private boolean lastLackedDay;
    private Text problem = Text.EMPTY;

    public DateForm(CellSource file, int index, String name) {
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
            seen.add(Layout.ISO);
            return order == null || stated != null ? text : refuse(mixed());
        }
        Matcher date = NUMERIC.matcher(text);
        if (date.matches()) {
            return numeric(date.group(1), date.group(2), date.group(3));
        }
        if (date.usePattern(COMPACT).matches()) {
            return iso(Layout.YEAR_FIRST, date.group(1), date.group(2), date.group(3));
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
            return iso(null, date.group("year"), written, day);
        }
        for (Month month : Month.values()) {
            if (month.name().startsWith(written)) {
                return iso(Layout.NAMED, date.group("year"), String.valueOf(month.getValue()), day);
            }
        }
        return text;
    }

    private @Nullable String numeric(String first, String second, String third) {
        if (first.length() > 2 || (stated == FileForm.Dates.YMD && third.length() <= 2)) {
            return order == null || stated != null ? iso(Layout.YEAR_FIRST, first, second, third) : refuse(mixed());
        }
        if (third.length() <= 2 && stated != FileForm.Dates.DMY && stated != FileForm.Dates.MDY) {
            return refuse(say("cell.twoDigitDate", file.key(), century.setting())
                    .followedBy(Remedy.entry(file.source(), datesLine("dmy", "mdy", "ymd"), century.line())));
        }
        if (stated == null && (seen.contains(Layout.ISO) || seen.contains(Layout.YEAR_FIRST))) {
            return refuse(mixed());
        }
        FileForm.Dates shown = shown(first, second);
        if (order == null) {
            order = shown;
        }
        if (order == null && Integer.parseInt(first) == Integer.parseInt(second)) {
            return iso(null, third, second, first);
        }
        if (order == null && !scanned) {
            scanned = true;
            file.scanColumn(index, cell -> {
                Matcher date = NUMERIC.matcher(cell);
                order = date.matches() && date.group(3).length() == 4 ? shown(date.group(1), date.group(2)) : null;
                return order == null;
            });
        }
        if (order == null && UNKNOWN_DAYS.contains(first) != UNKNOWN_DAYS.contains(second)) {
            return iso(null, third, UNKNOWN_DAYS.contains(first) ? second : first, "");
        }
        if (order == null) {
            return refuse(say("cell.unclearOrder", file.key()).followedBy(setDates("dmy", "mdy")));
        }
        if (shown != null && shown != order) {
            return refuse(say("cell.otherOrder", file.key()));
        }
        return order == FileForm.Dates.DMY
                ? iso(Layout.DAY_FIRST, third, second, first)
                : iso(Layout.MONTH_FIRST, third, first, second);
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
            return refuse(say("cell.earlyExcelDay"));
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
            return refuse(say("cell.bareNumber", file.key()).followedBy(setDates("excel", "sas", "r")));
        }
        seen.add(Layout.COUNTED);
        dayZero = origin;
        return origin.plusDays(days).toString();
    }

    private @Nullable String iso(@Nullable Layout layout, String year, String month, String day) {
        String full = year.length() == 2 ? century.yearOf(Integer.parseInt(year)) : year;
        if (full == null) {
            return refuse(century.problem());
        }
        if (layout != null) {
            seen.add(layout);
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
    private Text mixed() {
        return say("cell.mixedDates", file.key()).followedBy(setDates("dmy", "mdy"));
    }

    private Text setDates(String... choices) {
        return Remedy.entry(file.source(), datesLine(choices));
    }

    private static Text datesLine(String... choices) {
        return Remedy.choice("dates", List.of(choices));
    }

    private @Nullable String refuse(Text cause) {
        problem = cause;
        return null;
    }

    @Override
    public Text problem() {
        return problem;
    }

    @Override
    public Text description() {
        return Text.joined(
                ", ",
                seen.stream()
                        .map(layout -> say("cell.dateLayout", layout, dayZero))
                        .toList());
    }

    /** Whether the 15th has stood in for the day of any cell so far. */
    public boolean anyLackedDay() {
        return seenWithoutDay;
    }
}
