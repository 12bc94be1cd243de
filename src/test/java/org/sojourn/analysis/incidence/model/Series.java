package org.sojourn.analysis.incidence.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.sojourn.Registries;
import org.sojourn.analysis.scenarios.model.Comparison;
import org.sojourn.analysis.scenarios.model.UncertaintySettings;
import org.sojourn.programme.Scenario;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;

/** Cases and person-years by year and age, without invitations. The last {@code ahead} years are to be forecast. */
record Series(List<Range> ages, int[][] cases, double[][] personYears, int ahead) {
    static final int FIRST_YEAR = 1980;

    /** With the same person-years everywhere, and cases from the places of the year and the age. */
    static Series of(List<Range> ages, int known, int ahead, ToIntBiFunction<Integer, Integer> count) {
        int[][] cases = new int[known + ahead][ages.size()];
        double[][] personYears = new double[cases.length][ages.size()];
        for (int year = 0; year < cases.length; year++) {
            for (int age = 0; age < ages.size(); age++) {
                cases[year][age] = count.applyAsInt(year, age);
                personYears[year][age] = 100_000;
            }
        }
        return new Series(ages, cases, personYears, ahead);
    }

    static List<Range> bands(int from, int width, int count) {
        return IntStream.range(0, count)
                .mapToObj(band -> new Range(from + band * width, from + (band + 1) * width - 1))
                .toList();
    }

    int known() {
        return cases.length - ahead;
    }

    /** With so many neighbouring bands made one. */
    Series merged(int together) {
        int count = ages.size() / together;
        int[][] summed = new int[cases.length][count];
        double[][] exposed = new double[cases.length][count];
        for (int year = 0; year < cases.length; year++) {
            for (int age = 0; age < ages.size(); age++) {
                summed[year][age / together] += cases[year][age];
                exposed[year][age / together] += personYears[year][age];
            }
        }
        return new Series(bands(ages.get(0).from(), ages.get(0).size() * together, count), summed, exposed, ahead);
    }

    /** As a registry that has only the last {@code years} known, in periods of the given length. */
    Registry registry(int years, int period) {
        int skipped = known() - years;
        Range studied = new Range(FIRST_YEAR + skipped, FIRST_YEAR + known() - 1);
        List<Range> periods = new ArrayList<>(bands(studied.from(), period, years / period));
        periods.addAll(bands(studied.to() + 1, 1, ahead));
        List<Case> diagnoses = new ArrayList<>();
        double[][] exposed = new double[years + ahead][ages.size()];
        for (int year = 0; year < exposed.length; year++) {
            Range within = periods.get(Range.indexOf(periods, studied.from() + year));
            for (int age = 0; age < ages.size(); age++) {
                for (int member : within.values()) {
                    exposed[year][age] += personYears[member - FIRST_YEAR][age] / within.size();
                }
                int count = cases[skipped + year][age];
                if (year < years && count > 0) {
                    diagnoses.add(new Case(0, within.from(), Case.NO_DAY, ages.get(age), 0, null, count, null));
                }
            }
        }
        return Registries.of(
                Registries.study(
                        new Range(ages.get(0).from(), ages.get(ages.size() - 1).to()), studied),
                1,
                diagnoses,
                new Population(List.of("all"), new int[1], periods, ages, new double[][][] {exposed}),
                null,
                null);
    }

    /** A null degree of age is chosen from the data. */
    Projection project(Registry registry, Trend trend, Integer ageDegree) {
        int next = FIRST_YEAR + known();
        return Projection.of(
                registry,
                null,
                Incidence.fit(
                        registry,
                        Schedule.observed(registry, null),
                        new IncidenceSettings(ageDegree, null, false, null)),
                new ProjectionSettings(next, next + ahead - 1, trend, next, 10, List.of(new Scenario("trend", null))));
    }

    Comparison compare(Registry registry, Trend trend, int draws) {
        return Comparison.of(
                registry.study(),
                project(registry, trend, null),
                null,
                new UncertaintySettings(draws, 1, Registries.LEVEL));
    }
}
