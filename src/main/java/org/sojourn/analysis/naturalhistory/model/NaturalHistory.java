package org.sojourn.analysis.naturalhistory.model;

import static java.util.Objects.requireNonNull;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Rounds;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.FitException;
import org.sojourn.text.Text;

/**
 * The Markov model, the cancers that it predicts under regular screening, and the deaths that follow.
 *
 * @param model null where the rates were given
 * @param deaths null where they were not asked for, or {@code deathsFailure} says why there are none
 */
public record NaturalHistory(
        NaturalHistorySettings settings,
        Progression progression,
        @Nullable MarkovModel model,
        @Nullable PredictedCancers predicted,
        @Nullable DeathComparison deaths,
        @Nullable Text deathsFailure) {
    public static NaturalHistory of(
            @Nullable Rounds rounds,
            @Nullable Registry registry,
            NaturalHistorySettings settings,
            Confidence confidence,
            long seed) {
        MarkovModel model = settings.given() != null
                ? null
                : MarkovModel.fit(requireNonNull(rounds), settings, UnaryOperator.identity());
        Progression progression = model != null ? model.progression() : requireNonNull(settings.given());
        Regimen regimen = settings.regimen();
        PredictedCancers predicted = regimen == null ? null : PredictedCancers.of(progression, settings, regimen);
        NaturalHistory history = new NaturalHistory(settings, progression, model, predicted, null, null);
        if (settings.deaths() == null) {
            return history;
        }
        try {
            return new NaturalHistory(
                    settings,
                    progression,
                    model,
                    predicted,
                    DeathComparison.of(history, requireNonNull(registry), confidence, seed),
                    null);
        } catch (FitException failure) {
            return new NaturalHistory(settings, progression, model, predicted, null, failure.reason());
        }
    }

    public boolean byNodeStatus() {
        return model != null ? model.byNodeStatus() : progression.spread() > 0;
    }
}
