package org.sojourn.input.cases;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Configuration;
import org.sojourn.config.DataKind;
import org.sojourn.config.DataSource;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.lifetable.LifeTableStrata;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Outset;
import org.sojourn.registry.Study;
import org.sojourn.text.People;
import org.sojourn.text.Text;

/** When the case on the current row enters follow-up, and where it enters the life table. */
final class OutsetColumns {
    private static final String ENTRY = "entry_date";

    private final DataFile file;
    private final boolean hasDates;

    private final @Nullable LifeTable table;
    private final String tableFile;
    private final @Nullable Column<LocalDate> entryColumn;
    private final @Nullable LifeTableStrata strata;
    private final @Nullable ExactAgeColumns exactAge;
    private long late;
    private long neverAtRisk;
    private boolean anyFromDiagnosis;

    OutsetColumns(
            DataFile file, Study study, boolean hasDates, Configuration configuration, @Nullable LifeTable table) {
        this.file = file;
        this.hasDates = hasDates;
        this.table = table;

        DataSource tableSource = configuration.data().get(DataKind.LIFE_TABLE);
        tableFile = tableSource == null ? "" : tableSource.file();
        entryColumn = file.source().columns().containsKey(ENTRY) ? file.column(ENTRY, CellType.DATE) : null;
        if (entryColumn != null && !hasDates && file.isSound()) {
            file.refuse(say("cases.entryWithoutDate"));
        }
        strata = table == null ? null : LifeTableStrata.ofCases(file, table.strata());
        exactAge = table != null && study.exactAge() ? new ExactAgeColumns(file) : null;
    }

    /** Gives null where a cell is rejected, or the case has left by its entry. {@code start} is the day of diagnosis. */
    @Nullable
    FollowUp complete(Case diagnosis, long start, FollowUp followUp) {
        double entry = 0;
        if (entryColumn != null && !CellType.isMissing(entryColumn.text())) {
            LocalDate date = entryColumn.read();
            if (date == null) {
                return null;
            }
            entry = Math.max(0, (date.toEpochDay() - start) / FollowUp.DAYS_PER_YEAR);
        }
        if (entry > 0 && followUp.years() <= entry + FollowUp.ROUNDING) {
            neverAtRisk += diagnosis.count();
            return null;
        }
        late += entry > 0 ? diagnosis.count() : 0;
        anyFromDiagnosis |= entry == 0;
        int stratum = strata == null ? 0 : strata.match();
        if (stratum == LifeTableStrata.UNMATCHED) {
            return null;
        }
        Outset outset = Outset.of(entry, stratum, exactAge == null ? Double.NaN : exactAge.read(diagnosis));
        FollowUp complete = outset.equals(Outset.PLAIN)
                ? followUp
                : new FollowUp(followUp.years(), followUp.status(), followUp.cutOff(), outset);
        if (table != null && table.hasGaps() && (diagnosis.sex() != null || !table.isBySex())) {
            rejectGaps(diagnosis.withFollowUp(complete), complete, table);
        }
        return complete;
    }

    private void rejectGaps(Case patient, FollowUp followUp, LifeTable rates) {
        int stratum = followUp.outset().stratum();
        boolean[] found = new boolean[1];
        rates.walk(patient, followUp.entry(), followUp.years(), (from, to, rate, age, year) -> {
            if (!found[0] && rates.isGap(patient.sex(), stratum, age, year)) {
                found[0] = true;
                String sex =
                        rates.isBySex() ? requireNonNull(patient.sex()).name().toLowerCase(Locale.ROOT) : "";
                Text level = LifeTableStrata.describe(
                        rates.strata().columns(), rates.strata().levels().get(stratum));
                file.rejectRow(say("cases.noRate", tableFile, age, year, sex, level), say("cases.noRateAdvice"));
            }
        });
    }

    boolean leftAnyOut() {
        return neverAtRisk > 0;
    }

    /** Notices about the file as a whole. */
    void addAssumptions() {
        if (entryColumn == null && file.has(ENTRY)) {
            file.notice(say("cases.entryNotRead", file.key()));
        }
        Text assumed = exactAge == null ? Text.EMPTY : exactAge.assumption(hasDates);
        if (!assumed.equals(Text.EMPTY)) {
            file.notice(assumed);
        }
    }

    /** {@code isEarlier} says whether the cases read are those from before the study. */
    void addNotices(boolean isEarlier) {
        if (late > 0) {
            file.notice(
                    anyFromDiagnosis
                            ? say("cases.lateEntry", new People((double) late), isEarlier)
                            : say("cases.noneFromDiagnosis", isEarlier));
        }
        if (neverAtRisk > 0) {
            file.notice(say("cases.neverAtRisk", new People((double) neverAtRisk), isEarlier));
        }
    }
}
