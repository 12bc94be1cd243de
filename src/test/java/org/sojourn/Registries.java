package org.sojourn;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.backtest.BackTestAnalysis;
import org.sojourn.analysis.cumulative.CumulativeIncidenceAnalysis;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.incidence.IncidenceAnalysis;
import org.sojourn.analysis.incidence.ProjectionAnalysis;
import org.sojourn.analysis.mortality.MortalityAnalysis;
import org.sojourn.analysis.othercause.OtherCauseAnalysis;
import org.sojourn.analysis.prognosis.PrognosisAnalysis;
import org.sojourn.analysis.scenarios.ScenariosAnalysis;
import org.sojourn.evaluation.Plan;
import org.sojourn.evaluation.Runner;
import org.sojourn.input.DataReader;
import org.sojourn.input.Dataset;
import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;
import org.sojourn.stats.Confidence;
import org.sojourn.text.Text;

/** Small registries for tests worked by hand. */
public final class Registries {
    public static final Confidence LEVEL = new Confidence(0.95);

    private Registries() {}

    public static Study study(Range ages, Range years, String... stages) {
        return new Study(
                ages, List.of(ages), years, null, null, stages.length == 0 ? List.of(Study.ALL) : List.of(stages));
    }

    public static Case patient(int year, int age, int stage, int count, double years, Status status) {
        return new Case(0, year, Case.NO_DAY, Range.of(age), stage, null, count, new FollowUp(years, status, false));
    }

    public static Case diagnoses(int area, int year, int age, int count) {
        return new Case(area, year, Case.NO_DAY, Range.of(age), 0, null, count, null);
    }

    public static Registry of(
            Study study, int areas, List<Case> cases, Population population, Invitations invitations, LifeTable table) {
        return new Registry(
                study,
                IntStream.range(0, areas).mapToObj(area -> "area " + area).toList(),
                Cases.of(cases),
                population,
                invitations,
                table);
    }

    /** The same person-years in every area, year and single age. */
    public static Population population(int areas, Range years, Range ages, double each) {
        double[][][] personYears = new double[areas][years.size()][ages.size()];
        Arrays.stream(personYears).flatMap(Arrays::stream).forEach(byAge -> Arrays.fill(byAge, each));
        return new Population(
                List.of("all"),
                new int[areas],
                years,
                ages.values().stream().map(Range::of).toList(),
                personYears);
    }

    /** Rates from a function of age and year. */
    public static LifeTable lifeTable(Range years, Range ages, DoubleBinaryOperator rate) {
        double[][] rates = years.values().stream()
                .map(year -> ages.values().stream()
                        .mapToDouble(age -> rate.applyAsDouble(age, year))
                        .toArray())
                .toArray(double[][]::new);
        return new LifeTable(years, ages, new double[][][] {rates});
    }

    /** The main chain of the Finnish study, with the models that its synthetic registry is drawn from. */
    public static Plan finnishAnalyses() {
        return analyses("""
                incidence: {ageDegree: 4}
                cure:
                  distribution: gamma
                  cured: [age_group, invitation]
                  mean: [year, age, age_group, phase]
                  shape: [age_group, invitation]
                  profiles: {year: 1995, ages: [45, 55, 65]}
                otherCause: {cuts: [1, 2, 5, 9]}
                projection:
                  changeYear: 2005
                  targetYear: 2012
                  trendOrigin: 2003
                  scenarios:
                    - {name: A, ages: 50-59}
                    - {name: B, ages: 50-65}
                    - {name: C, ages: 50-69}
                    - {name: D, ages: 40-65}
                    - {name: E, stop: true}
                """);
    }

    public static Inputs results(Plan asked, Registry registry) {
        return Runner.run(asked, new Dataset(registry, Map.of(), List.of(), List.of()), step -> {});
    }

    public static Dataset read(Plan plan) {
        return DataReader.read(plan.configuration(), plan.ownFiles());
    }

    /** What each analysis is asked to do. */
    public static List<Object> settings(Plan plan) {
        return Arrays.asList(
                plan.configuration().seed(),
                plan.configuration().confidence(),
                plan.configuration().programme(),
                plan.labels(),
                plan.settings(IncidenceAnalysis.class),
                plan.settings(ProjectionAnalysis.class),
                plan.settings(CumulativeIncidenceAnalysis.class),
                plan.settings(CureAnalysis.class),
                plan.settings(OtherCauseAnalysis.class),
                plan.settings(MortalityAnalysis.class),
                plan.settings(ScenariosAnalysis.class),
                plan.settings(BackTestAnalysis.class),
                plan.settings(PrognosisAnalysis.class));
    }

    public static List<String> notices(Dataset data) {
        return data.notices().stream().map(Text::toString).toList();
    }

    /** The analyses of a configuration, whose data files are never opened. */
    public static Plan analyses(String sections) {
        try {
            Path file = Files.createTempFile("sojourn", ".yaml");
            try {
                Files.writeString(file, """
                        data: {cases: c.csv, population: p.csv, invitations: i.csv, lifeTable: l.csv}
                        study:
                          ages: 40-74
                          ageGroups: [40-49, 50-59, 60-74]
                          years: 1987-2001
                          stages: {localised: [1], non-localised: [2]}
                          unknownStage: [0]
                        programme: {ages: 50-59}
                        """ + sections);
                return Plan.read(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
