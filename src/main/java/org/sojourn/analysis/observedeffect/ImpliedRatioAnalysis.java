package org.sojourn.analysis.observedeffect;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.incidence.IncidenceAnalysis;
import org.sojourn.analysis.mortality.MortalityAnalysis;
import org.sojourn.analysis.mortality.model.Mortality;
import org.sojourn.analysis.observedeffect.model.ImpliedRatio;
import org.sojourn.analysis.observedeffect.model.RegistryEffect;
import org.sojourn.config.Key;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** The ratio that the projections' models imply. It stands apart so that nothing which needs the observed one waits for them. */
public final class ImpliedRatioAnalysis implements Analysis<Boolean, OptionalDouble> {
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
        needs.result(ObservedEffectAnalysis.class)
                .result(IncidenceAnalysis.class)
                .result(MortalityAnalysis.class);
        return needs.section(ObservedEffectKeys.SECTION).isPresent() ? Boolean.TRUE : null;
    }

    /** Empty without both a registry's ratio and projected mortality. */
    @Override
    public OptionalDouble run(Boolean settings, Inputs inputs) {
        Mortality mortality = inputs.outcome(MortalityAnalysis.class).value().orElse(null);
        return mortality != null
                        && inputs.outcome(ObservedEffectAnalysis.class).value().orElse(null)
                                instanceof RegistryEffect effect
                ? OptionalDouble.of(ImpliedRatio.of(
                        effect,
                        inputs.registry(),
                        inputs.observed(),
                        inputs.result(IncidenceAnalysis.class),
                        mortality.model()))
                : OptionalDouble.empty();
    }

    @Override
    public void write(Outcome<OptionalDouble> outcome, Inputs inputs, Draft draft) {
        // The section on what the programme has achieved shows it.
    }

    @Override
    public Text label(Boolean settings) {
        return Text.EMPTY;
    }
}
