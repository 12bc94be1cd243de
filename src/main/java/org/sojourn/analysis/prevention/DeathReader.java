package org.sojourn.analysis.prevention;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.prevention.model.DeathRecords;
import org.sojourn.analysis.prevention.model.LeadTimes;
import org.sojourn.analysis.prevention.model.PreventionSettings;
import org.sojourn.analysis.prevention.model.RiskModel;
import org.sojourn.config.DataKind;
import org.sojourn.config.Yaml;
import org.sojourn.input.cases.CaseReader;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.source.InputLog;
import org.sojourn.registry.Range;

/** Reads the deaths: a table of bands, or a row for each person. */
public final class DeathReader {
    public static final DataKind FILE = new DataKind(
            "deaths",
            "Deaths by age at death and at diagnosis or detectability",
            "age_at_death detectable_age age_at_diagnosis count",
            "count",
            2_000_000);

    private static final int GROUP_WIDTH = 5;
    private static final int OLDEST_GROUP = 85;
    private static final CellType<Double> EXACT_AGE =
            CellType.number(CellType.Content.AGE_OR_YEAR, "is not an age in years, such as 52 or 52.4.", Range.OPEN);
    private static final CellType<Range> AGE_OR_BAND = new CellType<>(
            CellType.Content.AGE_OR_YEAR, "is not an age such as 52 or 52.4, or a band such as 50-54 or 85+.", text -> {
                Double exact = EXACT_AGE.parser().apply(text);
                return exact == null ? CellType.AGES.parser().apply(text) : Range.of(exact.intValue());
            });

    private final DataFile file;
    private final PreventionSettings settings;
    private final List<DeathRecords.Deaths> rows = new ArrayList<>();
    private final Map<Range, Long> firstLineOfDeathAge = new TreeMap<>();
    private final Map<Range, Long> firstLineOfDetectableAge = new TreeMap<>();
    private long outsideGroups;
    private long markedMissing;

    private DeathReader(DataFile file, PreventionSettings settings) {
        this.file = file;
        this.settings = settings;
    }

    static DeathRecords read(DataFile file, PreventionSettings settings) {
        DeathReader reader = new DeathReader(file, settings);
        reader.readRows();
        List<Range> groups = reader.ageGroups();
        reader.checkDetectableBands();
        if (!file.isSound()) {
            return new DeathRecords(List.of(), List.of());
        }
        reader.checkTotal();
        reader.noteAssumptions();
        return new DeathRecords(
                groups,
                reader.rows.stream()
                        .map(row -> new DeathRecords.Deaths(
                                groups.get(Range.indexOf(groups, row.ageGroup().from())),
                                row.detectableAge(),
                                row.ageAtDiagnosis(),
                                row.count()))
                        .toList());
    }

    private void readRows() {
        Column<Range> deathColumn = file.column("age_at_death", AGE_OR_BAND);
        boolean byDiagnosis = file.choose("detectable_age", "age_at_diagnosis").equals("age_at_diagnosis");
        Column<Double> diagnosisColumn = byDiagnosis ? file.optional("age_at_diagnosis", EXACT_AGE) : null;
        Column<Range> detectableColumn = byDiagnosis ? null : file.optional("detectable_age", AGE_OR_BAND);
        Column<Integer> countColumn = file.optional("count", CellType.COUNT);
        if (countColumn == null && !file.has("id")) {
            CaseReader.rejectLikelyCounts(file, "death", List.of("deaths", "counts", "n_deaths", "freq", "frequency"));
        }
        while (file.next()) {
            Range death = deathColumn.read();
            Double diagnosis = diagnosisColumn == null ? null : diagnosisColumn.read();
            Range detectable = detectableColumn == null ? null : detectableAge(detectableColumn);
            Integer count = countColumn == null ? Integer.valueOf(1) : countColumn.read();
            if (death == null || count == null) {
                continue;
            }
            boolean diagnosedLater = diagnosis != null && diagnosis.intValue() > death.to();
            if (count > 0 && (diagnosedLater || (detectable != null && detectable.from() > death.to()))) {
                file.rejectRow(
                        byDiagnosis ? "the age at diagnosis" : "the detectable age",
                        "is above the age at death. Correct one of them.");
            }
            add(new DeathRecords.Deaths(death, detectable, diagnosis, count));
        }
    }

    private @Nullable Range detectableAge(Column<Range> column) {
        if (column.peek() == null && CellType.isMissing(column.text())) {
            markedMissing += column.text().isEmpty() ? 0 : 1;
            return null;
        }
        return column.read();
    }

    private void add(DeathRecords.Deaths row) {
        if (!settings.ageGroups().isEmpty() && settings.ageGroups().stream().noneMatch(row.ageGroup()::overlaps)) {
            outsideGroups += row.count();
            file.leaveOut("Died at an age outside the age groups");
            return;
        }
        rows.add(row);
        firstLineOfDeathAge.putIfAbsent(row.ageGroup(), file.line());
        if (row.detectableAge() != null) {
            firstLineOfDetectableAge.putIfAbsent(row.detectableAge(), file.line());
        }
    }

