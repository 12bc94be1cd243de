package org.sojourn.analysis.prevention;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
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
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.registry.Range;
import org.sojourn.text.Numeral;
import org.sojourn.text.People;
import org.sojourn.text.Text;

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
            CellType.number(CellType.Content.AGE_OR_YEAR, say("prevention.notAge"), Range.OPEN);
    private static final CellType<Range> AGE_OR_BAND =
            new CellType<>(CellType.Content.AGE_OR_YEAR, say("prevention.notAgeOrBand"), text -> {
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
                        byDiagnosis ? say("prevention.theAgeAtDiagnosis") : say("prevention.theDetectableAge"),
                        say("prevention.afterDeath"));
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
            file.leaveOut(say("prevention.leftOut"));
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
                rejectOverlaps(firstLineOfDeathAge, DeathReader::atDeath);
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
                DeathReader::atDeath,
                say("prevention.cutsGroups", Quotes.some(groups))
                        .followedBy(remedy("ageGroups: " + Yaml.list(joined(groups, onFile)))));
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
        rejectOverlaps(firstLineOfDetectableAge, DeathReader::atDetection);
        for (RiskModel model : settings.models()) {
            List<Range> bands = model.bands().stream().map(RiskModel.Band::ages).toList();
            rejectStraddling(
                    firstLineOfDetectableAge,
                    bands,
                    DeathReader::atDetection,
                    say("prevention.cutsBands", model.name(), Quotes.some(bands)));
        }
    }

    private void rejectOverlaps(Map<Range, Long> firstLines, Function<Range, Text> subject) {
        firstLines.forEach((ages, line) -> firstLines.keySet().stream()
                .filter(other -> other.compareTo(ages) < 0 && other.overlaps(ages))
                .findFirst()
                .ifPresent(other -> file.rejectLine(
                        line,
                        subject.apply(ages),
                        say("prevention.overlaps", other, file.place(requireNonNull(firstLines.get(other)))))));
    }

    private void rejectStraddling(
            Map<Range, Long> firstLines, List<Range> bands, Function<Range, Text> subject, Text cause) {
        firstLines.forEach((ages, line) -> {
            if (bands.stream().anyMatch(band -> band.overlaps(ages) && !band.contains(ages))) {
                file.rejectLine(line, subject.apply(ages), cause);
            }
        });
    }

    private void checkTotal() {
        long used = rows.stream().mapToLong(DeathRecords.Deaths::count).sum();
        Integer allAges = settings.deathsAllAges();
        if (used == 0) {
            file.reject(
                    outsideGroups == 0
                            ? say("prevention.noDeaths")
                            : say("prevention.noDeathsWithin").followedBy(remedy("ageGroups: [0+]")));
        } else if (allAges != null && allAges < used + outsideGroups) {
            file.reject(say("prevention.moreThanAll", new People((double) (used + outsideGroups)), allAges)
                    .followedBy(remedy("deathsAllAges: " + (used + outsideGroups) + " # "))
                    .followedBy(say("prevention.orMore")));
        }
    }

    private void noteAssumptions() {
        if (!file.has("count") && rows.stream().allMatch(row -> row.ageGroup().size() > 1)) {
            file.notice(say("prevention.noCounts"));
        }
        if (outsideGroups > 0) {
            file.notice(say("prevention.outsideGroups", new People((double) outsideGroups)));
        }
        if (markedMissing > 0) {
            file.notice(say("prevention.markedMissing", new People((double) markedMissing)));
        }
        List<Double> diagnosed = rows.stream()
                .map(DeathRecords.Deaths::ageAtDiagnosis)
                .filter(Objects::nonNull)
                .toList();
        long whole = diagnosed.stream().filter(age -> age == Math.rint(age)).count();
        if (whole > 0 && whole < diagnosed.size()) {
            file.notice(say("prevention.wholeAges", new People((double) whole)));
        }
        if (diagnosed.isEmpty() && !settings.leadTimes().equals(LeadTimes.PUBLISHED)) {
            file.notice(say("prevention.leadTimesUnused"));
        }
    }

    private static Text atDeath(Range ages) {
        return say("prevention.deathAge", ages);
    }

    private static Text atDetection(Range ages) {
        return say("prevention.detectableAge", ages);
    }

    private static Text remedy(String setting) {
        return Remedy.yaml("preventedFraction:", "  " + setting);
    }

    static List<Text> overview(DeathRecords records) {
        long deaths =
                records.deaths().stream().mapToLong(DeathRecords.Deaths::count).sum();
        String groups = records.ageGroups().stream().map(Range::toString).collect(Collectors.joining(", "));
        return List.of(say("prevention.overview", Numeral.of(deaths), groups));
    }
}
