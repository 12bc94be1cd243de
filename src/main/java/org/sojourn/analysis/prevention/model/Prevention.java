package org.sojourn.analysis.prevention.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Estimate;

/** Prevented fractions: the share of observed deaths that each programme would prevent under each model of risk. */
public record Prevention(
        PreventionSettings settings, DetectableDeaths deaths, boolean byAgeAtDiagnosis, List<Result> results) {
    /**
     * One programme under one model.
     *
     * @param byAge in the order of the age groups
     * @param all over the age groups
     * @param allAges over the deaths at all ages, where their number is given
     */
    public record Result(
            RiskModel model,
            Range screeningAges,
            List<Share> byAge,
            Share all,
            @Nullable Share allAges) {}

    /** Deaths and those prevented, which are negative where screening adds deaths. Without deaths there is no fraction. */
    public record Share(long deaths, double prevented, Estimate fraction) {}

    public static Prevention of(DeathRecords records, PreventionSettings settings, Confidence confidence, long seed) {
        DetectableDeaths deaths = DetectableDeaths.of(records, settings);
        PreventedFractions fractions =
                new PreventedFractions(deaths, settings, confidence, new Draws(seed, settings.draws()));
        List<Result> results = settings.models().stream()
                .flatMap(model -> fractions.under(model).stream())
                .toList();
        return new Prevention(settings, deaths, records.byAgeAtDiagnosis(), results);
    }
}
