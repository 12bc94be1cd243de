package org.sojourn.analysis.prevention;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.prevention.model.DeathRecords;
import org.sojourn.analysis.prevention.model.Prevention;
import org.sojourn.analysis.prevention.model.PreventionSettings;
import org.sojourn.config.DataKind;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.report.Topic;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** The share of deaths that screening could prevent, under assumed risks. */
public final class PreventedFractionAnalysis implements Analysis<PreventionSettings, Prevention> {
    public static final Chapter CHAPTER = new Chapter(
            "prevented-fraction",
            Chapter.Role.POLICY,
            Topic.of(
                    20,
                    say("prevention.question"),
                    say("prevention.notCovered.assumed"),
                    say("prevention.notCovered.harmless"),
                    Topic.OTHER_HARMS));

    @Override
    public List<Key<?>> keys() {
        return List.of(PreventedFractionKeys.SECTION);
    }

    @Override
    public List<Chapter> chapters() {
        return List.of(CHAPTER);
    }

    @Override
    public @Nullable PreventionSettings configure(Needs needs) {
        Setting section = needs.section(PreventedFractionKeys.SECTION);
        if (!section.isPresent()) {
            return null;
        }
        PreventionSettings settings = PreventedFractionKeys.read(section, needs.context());
        needs.file(DeathReader.FILE, file -> DeathReader.read(file, settings), DeathReader::overview);
        return settings;
    }

    @Override
    public Prevention run(PreventionSettings settings, Inputs inputs) {
        return Prevention.of(inputs.own(DeathRecords.class), settings, inputs.confidence(), inputs.seed());
    }

    @Override
    public void write(Outcome<Prevention> outcome, Inputs inputs, Draft draft) {
        draft.section(
                CHAPTER,
                say("prevention.title"),
                outcome,
                (part, prevention) -> PreventionSection.write(draft, part, prevention));
    }

    @Override
    public Text label(PreventionSettings settings) {
        return say("prevention.label");
    }

    @Override
    public List<DataKind> files() {
        return List.of(DeathReader.FILE);
    }
}
