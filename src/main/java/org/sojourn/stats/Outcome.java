package org.sojourn.stats;

import static org.sojourn.text.Message.say;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.text.Message;
import org.sojourn.text.Text;

/** What became of an analysis. */
public sealed interface Outcome<T> {
    /** The configuration did not ask for it. */
    record Skipped<T>() implements Outcome<T> {}

    /** It ran. */
    record Done<T>(T result) implements Outcome<T> {}

    /** It could not be fitted. */
    record Failed<T>(Text reason) implements Outcome<T> {}

    /** Runs an analysis where it has settings. */
    static <S, T> Outcome<T> of(@Nullable S settings, Function<S, T> analysis) {
        if (settings == null) {
            return new Skipped<>();
        }
        try {
            return new Done<>(analysis.apply(settings));
        } catch (FitException failure) {
            return new Failed<>(failure.reason());
        }
    }

    default Optional<T> value() {
        return this instanceof Done<T> done ? Optional.of(done.result()) : Optional.empty();
    }

    default Optional<Text> failure() {
        return this instanceof Failed<T> failed ? Optional.of(failed.reason()) : Optional.empty();
    }

    /** The result, for an analysis that builds on it and fails with it. */
    default T needed() {
        return value().orElseThrow(() -> {
            Text cause = failure().orElse(Text.EMPTY);
            boolean said = cause instanceof Message message && message.key().equals("stats.buildsOnFailure");
            return new FitException(said ? cause : say("stats.buildsOnFailure", cause));
        });
    }
}
