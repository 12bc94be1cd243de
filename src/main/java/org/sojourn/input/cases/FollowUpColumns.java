package org.sojourn.input.cases;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Configuration;
import org.sojourn.config.Need;
import org.sojourn.config.ReportSettings;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Range;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;
import org.sojourn.text.People;
import org.sojourn.text.Text;

/** The follow-up of the case on the current row, censored as the study asks. */
final class FollowUpColumns {
    /** Months may be rounded up, and a diagnosis dated to the middle of its month. */
    private static final double ROUNDED_UP = 2.0 / FollowUp.MONTHS_PER_YEAR;

    private final DataFile file;
    private final Study study;
    private final boolean needsCause;
    private final boolean countsDeaths;
    private final @Nullable Column<LocalDate> exitColumn;
    private final @Nullable Column<Double> lengthColumn;
    private final FollowUpUnit unit;
    private final OutsetColumns outset;
    private final boolean hasDates;
    private final Column<Status> statusColumn;
    private final LocalDate reportDate;
    private final LocalDate present;

    /** The report's date, the present and the end of follow-up, as days from the epoch. */
    private final long reportDay;

    private final long presentDay;
    private final long endDay;

    private final FollowUpPlausibility plausibility = new FollowUpPlausibility();
    private long pastReportDate;
    private long diagnosedAfterEnd;
    private long censoredFromMidYear;
    private long followed;
    private @Nullable Column<LocalDate> diagnosisColumn;

    FollowUpColumns(
            DataFile file, Study study, boolean hasDates, Configuration configuration, @Nullable LifeTable lifeTable) {
        ReportSettings report = configuration.report();
        this.file = file;
        reportDate = report.date();
        present = report.present();
        reportDay = reportDate.toEpochDay();
        presentDay = present.toEpochDay();
        endDay = Objects.requireNonNullElse(study.followUpEnd(), LocalDate.MAX).toEpochDay();
        this.study = study;
        this.hasDates = hasDates;
        needsCause = configuration.needs().contains(Need.CAUSE_OF_DEATH);
        countsDeaths = configuration.demands().deathYears() != null;
        List<String> lengths =
                Stream.of(FollowUpUnit.values()).map(FollowUpUnit::column).toList();
        String time = file.choose((!hasDates && lengths.stream().anyMatch(file::has)
                        ? lengths.stream()
                        : Stream.concat(Stream.of("exit_date"), lengths.stream()))
                .toArray(String[]::new));
        exitColumn = time.equals("exit_date") ? file.column(time, CellType.DATE) : null;
        unit = FollowUpUnit.values()[Math.max(0, lengths.indexOf(time))];
        lengthColumn = lengths.contains(time) ? file.column(time, unit.cellType()) : null;
        statusColumn = file.column("status", CellType.STATUS);
        if (exitColumn != null && !hasDates && file.isSound()) {
            file.refuse(say("cases.exitWithoutDate"));
        }
        outset = new OutsetColumns(file, study, hasDates, configuration, lifeTable);
    }

    /** Gives null where a cell is rejected, or the case is never at risk. */
    @Nullable
    FollowUp read(Case diagnosis) {
        long start = diagnosis.date().toEpochDay();
        double years =
                exitColumn != null ? yearsToExit(exitColumn, start) : yearsFromLength(requireNonNull(lengthColumn));
        Status status = statusColumn.read();
        if (Double.isNaN(years) || !isPossible(diagnosis, start, years, status) || status == null) {
            return null;
        }
        if (lengthColumn != null && unit == FollowUpUnit.MONTHS) {
            plausibility.add(diagnosis, years);
        }
        double limit = yearsBetween(start, endDay);
        if (limit < 0) {
            diagnosedAfterEnd += diagnosis.count();
            return null;
        }
        if (years > limit + FollowUp.ROUNDING) {
            years = limit;
            status = Status.ALIVE;
            censoredFromMidYear += diagnosis.dayOfYear() == Case.NO_DAY ? diagnosis.count() : 0;
        }
        FollowUp followUp = new FollowUp(years <= FollowUp.ROUNDING ? FollowUp.HALF_DAY : years, status, false);
        Double months = study.censorAfterMonths();
        if (months != null) {
            followUp = requireNonNull(followUp.cutOffAt(months / FollowUp.MONTHS_PER_YEAR));
        }
        followUp = outset.complete(diagnosis, start, followUp);
        if (followUp == null) {
            return null;
        }
        if (needsCause && followUp.status() == Status.DEAD) {
            statusColumn.reject(
                    countsDeaths
                            ? say("cases.deathsNeedCause")
                            : say("cases.deathWithoutCause")
                                    .followedBy(Remedy.yaml(
                                            "cure: {survival: relative}", "prognosis: {methods: [excess]}")));
        }
        followed++;
        return followUp;
    }

