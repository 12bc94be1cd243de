package org.sojourn.input.cases;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.time.LocalDate;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Notation;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.study.PeriodColumn;
import org.sojourn.input.study.StudyScope;
import org.sojourn.input.study.StudyYears;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.text.Text;

/** When, and at what age, the case on the current row was diagnosed. */
public final class DiagnosisColumns {
    private final BitSet otherYears = new BitSet();
    private final BitSet otherAges = new BitSet();
    private final DataFile file;
    private final Study study;
    private final StudyYears years;
    private final boolean invited;
    private final LocalDate present;
    private final @Nullable Column<LocalDate> dateColumn;
    private final @Nullable PeriodColumn yearColumn;
    private final @Nullable Column<LocalDate> birthDateColumn;
    private final @Nullable Column<Integer> birthYearColumn;
    private final @Nullable Column<Range> ageColumn;

    /** {@code date} is null where only the year, or a period of several, is known. */
    public record Diagnosis(Range period, @Nullable LocalDate date, Range age) {
        /** The period's first. */
        int year() {
            return period.from();
        }
    }

    public DiagnosisColumns(DataFile file, Study study, StudyYears years, boolean invited, LocalDate present) {
        this.present = present;
        this.years = years;
        this.file = file;
        this.study = study;
        this.invited = invited;
        String time = file.choose("diagnosis_date", "year");
        dateColumn = time.equals("diagnosis_date") ? file.column(time, CellType.DATE) : null;
        yearColumn = time.equals("year") ? new PeriodColumn(file, years) : null;
        String age = file.choose("birth_date", "birth_year", "age");
        birthDateColumn = age.equals("birth_date") ? file.column(age, CellType.DATE) : null;
        birthYearColumn = age.equals("birth_year") ? file.column(age, CellType.YEAR) : null;
        ageColumn = age.equals("age") ? file.column(age, CellType.AGES) : null;
        if (invited && ageColumn != null) {
            file.notice(say("cases.cohortFromAge"));
        }
    }

    /** For a study that holds none of the cases: the ages of those in its years, or else the years on file. */
    Text remedyForNoCases() {
        BitSet seen = otherAges.isEmpty() ? otherYears : otherAges;
        return seen.isEmpty()
                ? Text.EMPTY
                : Remedy.yaml(
                        "study:",
                        (otherAges.isEmpty() ? "  years: " : "  ages: ")
                                + new Range(seen.nextSetBit(0), seen.length() - 1));
    }

    boolean hasDates() {
        return dateColumn != null;
    }

    /** Gives null for a row that it has left out or rejected. */
    @Nullable
    Diagnosis read() {
        LocalDate date = dateColumn == null ? null : dateColumn.peek();
        Range period = yearColumn != null ? yearColumn.peek() : date == null ? null : Range.of(date.getYear());
        if (period != null && !years.needsCases(period)) {
            otherYears.set(period.from(), period.to() + 1);
            file.leaveOut(StudyScope.OUTSIDE_YEARS);
            return null;
        }
        Column<?> time = yearColumn != null ? yearColumn.cells() : requireNonNull(dateColumn);
        if (period != null && period.size() > 1 && ageColumn == null) {
            time.reject(say("cases.periodWithBirth")
                    .followedBy(file.has("age") ? Remedy.entry(file.source(), "columns: {age: age}") : Text.EMPTY));
            return null;
        }
        Range age = ageColumn != null ? ageColumn.read() : ageFromBirth(period == null ? null : period.from(), date);
        if (age != null && !study.ages().overlaps(age)) {
            otherAges.set(age.from(), age.to() + 1);
            file.leaveOut(StudyScope.OUTSIDE_AGES);
            return null;
        }
        if (period == null) {
            time.read();
            return null;
        }
        if (date != null ? date.isAfter(present) : period.to() > present.getYear()) {
            time.reject(say("cases.futureDiagnosis", present)
                    .followedBy(Remedy.yaml(
                            "report:", "  date: " + LocalDate.of(study.years().to(), 12, 31))));
            return null;
        }
        boolean usable = age != null
                && (ageColumn == null || StudyScope.holdsBand(age, ageColumn, study, invited))
                && StudyScope.holdsPeriod(period, time, years, invited);
        return age != null && usable ? new Diagnosis(period, date, age) : null;
    }

    /** Year of diagnosis minus year of birth. */
    private @Nullable Range ageFromBirth(@Nullable Integer year, @Nullable LocalDate date) {
        LocalDate born = birthDateColumn == null ? null : birthDateColumn.read();
        Integer birthYear = birthYearColumn != null
                ? birthYearColumn.read()
                : born == null ? null : Integer.valueOf(born.getYear());
        if (year == null || birthYear == null) {
            return null;
        }
        if (!Notation.AGES.contains(year - birthYear) || (born != null && date != null && born.isAfter(date))) {
            Column<?> column = requireNonNull(birthDateColumn != null ? birthDateColumn : birthYearColumn);
            column.reject(say("cases.impossibleBirth", Notation.AGES.to()));
            return null;
        }
        return Range.of(year - birthYear);
    }
}
