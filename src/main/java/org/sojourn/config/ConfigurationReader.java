package org.sojourn.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.incidence.ProjectionSettings;
import org.sojourn.programme.Programme;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** Reads a configuration, fills in its defaults and checks its sections against each other. */
public final class ConfigurationReader {
    private static final long DEFAULT_SEED = 1;
    private static final double DEFAULT_CONFIDENCE = 0.95;
    private static final int DEFAULT_DRAWS = 2000;
    private static final Range DRAWS = new Range(100, 20_000);

    private static final List<String> ANALYSES = List.of(
            "incidence",
            "projection",
            "cure",
            "otherCause",
            "mortality",
            "cumulativeIncidence",
            "prognosis",
            "naturalHistory",
            "preventedFraction",
            "mortalityChange");

    private ConfigurationReader() {}

    /**
     * Reads JSON if the name ends in .json, and otherwise YAML. No data file is opened.
     *
     * @throws InvalidInputException with every problem found
     */
    public static Configuration read(Path file) {
        String text = ConfigurationText.read(file);
        ConfigurationProblems problems = new ConfigurationProblems(file);
        Setting root = SettingParser.parse(
                text, file.toString().toLowerCase(Locale.ROOT).endsWith(".json"), problems);
        root.get("version")
                .value(
                        "1, the only version so far",
                        written -> written.equals("1") || written.equals("1.0") ? written : null);
        ReportSettings report = ReportSection.read(root.get("report"), file);
        Map<DataKind, DataSource> data = DataSection.read(root.get("data"), file);
        Codes stageCodes = new Codes();
        Study study = StudySection.read(
                root.get("study"), root.get("data").get("cases").isPresent(), stageCodes);
        Context context = new Context(root.get("data"), study);
        Analyses analyses = analyses(root, context);
        checkDraws(root.get("uncertainty").get("draws"), analyses);
        root.rejectUnknownKeys();
        if (ANALYSES.stream().noneMatch(key -> root.get(key).isPresent())) {
            root.reject("asks for no analysis. Add at least one of these sections, even empty: "
                    + String.join(", ", ANALYSES) + ".");
        }
        if (!problems.isEmpty()) {
            throw problems.refusal();
        }
        return new Configuration(
                file, text, report, analyses, data, study, stageCodes, context.needs(), context.caseColumns());
    }

    private static Analyses analyses(Setting root, Context context) {
        Long seed = root.get("seed")
                .value("a whole number", written -> written.matches("-?\\d{1,18}") ? Long.valueOf(written) : null);
        Double confidence = root.get("confidence")
                .number("a fraction from 0.5 to below 1, such as 0.95", level -> level >= 0.5 && level < 1);
        Programme programme = ProgrammeSection.read(root.get("programme"), context);
        Setting incidence = root.get("incidence");
        Setting projection = root.get("projection");
        Setting cure = root.get("cure");

        return new Analyses(
                seed == null ? DEFAULT_SEED : seed,
                confidence == null ? DEFAULT_CONFIDENCE : confidence,
                programme,
                incidence.isPresent() || projection.isPresent()
                        ? IncidenceSection.read(incidence, projection, context)
                        : null,
                projection.isPresent() ? ProjectionSection.read(projection, programme, context) : null,
                ifPresent(cure, section -> CureSection.read(section, context)),
                ifPresent(root.get("otherCause"), section -> OtherCauseSection.read(section, context)),
                MortalitySection.read(root.get("mortality"), projection.isPresent() && cure.isPresent(), context),
                ifPresent(
                        root.get("cumulativeIncidence"),
                        section -> CumulativeIncidenceSection.read(section, programme, context)),
                ifPresent(root.get("prognosis"), section -> PrognosisSection.read(section, context)),
                ifPresent(root.get("preventedFraction"), section -> PreventedFractionSection.read(section, context)),
                ifPresent(root.get("mortalityChange"), section -> MortalityChangeSection.read(section, context)),
                ifPresent(root.get("naturalHistory"), section -> NaturalHistorySection.read(section, context)),
                root.get("uncertainty").get("draws").wholeNumber(DRAWS, DEFAULT_DRAWS),
                ifPresent(
                        root.get("backTest"),
                        section -> BackTestSection.read(section, projection.isPresent(), context)));
    }

    private static void checkDraws(Setting draws, Analyses analyses) {
        ProjectionSettings projection = analyses.projection();
        int scenarios = projection == null ? 1 : projection.scenarios().size();
        if (draws.isPresent() && (long) scenarios * analyses.draws() > Limits.DRAWS_TIMES_SCENARIOS) {
            draws.reject("is too many for " + scenarios + " scenarios. Ask for at most "
                    + Limits.DRAWS_TIMES_SCENARIOS / scenarios + " draws, or for fewer scenarios.");
        }
    }

    private static <T> @Nullable T ifPresent(Setting section, Function<Setting, T> reader) {
        return section.isPresent() ? reader.apply(section) : null;
    }
}
