package org.sojourn.analysis.mortality;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.cure.CureKeys;
import org.sojourn.analysis.mortality.model.MortalitySettings;
import org.sojourn.analysis.mortality.model.StageWeights;
import org.sojourn.config.DataKind;
import org.sojourn.config.Key;
import org.sojourn.registry.Study;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** How the cases of unknown stage are shared among the stage groups. */
public final class StageWeightsAnalysis implements Analysis<Study, StageWeights> {

    @Override
    public List<Key<?>> keys() {
        return List.of();
    }

    @Override
    public List<Chapter> chapters() {
        return List.of();
    }

    @Override
    public @Nullable Study configure(Needs needs) {
        return needs.context().has(DataKind.LIFE_TABLE)
                        && needs.section(CureKeys.SECTION).isPresent()
                ? needs.context().study()
                : null;
    }

    @Override
    public StageWeights run(Study settings, Inputs inputs) {
        MortalitySettings mortality = inputs.settings(MortalityAnalysis.class);
        return StageWeights.of(inputs.registry(), mortality == null ? null : mortality.unknownStageShares());
    }

    @Override
    public void write(Outcome<StageWeights> outcome, Inputs inputs, Draft draft) {
        // Where deaths are projected, their section shows the weights.
        if (inputs.outcome(CureAnalysis.class).value().isPresent()
                && inputs.outcome(MortalityAnalysis.class).value().isEmpty()) {
            StageWeightsPart.write(draft, draft.resume(CureAnalysis.CHAPTER), inputs.study(), outcome, false);
        }
    }

    @Override
    public Text label(Study settings) {
        return Text.EMPTY;
    }
}
