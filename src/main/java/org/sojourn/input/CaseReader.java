package org.sojourn.input;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Configuration;
import org.sojourn.config.Need;
import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.Study;

/** Streams the cases into packed columns. */
final class CaseReader {
    /** Read as one case a row, a grouped file would give plausible but wrong rates. */
    private static final List<String> LIKELY_COUNTS = List.of("cases", "counts", "n_cases", "freq", "frequency");

    private final DataFile file;
    private final Study study;
    private final DiagnosisColumns diagnosisColumns;
    private final SexColumn sexColumn;
    private final @Nullable Column<Integer> areaColumn;
    private final @Nullable Column<Integer> stageColumn;
    private final @Nullable Column<Integer> countColumn;
    private final @Nullable Column<String> idColumn;
    private final @Nullable FollowUpColumns followUpColumns;
    private final boolean emptyStageIsListed;
    private final long[] casesByStage;
    private long withEmptyStage;
    private long total;

    CaseReader(
            DataFile file,
            Configuration configuration,
            Study study,
            DiagnosisColumns diagnosisColumns,
            Areas areas,
            SexColumn sexColumn) {
        this.file = file;
        this.study = study;
        this.diagnosisColumns = diagnosisColumns;
        this.sexColumn = sexColumn;
        areaColumn = areas.column(file);
        stageColumn = study.hasStages()
                ? file.column("stage", CellType.stage(study.stages(), configuration.stageCodes()))
                : null;
        emptyStageIsListed = configuration.stageCodes().meaningOf("") != null;
        casesByStage = new long[study.stages().size()];
        countColumn = file.optional("count", CellType.COUNT);
        Set<Need> needs = configuration.needs();
        followUpColumns = needs.contains(Need.FOLLOW_UP)
                ? new FollowUpColumns(file, study, diagnosisColumns.hasDates(), needs.contains(Need.CAUSE_OF_DEATH))
                : null;
        idColumn = followUpColumns == null ? null : file.optional("id", CellType.TEXT);
        if (countColumn == null && !file.has("id")) {
            LIKELY_COUNTS.stream()
                    .filter(file::has)
                    .forEach(column -> file.reject("has a column " + Findings.quoted(column)
                            + " but none named \"count\". If rows are grouped, add \"count: " + column + "\" under "
                            + file.key()
                            + ".columns; if each is one case, rename the column."));
        }
    }

    Cases read(@Nullable Denominators denominators) {
        Cases.Builder cases = new Cases.Builder();
        int laterCancers = readRows(cases, denominators);
        if (total == 0 && file.isSound()) {
            file.reject("has no case at the study's ages, " + study.ages() + ", in its years, " + study.years() + ".");
        }
        addNotices(laterCancers);
        return cases.build();
    }

    /** Gives the number of later cancers. */
    private int readRows(Cases.Builder cases, @Nullable Denominators denominators) {
        Persons persons = new Persons();
        while (file.next()) {
            Case found = readRow();
            if (found == null) {
                continue;
            }
            if (denominators != null) {
                denominators.add(found, file);
            }
            if (found.count() > 0) {
                cases.add(found);
                if (idColumn != null) {
                    persons.add(idColumn.text());
                }
            }
        }
        return persons.dropLaterCancers(cases);
    }

    private @Nullable Case readRow() {
        DiagnosisColumns.Diagnosis diagnosis = diagnosisColumns.read();
        if (diagnosis == null) {
            return null;
        }
        Integer area = areaColumn == null ? Integer.valueOf(0) : areaColumn.read();
        Integer stage = stageColumn == null ? Integer.valueOf(0) : stageColumn.read();
        Integer count = countColumn == null ? Integer.valueOf(1) : countColumn.read();
        // A rejected cell gets a stand-in, so that the row's other cells are checked too; no result is made from it.
        int cases = count == null ? 1 : count;
        LocalDate date = diagnosis.date();
        Case found = new Case(
                area == null ? 0 : area,
                diagnosis.year(),
                date == null ? Case.NO_DAY : date.getDayOfYear(),
                diagnosis.age(),
                stage == null ? Case.UNKNOWN_STAGE : stage,
                sexColumn.read(cases),
                cases,
                null);
        if (followUpColumns != null && cases > 0) {
            found = found.withFollowUp(followUpColumns.read(found));
        }
        if (area == null || stage == null || count == null) {
            return null;
        }
        total += count;
        if (stage != Case.UNKNOWN_STAGE) {
            casesByStage[stage] += count;
        } else if (stageColumn != null
                && !emptyStageIsListed
                && stageColumn.text().isEmpty()) {
            withEmptyStage += count;
        }
        return found;
    }

    private void addNotices(int laterCancers) {
        if (withEmptyStage > 0) {
            file.notice(
                    "The stage is empty for " + Findings.count(withEmptyStage, "case") + " and is taken as unknown.");
        }
        for (int stage = 0; stage < casesByStage.length; stage++) {
            if (casesByStage[stage] == 0) {
                file.notice("No case has a code of the stage group "
                        + Findings.quoted(study.stages().get(stage)) + ".");
            }
        }
        if (laterCancers > 0) {
            file.notice("Survival counts each person once, by the first cancer within the study, which leaves out "
                    + Findings.count(laterCancers, "later cancer") + " with a repeated id. Incidence counts them all.");
        }
        sexColumn.addNotices();
        if (followUpColumns != null) {
            followUpColumns.finish();
        }
    }
}
