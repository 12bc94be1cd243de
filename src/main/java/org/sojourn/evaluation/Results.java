package org.sojourn.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Analyses;
import org.sojourn.input.Dataset;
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
        @Nullable RegistryResults registry, Outcome<Prevention> prevention, Outcome<MortalityChange> mortalityChange) {
    public static Results of(Analyses asked, Dataset data) {
        Confidence confidence = new Confidence(asked.confidence());
        Registry registry = data.registry();
        return new Results(
                registry == null ? null : RegistryResults.of(asked, registry),
                Outcome.of(
                        asked.preventedFraction(),
                        settings -> Prevention.of(requireNonNull(data.deaths()), settings, confidence, asked.seed())),
                Outcome.of(
                        asked.mortalityChange(),
                        settings -> MortalityChange.of(requireNonNull(data.mortality()), settings, confidence)));
    }

    /** Why each model that could not be fitted was not. */
    public List<String> failures() {
        return Stream.concat(
                        registry == null ? Stream.empty() : registry.failures().stream(),
                        Stream.<Outcome<?>>of(prevention, mortalityChange)
                                .flatMap(outcome -> outcome.failure().stream()))
                .toList();
    }
}
