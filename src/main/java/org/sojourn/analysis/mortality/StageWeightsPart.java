package org.sojourn.analysis.mortality;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sojourn.analysis.mortality.model.StageWeights;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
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
                        "Shares and weights for the cases of unknown stage",
                        IntStream.range(0, study.stages().size()).boxed().toList())
                .key("stage", study.stages()::get)
                .number("share", stage -> weights.shares()[stage])
                .number("weight", weights::weight)
                .count("cases", stage -> weights.cases()[stage])
                .hide(stage -> draft.caseGroups().hides(study.stages().get(stage), kind -> true))
                .hide(stage -> draft.caseGroups().hides(Names.UNKNOWN_STAGE, kind -> true));
        if (weights.unknown() == 0) {
            return;
        }
        double share = weights.unknown()
                / (weights.unknown() + Arrays.stream(weights.cases()).sum());
        part.heading("Cases of unknown stage");
        part.table(table.view(
                        "Sharing out the cases of unknown stage",
                        "The stage is unknown for "
                                + (table.shown().findAny().isPresent() ? Numbers.percent(share, 1) + " of" : "some")
                                + " cases. "
                                + (applied
                                        ? "Each stage group’s deaths are multiplied by its weight to stand for its share of them."
                                        : "They are left out of the cure models. A weight would scale a stage group up to stand for its share of them."))
                .label("Stage", stage -> Names.stage(study.stages().get(stage)))
                .number("Cases", stage -> Numbers.whole(weights.cases()[stage]))
                .number("Share of the unknown, %", stage -> Numbers.whole(100 * weights.shares()[stage]))
                .number("Weight", stage -> Numbers.fixed(weights.weight(stage), 3)));
        draft.methods("Unknown stage")
                .paragraph((weights.years() == 0
                                ? "The shares of the unknown cases that belong to each stage group were given rather than estimated."
                                : "The cases of unknown stage are taken as the mix of the stage groups whose relative survival, in the first "
                                        + Numbers.counted(weights.years(), "year", "years")
                                        + ", comes closest to theirs by least squares.")
                        + " A stage’s weight is 1 plus its share of the unknown cases over its own cases.");
        draft.limit(
                applied
                        ? "Cases of unknown stage are taken to be the same mix of stages at every age, in every year and under every policy."
                        : "Cases of unknown stage are left out, and may differ from the rest.");
    }
}
