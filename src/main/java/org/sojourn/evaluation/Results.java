package org.sojourn.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Analyses;
import org.sojourn.input.Dataset;
import org.sojourn.naturalhistory.NaturalHistory;
import org.sojourn.prevention.MortalityChange;
import org.sojourn.prevention.Prevention;
import org.sojourn.registry.Registry;
import org.sojourn.stats.Confidence;

/**
 * The outcome of every analysis.
 *
 * @param registry null where there are no cases
 */
public record Results(
        @Nullable RegistryResults registry,
        Outcome<NaturalHistory> naturalHistory,
        Outcome<Prevention> prevention,
        Outcome<MortalityChange> mortalityChange) {
    /** {@code steps} is told of each long step as it begins. */
    public static Results of(Analyses asked, Dataset data, Consumer<String> steps) {
        Confidence confidence = new Confidence(asked.confidence());
        Registry registry = data.registry();
        return new Results(
                registry == null ? null : RegistryResults.of(asked, registry, steps),
                Outcome.of(asked.naturalHistory(), settings -> {
                    steps.accept("Fitting the natural history");
                    return NaturalHistory.of(data.rounds(), registry, settings, confidence, asked.seed());
                }),
                Outcome.of(
                        asked.preventedFraction(),
                        settings -> Prevention.of(requireNonNull(data.deaths()), settings, confidence, asked.seed())),
                Outcome.of(
                        asked.mortalityChange(),
                        settings -> MortalityChange.of(requireNonNull(data.mortality()), settings, confidence)));
    }

    /** Why each model that could not be fitted was not. */
    public List<String> failures() {
        List<String> failures = new ArrayList<>(registry == null ? List.of() : registry.failures());
        Stream.<Outcome<?>>of(naturalHistory, prevention, mortalityChange)
                .forEach(outcome -> outcome.failure().ifPresent(failures::add));
        naturalHistory.value().map(NaturalHistory::deathsFailure).ifPresent(failures::add);
        return failures;
    }
}
