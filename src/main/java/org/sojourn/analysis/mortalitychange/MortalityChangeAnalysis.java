package org.sojourn.analysis.mortalitychange;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.mortalitychange.model.AreaMortality;
import org.sojourn.analysis.mortalitychange.model.MortalityChange;
import org.sojourn.analysis.mortalitychange.model.MortalityChangeSettings;
import org.sojourn.config.DataKind;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.report.Topic;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** The change in mortality between two years, by area. */
public final class MortalityChangeAnalysis implements Analysis<MortalityChangeSettings, MortalityChange> {
    public static final Chapter CHAPTER = new Chapter(
            "mortality-change",
            Chapter.Role.OUTCOME,
            Topic.of(90, say("mortalitychange.question"), say("mortalitychange.notCovered")));

    @Override
    public List<Key<?>> keys() {
        return List.of(MortalityChangeKeys.SECTION);
    }

    @Override
    public List<Chapter> chapters() {
        return List.of(CHAPTER);
    }

    @Override
    public @Nullable MortalityChangeSettings configure(Needs needs) {
        Setting section = needs.section(MortalityChangeKeys.SECTION);
        if (!section.isPresent()) {
            return null;
        }
        MortalityChangeSettings settings = MortalityChangeKeys.read(section, needs.context());
        needs.file(
                AreaMortalityReader.FILE,
                file -> AreaMortalityReader.read(file, settings),
                AreaMortalityReader::overview);
        return settings;
    }

    @Override
    public MortalityChange run(MortalityChangeSettings settings, Inputs inputs) {
        return MortalityChange.of(inputs.own(AreaMortality.class), settings, inputs.confidence());
    }

    @Override
    public void write(Outcome<MortalityChange> outcome, Inputs inputs, Draft draft) {
        draft.section(
                CHAPTER,
                say("mortalitychange.title"),
                outcome,
                (part, change) -> MortalityChangeSection.write(draft, part, change));
    }

    @Override
    public Text label(MortalityChangeSettings settings) {
        return say("mortalitychange.label");
    }

    @Override
    public List<DataKind> files() {
        return List.of(AreaMortalityReader.FILE);
    }
}
