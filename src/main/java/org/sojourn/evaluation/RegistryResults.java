package org.sojourn.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Analyses;
import org.sojourn.incidence.AreaVariation;
import org.sojourn.incidence.CumulativeIncidence;
import org.sojourn.incidence.Incidence;
import org.sojourn.incidence.Projection;
import org.sojourn.mortality.DeathModel;
import org.sojourn.mortality.EarlierDeaths;
import org.sojourn.mortality.Mortality;
import org.sojourn.parallel.Task;
import org.sojourn.policy.BackTest;
import org.sojourn.policy.Comparison;
import org.sojourn.policy.UncertaintySettings;
import org.sojourn.prognosis.Prognosis;
import org.sojourn.programme.CaseMix;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Registry;
import org.sojourn.stats.Confidence;
import org.sojourn.survival.Cure;
import org.sojourn.survival.LifeTableReach;
import org.sojourn.survival.OtherCauses;
import org.sojourn.survival.StageWeights;

/** The outcomes of the analyses of a registry's cases. */
public record RegistryResults(
        Outcome<CaseMix> caseMix,
        Outcome<Incidence> incidence,
        Outcome<List<AreaVariation>> areaVariation,
        Outcome<Projection> projection,
        Outcome<Cure> cure,
        Outcome<OtherCauses> otherCauses,
        Outcome<StageWeights> stageWeights,
        Outcome<LifeTableReach> lifeTableReach,
        Outcome<Mortality> mortality,
        Outcome<Comparison> comparison,
        Outcome<CumulativeIncidence> cumulative,
        Outcome<Prognosis> prognosis,
        Outcome<EarlierDeaths> earlierDeaths,
        Outcome<BackTest> backTest) {

    /** Analyses that do not build on each other run side by side. {@code steps} is told of each long step. */
    public static RegistryResults of(Analyses asked, Registry registry, Consumer<String> steps) {
        steps.accept("Fitting the models to the cases");
        Confidence confidence = new Confidence(asked.confidence());
        Schedule observed = Schedule.observed(registry, asked.programme());
        Task<Outcome<Cure>> fittingCure =
                start(asked.cure(), settings -> Cure.fit(registry, observed, settings, confidence));
        Task<Outcome<Prognosis>> prognosis =
                start(asked.prognosis(), settings -> Prognosis.fit(registry, settings, confidence));
        Outcome<CaseMix> caseMix = Outcome.of(registry, all -> CaseMix.of(all, observed));
        Outcome<Incidence> incidence =
                Outcome.of(asked.incidence(), settings -> Incidence.fit(registry, observed, settings));
        Task<Outcome<List<AreaVariation>>> areas = start(
                incidence
                        .value()
                        .filter(fitted -> fitted.settings().randomIntercept())
                        .orElse(null),
                fitted -> fitted.withRandomIntercept(registry, observed));
        Outcome<Projection> projection = Outcome.of(
                asked.projection(),
                settings -> Projection.of(registry, asked.programme(), incidence.needed(), settings));
        Outcome<OtherCauses> otherCauses =
                Outcome.of(asked.otherCause(), settings -> OtherCauses.of(registry, settings));
        LifeTable table = registry.cases().hasFollowUp() ? registry.lifeTable() : null;
        Outcome<LifeTableReach> reach = Outcome.of(table, present -> LifeTableReach.of(registry.cases(), present));
        List<Double> shares =
                asked.mortality() == null ? null : asked.mortality().unknownStageShares();
        Outcome<StageWeights> weights = Outcome.of(table, present -> StageWeights.of(registry, shares));
        Outcome<CumulativeIncidence> cumulative = Outcome.of(
                asked.cumulativeIncidence(), settings -> CumulativeIncidence.of(registry, observed, settings));
        Outcome<Cure> cure = fittingCure.result();

        if (asked.projection() != null) {
            steps.accept("Projecting and comparing the scenarios");
        }
        Outcome<Mortality> mortality = Outcome.of(asked.mortality(), settings -> {
            DeathModel.Survival survival =
                    DeathModel.Survival.of(cure.needed(), otherCauses.value().orElse(null), weights.needed());
            return Mortality.project(
                    registry, observed, projection.needed(), cure.needed(), survival, settings, confidence);
        });
        Mortality deaths = mortality.value().orElse(null);
        UncertaintySettings uncertainty = new UncertaintySettings(asked.draws(), asked.seed(), confidence);
        Task<Outcome<BackTest>> backTest = start(
                asked.backTest(),
                settings -> BackTest.of(
                        registry,
                        new BackTest.Method(
                                asked.programme(),
                                incidence.needed(),
                                projection.needed().settings(),
                                cure.value().orElse(null),
                                deaths,
                                uncertainty),
                        settings));
        Task<Outcome<EarlierDeaths>> earlier = start(
                mortality
                        .value()
                        .filter(projected -> projected.settings().earlierDiagnoses())
                        .orElse(null),
                projected -> EarlierDeaths.of(registry, cure.needed(), projected));
        Outcome<Comparison> comparison = Outcome.of(
                projection.value().orElse(null),
                projected -> Comparison.of(
                        registry.study(), projected, deaths == null ? null : deaths.model(), uncertainty));
        return new RegistryResults(
                caseMix,
                incidence,
                areas.result(),
                projection,
                cure,
                otherCauses,
                weights,
                reach,
                mortality,
                comparison,
                cumulative,
                prognosis.result(),
                earlier.result(),
                backTest.result());
    }

    private static <S, T> Task<Outcome<T>> start(@Nullable S settings, Function<S, T> analysis) {
        return Task.start(() -> Outcome.of(settings, analysis));
    }

    /** Why each model that could not be fitted was not. */
    public List<String> failures() {
        List<String> failures = new ArrayList<>();
        Stream.<Outcome<?>>of(
                        incidence,
                        areaVariation,
                        projection,
                        cumulative,
                        cure,
                        otherCauses,
                        stageWeights,
                        mortality,
                        earlierDeaths,
                        backTest,
                        prognosis)
                .forEach(outcome -> outcome.failure().ifPresent(failures::add));
        cure.value().stream()
                .flatMap(fitted -> fitted.failures().stream())
                .forEach(failure -> failures.add(
                        "No cure model for the stage group \"" + failure.stage() + "\". " + failure.reason()));
        prognosis.value().ifPresent(fitted -> failures.addAll(fitted.failures()));
        backTest.value()
                .ifPresent(test -> test.failures()
                        .forEach(failure ->
                                failures.add("No back-test from " + failure.cutYear() + ". " + failure.reason())));
        return failures;
    }
}