    /** Rejects follow-up that no life or calendar has room for. */
    private boolean isPossible(Case diagnosis, long start, double years, @Nullable Status status) {
        Column<?> column = requireNonNull(exitColumn != null ? exitColumn : lengthColumn);
        if (diagnosis.age().from() + years > Range.OPEN) {
            column.reject(withAdvice(say("cases.pastOldestAge", Range.OPEN)));
            return false;
        }
        if (exitColumn != null && status == Status.ALIVE && study.followUpEnd() != null) {
            // A late date may stand for "still alive", and is censored at the end of follow-up.
            return true;
        }
        long earliest = diagnosis.dayOfYear() == Case.NO_DAY
                ? LocalDate.ofYearDay(diagnosis.year(), 1).toEpochDay()
                : start;
        if (years > yearsBetween(earliest, presentDay) + ROUNDED_UP) {
            column.reject(withAdvice(say("cases.endsInFuture", present)));
            return false;
        }
        pastReportDate += years > yearsBetween(earliest, reportDay) + ROUNDED_UP ? diagnosis.count() : 0;
        return true;
    }

    private Text withAdvice(Text cause) {
        Text advised = Text.sentences(cause, say("cases.unitOfFollowUp", unit));
        if (lengthColumn == null || unit == FollowUpUnit.DAYS) {
            return advised;
        }
        FollowUpUnit shorter = unit == FollowUpUnit.YEARS ? FollowUpUnit.MONTHS : FollowUpUnit.DAYS;
        return Text.sentences(advised, say("cases.shorterUnit", shorter)).followedBy(unit.remedy(file, shorter));
    }

    private double yearsToExit(Column<LocalDate> column, long start) {
        LocalDate exit = column.read();
        double years = exit == null ? Double.NaN : yearsBetween(start, exit.toEpochDay());
        if (exit != null && years < 0) {
            if (mayBeSameDay(column, exit, LocalDate.ofEpochDay(start))) {
                return 0;
            }
            column.reject(say("cases.exitBeforeDiagnosis"));
            return Double.NaN;
        }
        return years;
    }

    /** Whether an exit comes before the diagnosis only because one of them has no day, and is taken as the 15th. */
    private boolean mayBeSameDay(Column<LocalDate> column, LocalDate exit, LocalDate diagnosed) {
        if (!hasDates || !YearMonth.from(exit).equals(YearMonth.from(diagnosed))) {
            return false;
        }
        if (diagnosisColumn == null) {
            diagnosisColumn = file.column("diagnosis_date", CellType.DATE);
        }
        return column.lacksDay() || (diagnosisColumn.peek() != null && diagnosisColumn.lacksDay());
    }

    private double yearsFromLength(Column<Double> column) {
        Double length = column.read();
        return length == null ? Double.NaN : unit.toYears(length);
    }

    private static double yearsBetween(long fromDay, long toDay) {
        return (toDay - fromDay) / FollowUp.DAYS_PER_YEAR;
    }

    /** To be called after the last row. */
    void checkWhole() {
        outset.addAssumptions();
        if (file.isSound()) {
            plausibility.checkShortFollowUp(file, study, reportDate);
        }
        if (followed == 0 && file.isSound()) {
            file.reject(outset.leftAnyOut() ? say("cases.noneAfterEntry") : say("cases.noneBeforeEnd"));
        }
    }

    /** {@code isEarlier} says whether the cases read are those from before the study. */
    void addNotices(boolean isEarlier) {
        outset.addNotices(isEarlier);
        if (pastReportDate > 0) {
            file.notice(say("cases.pastReportDate", new People((double) pastReportDate), isEarlier, reportDate));
        }
        if (diagnosedAfterEnd > 0) {
            file.notice(say(
                    "cases.diagnosedAfterEnd",
                    new People((double) diagnosedAfterEnd),
                    isEarlier,
                    requireNonNull(study.followUpEnd())));
        }
        if (censoredFromMidYear > 0) {
            file.notice(say(
                    "cases.censoredFromMidYear",
                    new People((double) censoredFromMidYear),
                    isEarlier,
                    requireNonNull(study.followUpEnd())));
        }
    }
}
