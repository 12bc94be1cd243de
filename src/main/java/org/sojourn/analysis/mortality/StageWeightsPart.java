package org.sojourn.analysis.mortality;

import static org.sojourn.text.Message.say;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sojourn.analysis.mortality.model.StageWeights;
import org.sojourn.disclosure.CaseFilter;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.stats.Outcome;

/** How the cases of unknown stage are shared out. */
final class StageWeightsPart {
    private StageWeightsPart() {}

    /** The weights are applied only where deaths are projected. */
    static void write(Draft draft, Part part, Study study, Outcome<StageWeights> outcome, boolean applied) {
        outcome.failure().ifPresent(part::caution);
        outcome.value()
                .filter(weights -> study.hasStages())
                .ifPresent(weights -> write(draft, part, study, weights, applied));
    }

    private static void write(Draft draft, Part part, Study study, StageWeights weights, boolean applied) {
        Tidy<Integer> table = draft.table(
                        "stage-weights",
                        say("mortality.weights.table"),
                        IntStream.range(0, study.stages().size()).boxed().toList())
                .key("stage", study.stages()::get)
                .number("share", stage -> weights.shares()[stage])
                .number("weight", weights::weight)
                .count("cases", stage -> weights.cases()[stage])
                .hide(stage -> draft.caseGroups().hides(study.stages().get(stage), CaseFilter.ALL))
                .hide(stage -> draft.caseGroups().hides(Names.UNKNOWN_STAGE, CaseFilter.ALL));
        if (weights.unknown() == 0) {
            return;
        }
        double share = weights.unknown()
                / (weights.unknown() + Arrays.stream(weights.cases()).sum());
        part.heading(say("mortality.weights.heading"));
        part.table(table.view(
                        say("mortality.weights.title"),
                        say(
                                "mortality.weights.caption",
                                table.shown().findAny().isPresent(),
                                Numbers.percent(share, 1),
                                applied))
                .label(
                        say("mortality.weights.stage"),
                        stage -> Names.stage(study.stages().get(stage)))
                .number(say("mortality.weights.cases"), stage -> Numbers.whole(weights.cases()[stage]))
                .number(say("mortality.weights.share"), stage -> Numbers.whole(100 * weights.shares()[stage]))
                .number(say("mortality.weights.weight"), stage -> Numbers.fixed(weights.weight(stage), 3)));
        draft.methods(say("mortality.weights.methods.title"))
                .paragraph(say("mortality.weights.methods", weights.years()));
        draft.limit(applied ? say("mortality.weights.limit.applied") : say("mortality.weights.limit.leftOut"));
    }
}
