package org.sojourn.analysis.prognosis;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.prognosis.model.Prognosis;
import org.sojourn.analysis.prognosis.model.PrognosisSettings;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.report.Topic;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** Cox and excess-hazard models on any columns of the cases. */
public final class PrognosisAnalysis implements Analysis<PrognosisSettings, Prognosis> {
    public static final Chapter CHAPTER =
            Chapter.of("prognosis", Topic.of(60, say("prognosis.question"), say("prognosis.notCovered")));

    @Override
    public List<Key<?>> keys() {
        return List.of(PrognosisKeys.SECTION);
    }

    @Override
    public List<Chapter> chapters() {
        return List.of(CHAPTER);
    }

    @Override
    public @Nullable PrognosisSettings configure(Needs needs) {
        Setting section = needs.section(PrognosisKeys.SECTION);
        return section.isPresent() ? PrognosisKeys.read(section, needs.context()) : null;
    }

    @Override
    public Prognosis run(PrognosisSettings settings, Inputs inputs) {
        return Prognosis.fit(inputs.registry(), settings, inputs.confidence());
    }

    @Override
    public void write(Outcome<Prognosis> outcome, Inputs inputs, Draft draft) {
        draft.section(
                CHAPTER,
                say("prognosis.title"),
                outcome,
                (part, prognosis) -> new PrognosisSection(draft, part, prognosis).write(inputs.study()));
    }

    @Override
    public Text label(PrognosisSettings settings) {
        return say("prognosis.title");
    }

    @Override
    public List<Text> failures(Prognosis prognosis) {
        return prognosis.failures();
    }
}
