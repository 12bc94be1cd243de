package org.sojourn.analysis.cure;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.cure.model.Cure;
import org.sojourn.analysis.cure.model.CureSettings;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.report.Topic;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** A mixture of the cured and the uncured, for each stage group. */
public final class CureAnalysis implements Analysis<CureSettings, Cure> {
    /** The distributions are compared by the deaths of this many last years. */
    public static final int RECENT_YEARS = 3;

    public static final Chapter CHAPTER = Chapter.of(
            "survival",
            Topic.of(50, say("cure.question"), say("cure.notCovered.groups"), say("cure.notCovered.model")));

    @Override
    public List<Key<?>> keys() {
        return List.of(CureKeys.SECTION);
    }

    @Override
    public List<Chapter> chapters() {
        return List.of(CHAPTER);
    }

    @Override
    public @Nullable CureSettings configure(Needs needs) {
        Setting section = needs.section(CureKeys.SECTION);
        CureSettings settings = section.isPresent() ? CureKeys.read(section, needs.context()) : null;
        if (settings != null && settings.relative()) {
            needs.context().countExcessDeaths();
        }
        return settings;
    }

    @Override
    public Cure run(CureSettings settings, Inputs inputs) {
        return Cure.fit(inputs.registry(), inputs.observed(), settings, inputs.confidence());
    }

    @Override
    public void write(Outcome<Cure> outcome, Inputs inputs, Draft draft) {
        draft.section(
                CHAPTER,
                say("cure.title"),
                outcome,
                (part, cure) -> SurvivalSection.write(draft, part, cure, inputs.programme() != null));
    }

    @Override
    public Text label(CureSettings settings) {
        return say("cure.label");
    }

    @Override
    public List<Text> failures(Cure cure) {
        return cure.failures().stream()
                .map(failure -> say("cure.failure", failure.stage(), failure.reason()))
                .toList();
    }
}
