package org.sojourn.analysis.incidence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.incidence.model.AreaVariation;
import org.sojourn.config.Key;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** The incidence models again, with a random intercept for area. */
public final class AreaVariationAnalysis implements Analysis<Boolean, List<AreaVariation>> {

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
        needs.result(IncidenceAnalysis.class);
        return needs.section(IncidenceKeys.SECTION).read(IncidenceKeys.RANDOM_INTERCEPT) ? Boolean.TRUE : null;
    }

    @Override
    public List<AreaVariation> run(Boolean settings, Inputs inputs) {
        return inputs.outcome(IncidenceAnalysis.class)
                .value()
                .map(fitted -> fitted.withRandomIntercept(inputs.registry(), inputs.observed()))
                .orElse(List.of());
    }

    @Override
    public void write(
            Outcome<List<AreaVariation>> outcome, Inputs inputs, Draft draft) { // The section on incidence shows it.
    }

    @Override
    public Text label(Boolean settings) {
        return Text.EMPTY;
    }
}
