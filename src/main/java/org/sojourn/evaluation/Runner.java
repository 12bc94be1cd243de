package org.sojourn.evaluation;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.config.Configuration;
import org.sojourn.input.Dataset;
import org.sojourn.parallel.Task;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Registry;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** Runs a plan's analyses side by side, each as soon as those that it needs have run. */
public final class Runner {
    private final Plan plan;
    private final Dataset dataset;
    private final @Nullable Schedule observed;
    private final Map<Class<?>, Task<Outcome<?>>> tasks = new HashMap<>();

    private Runner(Plan plan, Dataset dataset) {
        this.plan = plan;
        this.dataset = dataset;
        Registry registry = dataset.registry();
        observed = registry == null
                ? null
                : Schedule.observed(registry, plan.configuration().programme());
    }

    /** Gives every outcome. {@code steps} is told of each long step, on the caller's thread. */
    public static Inputs run(Plan plan, Dataset dataset, Consumer<Text> steps) {
        Runner runner = new Runner(plan, dataset);
        Inputs all = runner.inputs(plan.jobs().keySet());
        for (Job<?, ?> job : plan.jobs().values()) {
            if (!job.analysis().step().isEmpty()) {
                steps.accept(job.analysis().step());
            }
            job.outcome(all);
        }
        return all;
    }

    /** Why each model that could not be fitted was not. */
    public static List<Text> failures(Plan plan, Inputs all) {
        return plan.jobs().values().stream()
                .flatMap(job -> job.failures(all).stream())
                .toList();
    }

    /** Starts some analyses, after those that they need. */
    private Inputs inputs(Set<Class<?>> analyses) {
        Map<Class<?>, Task<Outcome<?>>> visible = new HashMap<>();
        for (Class<?> analysis : analyses) {
            Job<?, ?> job = plan.jobs().get(analysis);
            if (job != null) {
                if (!tasks.containsKey(analysis)) {
                    Inputs needed = inputs(job.needs().results());
                    tasks.put(analysis, Task.start(() -> job.run(needed)));
                }
                visible.put(analysis, tasks.get(analysis));
            }
        }
        return new View(plan, dataset, observed, visible);
    }

    private record View(
            Plan plan, Dataset dataset, @Nullable Schedule schedule, Map<Class<?>, Task<Outcome<?>>> tasks)
            implements Inputs {
        @Override
        public Configuration configuration() {
            return plan.configuration();
        }

        @Override
        public Schedule observed() {
            return requireNonNull(schedule);
        }

        @Override
        public <S> @Nullable S settings(Class<? extends Analysis<S, ?>> analysis) {
            return plan.settings(analysis);
        }

        @Override
        @SuppressWarnings("unchecked") // Each task is kept under its analysis's class.
        public <R> Outcome<R> outcome(Class<? extends Analysis<?, R>> analysis) {
            if (!plan.jobs().containsKey(analysis)) {
                return new Outcome.Skipped<>();
            }
            return (Outcome<R>) requireNonNull(tasks.get(analysis), () -> analysis + " was not declared")
                    .result();
        }
    }
}
