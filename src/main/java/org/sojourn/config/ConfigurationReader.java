package org.sojourn.config;

import static org.sojourn.text.Message.say;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sojourn.registry.Study;

/** Reads a configuration, fills in its defaults and checks its sections against each other. */
public final class ConfigurationReader {
    private static final Key<Integer> VERSION = Key.of(
                    "version",
                    ValueType.<Integer>parsed(
                            new Shape.Bounded(true, Bounds.from(1).atMost(1)),
                            say("config.version"),
                            written -> written.equals("1") || written.equals("1.0") ? 1 : null),
                    "Version of this format")
            .orElse(1);
    private static final Key<Long> SEED = Key.of(
                    "seed",
                    ValueType.<Long>parsed(
                            new Shape.Bounded(true, Bounds.above(Double.NEGATIVE_INFINITY)),
                            say("config.wholeNumber"),
                            written -> written.matches("-?\\d{1,18}") ? Long.valueOf(written) : null),
                    "Seed of all simulation")
            .orElse(1L);
    private static final Key<Double> CONFIDENCE = Key.of(
                    "confidence",
                    ValueType.number(say("config.confidence"), Bounds.from(0.5).below(1)),
                    "Level of every interval")
            .orElse(0.95);

    private ConfigurationReader() {}

    /** Every key that a configuration may hold. */
    static Shape shape(Vocabulary vocabulary) {
        Stream<Key<?>> general = Stream.of(
                VERSION,
                ReportKeys.section(vocabulary.chapters()),
                DataKeys.section(vocabulary.files()),
                StudyKeys.SECTION,
                SEED,
                CONFIDENCE,
                ProgrammeKeys.SECTION);
        return new Shape.Keys(Stream.concat(general, vocabulary.keys().stream()).toList());
    }

    /**
     * Reads JSON if the name ends in .json, and otherwise YAML. No data file is opened.
     *
     * @throws InvalidInputException with every problem found
     */
    public static Configuration read(Path file, Vocabulary vocabulary, Consumer<Context> analyses) {
        String text = ConfigurationText.read(file);
        ConfigurationProblems problems = new ConfigurationProblems(file);
        Setting root = SettingParser.parse(
                text, file.toString().toLowerCase(Locale.ROOT).endsWith(".json"), problems);
        root.find(VERSION);
        ReportSettings report = ReportKeys.read(root.get(ReportKeys.NAME), file, vocabulary.chapters());
        Map<DataKind, DataSource> data = DataKeys.read(root.get(DataKeys.NAME), file, vocabulary.files());
        Codes stageCodes = new Codes();
        Study study = StudyKeys.read(root.get(StudyKeys.SECTION), data.containsKey(DataKind.CASES), stageCodes);
        long seed = root.read(SEED);
        double confidence = root.read(CONFIDENCE);
        Context context = new Context(root, study);
        context.follow(report.previous());
        analyses.accept(context);
        vocabulary.keys().forEach(root::get);
        root.rejectUnknownKeys(shape(vocabulary));
        if (vocabulary.analyses().stream().noneMatch(key -> root.get(key).isPresent())) {
            root.reject(say("config.noAnalysis", String.join(", ", vocabulary.analyses())));
        }
        if (!problems.isEmpty()) {
            throw problems.refusal();
        }
        return new Configuration(
                file,
                text,
                report,
                seed,
                confidence,
                context.programme(),
                data,
                study,
                stageCodes,
                context.needs(),
                context.demands(),
                context.caseColumns());
    }
}
