package org.sojourn.evaluation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.config.Context;
import org.sojourn.report.Draft;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** An analysis that is asked for, with its settings. */
record Job<S, R>(Analysis<S, R> analysis, S settings, Needs needs) {
    static <S, R> @Nullable Job<S, R> of(Analysis<S, R> analysis, Context context) {
        Needs needs = new Needs(context);
        S settings = analysis.configure(needs);
        return settings == null ? null : new Job<>(analysis, settings, needs);
    }

    Outcome<R> run(Inputs inputs) {
        return Outcome.of(settings, asked -> analysis.run(asked, inputs));
    }

    Text label() {
        return analysis.label(settings);
    }

    void open(Inputs inputs, Draft draft) {
        outcome(inputs).value().ifPresent(result -> analysis.open(result, inputs, draft));
    }

    void write(Inputs inputs, Draft draft) {
        analysis.write(outcome(inputs), inputs, draft);
    }

    List<Text> failures(Inputs inputs) {
        Outcome<R> outcome = outcome(inputs);
        return outcome.value()
                .map(analysis::failures)
                .orElse(outcome.failure().stream().toList());
    }

    @SuppressWarnings("unchecked") // An object's class has its type arguments.
    Outcome<R> outcome(Inputs inputs) {
        return inputs.outcome((Class<? extends Analysis<?, R>>) analysis.getClass());
    }
}
