package org.sojourn.evaluation;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.config.Configuration;
import org.sojourn.config.ConfigurationReader;
import org.sojourn.input.OwnFile;
import org.sojourn.text.Text;

/** A configuration, with the analyses that it asks for. */
public final class Plan {
    private final Configuration configuration;
    private final Map<Class<?>, Job<?, ?>> jobs = new LinkedHashMap<>();

    private Plan(Path file, List<Analysis<?, ?>> analyses) {
        configuration = ConfigurationReader.read(file, Analyses.vocabulary(), context -> {
            for (Analysis<?, ?> analysis : analyses) {
                Job<?, ?> job = Job.of(analysis, context);
                if (job != null) {
                    jobs.put(analysis.getClass(), job);
                }
            }
        });
    }

    /**
     * Reads a configuration. No data file is opened.
     *
     * @throws org.sojourn.config.InvalidInputException with every problem found
     */
    public static Plan read(Path file) {
        return new Plan(file, Analyses.ALL);
    }

    public Configuration configuration() {
        return configuration;
    }

    /** Null where the analysis is not asked for. */
    @SuppressWarnings("unchecked") // Each job is kept under its analysis's class.
    public <S> @Nullable S settings(Class<? extends Analysis<S, ?>> analysis) {
        Job<?, ?> job = jobs.get(analysis);
        return job == null ? null : (S) job.settings();
    }

    public List<OwnFile<?>> ownFiles() {
        return jobs.values().stream()
                .flatMap(job -> job.needs().files().stream())
                .toList();
    }

    /** What {@code check} lists. */
    public List<Text> labels() {
        return jobs.values().stream()
                .map(Job::label)
                .filter(label -> !label.isEmpty())
                .toList();
    }

    /** In the order of the list. */
    Map<Class<?>, Job<?, ?>> jobs() {
        return jobs;
    }
}
