package org.sojourn.analysis;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.sojourn.config.Configuration;
import org.sojourn.input.Dataset;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Outcome;

/** The data, and the other analyses' settings and outcomes. A running analysis sees only the outcomes that it declared. */
public interface Inputs {
    Configuration configuration();

    Dataset dataset();

    /** Who was really invited when. */
    Schedule observed();

    /** Null where the analysis is not asked for. */
    <S> @Nullable S settings(Class<? extends Analysis<S, ?>> analysis);

    <R> Outcome<R> outcome(Class<? extends Analysis<?, R>> analysis);

    /** A result that this analysis builds on, and fails with. */
    default <R> R result(Class<? extends Analysis<?, R>> analysis) {
        return outcome(analysis).needed();
    }

    default Registry registry() {
        return requireNonNull(dataset().registry());
    }

    default Study study() {
        return registry().study();
    }

    /** The contents of a file that the analysis asked for. */
    default <T> T own(Class<T> type) {
        return requireNonNull(dataset().own(type));
    }

    default @Nullable Programme programme() {
        return configuration().programme();
    }

    default Confidence confidence() {
        return new Confidence(configuration().confidence());
    }

    default long seed() {
        return configuration().seed();
    }
}
