package org.sojourn.analysis.lifetime;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.cure.CureKeys;
import org.sojourn.analysis.incidence.IncidenceAnalysis;
import org.sojourn.analysis.incidence.ProjectionAnalysis;
import org.sojourn.analysis.lifetime.model.Lifetime;
import org.sojourn.analysis.lifetime.model.LifetimeModel;
import org.sojourn.analysis.lifetime.model.LifetimeSettings;
import org.sojourn.analysis.observedeffect.ObservedEffectAnalysis;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Need;
import org.sojourn.config.Setting;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** Benefit, harm and cost of any policy, from a natural history fitted to the registry. */
public final class LifetimeAnalysis implements Analysis<LifetimeSettings, Lifetime> {
    @Override
    public List<Key<?>> keys() {
        return List.of(LifetimeKeys.SECTION);
    }

    @Override
    public List<Chapter> chapters() {
        return List.of(LifetimeSection.CHAPTER);
    }

    @Override
    public @Nullable LifetimeSettings configure(Needs needs) {
        Setting section = needs.section(LifetimeKeys.SECTION);
        if (!section.isPresent()) {
            return null;
        }
        Context context = needs.result(ObservedEffectAnalysis.class)
                .result(ProjectionAnalysis.class)
                .context();
        // A cure section says for itself whether it needs causes of death.
        Need survival = needs.section(CureKeys.SECTION).isPresent() ? Need.FOLLOW_UP : Need.CAUSE_OF_DEATH;
        context.require(
                section,
                say("lifetime.key.purpose"),
                Need.CASES,
                Need.FOLLOW_UP,
                survival,
                Need.POPULATION,
                Need.INVITATIONS,
                Need.LIFE_TABLE);
        context.modelRegions();
        return LifetimeKeys.read(section, context);
    }

    @Override
    public Lifetime run(LifetimeSettings settings, Inputs inputs) {
        return new LifetimeModel(
                        inputs.registry(),
                        requireNonNull(inputs.programme()),
                        inputs.settings(IncidenceAnalysis.class),
                        inputs.settings(CureAnalysis.class),
                        inputs.outcome(ObservedEffectAnalysis.class),
                        inputs.outcome(ProjectionAnalysis.class))
                .run(settings, inputs.confidence(), inputs.seed());
    }

    @Override
    public void write(Outcome<Lifetime> outcome, Inputs inputs, Draft draft) {
        LifetimeSection.write(outcome, inputs, draft);
    }

    @Override
    public Text label(LifetimeSettings settings) {
        return say("lifetime.title");
    }
}
