package org.sojourn.simulate.tumours;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.cure.model.CureSettings;
import org.sojourn.analysis.incidence.ProjectionAnalysis;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.IncidenceSettings;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.lifetime.model.DeathBasis;
import org.sojourn.analysis.lifetime.model.Lifetime;
import org.sojourn.analysis.lifetime.model.LifetimeModel;
import org.sojourn.analysis.lifetime.model.LifetimeSettings;
import org.sojourn.analysis.lifetime.model.ModelledScenario;
import org.sojourn.analysis.lifetime.model.ModelledScenario.Counted;
import org.sojourn.analysis.lifetime.model.Policy;
import org.sojourn.analysis.lifetime.model.PolicyOutcome;
import org.sojourn.analysis.lifetime.model.TumourParameter;
import org.sojourn.analysis.observedeffect.model.RegistryEffect;
import org.sojourn.evaluation.Plan;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.simulate.tumours.TumourWorld.Benefit;
import org.sojourn.simulate.tumours.TumourWorld.Complication;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.FitException;
import org.sojourn.stats.Outcome;

/**
 * Measures the lifetime model's bias and coverage on registries grown from tumours. It is no test, since it takes minutes;
 * the manual's page on validation gives the command. The arguments are the number of registries in each world, the first
 * seed, and then worlds, each a benefit and its complications joined by commas. The word {@code cisnet} in a
 * world's place compares policies with the CISNET models, on one registry.
 */
public final class LifetimeStudy {
    private static final double TRUE_LIVES = 8_000_000;
    private static final double ATTENDANCE = (1 - TumourWorld.NEVER_ATTEND) * TumourWorld.OTHERS_ATTEND;
    private static final Range AHEAD = TumourStudy.AHEAD;
    private static final List<Programme> POLICIES =
            List.of(TumourCountry.PROGRAMME, programme(45, 74, 2), programme(50, 69, 1));

    /** Life-years gained relative to biennial 50-69: Mandelblatt et al., Ann Intern Med 2009, appendix table 3. */
    private static final List<Published> CISNET = List.of(
            new Published(programme(60, 69, 2), 0.46, 0.58),
            new Published(programme(55, 69, 2), 0.73, 0.83),
            new Published(programme(50, 74, 2), 1.08, 1.22),
            new Published(programme(50, 79, 2), 1.14, 1.31),
            new Published(programme(45, 69, 2), 1.16, 1.30),
            new Published(programme(40, 69, 2), 1.21, 1.44),
            new Published(programme(40, 79, 2), 1.48, 1.62),
            new Published(programme(60, 69, 1), 0.64, 0.74),
            new Published(programme(50, 69, 1), 1.11, 1.46),
            new Published(programme(50, 74, 1), 1.27, 1.61),
            new Published(programme(45, 69, 1), 1.26, 1.85),
            new Published(programme(40, 69, 1), 1.26, 2.14),
            new Published(programme(40, 79, 1), 1.50, 2.36));

    private final Plan plan;
    private final TumourRegistry source;
    private final List<TrueLifetime> lifetimes;
    private final TumourTruth truth;
    private final Trials trials = new Trials();
    private final Map<String, Integer> events = new TreeMap<>();

    private record Published(Programme programme, double lowest, double highest) {}

    private LifetimeStudy(Plan plan, TumourRegistry source) {
        this.plan = plan;
        this.source = source;
        lifetimes = TrueLifetime.of(source.world(), POLICIES, TRUE_LIVES);
        truth = TumourTruth.of(source, TumourStudy.PEOPLE_PER_PERSON);
    }

    public static void main(String[] args) throws IOException {
        int count = Integer.parseInt(args[0]);
        int firstSeed = Integer.parseInt(args[1]);
        Plan plan = TumourStudy.writtenConfiguration();
        TumourCountry country = new TumourCountry(TumourCountry.USUAL_AREAS, 1);
        for (String name : List.of(args).subList(2, args.length)) {
            if (name.equals("cisnet")) {
                compareWithCisnet(plan, new TumourRegistry(world("stage-shift,indolent"), country).draw(firstSeed));
                continue;
            }
            LifetimeStudy study = new LifetimeStudy(plan, new TumourRegistry(world(name), country));
            for (int seed = firstSeed; seed < firstSeed + count; seed++) {
                try {
                    study.evaluate(seed);
                } catch (FitException e) {
                    study.count("Refused: " + e.getMessage());
                }
            }
            study.print(name);
        }
    }

    private static TumourWorld world(String name) {
        List<String> words =
                List.of(name.toUpperCase(Locale.ROOT).replace('-', '_').split(","));
        return TumourWorld.of(
                Benefit.valueOf(words.get(0)),
                words.stream().skip(1).map(Complication::valueOf).toArray(Complication[]::new));
    }

    private static Programme programme(int from, int to, int interval) {
        return new Programme(new Range(from, to), interval);
    }

    private static LifetimeSettings settings(
            List<Policy> policies, Map<TumourParameter, Estimate> given, Map<Range, Double> factors, int draws) {
        return new LifetimeSettings(
                ATTENDANCE, TumourWorld.NEVER_ATTEND, policies, given, factors, null, null, null, 0, draws);
    }

