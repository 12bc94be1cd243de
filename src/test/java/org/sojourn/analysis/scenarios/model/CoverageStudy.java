package org.sojourn.analysis.scenarios.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sojourn.Registries;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.cure.model.Cure;
import org.sojourn.analysis.cure.model.CureModel;
import org.sojourn.analysis.cure.model.Profile;
import org.sojourn.analysis.incidence.ProjectionAnalysis;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.analysis.incidence.model.IncidenceSettings;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.analysis.mortality.MortalityAnalysis;
import org.sojourn.analysis.mortality.model.DeathModel;
import org.sojourn.analysis.mortality.model.Mortality;
import org.sojourn.analysis.mortality.model.StageWeights;
import org.sojourn.analysis.othercause.OtherCauseAnalysis;
import org.sojourn.analysis.othercause.model.OtherCauses;
import org.sojourn.analysis.scenarios.ScenariosAnalysis;
import org.sojourn.evaluation.Plan;
import org.sojourn.programme.Phase;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.simulate.ExpectedOutcomes;
import org.sojourn.simulate.SyntheticRegistry;
import org.sojourn.simulate.TrueStage;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Distribution;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.SeededRandom;

/**
 * Measures how often the intervals hold the truth, over many synthetic registries of Finnish size. It is no test, since
 * it takes minutes; docs/validation.md gives the command. The arguments are the number of registries and the first seed.
 */
public final class CoverageStudy {
    private static final Plan ASKED = Registries.finnishAnalyses();
    private static final Confidence LEVEL = new Confidence(ASKED.configuration().confidence());
    private static final SyntheticRegistry SOURCE = SyntheticRegistry.finland();
    private static final Range TARGET =
            Range.of(ASKED.settings(ProjectionAnalysis.class).targetYear());
    private static final double WOMEN_PER_WOMAN = 400;

    private final ExpectedOutcomes truth = SOURCE.expected(WOMEN_PER_WOMAN, 0);
    private final Map<String, int[]> tallies = new TreeMap<>();

    private CoverageStudy() {}

    public static void main(String[] args) {
        CoverageStudy study = new CoverageStudy();
        int first = args.length > 1 ? Integer.parseInt(args[1]) : 1;
        IntStream.range(first, first + Integer.parseInt(args[0])).parallel().forEach(study::evaluate);
        System.out.println("| Interval | Count | Covered, % | Truth below, % | Truth above, % | No interval, % |");
        study.tallies.forEach((name, tally) -> {
            double all = Arrays.stream(tally).sum();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f | %.1f | %.1f | %.1f | %.1f |%n",
                    name,
                    all,
                    100 * tally[0] / all,
                    100 * tally[1] / all,
                    100 * tally[2] / all,
                    100 * tally[3] / all);
        });
    }

    private synchronized void tally(String name, Estimate interval, double value) {
        tallies.computeIfAbsent(name, absent -> new int[4])[
                !interval.hasInterval() ? 3 : value < interval.lower() ? 1 : value > interval.upper() ? 2 : 0]++;
    }

    private void evaluate(int seed) {
        Registry registry = SOURCE.draw(seed);
        Study study = registry.study();
        Schedule schedule = Schedule.observed(registry, ASKED.configuration().programme());
        Incidence incidence = Incidence.fit(registry, schedule, new IncidenceSettings(4, null, false, null));
        Projection projection = Projection.of(
                registry, ASKED.configuration().programme(), incidence, ASKED.settings(ProjectionAnalysis.class));
        List<CureModel> cure = Cure.models(
                registry,
                schedule,
                ASKED.settings(CureAnalysis.class),
                Collections.nCopies(study.stages().size(), Distribution.GAMMA));
        DeathModel deaths = DeathModel.of(
                registry,
                schedule,
                projection,
                new DeathModel.Survival(
                        cure,
                        false,
                        OtherCauses.of(registry, ASKED.settings(OtherCauseAnalysis.class)),
                        StageWeights.of(registry, null)),
                ASKED.settings(MortalityAnalysis.class));
        for (int stage = 0; stage < cure.size(); stage++) {
            parameters(study, SOURCE.stages().get(stage), incidence.models().get(stage), cure.get(stage));
        }
        Mortality.Course course = Mortality.courses(study, deaths, Mortality.regions(deaths, LEVEL))
                .get(cure.size())
                .scenarios()
                .get(0);
        tally(
                "Likelihood-region bounds, deaths in " + TARGET + ", A",
                new Estimate(0, course.lower().total(TARGET), course.upper().total(TARGET)),
                expected(Quantity.Measure.DEATHS, 0, TARGET));
        Comparison comparison = Comparison.of(
                study,
                projection,
                deaths,
                new UncertaintySettings(ASKED.settings(ScenariosAnalysis.class), seed, LEVEL));
        SeededRandom future = new SeededRandom(seed, "future counts");
        for (Comparison.Entry entry : comparison.entries()) {
            Quantity quantity = entry.quantity();
            if (comparison.isHeadline(entry)
                    && quantity.stage().equals(Study.ALL)
                    && quantity.measure() != Quantity.Measure.OLDER_DEATHS) {
                String name = quantity.measure().toString().toLowerCase(Locale.ROOT) + " in " + quantity.years() + ", "
                        + truth.scenarios().get(entry.scenario());
                double level = expected(quantity.measure(), entry.scenario(), quantity.years());
                if (entry.scenario() > 0) {
                    tally(
                            "Difference in " + name,
                            entry.difference(),
                            level - expected(quantity.measure(), 0, quantity.years()));
                }
                if (quantity.years().equals(TARGET)) {
                    tally("Expected " + name, entry.level(), level);
                    tally("Predicted " + name, entry.predicted(), future.poisson(level));
                }
            }
        }
        System.err.println("Registry " + seed + " done");
    }

    private double expected(Quantity.Measure measure, int scenario, Range years) {
        String name = truth.scenarios().get(scenario);
        return years.values().stream()
                .mapToDouble(year -> measure == Quantity.Measure.CASES
                        ? truth.cases(name, Study.ALL, year)
                        : truth.deaths(name, Study.ALL, year))
                .sum();
    }

    private void parameters(Study study, TrueStage real, IncidenceModel incidence, CureModel cure) {
        for (Stratum stratum : Stratum.all(study.ageGroups())) {
            if (incidence.hasRelativeRisk(stratum)) {
                tally(
                        "Relative risks",
                        incidence.relativeRisk(stratum, LEVEL),
                        real.incidence()
                                .relativeRisk(
                                        stratum.component(), study.ageGroups().indexOf(stratum.ageGroup())));
            }
        }
        for (int age : ASKED.settings(CureAnalysis.class).profileAges()) {
            for (Phase phase : List.of(Phase.N, Phase.A, Phase.B)) {
                tally(
                        "Cure fractions",
                        cure.outlook(
                                        new Profile(
                                                ASKED.settings(CureAnalysis.class)
                                                        .profileYear(),
                                                age,
                                                phase),
                                        LEVEL)
                                .cured(),
                        real.survival().cured(age, phase));
            }
        }
    }
}
