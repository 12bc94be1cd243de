package org.sojourn.input.cases;

import static org.sojourn.text.Message.say;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Configuration;
import org.sojourn.config.Need;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.population.Areas;
import org.sojourn.input.population.Denominators;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Range;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;
import org.sojourn.text.People;
import org.sojourn.text.Text;

/** Streams the cases into packed columns. */
public final class CaseReader {
    /** Read as one case a row, a grouped file would give plausible but wrong rates. */
    private static final List<String> LIKELY_COUNTS = List.of("cases", "counts", "n_cases", "freq", "frequency");

    /** More than one case in this many is not a second cancer. */
    private static final int MOST_REPEATS = 5;

    private static final int FEW_REPEATS = 20;

    private final DataFile file;
    private final Study study;
    private final DiagnosisColumns diagnosisColumns;
    private final SexColumn sexColumn;
    private final @Nullable Column<Integer> areaColumn;
    private final @Nullable Column<Integer> stageColumn;
    private final @Nullable Column<Integer> countColumn;
    private final @Nullable Column<String> idColumn;
    private final @Nullable UncountedGroups grouping;

    /** The marks for a missing value that the configuration does not list as stages. */
    private final Set<String> unlistedMarks = new HashSet<>();

    private final Batch within;
    private final Batch earlier;
    /** Only its deaths are kept. */
    private final Batch later;

    private final @Nullable Range deathYears;
    private final Cases.Builder deaths = new Cases.Builder();
    private final Persons dead = new Persons();

    /** The cases within the study's years, those before, and any deaths asked for. */
    public record Found(
            Cases within, Cases earlier, @Nullable Cases deaths) {}

    public CaseReader(
            DataFile file,
            Configuration configuration,
            Study study,
            DiagnosisColumns diagnosisColumns,
            Areas areas,
            SexColumn sexColumn,
            @Nullable LifeTable lifeTable) {
        this.file = file;
        this.study = study;
        this.diagnosisColumns = diagnosisColumns;
        this.sexColumn = sexColumn;
        areaColumn = areas.column(file);
        stageColumn = study.hasStages()
                ? file.column("stage", CellType.stage(study.stages(), configuration.stageCodes()))
                : null;
        for (String mark : CellType.MISSING) {
            if (configuration.stageCodes().meaningOf(mark) == null) {
                unlistedMarks.add(mark);
            }
        }

        countColumn = file.optional("count", CellType.COUNT);
        deathYears = configuration.demands().deathYears();
        within = new Batch(false, configuration, lifeTable);
        earlier = new Batch(true, configuration, lifeTable);
        later = new Batch(true, configuration, lifeTable);
        idColumn = file.optional("id", CellType.TEXT);
        if (countColumn == null && !file.has("id")) {
            rejectLikelyCounts(file, "case", LIKELY_COUNTS);
        }
        grouping = countColumn == null && !file.has("id") && !diagnosisColumns.hasDates()
                ? new UncountedGroups(file, configuration)
                : null;
    }

    /** For a file without a count, whose rows would each be taken as one {@code noun}: "case" or "death". */
    public static void rejectLikelyCounts(DataFile file, String noun, List<String> likely) {
        likely.stream()
                .filter(file::has)
                .forEach(column -> file.reject(say("cases.likelyCount", Quotes.quoted(column), column, file.key(), noun)
                        .followedBy(Remedy.entry(file.source(), "columns: {count: " + Yaml.text(column) + "}"))));
    }

    public Found read(@Nullable Denominators denominators) {
        while (file.next()) {
            DiagnosisColumns.Diagnosis diagnosis = diagnosisColumns.read();
            if (diagnosis != null) {
                Batch rest = diagnosis.year() > study.years().to() ? later : within;
                readRow(diagnosis, diagnosis.year() < study.years().from() ? earlier : rest, denominators);
            }
        }
        if (grouping != null && file.isSound()) {
            grouping.check();
        }
        sexColumn.check();
        if (within.total == 0 && file.isSound()) {
            file.reject(
                    say("cases.noCases", study.ages(), study.years()).followedBy(diagnosisColumns.remedyForNoCases()));
        }
        dead.dropLaterCancers(deaths);
        Found found = new Found(within.finish(), earlier.finish(), deathYears == null ? null : deaths.build());
        if (within.followUp != null) {
            within.followUp.checkWhole();
        }
        addNotices();
        return found;
    }

