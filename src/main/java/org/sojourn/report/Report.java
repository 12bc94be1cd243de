package org.sojourn.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.sojourn.config.Analyses;
import org.sojourn.config.Configuration;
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
import org.sojourn.stats.Confidence;

/** Puts the sections of a report in order. */
public final class Report {
    /** The id of the first section. */
    public static final String KEY_FINDINGS = "key-findings";

    private Report() {}

    public static Document of(Configuration configuration, Dataset dataset, Results results, String version) {
        Analyses asked = configuration.analyses();
        Draft draft = new Draft(
                configuration.report(),
                new Confidence(asked.confidence()),
                asked.cure() != null && asked.cure().relative());
        DataAppendix.write(draft, dataset);
        Registry registry = dataset.registry();
        if (registry != null) {
            registrySections(draft, asked, registry, requireNonNull(results.registry()));
        }
        naturalHistorySections(draft, results.naturalHistory());
        draft.section(
                "prevented-fraction",
                "Deaths that screening could prevent",
                results.prevention(),
                (part, prevention) -> PreventionSection.write(draft, part, prevention));
        draft.section(
                "mortality-change",
                "The change in mortality",
                results.mortalityChange(),
                (part, change) -> MortalityChangeSection.write(draft, part, change));
        List<Provenance.Input> inputs = dataset.files().stream()
                .map(file -> new Provenance.Input(file.role(), file.file(), file.sha256()))
                .toList();
        Provenance provenance = new Provenance(version, asked.seed(), asked.confidence(), configuration.text(), inputs);
        return draft.finish(provenance, DataAppendix.provenance(draft, provenance));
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
                "incidence",
                "Incidence",
                results.incidence(),
                (part, incidence) -> IncidenceSection.write(draft, part, study, results, withProgramme));
        draft.section(
                "cumulative-incidence",
                "Cumulative incidence",
                results.cumulative(),
                (part, cumulative) -> CumulativeSection.write(draft, part, cumulative));
        draft.section("survival", "Survival and cure", results.cure(), (part, cure) -> {
            SurvivalSection.write(draft, part, cure, withProgramme);
            if (results.mortality().value().isEmpty()) {
                StageWeightsPart.write(draft, part, study, results.stageWeights());
            }
        });
        draft.section(
                "other-causes",
                "Other causes of death",
                results.otherCauses(),
                (part, causes) -> OtherCauseSection.write(draft, part, study, causes));
        draft.section("mortality", "Mortality", results.mortality(), (part, mortality) -> {
            MortalitySection.write(draft, part, registry, requireNonNull(scenarios), mortality);
            TotalMortality.write(draft, part, registry, scenarios, results);
            MortalityAssumptions.write(draft, part, registry, scenarios, results);
            StageWeightsPart.write(draft, part, study, results.stageWeights());
        });
        draft.section(
                "scenarios",
                scenarios != null && scenarios.several() ? "The scenarios compared" : "How sure the projection is",
                results.comparison(),
                (part, comparison) -> PolicySection.write(draft, part, study, requireNonNull(scenarios), results));
        draft.section(
                "back-test",
                "Would the method have predicted the last years?",
                results.backTest(),
                (part, test) -> BackTestSection.write(
                        draft,
                        part,
                        study,
                        results.projection().needed().settings().trend(),
                        test));
        draft.section(
                "prognosis",
                "Prognosis",
                results.prognosis(),
                (part, prognosis) -> PrognosisSection.write(draft, part, study, prognosis));
    }

    private static void naturalHistorySections(Draft draft, Outcome<NaturalHistory> outcome) {
        draft.section(
                "natural-history",
                "Natural history",
                outcome,
                (part, history) -> NaturalHistorySection.write(draft, part, history));
        outcome.value().filter(history -> history.settings().deaths() != null).ifPresent(history -> {
            Outcome<DeathComparison> deaths = history.deaths() != null
                    ? new Outcome.Done<>(history.deaths())
                    : new Outcome.Failed<>(requireNonNull(history.deathsFailure()));
            draft.section(
                    "risk-of-death",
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
