package org.sojourn.input.population;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.study.BandCodes;
import org.sojourn.input.study.StudyYears;
import org.sojourn.registry.Case;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.text.Numeral;
import org.sojourn.text.People;

/** Matches cases to person-years, and gives the population in the areas and age bands that both share. */
public final class Denominators {
    /** Where this many cases are expected, none at all (a chance of e^-20) means that a file is incomplete. */
    private static final double CERTAIN_CASES = 20;

    /** No cancer strikes so many a year; a population given in thousands looks like this. */
    private static final double IMPOSSIBLE_RATE = 0.25;

    /** Few groups have so much of one cancer, but a rare one has with a population in thousands. */
    private static final double SUSPICIOUS_RATE = 0.02;

    /** More than a first round of screening adds in a year. */
    private static final double SUSPICIOUS_STEP = 1.7;

    /** Standard errors by which a step must exceed chance. */
    private static final double CERTAIN_STEP = 5;

    /** So many cases do not fall at every fifth age by chance. */
    private static final int CERTAIN_PATTERN = 20;

    private final PopulationRows people;
    private final Areas areas;
    private final Study study;
    private final StudyYears years;
    private final int firstYear;
    private final List<Integer> populationYears;

    /** By area and year from the first. */
    private final BitSet[][] inhabited;

    /** Likewise, the ages that any row of cases has, even with a count of zero. */
    private final BitSet[][] listed;

    private final long[][] counts;
    private final BitSet singleAges = new BitSet();
    private final SharedPeriods sharedPeriods;

    /** The ages that lie in one band of cases with the age before them. */
    private final BitSet joined = new BitSet();

    public Denominators(PopulationRows people, Areas areas, Study study, StudyYears years) {
        this.people = people;
        this.areas = areas;
        this.study = study;
        this.years = years;
        firstYear = years.populationSpan().from();
        sharedPeriods = new SharedPeriods(years);
        populationYears = years.populationYears();
        counts = new long[areas.names().size()][years.populationSpan().size()];
        inhabited = new BitSet[counts.length][years.populationSpan().size()];
        listed = new BitSet[counts.length][years.populationSpan().size()];
        for (int area = 0; area < counts.length; area++) {
            for (int year : populationYears) {
                BitSet ages = new BitSet();
                for (String part : parts(area)) {
                    ages.or(people.inhabited(part, year));
                }
                inhabited[area][year - firstYear] = ages;
                listed[area][year - firstYear] = new BitSet();
            }
        }
    }

    /** The population file's areas that make up one of the registry's. */
    private List<String> parts(int area) {
        return areas.isDivided() ? List.of(areas.names().get(area)) : people.areas();
    }

    /** Takes note of the case on the file's current row, and rejects it if nobody lived there. */
    public void add(Case diagnosis, Range period, DataFile file) {
        if (!years.needsPopulation(diagnosis.year())) {
            return;
        }
        Range age = diagnosis.age();
        int year = diagnosis.year() - firstYear;
        joined.set(age.from() + 1, age.to() + 1);
        counts[diagnosis.area()][year] += diagnosis.count();
        listed[diagnosis.area()][year].set(age.from());
        if (age.size() == 1) {
            singleAges.set(age.from());
        }
        sharedPeriods.addCases(period);
        if (diagnosis.count() > 0 && !holds(inhabited[diagnosis.area()], period, age)) {
            file.rejectRow(
                    say(
                            "population.caseAt",
                            age,
                            period,
                            areas.isDivided(),
                            areas.names().get(diagnosis.area())),
                    say("population.noPersonYears", people.fileName()));
        }
    }

    /** Whether an area has any of some ages in any year of a period. */
    private boolean holds(BitSet[] byYear, Range period, Range ages) {
        for (int year = period.from(); year <= period.to(); year++) {
            int first = byYear[year - firstYear].nextSetBit(ages.from());
            if (first >= 0 && first <= ages.to()) {
                return true;
            }
        }
        return false;
    }

    /** To be called once every case is added. */
    public Population population(DataFile cases) {
        List<Range> bands = sharedBands();
        if (!people.bands().equals(new TreeSet<>(bands))) {
            cases.notice(say("population.bandsSummed", Quotes.some(bands)));
        }
        List<Range> periods = sharedPeriods.with(people, cases);
        checkEveryAge(bands, cases);
        if (cases.has("count") && !cases.has("id")) {
            noteAbsentCells(periods, bands, cases);
        }
        Range span = years.populationSpan();
        double[][][] personYears = new double[counts.length][span.size()][bands.size()];
        for (int area = 0; area < personYears.length; area++) {
            for (String part : parts(area)) {
                for (int year : populationYears) {
                    people.addTo(personYears[area][year - firstYear], part, year, bands);
                }
            }
        }
        checkPlausible(personYears, periods, study.years(), "study.years", cases);
        Range baseline = years.baseline();
        if (baseline != null) {
            checkPlausible(personYears, periods, baseline, "incidence.baselineYears", cases);
        }
        Range deathYears = years.deathYears();
        if (deathYears != null && !study.years().contains(deathYears) && cases.isSound()) {
            checkPlausible(personYears, periods, deathYears, "observedEffect.years", cases);
        }
        List<String> regionOfArea =
                areas.isDivided() ? areas.names().stream().map(people::regionOf).toList() : List.of(Study.ALL);
        List<String> regions = regionOfArea.stream().distinct().sorted().toList();
        return new Population(
                regions, regionOfArea.stream().mapToInt(regions::indexOf).toArray(), periods, bands, personYears);
    }