    /** Those configured; or the file's bands; or, for single ages, five-year groups. */
    private List<Range> ageGroups() {
        List<Range> onFile = List.copyOf(firstLineOfDeathAge.keySet());
        List<Range> groups = settings.ageGroups();
        if (groups.isEmpty()) {
            if (onFile.stream().noneMatch(ages -> ages.size() == 1)) {
                rejectOverlaps(firstLineOfDeathAge, "the age at death ");
                return onFile;
            }
            int oldest = onFile.get(onFile.size() - 1).from();
            groups = IntStream.rangeClosed(onFile.get(0).from(), oldest)
                    .mapToObj(DeathReader::usualGroup)
                    .distinct()
                    .toList();
        }
        rejectStraddling(
                firstLineOfDeathAge,
                groups,
                "the age at death ",
                "the age groups (" + InputLog.some(groups)
                        + "). Set preventedFraction.ageGroups so that each band lies within one."
                        + Remedy.lines("preventedFraction:", "  ageGroups: " + Yaml.list(joined(groups, onFile))));
        return groups;
    }

    /** The groups, widened and merged until none cuts a band. */
    private static List<Range> joined(List<Range> groups, List<Range> bands) {
        List<Range> joined = new ArrayList<>();
        Stream.concat(
                        groups.stream(),
                        bands.stream().filter(band -> groups.stream().anyMatch(band::overlaps)))
                .sorted()
                .forEach(next -> {
                    int last = joined.size() - 1;
                    if (last >= 0 && joined.get(last).overlaps(next)) {
                        joined.set(
                                last,
                                new Range(
                                        joined.get(last).from(),
                                        Math.max(joined.get(last).to(), next.to())));
                    } else {
                        joined.add(next);
                    }
                });
        return joined;
    }

    private static Range usualGroup(int age) {
        int from = age / GROUP_WIDTH * GROUP_WIDTH;
        return age >= OLDEST_GROUP ? new Range(OLDEST_GROUP, Range.OPEN) : new Range(from, from + GROUP_WIDTH - 1);
    }

    private void checkDetectableBands() {
        rejectOverlaps(firstLineOfDetectableAge, "the detectable age ");
        for (RiskModel model : settings.models()) {
            List<Range> bands = model.bands().stream().map(RiskModel.Band::ages).toList();
            rejectStraddling(
                    firstLineOfDetectableAge,
                    bands,
                    "the detectable age ",
                    "the bands of " + model.name() + " (" + InputLog.some(bands)
                            + "), so no one risk applies. Give the model bands that hold the file's.");
        }
    }

    private void rejectOverlaps(Map<Range, Long> firstLines, String subject) {
        firstLines.forEach((ages, line) -> firstLines.keySet().stream()
                .filter(other -> other.compareTo(ages) < 0 && other.overlaps(ages))
                .findFirst()
                .ifPresent(other -> file.rejectLine(
                        line,
                        subject + ages,
                        "overlaps " + other + " on " + file.place(requireNonNull(firstLines.get(other)))
                                + ". Use one set of bands, and remove rows of totals.")));
    }

    private void rejectStraddling(Map<Range, Long> firstLines, List<Range> bands, String subject, String advice) {
        firstLines.forEach((ages, line) -> {
            if (bands.stream().anyMatch(band -> band.overlaps(ages) && !band.contains(ages))) {
                file.rejectLine(line, subject + ages, "cuts across " + advice);
            }
        });
    }

    private void checkTotal() {
        long used = rows.stream().mapToLong(DeathRecords.Deaths::count).sum();
        Integer allAges = settings.deathsAllAges();
        if (used == 0) {
            file.reject(
                    outsideGroups == 0
                            ? "has no deaths: every count is 0."
                            : "has no deaths within preventedFraction.ageGroups."
                                    + Remedy.lines("preventedFraction:", "  ageGroups: [0+]"));
        } else if (allAges != null && allAges < used + outsideGroups) {
            file.reject("has " + InputLog.count(used + outsideGroups, "death") + ", more than the " + allAges
                    + " of preventedFraction.deathsAllAges, which must include them."
                    + Remedy.lines("preventedFraction:", "  deathsAllAges: " + (used + outsideGroups) + " # or more"));
        }
    }

    private void noteAssumptions() {
        if (!file.has("count") && rows.stream().allMatch(row -> row.ageGroup().size() > 1)) {
            file.notice(
                    "The deaths come in bands of age but have no column named count, so each row is taken as one death.");
        }
        if (outsideGroups > 0) {
            file.notice("The age groups of the prevented fraction leave out " + InputLog.count(outsideGroups, "death")
                    + " on file. None of those counts as prevented.");
        }
        if (markedMissing > 0) {
            file.notice("The detectable age is marked as missing in " + InputLog.count(markedMissing, "row")
                    + ". Those deaths count as detectable in no screened band.");
        }
        List<Double> diagnosed = rows.stream()
                .map(DeathRecords.Deaths::ageAtDiagnosis)
                .filter(Objects::nonNull)
                .toList();
        long whole = diagnosed.stream().filter(age -> age == Math.rint(age)).count();
        if (whole > 0 && whole < diagnosed.size()) {
            file.notice("Some ages at diagnosis have decimals, but the age is a whole number in "
                    + InputLog.count(whole, "row") + ". There it stands for the middle of that year of age.");
        }
        if (diagnosed.isEmpty() && !settings.leadTimes().equals(LeadTimes.PUBLISHED)) {
            file.notice(
                    "The lead times in the configuration are not used, because the deaths already have their detectable ages.");
        }
    }

    static List<String> overview(DeathRecords records) {
        return List.of("Deaths: "
                + whole(records.deaths().stream()
                        .mapToLong(DeathRecords.Deaths::count)
                        .sum()) + ", at ages "
                + records.ageGroups().stream().map(Range::toString).collect(Collectors.joining(", ")));
    }

    private static String whole(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
