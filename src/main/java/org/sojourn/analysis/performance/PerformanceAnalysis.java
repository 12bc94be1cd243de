package org.sojourn.analysis.performance;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.performance.model.Performance;
import org.sojourn.analysis.performance.model.PerformanceModel;
import org.sojourn.analysis.performance.model.ScreeningCounts;
import org.sojourn.analysis.performance.screening.PerformanceKeys;
import org.sojourn.analysis.performance.screening.ScreeningReader;
import org.sojourn.analysis.performance.screening.ScreeningRules;
import org.sojourn.config.DataKind;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** How the programme ran. It needs no registry. */
public final class PerformanceAnalysis implements Analysis<ScreeningRules, Performance> {
    @Override
    public List<Key<?>> keys() {
        return List.of(PerformanceKeys.SECTION);
    }

    @Override
    public List<Chapter> chapters() {
        return List.of(PerformanceSection.CHAPTER);
    }

    @Override
    public List<DataKind> files() {
        return List.of(ScreeningReader.SCREENING, ScreeningReader.ELIGIBLE);
    }

    @Override
    public @Nullable ScreeningRules configure(Needs needs) {
        Setting section = needs.section(PerformanceKeys.SECTION);
        if (!section.isPresent()) {
            return null;
        }
        ScreeningRules rules = PerformanceKeys.read(section, needs.context());
        needs.file(ScreeningReader.files(rules));
        return rules;
    }

    @Override
    public Performance run(ScreeningRules rules, Inputs inputs) {
        return PerformanceModel.of(inputs.own(ScreeningCounts.class), inputs.confidence());
    }

    @Override
    public void write(Outcome<Performance> outcome, Inputs inputs, Draft draft) {
        draft.section(PerformanceSection.CHAPTER, say("performance.title"), outcome, (part, performance) -> {
            ShownPerformance shown = new ShownPerformance(performance, draft.disclosure());
            PerformanceSection.write(draft, part, new PerformanceTables(draft, shown));
        });
    }

    @Override
    public Text label(ScreeningRules rules) {
        return say("performance.title");
    }
}
