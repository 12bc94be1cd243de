package org.sojourn.input.cases;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Configuration;
import org.sojourn.config.DataKind;
import org.sojourn.config.DataSource;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.lifetable.LifeTableStrata;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.source.InputLog;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Outset;
import org.sojourn.registry.Sex;
import org.sojourn.registry.Study;

/** When the case on the current row enters follow-up, and where it enters the life table. */
final class OutsetColumns {
    private static final String ENTRY = "entry_date";

    private final DataFile file;
    private final boolean hasDates;
    private final int minimumCount;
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
        minimumCount = Objects.requireNonNullElse(configuration.report().minimumCount(), 0);
        DataSource tableSource = configuration.data().get(DataKind.LIFE_TABLE);
        tableFile = tableSource == null ? "" : tableSource.file();
        entryColumn = file.source().columns().containsKey(ENTRY) ? file.column(ENTRY, CellType.DATE) : null;
        if (entryColumn != null && !hasDates && file.isSound()) {
            file.refuse(
                    "has \"entry_date\" but only a year of diagnosis, so the time to entry cannot be measured. Add \"diagnosis_date\".");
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
                Sex sex = rates.isBySex() ? patient.sex() : null;
                String level = LifeTableStrata.describe(
                        rates.strata().columns(), rates.strata().levels().get(stratum));
                file.rejectRow(
                        "the life table, " + tableFile + ", has no rate for age " + age + " in " + year
                                + (sex == null ? "" : " (" + sex.name().toLowerCase(Locale.ROOT) + ")")
                                + (level.isEmpty() ? "" : " with " + level) + ",",
                        "where this case is followed. Its row is absent, or the value is missing or impossible. Add the rate; one row may cover a band, such as 50-54 or 1990-1994.");
            }
        });
    }

    boolean leftAnyOut() {
        return neverAtRisk > 0;
    }

    /** Notices about the file as a whole. */
    void addAssumptions() {
        if (entryColumn == null && file.has(ENTRY)) {
            file.notice(
                    "The column \"entry_date\" is not read, since it may be the day of registration. If patients are at risk only from that date, add \"entry_date: entry_date\" under "
                            + file.key() + ".columns; otherwise survival is overstated.");
        }
        String assumed = exactAge == null ? "" : exactAge.assumption(hasDates);
        if (!assumed.isEmpty()) {
            file.notice(assumed);
        }
    }

    /** {@code noun} is what to call one of the cases read. */
    void addNotices(String noun) {
        if (late > 0) {
            file.notice(
                    anyFromDiagnosis
                            ? "Survival counts " + counted(late, noun) + " only from a date of entry after diagnosis."
                            : "No " + noun
                                    + " is at risk from diagnosis, so observed survival is that of those alive at the first entry, and a model’s survival before then is an extrapolation.");
        }
        if (neverAtRisk > 0) {
            file.notice("Survival leaves out " + counted(neverAtRisk, noun)
                    + " whose follow-up ends by the date of entry. Incidence counts them.");
        }
    }

    private String counted(long count, String noun) {
        return count < minimumCount ? "fewer than " + InputLog.count(minimumCount, noun) : InputLog.count(count, noun);
    }
}
