package org.sojourn.analysis.mortality;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.mortality.model.EarlierDeaths;
import org.sojourn.config.Key;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** Deaths among those diagnosed before the study, which complete the total mortality. */
public final class EarlierDeathsAnalysis implements Analysis<Boolean, Optional<EarlierDeaths>> {

    @Override
    public List<Key<?>> keys() {
        return List.of();
    }

    @Override
    public List<Chapter> chapters() {
        return List.of();
    }

    @Override
    public @Nullable Boolean configure(Needs needs) {
        needs.result(CureAnalysis.class).result(MortalityAnalysis.class);
        return needs.section(MortalityKeys.SECTION).read(MortalityKeys.EARLIER_DIAGNOSES) ? Boolean.TRUE : null;
    }

    @Override
    public Optional<EarlierDeaths> run(Boolean settings, Inputs inputs) {
        return inputs.outcome(MortalityAnalysis.class)
                .value()
                .map(projected -> EarlierDeaths.of(inputs.registry(), inputs.result(CureAnalysis.class), projected));
    }

    @Override
    public void write(Outcome<Optional<EarlierDeaths>> outcome, Inputs inputs, Draft draft) {
        // The section on mortality shows them.
    }

    @Override
    public Text label(Boolean settings) {
        return Text.EMPTY;
    }
}
