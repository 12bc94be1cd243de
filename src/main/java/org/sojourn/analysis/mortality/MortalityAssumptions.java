package org.sojourn.analysis.mortality;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.cure.model.Cure;
import org.sojourn.analysis.cure.model.CurePart;
import org.sojourn.analysis.cure.model.CureTerm;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.mortality.model.Mortality;
import org.sojourn.analysis.mortality.model.MortalitySettings.SurvivalTrend;
import org.sojourn.analysis.othercause.OtherCauseAnalysis;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.report.Changes;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.stats.DesignRow;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** What the projection of deaths takes for granted. */
final class MortalityAssumptions {
    private MortalityAssumptions() {}

    static void write(Draft draft, Part part, Scenarios scenarios, Mortality mortality, Inputs inputs) {
        Registry registry = inputs.registry();
        Study study = registry.study();
        Cure cure = inputs.result(CureAnalysis.class);
        survivalTrend(draft, part, study, cure, mortality);
        thinEvidence(draft, scenarios, mortality);
        boolean relative = cure.settings().relative();
        boolean withRatios = inputs.outcome(OtherCauseAnalysis.class).value().isPresent();
        if (relative) {
            part.caution(say("mortality.excess", withRatios));
        }
        draft.methods(say("mortality.title"))
                .paragraph(say("mortality.methods", study.years().to(), withRatios && !relative, study.hasStages()));
        draft.limit(say(
                "mortality.limit.counted",
                Names.range(study.ages()),
                study.years().from()));
        if (scenarios.several()) {
            draft.limit(say("mortality.limit.horizon", scenarios.targetYear()));
            draft.limit(say("mortality.limit.simulated"));
        }
        if (mortality.observed().isEmpty()
                || mortality.observed().get(0).years().to() < study.years().to()) {
            draft.notice(say("mortality.notice.incomplete"));
        }
        LifeTable table = requireNonNull(registry.lifeTable());
        if (!table.years().contains(mortality.years()) || !table.ages().contains(study.ages())) {
            draft.notice(say("mortality.notice.lifeTable", Names.range(table.years()), Names.range(table.ages())));
        }
        if (!table.strata().columns().isEmpty()) {
            draft.notice(say("mortality.notice.strata"));
        }
        if (registry.cases().hasDelayedEntry()) {
            draft.notice(say("mortality.notice.delayedEntry"));
        }
        if (table.isBySex()) {
            draft.notice(say("mortality.notice.sexes"));
        }
        if (requireNonNull(registry.population()).ages().stream().anyMatch(ages -> ages.size() > 1)) {
            draft.notice(say("mortality.notice.ageBands"));
        }
    }

    private static void survivalTrend(Draft draft, Part part, Study study, Cure cure, Mortality mortality) {
        List<Text> trends = new ArrayList<>();
        for (Cure.Stage stage : cure.stages()) {
            for (CurePart predictor : CurePart.values()) {
                DesignRow change = stage.model().form().yearlyChange(predictor);
                if (change != null) {
                    Text yearly = Changes.yearly(stage.model()
                            .fit()
                            .estimate(change, draft.confidence())
                            .map(Math::expm1));
                    trends.add(say("mortality.trend.one", predictor, Names.inStage(stage.name()), yearly));
                }
            }
        }
        part.heading(say("mortality.trend.heading"));
        if (trends.isEmpty()) {
            part.paragraph(say("mortality.trend.none", Names.range(study.years())));
            draft.limit(say("mortality.trend.none.limit", Names.range(study.years())));
            return;
        }
        SurvivalTrend trend = mortality.settings().survivalTrend();
        Text treatment = treatment(trend, study.years().to(), mortality.years().to());
        part.paragraph(say("mortality.trend.all", Text.list(trends), treatment));
        boolean inCuredShare = cure.settings().cured().contains(CureTerm.YEAR);
        // The figures in these sentences are those of docs/validation.md.
        draft.limit(Text.sentences(
                treatment,
                say("mortality.trend.limit"),
                inCuredShare ? say("mortality.trend.tested.cured", trend) : say("mortality.trend.tested", trend)));
    }

    private static Text treatment(SurvivalTrend trend, int lastStudyYear, int targetYear) {
        return switch (trend) {
            case EXTRAPOLATED -> say("mortality.trend.continued", targetYear);
            case FROZEN -> say("mortality.trend.frozen", lastStudyYear);
            case DAMPED ->
                say(
                        "mortality.trend.damped",
                        lastStudyYear,
                        targetYear,
                        Numbers.fixed(trend.survivalYear(targetYear, lastStudyYear) - lastStudyYear, 1));
        };
    }

    private static void thinEvidence(Draft draft, Scenarios scenarios, Mortality mortality) {
        Map<Text, List<Integer>> leaning = new LinkedHashMap<>();
        for (Mortality.ThinEvidence thin : mortality.thin()) {
            if (!draft.showsProjection(thin.scenario())) {
                continue;
            }
            Text group = say(
                    "mortality.thin.group",
                    Names.range(thin.ageGroup()),
                    Names.inStage(thin.stage()),
                    scenarios.withProgramme(),
                    thin.phase());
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
        draft.notice(say(
                "mortality.thin.notice",
                Numeral.of(leaning.size()),
                Mortality.FEW_DEATHS,
                scenarios.several(),
                scenarios.names().mention(users)));
        draft.checks(say("mortality.thin.heading"))
                .paragraph(say("mortality.thin.lead", Mortality.FEW_DEATHS))
                .bullets(leaning.entrySet().stream()
                        .map(group -> say(
                                "mortality.thin.item",
                                group.getKey(),
                                scenarios.several(),
                                scenarios.names().mention(group.getValue())))
                        .toList());
    }
}
