package org.sojourn.analysis.mortality;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.cure.model.Cure;
import org.sojourn.analysis.cure.model.CurePart;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.mortality.model.Mortality;
import org.sojourn.analysis.mortality.model.MortalitySettings;
import org.sojourn.analysis.othercause.OtherCauseAnalysis;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Changes;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.stats.DesignRow;

/** What the projection of deaths takes for granted. */
final class MortalityAssumptions {
    private MortalityAssumptions() {}

    static void write(Draft draft, Part part, Registry registry, Scenarios scenarios, Inputs results) {
        Mortality mortality = results.outcome(MortalityAnalysis.class).needed();
        Study study = registry.study();
        survivalTrend(draft, part, study, results.outcome(CureAnalysis.class).needed(), mortality);
        thinEvidence(draft, scenarios, mortality);
        boolean relative =
                results.outcome(CureAnalysis.class).needed().settings().relative();
        if (relative) {
            part.caution(
                    "These are excess deaths: patients’ deaths of any cause, less those that the life table expects."
                            + (results.outcome(OtherCauseAnalysis.class).value().isPresent()
                                    ? " The ratios for other causes are therefore not used in projecting them."
                                    : ""));
        }
        draft.methods("Mortality")
                .paragraph("A twelfth of each year’s cases, observed up to "
                        + study.years().to()
                        + " and projected after it, is diagnosed in the middle of each month. Deaths in each later month are the cases times the fall in their modelled survival, times their chance of not having died of another cause"
                        + (results.outcome(OtherCauseAnalysis.class).value().isPresent() && !relative
                                ? ""
                                : " at the general population’s rates")
                        + ". The bounds come from adding one amount to every log odds of cure and another to every log mean survival, along the border of the "
                        + draft.level()
                        + " likelihood region for the two"
                        + (study.hasStages() ? "; those for all cases are weighted sums of the stages’ bounds." : "."));
        draft.limit("Mortality counts the deaths at ages " + Names.range(study.ages()) + " among those diagnosed from "
                + study.years().from()
                + " on. It is therefore lower than in cause-of-death statistics, most of all in the early years.");
        if (scenarios.several()) {
            draft.limit("A change in screening takes many years to show in deaths. Whatever it would bring after "
                    + scenarios.targetYear() + " is not counted.");
        }
        if (mortality.observed().isEmpty()
                || mortality.observed().get(0).years().to() < study.years().to()) {
            draft.notice("Observed mortality is shown only for the years in which follow-up is complete.");
        }
        LifeTable table = requireNonNull(registry.lifeTable());
        if (!table.years().contains(mortality.years()) || !table.ages().contains(study.ages())) {
            draft.notice(
                    "The life table covers " + Names.range(table.years()) + " and ages " + Names.range(table.ages())
                            + ". Beyond that, the projection of deaths uses its nearest year and age.");
        }
        if (!table.strata().columns().isEmpty()) {
            draft.notice(
                    "Projected deaths from other causes mix the life table’s strata as each stage group’s patients do.");
        }
        if (registry.cases().hasDelayedEntry()) {
            draft.notice(
                    "Observed mortality lacks the deaths before entry into follow-up, so it may lie below the model’s, which counts from diagnosis.");
        }
        if (table.isBySex()) {
            draft.notice("Projected deaths from other causes mix the sexes as each stage group’s observed cases do.");
        }
        if (requireNonNull(registry.population()).ages().stream().anyMatch(ages -> ages.size() > 1)) {
            draft.notice(
                    "To follow them to their age at death, the cases of each age band are spread evenly over its single years.");
        }
    }

    private static void survivalTrend(Draft draft, Part part, Study study, Cure cure, Mortality mortality) {
        List<String> trends = new ArrayList<>();
        for (Cure.Stage stage : cure.stages()) {
            for (CurePart predictor : CurePart.values()) {
                DesignRow change = stage.model().form().yearlyChange(predictor);
                if (change != null) {
                    String what = switch (predictor) {
                        case CURED -> "the odds of cure";
                        case MEAN -> "the mean survival of the uncured";
                        case SHAPE -> "the shape of the survival curve";
                    };
                    trends.add(what + Names.inStage(stage.name()) + " "
                            + Changes.yearly(stage.model()
                                    .fit()
                                    .estimate(change, draft.confidence())
                                    .map(Math::expm1)));
                }
            }
        }
        part.heading("The trend in survival");
        if (trends.isEmpty()) {
            part.paragraph("The cure model has no calendar trend, so future patients are taken to survive as those of "
                    + Names.range(study.years()) + " did. Any gain from better treatment would lower these rates.");
            draft.limit("Survival is taken to stay as it was in " + Names.range(study.years()) + ".");
            return;
        }
        String treatment = mortality.settings().survivalTrend() == MortalitySettings.SurvivalTrend.FROZEN
                ? "The projection holds survival at its level of "
                        + study.years().to() + "."
                : "The projection continues the fitted trend in survival to "
                        + mortality.years().to() + ".";
        part.paragraph("By year of diagnosis, " + Names.list(trends) + ". " + treatment
                + " This choice drives the level of future mortality.");
        draft.limit(treatment + " New treatments, or the end of past gains, would change the level of mortality.");
    }

    private static void thinEvidence(Draft draft, Scenarios scenarios, Mortality mortality) {
        Map<String, List<Integer>> leaning = new LinkedHashMap<>();
        for (Mortality.ThinEvidence thin : mortality.thin()) {
            String group = "Diagnosed at " + Names.range(thin.ageGroup()) + Names.inStage(thin.stage())
                    + (scenarios.withProgramme()
                            ? " (" + Names.phase(thin.phase()).toLowerCase(Locale.ROOT) + ")"
                            : "");
            leaning.computeIfAbsent(group, absent -> new ArrayList<>()).add(thin.scenario());
        }
        if (leaning.isEmpty()) {
            return;
        }
        List<Integer> users = leaning.values().stream()
                .flatMap(List::stream)
                .distinct()
                .sorted()
                .toList();
        draft.notice("For " + Numbers.counted(leaning.size(), "group", "groups")
                + " of patients, survival rests on fewer than "
                + Mortality.FEW_DEATHS + " observed deaths. The deaths projected"
                + (scenarios.several() ? " under " + scenarios.mention(users) : "") + " depend on "
                + (leaning.size() == 1 ? "it" : "at least one of them") + "; the model checks say which.");
        draft.checks("Survival that rests on few deaths")
                .paragraph("These groups of patients had fewer than " + Mortality.FEW_DEATHS + " observed deaths each:")
                .bullets(leaning.entrySet().stream()
                        .map(group -> group.getKey()
                                + (scenarios.several()
                                        ? ", which matters under " + scenarios.mention(group.getValue())
                                        : "")
                                + ".")
                        .toList());
    }
}