    private static Lifetime fit(Plan plan, Registry registry, LifetimeSettings settings, int seed) {
        Schedule schedule = Schedule.observed(registry, TumourCountry.PROGRAMME);
        IncidenceSettings form = new IncidenceSettings(4, null, false, null);
        Incidence incidence = Incidence.fit(registry, schedule, form);
        Projection projection =
                Projection.of(registry, TumourCountry.PROGRAMME, incidence, plan.settings(ProjectionAnalysis.class));
        CureSettings cure = plan.settings(CureAnalysis.class);
        RegistryEffect effect = RegistryEffect.of(registry, TumourCountry.YEARS, Trials.LEVEL);
        return new LifetimeModel(
                        registry,
                        TumourCountry.PROGRAMME,
                        form,
                        cure,
                        new Outcome.Done<>(effect),
                        new Outcome.Done<>(projection))
                .run(settings, Trials.LEVEL, seed);
    }

    private void evaluate(int seed) {
        List<Policy> policies =
                POLICIES.stream().map(policy -> Policy.of(policy, false)).toList();
        Lifetime model = fit(plan, source.draw(seed), settings(policies, Map.of(), Map.of(), TumourStudy.DRAWS), seed);
        count("Findings on " + model.basis().key() + ", "
                + model.calibration(model.basis()).adjustment());
        if (model.fit().isPoor()) {
            count("Poor fit");
        }
        for (TumourParameter parameter : TumourParameter.values()) {
            trials.note(parameter.key(), model.fit().parameters().get(parameter), trueValue(parameter));
        }
        for (int index = 0; index < POLICIES.size(); index++) {
            PolicyOutcome found = model.outcomes(model.basis()).get(index);
            TrueLifetime real = lifetimes.get(index);
            String name = found.policy().name();
            trials.note(name + " screen-detected", found.screenDetected(), real.screenDetected());
            trials.note(name + " overdiagnosed", found.overdiagnosed(), real.overdiagnosed());
            trials.note(name + " deaths averted", found.deathsAverted(), real.deathsAverted());
            trials.note(name + " life-years", found.lifeYearsGained(), real.lifeYearsGained());
        }
        PolicyOutcome shifted = model.outcomes(DeathBasis.STAGE_SHIFT).get(0);
        trials.note(
                "In force, by stage shift: deaths averted",
                shifted.deathsAverted(),
                lifetimes.get(0).deathsAverted());
        trials.note(
                "In force, by stage shift: life-years",
                shifted.lifeYearsGained(),
                lifetimes.get(0).lifeYearsGained());
        if (model.basis() == DeathBasis.OBSERVED) {
            trials.note("Observed ratio", model.calibration(model.basis()).target(), truth.mortalityRatio());
        }
        PolicyOutcome.Change widening = model.outcomes(model.basis()).get(1).againstInForce();
        TrueLifetime now = lifetimes.get(0);
        TrueLifetime wider = lifetimes.get(1);
        trials.note("Widening: overdiagnosed", widening.overdiagnosed(), wider.overdiagnosed() - now.overdiagnosed());
        trials.note("Widening: deaths averted", widening.deathsAverted(), wider.deathsAverted() - now.deathsAverted());
        trials.note(
                "Widening: life-years", widening.lifeYearsGained(), wider.lifeYearsGained() - now.lifeYearsGained());
        model.scenarios().forEach(scenario -> byCalendarYear(scenario, model.basis()));
    }

    private void byCalendarYear(ModelledScenario scenario, DeathBasis basis) {
        String name = scenario.scenario().name() + ", " + AHEAD;
        trials.note(
                "Difference in cases, " + name,
                scenario.total(basis, Counted.CASES).difference(),
                truth.cases(scenario.index(), AHEAD) - truth.cases(0, AHEAD));
        trials.note(
                "Difference in deaths, " + name,
                scenario.total(basis, Counted.DEATHS).difference(),
                truth.deaths(scenario.index(), AHEAD) - truth.deaths(0, AHEAD));
    }

    /** With paces the sojourns have these means, but are not exponential. */
    private double trueValue(TumourParameter parameter) {
        return switch (parameter) {
            case EARLY_SOJOURN -> 1 / (TumourWorld.SPREAD + TumourWorld.SURFACING_EARLY);
            case LATE_SOJOURN -> 1 / TumourWorld.SURFACING_LATE;
            case SENSITIVITY -> TumourWorld.SENSITIVITY;
            case INDOLENT -> source.world().has(Complication.INDOLENT) ? 0.1 : 0;
        };
    }

    private static void compareWithCisnet(Plan plan, Registry registry) {
        List<Policy> policies = Stream.concat(
                        Stream.of(TumourCountry.PROGRAMME), CISNET.stream().map(Published::programme))
                .map(each -> new Policy(each.ages() + "/" + each.interval(), List.of(each), 1.0, false))
                .toList();
        Map<TumourParameter, Estimate> given = Map.of(
                TumourParameter.EARLY_SOJOURN, Estimate.withoutInterval(2.5),
                TumourParameter.LATE_SOJOURN, Estimate.withoutInterval(1.1),
                TumourParameter.SENSITIVITY, Estimate.withoutInterval(0.85),
                TumourParameter.INDOLENT, Estimate.withoutInterval(0.05));
        List<PolicyOutcome> outcomes = fit(
                        plan, registry, settings(policies, given, Map.of(new Range(40, 49), 0.6), 0), 1)
                .outcomes(DeathBasis.STAGE_SHIFT);
        for (int index = 0; index < CISNET.size(); index++) {
            PolicyOutcome outcome = outcomes.get(index + 1);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.3f | %.2f-%.2f |%n",
                    outcome.policy().name(),
                    outcome.lifeYearsGained().value()
                            / outcomes.get(0).lifeYearsGained().value(),
                    CISNET.get(index).lowest(),
                    CISNET.get(index).highest());
        }
    }

    private void count(String event) {
        events.merge(event, 1, Integer::sum);
    }

    private void print(String world) {
        System.out.printf("%n%s: %s%n", world, events);
        trials.print();
    }
}
