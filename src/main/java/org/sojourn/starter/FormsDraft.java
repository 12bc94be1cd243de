package org.sojourn.starter;

import static org.sojourn.text.Message.say;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;
import org.sojourn.starter.ColumnSurvey.Shape;
import org.sojourn.text.Text;

/** The settings that say how numbers and dates are written. */
final class FormsDraft {
    /** The programs that count days, each from its day zero. */
    private enum DayCount {
        EXCEL(LocalDate.of(1899, 12, 30), "Excel"),
        SAS(LocalDate.of(1960, 1, 1), "SAS|Stata"),
        R(LocalDate.EPOCH, "R data");

        private final LocalDate origin;
        private final String formats;

        DayCount(LocalDate origin, String formats) {
            this.origin = origin;
            this.formats = formats;
        }

        Range years(ColumnSurvey days) {
            return new Range(year(days.lowest()), year(days.highest()));
        }

        private int year(double days) {
            return origin.plusDays((int) days).getYear();
        }

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private FormsDraft() {}

    static void writeNumbers(EntryDraft entry, List<ColumnSurvey> columns) {
        if (entry.table().format().toLowerCase(Locale.ROOT).matches("(gzipped )?text.*")
                && columns.stream().anyMatch(column -> column.mostly(Shape.NUMBER) && column.any(Shape.EITHER_MARK))
                && columns.stream().noneMatch(column -> column.any(Shape.CLEAR_MARK))) {
            entry.at("decimal").ask(say("starter.askDecimal"));
        }
    }

    /** A case without an age or a length of follow-up cannot be used, so it is left out; any other value is only missing. */
    static void writeSuspectedCodes(EntryDraft entry) {
        for (ColumnSurvey column : entry.table().columns()) {
            List<Long> codes = column.suspectedCodes();
            if (codes.isEmpty() || !column.mostly(Shape.NUMBER) || column.hasLabels()) {
                continue;
            }
            Text grounds = say("starter.suspectedCodes");
            if (!entry.reads(column)) {
                entry.at("missing").at(column.name()).set(codes, grounds);
            } else if (Stream.of(
                            ColumnMeaning.AGE,
                            ColumnMeaning.YEAR,
                            ColumnMeaning.BIRTH_YEAR,
                            ColumnMeaning.FOLLOW_UP_DAYS,
                            ColumnMeaning.FOLLOW_UP_MONTHS,
                            ColumnMeaning.FOLLOW_UP_YEARS)
                    .anyMatch(meaning -> column.equals(entry.column(meaning)))) {
                entry.at("where").at(column.name()).ask(say("starter.askSuspectedCodes", codes.toString()));
            }
        }
    }

    /** Says how a column's dates are written, where they do not show it, and gives their years if those are known. */
    static @Nullable Range writeDates(EntryDraft entry, String ours, ColumnSurvey column) {
        if (!column.mostly(Shape.DATE)) {
            return writeDayCount(entry, column, ours.equals("diagnosis_date"));
        }
        if (column.any(Shape.EITHER_DAY_ORDER) && !column.any(Shape.CLEAR_DAY_ORDER)) {
            entry.at("dates").ask(say("starter.askDateOrder"));
        }
        if (column.any(Shape.DATE_WITHOUT_CENTURY)) {
            entry.at("twoDigitYears").at(ours).ask(say("starter.askCentury", column.quotedName()));
            return null;
        }
        return column.yearsOfDates();
    }

    private static @Nullable Range writeDayCount(EntryDraft entry, ColumnSurvey column, boolean showYears) {
        for (DayCount count : DayCount.values()) {
            if (entry.table().format().matches("(" + count.formats + ").*")) {
                entry.at("dates")
                        .set(
                                count.key(),
                                showYears ? say("starter.dayCount", count.origin, count.years(column)) : Text.EMPTY);
                return count.years(column);
            }
        }
        entry.at("dates").ask(say("starter.askDayCount"));
        if (showYears) {
            entry.at("dates")
                    .explain(say(
                            "starter.yearsOfDiagnoses",
                            Text.joined(
                                    ", ",
                                    Stream.of(DayCount.values())
                                            .map(count ->
                                                    say("starter.yearsByProgram", count.years(column), count.key()))
                                            .toList())));
        }
        return null;
    }
}
