package org.sojourn.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.DataKind;
import org.sojourn.config.Key;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/**
 * One analysis, from its keys to its section. The runner knows no more of it than this.
 *
 * @param <S> its settings
 * @param <R> its immutable result
 */
public interface Analysis<S, R> {
    /** Its keys at the top of the configuration. The first asks for it, if it {@link #standsAlone}. */
    List<Key<?>> keys();

    /** Its sections of the report, in order. */
    List<Chapter> chapters();

    /** Reads its keys and declares what it needs. Gives null where it is not asked for. */
    @Nullable
    S configure(Needs needs);

    /** Runs beside the others, once those that it needs have. A {@link org.sojourn.stats.FitException} becomes its outcome. */
    R run(S settings, Inputs inputs);

    /** Called where it was asked for, in the order of the list, once every analysis has run. */
    void write(Outcome<R> outcome, Inputs inputs, Draft draft);

    /** Called before any section is written, for what goes at the top of the report. */
    default void open(R result, Inputs inputs, Draft draft) {}

    /** What {@code check} lists it as; empty for one that only serves another. */
    Text label(S settings);

    default boolean standsAlone() {
        return !keys().isEmpty();
    }

    /** The kinds of data file that only it reads. */
    default List<DataKind> files() {
        return List.of();
    }

    /** What to tell the user while waiting for it; empty where an earlier step covers it. */
    default Text step() {
        return Text.EMPTY;
    }

    /** Why any parts of its result could not be fitted. */
    default List<Text> failures(R result) {
        return List.of();
    }
}