    /** Bands named by one age, over single years of population, would get a fifth of their person-years. */
    private void checkEveryAge(List<Range> bands, DataFile cases) {
        BandCodes codes = BandCodes.of(singleAges);
        long total = Arrays.stream(counts).flatMapToLong(Arrays::stream).sum();
        if (codes != null
                && total >= CERTAIN_PATTERN
                && cases.has("age")
                && singleAges.stream().anyMatch(age -> age > 1 && bands.contains(Range.of(age)))) {
            cases.reject(say(
                            "population.agesAreBands",
                            Quotes.some(singleAges.stream().boxed().toList()),
                            people.fileName(),
                            cases.key())
                    .followedBy(codes.remedy(cases.source(), study.ages())));
        }
    }

    /** A source that hides its small counts may leave their rows out. */
    private void noteAbsentCells(List<Range> periods, List<Range> bands, DataFile cases) {
        long cells = 0;
        long absent = 0;
        for (Range period : periods.stream().filter(study.years()::contains).toList()) {
            for (int area = 0; area < listed.length; area++) {
                for (Range band : bands) {
                    if (holds(inhabited[area], period, band)) {
                        cells++;
                        absent += holds(listed[area], period, band) ? 0 : 1;
                    }
                }
            }
        }
        if (absent > 0) {
            cases.notice(say(
                    "population.absentCells",
                    cases.source().file(),
                    Numeral.of(absent),
                    Numeral.of(cells),
                    listed.length > 1));
        }
    }

    /** The narrowest bands that split no band of either file. */
    private List<Range> sharedBands() {
        people.bands().forEach(band -> joined.set(band.from() + 1, band.to() + 1));
        List<Range> bands = new ArrayList<>();
        for (int from = study.ages().from(); from <= study.ages().to(); from = joined.nextClearBit(from + 1)) {
            bands.add(new Range(from, joined.nextClearBit(from + 1) - 1));
        }
        return bands;
    }

    private void checkPlausible(
            double[][][] personYears, List<Range> shared, Range period, String key, DataFile cases) {
        List<Range> parts = shared.stream().filter(period::contains).toList();
        double[] byArea = new double[counts.length];
        double[] byYear = new double[parts.size()];
        long[] casesByArea = new long[byArea.length];
        long[] casesByYear = new long[byYear.length];
        for (int area = 0; area < byArea.length; area++) {
            for (int year : period.values()) {
                int place = year - firstYear;
                int part = Range.indexOf(parts, year);
                double sum = Arrays.stream(personYears[area][place]).sum();
                byArea[area] += sum;
                byYear[part] += sum;
                casesByArea[area] += counts[area][place];
                casesByYear[part] += counts[area][place];
            }
        }
        long total = Arrays.stream(casesByYear).sum();
        if (total == 0) {
            cases.reject(say("population.noCases", period, key));
            return;
        }
        double rate = total / Arrays.stream(byYear).sum();
        if (rate > IMPOSSIBLE_RATE) {
            cases.reject(say(
                    "population.impossibleRate",
                    new People((double) total),
                    Numeral.of(Math.round(total / rate)),
                    people.fileName()));
            return;
        }
        if (rate > SUSPICIOUS_RATE && total > CERTAIN_CASES) {
            cases.notice(say("population.highRate", period, Numeral.of(Math.round(100_000 * rate))));
        }
        noteSteps(casesByYear, byYear, parts, cases);
        BitSet emptyYears = new BitSet();
        IntStream.range(0, byYear.length)
                .filter(year -> casesByYear[year] == 0 && rate * byYear[year] > CERTAIN_CASES)
                .forEach(year ->
                        emptyYears.set(parts.get(year).from(), parts.get(year).to() + 1));
        if (!emptyYears.isEmpty()) {
            cases.reject(say("population.emptyYears", Quotes.runs(emptyYears), key)
                    .followedBy(StudyYears.narrowed(key, period, emptyYears)));
        }
        List<String> empty = IntStream.range(0, byArea.length)
                .filter(area -> casesByArea[area] == 0 && rate * byArea[area] > CERTAIN_CASES)
                .mapToObj(areas.names()::get)
                .toList();
        if (!empty.isEmpty()) {
            cases.reject(say("population.emptyAreas", Quotes.some(empty), period.equals(study.years()), period)
                    .followedBy(people.withoutAreas(empty)));
        }
    }

    /** The log of a ratio of two Poisson rates has the variance 1/a + 1/b. */
    private static void noteSteps(long[] cases, double[] personYears, List<Range> periods, DataFile file) {
        BitSet steps = new BitSet();
        for (int year = 1; year < cases.length; year++) {
            if (cases[year] > 0 && cases[year - 1] > 0) {
                double step =
                        Math.abs(Math.log(cases[year] / personYears[year] * personYears[year - 1] / cases[year - 1]));
                double error = Math.sqrt(1.0 / cases[year] + 1.0 / cases[year - 1]);
                steps.set(
                        periods.get(year).from(),
                        periods.get(year).to() + 1,
                        step > Math.max(Math.log(SUSPICIOUS_STEP), CERTAIN_STEP * error));
            }
        }
        if (!steps.isEmpty()) {
            file.notice(say(
                    "population.rateSteps",
                    Quotes.runs(steps),
                    periods.stream().allMatch(period -> period.size() == 1),
                    new Numeral(Double.toString(SUSPICIOUS_STEP))));
        }
    }
}
