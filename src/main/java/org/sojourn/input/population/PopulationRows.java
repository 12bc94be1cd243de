package org.sojourn.input.population;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Limits;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.study.BandCodes;
import org.sojourn.input.study.PeriodColumn;
import org.sojourn.input.study.StudyScope;
import org.sojourn.input.study.StudyYears;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** The population file's person-years in its own areas and age bands, checked to be complete. */
public final class PopulationRows {
    /** An area's year takes as much memory as this many ages, however few it has. */
    private static final int FEWEST_AGES_COUNTED = 20;

    /** Where the sexes are added up, the second's ages are marked as covered this far along. */
    private static final int LAYER = Range.OPEN + 1;

    private static final int GAPS_SHOWN = 5;

    private static final Text OUTSIDE_PROJECTION = say("population.outsideYears");

    private final DataFile file;
    private final Study study;
    private final StudyYears needed;
    private final Range years;
    private final boolean singleAges;
    private final SexMatch sexes;
    private final PeriodColumn yearColumn;
    private final Column<Range> ageColumn;
    private final Column<Double> amountColumn;
    private final @Nullable Column<String> regionColumn;
    private final @Nullable Column<String> areaColumn;
    private final Map<String, Area> areas = new TreeMap<>();

    /** By lowest age, the highest ages of the bands seen. */
    private final BitSet[] bandEnds = new BitSet[Range.OPEN + 1];

    private final Set<Range> periods = new TreeSet<>();

    private String lastName = "";
    private @Nullable Area lastArea;

    /** What to say of repeated rows, once one is met. */
    private @Nullable Text repeatCause;

    /** One area in one year. The person-years of a band are kept at its lowest age. */
    private record AreaYear(double[] personYears, BitSet covered, BitSet inhabited) {}

    private record Area(String region, AreaYear[] years) {}

    private PopulationRows(DataFile file, Study study, StudyYears needed, boolean singleAges, SexMatch sexes) {
        this.sexes = sexes;
        this.singleAges = singleAges;
        this.needed = needed;
        this.file = file;
        this.study = study;
        years = needed.populationSpan();
        yearColumn = new PeriodColumn(file, needed);
        ageColumn = file.column("age", CellType.AGES);
        amountColumn = file.column("person_years", CellType.AMOUNT);
        regionColumn = file.optional("region", CellType.NAME);
        areaColumn = file.has("area") ? file.column("area", CellType.NAME) : regionColumn;
        Arrays.setAll(bandEnds, age -> new BitSet());
    }

    /** Reads the study's ages in the baseline's, the study's and the projected years. */
    public static PopulationRows read(
            DataFile file, Study study, StudyYears years, boolean singleAges, SexMatch sexes) {
        PopulationRows rows = new PopulationRows(file, study, years, singleAges, sexes);
        while (file.next()) {
            rows.readRow();
        }
        if (file.isSound()) {
            rows.checkComplete();
        }
        if (file.isSound()) {
            PopulationPlausibility.checkSteps(file, rows, study.ages(), years);
        }
        return rows;
    }

    private void readRow() {
        Range period = yearColumn.peek();
        if (period != null && !needed.needsPopulation(period)) {
            file.leaveOut(years.to() == study.years().to() ? StudyScope.OUTSIDE_YEARS : OUTSIDE_PROJECTION);
            return;
        }
        Range age = ageColumn.peek();
        if (age != null && !study.ages().overlaps(age)) {
            file.leaveOut(StudyScope.OUTSIDE_AGES);
            return;
        }
        if (period == null) {
            yearColumn.cells().read();
        } else if (singleAges
                && period.size() > 1
                && period.from() <= study.years().to()) {
            yearColumn.cells().reject(StudyScope.INVITED_BY_YEAR);
            return;
        }
        age = age == null ? ageColumn.read() : age;
        Double amount = amountColumn.read();
        Area area = area();
        if (period != null
                && age != null
                && StudyScope.holdsBand(age, ageColumn, study, singleAges)
                && amount != null
                && area != null) {
            if (period.size() > 1) {
                periods.add(period);
            }
            for (int year = period.from(); year <= period.to(); year++) {
                if (needed.needsPopulation(year) && !add(area, year, age, amount / period.size())) {
                    rejectRepeat(age, period);
                    return;
                }
            }
        }
    }

