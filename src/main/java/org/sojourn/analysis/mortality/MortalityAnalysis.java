package org.sojourn.analysis.mortality;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.cure.CureKeys;
import org.sojourn.analysis.cure.model.Cure;
import org.sojourn.analysis.incidence.ProjectionAnalysis;
import org.sojourn.analysis.incidence.ProjectionKeys;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.mortality.model.DeathModel;
import org.sojourn.analysis.mortality.model.Mortality;
import org.sojourn.analysis.mortality.model.MortalitySettings;
import org.sojourn.analysis.othercause.OtherCauseAnalysis;
import org.sojourn.config.Key;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** Deaths in the years ahead, from the projected cases and their survival. */
public final class MortalityAnalysis implements Analysis<MortalitySettings, Mortality> {
    public static final Chapter CHAPTER = Chapter.of("mortality", Chapter.Role.RESULTS);

    @Override
    public List<Key<?>> keys() {
        return List.of(MortalityKeys.SECTION);
    }

    @Override
    public List<Chapter> chapters() {
        return List.of(CHAPTER);
    }

    @Override
    public @Nullable MortalitySettings configure(Needs needs) {
        needs.result(ProjectionAnalysis.class)
                .result(CureAnalysis.class)
                .result(OtherCauseAnalysis.class)
                .result(StageWeightsAnalysis.class);
        boolean runs = needs.section(ProjectionKeys.SECTION).isPresent()
                && needs.section(CureKeys.SECTION).isPresent();
        return MortalityKeys.read(needs.section(MortalityKeys.SECTION), runs, needs.context());
    }

    @Override
    public Mortality run(MortalitySettings settings, Inputs inputs) {
        Cure cure = inputs.result(CureAnalysis.class);
        DeathModel.Survival survival = DeathModel.Survival.of(
                cure,
                inputs.outcome(OtherCauseAnalysis.class).value().orElse(null),
                inputs.result(StageWeightsAnalysis.class));
        return Mortality.project(
                inputs.registry(),
                inputs.observed(),
                inputs.result(ProjectionAnalysis.class),
                cure,
                survival,
                settings,
                inputs.confidence());
    }

    @Override
    public void write(Outcome<Mortality> outcome, Inputs inputs, Draft draft) {
        draft.section(CHAPTER, say("mortality.title"), outcome, (part, mortality) -> {
            Scenarios scenarios = requireNonNull(Scenarios.of(inputs));
            MortalitySection.write(draft, part, inputs.registry(), scenarios, mortality);
            TotalMortality.write(draft, part, scenarios, mortality, inputs);
            MortalityAssumptions.write(draft, part, scenarios, mortality, inputs);
            StageWeightsPart.write(draft, part, inputs.study(), inputs.outcome(StageWeightsAnalysis.class), true);
        });
    }

    @Override
    public Text label(MortalitySettings settings) {
        return say("mortality.title");
    }
}
