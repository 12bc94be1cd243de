package org.sojourn.config;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.sojourn.registry.Study;

/** Reads a configuration, fills in its defaults and checks its sections against each other. */
public final class ConfigurationReader {
    private static final long DEFAULT_SEED = 1;
    private static final double DEFAULT_CONFIDENCE = 0.95;

    private ConfigurationReader() {}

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
        root.get("version")
                .value(
                        "1, the only version so far",
                        written -> written.equals("1") || written.equals("1.0") ? written : null);
        ReportSettings report = ReportKeys.read(root.get("report"), file, vocabulary.chapters());
        Map<DataKind, DataSource> data = DataKeys.read(root.get("data"), file, vocabulary.files());
        Codes stageCodes = new Codes();
        Study study =
                StudyKeys.read(root.get("study"), root.get("data").get("cases").isPresent(), stageCodes);
        Long seed = root.get("seed")
                .value("a whole number", written -> written.matches("-?\\d{1,18}") ? Long.valueOf(written) : null);
        Double confidence = root.get("confidence")
                .number("a fraction from 0.5 to below 1, such as 0.95", level -> level >= 0.5 && level < 1);
        Context context = new Context(root, study);
        analyses.accept(context);
        vocabulary.keys().forEach(root::get);
        root.rejectUnknownKeys();
        if (vocabulary.analyses().stream().noneMatch(key -> root.get(key).isPresent())) {
            root.reject("asks for no analysis. Add at least one of these sections, even empty: "
                    + String.join(", ", vocabulary.analyses()) + ".");
        }
        if (!problems.isEmpty()) {
            throw problems.refusal();
        }
        return new Configuration(
                file,
                text,
                report,
                seed == null ? DEFAULT_SEED : seed,
                confidence == null ? DEFAULT_CONFIDENCE : confidence,
                context.programme(),
                data,
                study,
                stageCodes,
                context.needs(),
                context.demands(),
                context.caseColumns());
    }
}