    private @Nullable Area area() {
        String name = areaColumn == null ? Study.ALL : areaColumn.read();
        if (name == null) {
            return null;
        }
        String region = regionColumn == null ? Study.ALL : regionColumn.read();
        if (region == null) {
            return null;
        }
        Area area = name.equals(lastName) ? lastArea : areas.get(name);
        if (area == null && areas.size() >= mostAreas()) {
            file.refuse(say(
                    "population.tooManyAreas",
                    Numeral.of(mostAreas()),
                    Numeral.of(years.size()),
                    Numeral.of(study.ages().size())));
            return null;
        }
        if (area == null) {
            area = new Area(region, new AreaYear[years.size()]);
            areas.put(name, area);
        }
        lastName = name;
        lastArea = area;
        if (regionColumn != null && !area.region.equals(region)) {
            regionColumn.reject(say("population.regionChanges"));
        }
        return area;
    }

    private long mostAreas() {
        return Math.min(
                Limits.AREAS,
                Limits.POPULATION_CELLS / years.size() / Math.max(study.ages().size(), FEWEST_AGES_COUNTED));
    }

    /** Checks what depends on whether the areas are told apart or summed. */
    public void checkUse(Areas shared, boolean modelled) {
        long regions = areas.values().stream().map(Area::region).distinct().count();
        if (!shared.isDivided()) {
            PopulationPlausibility.checkNoTotal(file, this, study);
        } else if (modelled && regions > Limits.REGIONS) {
            file.reject(say("population.tooManyRegions", Numeral.of(regions), Limits.REGIONS));
        }
    }

    /** Gives false where the area already has some of those ages in that year. */
    private boolean add(Area area, int year, Range age, double amount) {
        int place = year - years.from();
        if (area.years[place] == null) {
            area.years[place] = new AreaYear(new double[study.ages().size()], new BitSet(), new BitSet());
        }
        AreaYear cell = area.years[place];
        int from = age.from() + LAYER * sexes.layerOfRow();
        int firstCovered = cell.covered.nextSetBit(from);
        boolean isNew = firstCovered < 0 || firstCovered >= from + age.size();
        cell.covered.set(from, from + age.size());
        if (amount > 0) {
            cell.inhabited.set(age.from(), age.to() + 1);
        }
        cell.personYears[age.from() - study.ages().from()] += amount;
        bandEnds[age.from()].set(age.to());
        return isNew;
    }

    private void rejectRepeat(Range age, Range period) {
        if (repeatCause == null) {
            repeatCause = say("population.repeats", file.key()).followedBy(RepeatedRows.remedy(file));
        }
        file.rejectRow(say("population.cell", age, period), repeatCause);
    }

    private BitSet agesCovered(AreaYear cell) {
        BitSet ages = cell.covered.get(0, LAYER);
        if (sexes.addsSexes()) {
            ages.and(cell.covered.get(LAYER, 2 * LAYER));
        }
        return ages;
    }

    private void checkComplete() {
        BitSet absent = new BitSet();
        BitSet deserted = new BitSet();
        List<Text> gaps = new ArrayList<>();
        for (int year : needed.populationYears()) {
            int place = year - years.from();
            if (areas.values().stream().allMatch(area -> area.years[place] == null)) {
                absent.set(year);
                continue;
            }
            deserted.set(
                    year,
                    areas.values().stream()
                            .allMatch(area -> area.years[place] == null || area.years[place].inhabited.isEmpty()));
            areas.forEach((name, area) -> {
                BitSet missing = new BitSet();
                missing.set(study.ages().from(), study.ages().to() + 1);
                if (area.years[place] != null) {
                    missing.andNot(agesCovered(area.years[place]));
                }
                if (!missing.isEmpty()) {
                    gaps.add(say("population.gap", Quotes.runs(missing), year, areas.size() > 1, name));
                }
            });
        }
        if (!absent.isEmpty()) {
            file.reject(
                    say("population.absentYears", study.ages(), Quotes.runs(absent), adviceFor(absent.nextSetBit(0)))
                            .followedBy(remedyFor(absent)));
        }
        if (!deserted.isEmpty()) {
            file.reject(say("population.desertedYears", Quotes.runs(deserted)));
        }
        if (!gaps.isEmpty()) {
            int shown = Math.min(gaps.size(), GAPS_SHOWN);
            file.reject(say("population.gaps", Text.clauses(gaps.subList(0, shown)), Numeral.of(gaps.size() - shown))
                    .followedBy(remedyForAges()));
        }
    }

