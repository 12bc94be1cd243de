package org.sojourn.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Analyses;
import org.sojourn.config.Configuration;
import org.sojourn.config.SectionName;
import org.sojourn.disclosure.Census;
import org.sojourn.disclosure.Disclosure;
import org.sojourn.document.Document;
import org.sojourn.document.Provenance;
import org.sojourn.evaluation.Outcome;
import org.sojourn.evaluation.RegistryResults;
import org.sojourn.evaluation.Results;
import org.sojourn.input.Dataset;
import org.sojourn.naturalhistory.DeathComparison;
import org.sojourn.naturalhistory.NaturalHistory;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;

/** Puts the sections of a report in order. */
public final class Report {
    /** Where no minimum is set, counts below this are pointed out. */
    private static final int SMALL_COUNT = 5;

    private final Configuration configuration;
    private final Dataset dataset;
    private final Results results;
    private final String version;
    private final Disclosure disclosure;
    private final @Nullable Census census;
    private List<String> smallCounts = List.of();

    public Report(Configuration configuration, Dataset dataset, Results results, String version) {
        this.configuration = configuration;
        this.dataset = dataset;
        this.results = results;
        this.version = version;
        disclosure =
                new Disclosure(Objects.requireNonNullElse(configuration.report().minimumCount(), 0));
        census = dataset.registry() == null
                ? null
                : new Census(
                        disclosure, dataset.registry(), configuration.analyses().programme());
        if (disclosure.isActive()) {
            document(List.of());
            disclosure.decide();
        }
    }

    /** For the analyst rather than the readers, once a document has been made. */
    public List<String> advice() {
        if (configuration.report().minimumCount() != null || smallCounts.isEmpty()) {
            return List.of();
        }
        return List.of("Observed counts below " + SMALL_COUNT + " are shown, in " + String.join(", ", smallCounts)
                + ". Before publishing, set report.minimumCount to hide them, or to 0 to keep them.");
    }

    /** The document, with further notices that only its renderer could know of. */
    public Document document(List<String> notices) {
        Analyses asked = configuration.analyses();
        Draft draft = new Draft(configuration.report(), asked, disclosure, census);
        notices.forEach(draft::notice);
        DataAppendix.write(draft, dataset);
        Registry registry = dataset.registry();
        if (registry != null) {
            registrySections(draft, asked, registry, requireNonNull(results.registry()));
        }
        naturalHistorySections(draft, results.naturalHistory());
        draft.section(
                SectionName.PREVENTED_FRACTION,
                "Deaths that screening could prevent",
                results.prevention(),
                (part, prevention) -> PreventionSection.write(draft, part, prevention));
        draft.section(
                SectionName.MORTALITY_CHANGE,
                "The change in mortality",
                results.mortalityChange(),
                (part, change) -> MortalityChangeSection.write(draft, part, change));
        List<Provenance.Input> inputs = dataset.files().stream()
                .map(file -> new Provenance.Input(file.role(), file.file(), file.sha256()))
                .toList();
        Provenance provenance = new Provenance(version, asked.seed(), asked.confidence(), configuration.text(), inputs);
        DataAppendix.provenance(draft, provenance);
        smallCounts = draft.tablesWithCountsBelow(SMALL_COUNT);
        return draft.finish(provenance);
    }

    private static void registrySections(Draft draft, Analyses asked, Registry registry, RegistryResults results) {
        Study study = registry.study();
        boolean withProgramme = asked.programme() != null;
        Scenarios scenarios = results.projection()
                .value()
                .map(projection -> new Scenarios(projection, withProgramme))
                .orElse(null);
        results.lifeTableReach().value().ifPresent(reach -> DataAppendix.lifeTable(draft, reach));
        results.comparison()
                .value()
                .ifPresent(comparison -> KeyFindings.write(draft, study, requireNonNull(scenarios), comparison));
        ProgrammeSection.write(
                draft, registry, asked.programme(), results.caseMix().needed(), scenarios);
        draft.section(
                SectionName.INCIDENCE,
                "Incidence",
                results.incidence(),
                (part, incidence) -> IncidenceSection.write(draft, part, study, results, withProgramme));
        draft.section(
                SectionName.CUMULATIVE_INCIDENCE,
                "Cumulative incidence",
                results.cumulative(),
                (part, cumulative) -> CumulativeSection.write(draft, part, cumulative));
        draft.section(SectionName.SURVIVAL, "Survival and cure", results.cure(), (part, cure) -> {
            SurvivalSection.write(draft, part, cure, withProgramme);
            if (results.mortality().value().isEmpty()) {
                StageWeightsPart.write(draft, part, study, results.stageWeights(), false);
            }
        });
        draft.section(
                SectionName.OTHER_CAUSES,
                "Other causes of death",
                results.otherCauses(),
                (part, causes) -> OtherCauseSection.write(draft, part, study, causes));
        draft.section(SectionName.MORTALITY, "Mortality", results.mortality(), (part, mortality) -> {
            MortalitySection.write(draft, part, registry, requireNonNull(scenarios), mortality);
            TotalMortality.write(draft, part, registry, scenarios, results);
            MortalityAssumptions.write(draft, part, registry, scenarios, results);
            StageWeightsPart.write(draft, part, study, results.stageWeights(), true);
        });
        draft.section(
                SectionName.SCENARIOS,
                scenarios != null && scenarios.several() ? "The scenarios compared" : "How sure the projection is",
                results.comparison(),
                (part, comparison) -> PolicySection.write(draft, part, study, requireNonNull(scenarios), results));
        draft.section(
                SectionName.BACK_TEST,
                "Would the method have predicted the last years?",
                results.backTest(),
                (part, test) -> BackTestSection.write(
                        draft,
                        part,
                        study,
                        results.projection().needed().settings().trend(),
                        test));
        draft.section(
                SectionName.PROGNOSIS,
                "Prognosis",
                results.prognosis(),
                (part, prognosis) -> PrognosisSection.write(draft, part, study, prognosis));
    }

    private static void naturalHistorySections(Draft draft, Outcome<NaturalHistory> outcome) {
        draft.section(
                SectionName.NATURAL_HISTORY,
                "Natural history",
                outcome,
                (part, history) -> NaturalHistorySection.write(draft, part, history));
        outcome.value().filter(history -> history.settings().deaths() != null).ifPresent(history -> {
            Outcome<DeathComparison> deaths = history.deaths() != null
                    ? new Outcome.Done<>(history.deaths())
                    : new Outcome.Failed<>(requireNonNull(history.deathsFailure()));
            draft.section(
                    SectionName.RISK_OF_DEATH,
                    "The risk of death with screening",
                    deaths,
                    (part, compared) -> RiskOfDeathSection.write(
                            draft,
                            part,
                            compared,
                            requireNonNull(history.settings().regimen())));
        });
    }
}
