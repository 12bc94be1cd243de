package org.sojourn.analysis.observedeffect;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.observedeffect.model.ObservedEffect;
import org.sojourn.analysis.observedeffect.model.ObservedEffectSettings;
import org.sojourn.analysis.observedeffect.model.RegistryEffect;
import org.sojourn.analysis.observedeffect.model.TableEffect;
import org.sojourn.config.DataKind;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.registry.Range;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.report.Topic;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** What the programme has achieved: incidence-based mortality, from a registry or a table of counts. */
public final class ObservedEffectAnalysis implements Analysis<ObservedEffectSettings, ObservedEffect> {
    public static final Chapter CHAPTER = new Chapter(
            "observed-effect",
            Chapter.Role.OUTCOME,
            Topic.of(
                    5,
                    say("observedeffect.question"),
                    say("observedeffect.notCovered.trial"),
                    say("observedeffect.notCovered.harms"),
                    say("observedeffect.notCovered.future")));

    @Override
    public List<Key<?>> keys() {
        return List.of(ObservedEffectKeys.SECTION);
    }

    @Override
    public List<Chapter> chapters() {
        return List.of(CHAPTER);
    }

    @Override
    public @Nullable ObservedEffectSettings configure(Needs needs) {
        Setting section = needs.section(ObservedEffectKeys.SECTION);
        if (!section.isPresent()) {
            return null;
        }
        needs.file(ComparisonReader.FILE, ComparisonReader::read, ComparisonReader::overview);
        return ObservedEffectKeys.read(section, needs.context());
    }

    @Override
    public ObservedEffect run(ObservedEffectSettings settings, Inputs inputs) {
        Range years = settings.years();
        return years == null
                ? TableEffect.of(inputs.own(ComparisonReader.Counts.class).rows(), inputs.confidence())
                : RegistryEffect.of(inputs.registry(), years, inputs.confidence());
    }

    @Override
    public void write(Outcome<ObservedEffect> outcome, Inputs inputs, Draft draft) {
        ObservedEffectSettings settings = requireNonNull(inputs.settings(ObservedEffectAnalysis.class));
        draft.section(CHAPTER, say("observedeffect.title"), outcome, (part, effect) -> {
            if (effect instanceof RegistryEffect registry) {
                new RegistryEffectSection(draft, part, registry, inputs).write(settings);
            } else if (effect instanceof TableEffect table) {
                TableEffectSection.write(draft, part, table, settings);
            }
        });
    }

    @Override
    public Text label(ObservedEffectSettings settings) {
        return say("observedeffect.title");
    }

    @Override
    public List<DataKind> files() {
        return List.of(ComparisonReader.FILE);
    }
}