    private void readRow(DiagnosisColumns.Diagnosis diagnosis, Batch batch, @Nullable Denominators denominators) {
        Integer count = countColumn == null ? Integer.valueOf(1) : countColumn.read();
        // A rejected cell gets a stand-in, so that the row's other cells are checked too; no result is made from it.
        int cases = count == null ? 1 : count;
        if (grouping != null) {
            grouping.add(diagnosis.year(), diagnosis.age().from());
        }
        if (!sexColumn.keeps(cases)) {
            return;
        }
        Integer area = areaColumn == null ? Integer.valueOf(0) : areaColumn.read();
        Integer stage = stageColumn == null ? Integer.valueOf(0) : stageColumn.read();
        LocalDate date = diagnosis.date();
        Case found = new Case(
                area == null ? 0 : area,
                diagnosis.year(),
                date == null ? Case.NO_DAY : date.getDayOfYear(),
                diagnosis.age(),
                stage == null ? Case.UNKNOWN_STAGE : stage,
                sexColumn.read(batch.followUp == null && batch.isEarlier ? 0 : cases),
                cases,
                null);
        if (batch.followUp != null && cases > 0) {
            found = found.withFollowUp(batch.followUp.read(found));
        }
        if (area == null || stage == null || count == null) {
            return;
        }
        if (denominators != null) {
            denominators.add(found, diagnosis.period(), file);
        }
        if (batch == later) {
            later.total += count;
        } else if (count > 0) {
            batch.add(found);
        }
        FollowUp followUp = found.followUp();
        if (followUp != null
                && followUp.status() == Status.CANCER
                && deathYears != null
                && deathYears.contains(found.year())) {
            deaths.add(found);
            dead.add(idColumn == null ? "" : idColumn.text());
        }
    }

    private void addNotices() {
        for (int stage = 0; stage < within.byStage.length; stage++) {
            if (within.byStage[stage] == 0 && file.isSound()) {
                file.notice(say("cases.emptyStage", Quotes.quoted(study.stages().get(stage))));
            }
        }
        sexColumn.addNotices();
        if (later.total > 0) {
            file.notice(say("cases.casesAfterStudy", new People((double) later.total)));
        }
        if (earlier.total > 0) {
            file.notice(say("cases.earlierCases", new People((double) earlier.total), dashedRuns(earlier.years)));
        }
    }

    /** As {@link Quotes#runs}, with the dashes of a report. */
    private static Text dashedRuns(BitSet years) {
        List<String> runs = new ArrayList<>();
        for (int from = years.nextSetBit(0); from >= 0; from = years.nextSetBit(years.nextClearBit(from))) {
            runs.add(new Range(from, years.nextClearBit(from) - 1).toString().replace('-', '–'));
        }
        return Quotes.some(runs);
    }

    /** The cases of the study's years, or those before. Each follows a person from the first cancer that it holds. */
    private final class Batch {
        private final boolean isEarlier;
        private final @Nullable FollowUpColumns followUp;
        private final Cases.Builder cases = new Cases.Builder();
        private final List<AttributeColumn> attributes;
        private final Persons persons = new Persons();
        private final BitSet years = new BitSet();
        private final long[] byStage = new long[study.stages().size()];
        private long withEmptyStage;
        private boolean stageIsMarked;
        private long total;

        Batch(boolean isEarlier, Configuration configuration, @Nullable LifeTable lifeTable) {
            Set<Need> needs = configuration.needs();
            attributes = configuration.caseColumns().stream()
                    .map(column -> new AttributeColumn(file, column, !isEarlier))
                    .toList();
            this.isEarlier = isEarlier;
            boolean looksOutside = deathYears != null && !study.years().contains(deathYears);
            followUp = needs.contains(isEarlier ? Need.EARLIER_CASES : Need.FOLLOW_UP) || looksOutside
                    ? new FollowUpColumns(file, study, diagnosisColumns.hasDates(), configuration, lifeTable)
                    : null;
        }

        void add(Case found) {
            cases.add(found);
            for (AttributeColumn attribute : attributes) {
                attribute.add(found);
            }
            if (idColumn != null) {
                String id = idColumn.text();
                if (Persons.isRounded(id)) {
                    idColumn.reject(say("cases.roundedId"));
                }
                persons.add(id);
            }
            years.set(found.year());
            total += found.count();
            if (found.stage() != Case.UNKNOWN_STAGE) {
                byStage[found.stage()] += found.count();
            } else if (stageColumn != null && unlistedMarks.contains(stageColumn.text())) {
                stageIsMarked |= !stageColumn.text().isEmpty();
                withEmptyStage += found.count();
            }
        }

        Cases finish() {

            if (withEmptyStage > 0) {
                file.notice(say("cases.missingStage", stageIsMarked, new People((double) withEmptyStage), isEarlier));
            }
            int laterCancers = persons.dropLaterCancers(cases);
            if (laterCancers > Math.max(FEW_REPEATS, total / MOST_REPEATS)) {
                file.notice(say("cases.repeatedIds", new People(laterCancers), new People((double) total), isEarlier));
            }
            if (laterCancers > 0 && followUp != null) {
                file.notice(say("cases.laterCancers", isEarlier, new People(laterCancers)));
            }
            if (followUp != null) {
                followUp.addNotices(isEarlier);
            }
            attributes.forEach(attribute -> cases.attach(attribute.name(), attribute.finish()));
            return cases.build();
        }
    }
}
