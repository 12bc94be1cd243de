package org.sojourn.analysis.netsurvival;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.netsurvival.model.NetSurvival;
import org.sojourn.analysis.netsurvival.model.NetSurvivalSettings;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.registry.Attribute;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.report.Topic;
import org.sojourn.stats.FitException;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** Net survival and the crude probabilities of death, which need no cause of death. */
public final class NetSurvivalAnalysis implements Analysis<NetSurvivalSettings, NetSurvival> {
    private static final int MOST_LEVELS = 1000;
    private static final Chapter CHAPTER = new Chapter(
            "net-survival",
            Chapter.Role.OUTCOME,
            Topic.of(
                    55,
                    say("netsurvival.question"),
                    say("netsurvival.limit.leadTime"),
                    say("netsurvival.limit.lifeTable")));

    @Override
    public List<Key<?>> keys() {
        return List.of(NetSurvivalKeys.SECTION);
    }

    @Override
    public List<Chapter> chapters() {
        return List.of(CHAPTER);
    }

    @Override
    public @Nullable NetSurvivalSettings configure(Needs needs) {
        Setting section = needs.section(NetSurvivalKeys.SECTION);
        return section.isPresent() ? NetSurvivalKeys.read(section, needs.context()) : null;
    }

    @Override
    public NetSurvival run(NetSurvivalSettings settings, Inputs inputs) {
        for (String column : settings.by()) {
            if (inputs.registry().cases().attribute(column).values().stream()
                            .map(Attribute.Value::level)
                            .distinct()
                            .count()
                    > MOST_LEVELS) {
                throw new FitException(say("netsurvival.tooManyLevels", column, MOST_LEVELS));
            }
        }
        NetSurvival result = NetSurvival.estimate(inputs.registry(), settings, inputs.confidence());
        if (result.rows().isEmpty()) {
            throw new FitException(say("netsurvival.nobody"));
        }
        return result;
    }

    @Override
    public void write(Outcome<NetSurvival> outcome, Inputs inputs, Draft draft) {
        draft.section(
                CHAPTER,
                say("netsurvival.title"),
                outcome,
                (part, result) -> new NetSurvivalSection(draft, part, result, inputs.registry()).write());
    }

    @Override
    public Text label(NetSurvivalSettings settings) {
        return say("netsurvival.title");
    }
}
