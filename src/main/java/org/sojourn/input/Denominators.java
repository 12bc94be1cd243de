package org.sojourn.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.sojourn.registry.Case;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** Matches cases to person-years, and gives the population in the areas and age bands that both share. */
final class Denominators {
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

    private final PopulationRows people;
    private final Areas areas;
    private final Study study;
    private final StudyYears years;
    private final int firstYear;
    private final List<Integer> populationYears;

    /** By area and year from the first. */
    private final BitSet[][] inhabited;

    private final long[][] counts;

    /** The ages that lie in one band of cases with the age before them. */
    private final BitSet joined = new BitSet();

    Denominators(PopulationRows people, Areas areas, Study study, StudyYears years) {
        this.people = people;
        this.areas = areas;
        this.study = study;
        this.years = years;
        firstYear = years.populationSpan().from();
        populationYears = years.populationYears();
        counts = new long[areas.names().size()][years.populationSpan().size()];
        inhabited = new BitSet[counts.length][years.populationSpan().size()];
        for (int area = 0; area < counts.length; area++) {
            for (int year : populationYears) {
                BitSet ages = new BitSet();
                for (String part : parts(area)) {
                    ages.or(people.inhabited(part, year));
                }
                inhabited[area][year - firstYear] = ages;
            }
        }
    }

    /** The population file's areas that make up one of the registry's. */
    private List<String> parts(int area) {
        return areas.isDivided() ? List.of(areas.names().get(area)) : people.areas();
    }

    /** Takes note of the case on the file's current row, and rejects it if nobody lived there. */
    void add(Case diagnosis, DiagnosisColumns.Diagnosis asRead, DataFile file) {
        if (!years.needsPopulation(diagnosis.year())) {
            return;
        }
        Range age = diagnosis.age();
        int year = diagnosis.year() - firstYear;
        joined.set(age.from() + 1, age.to() + 1);
        counts[diagnosis.area()][year] += diagnosis.count();
        int first = inhabited[diagnosis.area()][year].nextSetBit(age.from());
        if (diagnosis.count() > 0 && (first < 0 || first > age.to())) {
            file.rejectRow(
                    "the case at age " + age + " in " + diagnosis.year()
                            + (areas.isDivided() ? " in " + areas.names().get(diagnosis.area()) : ""),
                    "has no person-years in " + people.fileName() + ". Correct the case or the population.");
        }
    }

    /** To be called once every case is added. */
    Population population(DataFile cases) {
        List<Range> bands = sharedBands();
        if (!people.bands().equals(new TreeSet<>(bands))) {
            cases.notice("The age bands of the cases and the population are not all alike, so both are summed to "
                    + Findings.some(bands) + ".");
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
        checkPlausible(personYears, study.years(), "study.years", cases);
        Range baseline = years.baseline();
        if (baseline != null) {
            checkPlausible(personYears, baseline, "incidence.baselineYears", cases);
        }
        List<String> regionOfArea =
                areas.isDivided() ? areas.names().stream().map(people::regionOf).toList() : List.of(Study.ALL);
        List<String> regions = regionOfArea.stream().distinct().sorted().toList();
        return new Population(
                regions, regionOfArea.stream().mapToInt(regions::indexOf).toArray(), span, bands, personYears);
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

    private void checkPlausible(double[][][] personYears, Range period, String key, DataFile cases) {
        double[] byArea = new double[counts.length];
        double[] byYear = new double[period.size()];
        long[] casesByArea = new long[byArea.length];
        long[] casesByYear = new long[byYear.length];
        for (int area = 0; area < byArea.length; area++) {
            for (int year = 0; year < byYear.length; year++) {
                int place = period.from() + year - firstYear;
                double sum = Arrays.stream(personYears[area][place]).sum();
                byArea[area] += sum;
                byYear[year] += sum;
                casesByArea[area] += counts[area][place];
                casesByYear[year] += counts[area][place];
            }
        }
        long total = Arrays.stream(casesByYear).sum();
        if (total == 0) {
            cases.reject(
                    "has no case at the study's ages in " + period + ". Complete the file, or change " + key + ".");
            return;
        }
        double rate = total / Arrays.stream(byYear).sum();
        if (rate > IMPOSSIBLE_RATE) {
            cases.reject("has " + Findings.count(total, "case") + " in the "
                    + Findings.count(Math.round(total / rate), "person-year") + " of " + people.fileName()
                    + ", which cannot be. Give person-years in full, not in thousands.");
            return;
        }
        if (rate > SUSPICIOUS_RATE && total > CERTAIN_CASES) {
            cases.notice(String.format(
                    Locale.ROOT,
                    "The crude rate in %s is %,.0f per 100,000, which is very high for one cancer. Person-years given in thousands would look like this.",
                    period,
                    100_000 * rate));
        }
        noteSteps(casesByYear, byYear, period, cases);
        BitSet emptyYears = new BitSet();
        IntStream.range(0, byYear.length)
                .filter(year -> casesByYear[year] == 0 && rate * byYear[year] > CERTAIN_CASES)
                .forEach(year -> emptyYears.set(period.from() + year));
        if (!emptyYears.isEmpty()) {
            cases.reject("has no cases in " + Findings.runs(emptyYears)
                    + ", where many are expected. Complete the file, or narrow " + key + ".");
        }
        List<String> empty = IntStream.range(0, byArea.length)
                .filter(area -> casesByArea[area] == 0 && rate * byArea[area] > CERTAIN_CASES)
                .mapToObj(areas.names()::get)
                .toList();
        if (!empty.isEmpty()) {
            cases.reject(
                    "has no cases in " + Findings.some(empty) + (period.equals(study.years()) ? "" : " in " + period)
                            + ", where many are expected. Complete the file, or keep"
                            + " only the areas that it covers, and no totals, with data.population.where.");
        }
    }

    /** The log of a ratio of two Poisson rates has the variance 1/a + 1/b. */
    private static void noteSteps(long[] cases, double[] personYears, Range period, DataFile file) {
        BitSet steps = new BitSet();
        for (int year = 1; year < cases.length; year++) {
            if (cases[year] > 0 && cases[year - 1] > 0) {
                double step =
                        Math.abs(Math.log(cases[year] / personYears[year] * personYears[year - 1] / cases[year - 1]));
                double error = Math.sqrt(1.0 / cases[year] + 1.0 / cases[year - 1]);
                steps.set(period.from() + year, step > Math.max(Math.log(SUSPICIOUS_STEP), CERTAIN_STEP * error));
            }
        }
        if (!steps.isEmpty()) {
            file.notice("The crude rate in " + Findings.runs(steps) + " differs from the year before by a factor above "
                    + SUSPICIOUS_STEP
                    + ". An incomplete year, or cases listed twice, would look like this and would distort the trend.");
        }
    }
}