    private boolean isWantedForDeaths(int year) {
        return !study.years().contains(year) && needed.countsDeaths(Range.of(year));
    }

    private Text adviceFor(int absentYear) {
        if (isWantedForDeaths(absentYear)) {
            return say("population.coverDeathYears");
        }
        if (absentYear < study.years().from()) {
            return say("population.coverBaseline");
        }
        return absentYear > study.years().to()
                ? say("population.reachTarget", years.to())
                : say("population.coverYears", new Range(study.years().from(), years.to()));
    }

    private Text remedyFor(BitSet absent) {
        int first = absent.nextSetBit(0);
        Range deathYears = needed.deathYears();
        if (deathYears != null && isWantedForDeaths(first)) {
            return StudyYears.narrowed("observedEffect.years", deathYears, absent);
        }
        if (first > study.years().to() + 1) {
            return Remedy.yaml("projection:", "  targetYear: " + (first - 1));
        }
        Range baseline = needed.wholeBaseline();
        if (first < study.years().from() && baseline != null) {
            return StudyYears.narrowed("incidence.baselineYears", baseline, absent);
        }
        return first > study.years().to() ? Text.EMPTY : StudyYears.narrowed("study.years", study.years(), absent);
    }

    /** Where the gaps come from the way that ages are named. */
    private Text remedyForAges() {
        Set<Range> bands = bands();
        BitSet single = new BitSet();
        bands.stream().filter(band -> band.size() == 1).forEach(band -> single.set(band.from()));
        BandCodes codes = BandCodes.of(single);
        if (codes != null) {
            return codes.remedy(file.source(), study.ages());
        }
        Range held = new Range(
                bands.stream().mapToInt(Range::from).min().orElse(0),
                bands.stream().mapToInt(Range::to).max().orElse(0));
        if (study.ages().isOpen() && !held.isOpen() && single.get(held.to())) {
            return Text.verbatim(" ")
                    .followedBy(say("population.openHighestAge"))
                    .followedBy(Remedy.entry(file.source(), "codes: {age: {" + held.to() + "+: [" + held.to() + "]}}"));
        }
        return held.equals(study.ages()) ? Text.EMPTY : StudyScope.narrowedAges(study, held);
    }

    /** Those of several years, whose person-years are shared evenly among them. */
    Set<Range> periods() {
        return periods;
    }

    public boolean isSound() {
        return file.isSound();
    }

    /** The remedy that leaves some areas out. */
    Text withoutAreas(List<String> names) {
        String ours = file.has("area") ? "area" : "region";
        return Remedy.entry(
                file.source(),
                "where: {" + Yaml.text(file.source().columns().getOrDefault(ours, ours)) + ": {not: " + Yaml.list(names)
                        + "}}");
    }

    String fileName() {
        return file.source().file();
    }

    Set<Range> bands() {
        Set<Range> bands = new TreeSet<>();
        for (int from = 0; from < bandEnds.length; from++) {
            for (int to = bandEnds[from].nextSetBit(0); to >= 0; to = bandEnds[from].nextSetBit(to + 1)) {
                bands.add(new Range(from, to));
            }
        }
        return bands;
    }

    /** Sorted. */
    List<String> areas() {
        return List.copyOf(areas.keySet());
    }

    String regionOf(String area) {
        return requireNonNull(areas.get(area)).region;
    }

    /** The ages at which an area had any person-years in a year. */
    BitSet inhabited(String area, int year) {
        return cell(area, year).inhabited;
    }

    /** The person-years of the bands that start within a range. */
    double personYears(String area, int year, Range ages) {
        return sum(cell(area, year), ages);
    }

    /** Adds an area's year to some sums, one for each band. */
    void addTo(double[] sums, String area, int year, List<Range> bands) {
        AreaYear cell = cell(area, year);
        for (int band = 0; band < sums.length; band++) {
            sums[band] += sum(cell, bands.get(band));
        }
    }

    private double sum(AreaYear cell, Range ages) {
        double sum = 0;
        for (int age = ages.from(); age <= ages.to(); age++) {
            sum += cell.personYears[age - study.ages().from()];
        }
        return sum;
    }

    private AreaYear cell(String area, int year) {
        return requireNonNull(areas.get(area)).years[year - years.from()];
    }
}
