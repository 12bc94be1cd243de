package org.sojourn.analysis.othercause;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.othercause.model.OtherCauseSettings;
import org.sojourn.analysis.othercause.model.OtherCauses;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.report.Topic;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** The patients' deaths from other causes, against the life table. */
public final class OtherCauseAnalysis implements Analysis<OtherCauseSettings, OtherCauses> {
    public static final Chapter CHAPTER =
            Chapter.of("other-causes", Topic.of(80, say("othercause.question"), say("othercause.notCovered")));

    @Override
    public List<Key<?>> keys() {
        return List.of(OtherCauseKeys.SECTION);
    }

    @Override
    public List<Chapter> chapters() {
        return List.of(CHAPTER);
    }

    @Override
    public @Nullable OtherCauseSettings configure(Needs needs) {
        Setting section = needs.section(OtherCauseKeys.SECTION);
        return section.isPresent() ? OtherCauseKeys.read(section, needs.context()) : null;
    }

    @Override
    public OtherCauses run(OtherCauseSettings settings, Inputs inputs) {
        return OtherCauses.of(inputs.registry(), settings);
    }

    @Override
    public void write(Outcome<OtherCauses> outcome, Inputs inputs, Draft draft) {
        draft.section(
                CHAPTER,
                say("othercause.title"),
                outcome,
                (part, causes) -> OtherCauseSection.write(draft, part, inputs.study(), causes));
    }

    @Override
    public Text label(OtherCauseSettings settings) {
        return say("othercause.label");
    }
}
