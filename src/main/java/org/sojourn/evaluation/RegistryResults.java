package org.sojourn.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.sojourn.config.Analyses;
import org.sojourn.incidence.AreaVariation;
import org.sojourn.incidence.CumulativeIncidence;
import org.sojourn.incidence.Incidence;
import org.sojourn.incidence.Projection;
import org.sojourn.mortality.DeathModel;
import org.sojourn.mortality.EarlierDeaths;
import org.sojourn.mortality.Mortality;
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

    public static RegistryResults of(Analyses asked, Registry registry) {
        Confidence confidence = new Confidence(asked.confidence());
        Schedule observed = Schedule.observed(registry, asked.programme());
        CompletableFuture<Outcome<Cure>> cureRunning = CompletableFuture.supplyAsync(
                () -> Outcome.of(asked.cure(), settings -> Cure.fit(registry, observed, settings, confidence)));
        Outcome<CaseMix> caseMix = Outcome.of(registry, all -> CaseMix.of(all, observed));
        Outcome<Incidence> incidence =
                Outcome.of(asked.incidence(), settings -> Incidence.fit(registry, observed, settings));
        Outcome<List<AreaVariation>> areas = Outcome.of(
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
        Outcome<Prognosis> prognosis =
                Outcome.of(asked.prognosis(), settings -> Prognosis.fit(registry, settings, confidence));
        Outcome<Cure> cure = await(cureRunning);
        Outcome<Mortality> mortality = Outcome.of(asked.mortality(), settings -> {
            DeathModel.Survival survival =
                    DeathModel.Survival.of(cure.needed(), otherCauses.value().orElse(null), weights.needed());
            return Mortality.project(
                    registry,
                    projection.needed(),
                    cure.needed(),
                    DeathModel.of(registry, observed, projection.needed(), survival, settings),
                    settings,
                    confidence);
        });
        Mortality deaths = mortality.value().orElse(null);
        UncertaintySettings uncertainty = new UncertaintySettings(asked.draws(), asked.seed(), confidence);
        CompletableFuture<Outcome<BackTest>> backTest = CompletableFuture.supplyAsync(() -> Outcome.of(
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
                        settings)));
        Outcome<Comparison> comparison = Outcome.of(
                projection.value().orElse(null),
                projected -> Comparison.of(
                        registry.study(), projected, deaths == null ? null : deaths.model(), uncertainty));
        Outcome<EarlierDeaths> earlier = Outcome.of(
                mortality
                        .value()
                        .filter(projected -> projected.settings().earlierDiagnoses())
                        .orElse(null),
                projected -> EarlierDeaths.of(registry, cure.needed(), projected));
        return new RegistryResults(
                caseMix,
                incidence,
                areas,
                projection,
                cure,
                otherCauses,
                weights,
                reach,
                mortality,
                comparison,
                cumulative,
                prognosis,
                earlier,
                await(backTest));
    }

    private static <T> T await(CompletableFuture<T> running) {
        try {
            return running.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        }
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
