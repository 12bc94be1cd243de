package org.sojourn.analysis.backtest;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.backtest.model.BackTest;
import org.sojourn.analysis.backtest.model.BackTestSettings;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.incidence.IncidenceAnalysis;
import org.sojourn.analysis.incidence.ProjectionAnalysis;
import org.sojourn.analysis.incidence.ProjectionKeys;
import org.sojourn.analysis.mortality.MortalityAnalysis;
import org.sojourn.analysis.scenarios.ScenariosAnalysis;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** The projection, made from an earlier year and held against what happened. */
public final class BackTestAnalysis implements Analysis<BackTestSettings, BackTest> {
    public static final Chapter CHAPTER = Chapter.of("back-test", Chapter.Role.CERTAINTY);

    @Override
    public List<Key<?>> keys() {
        return List.of(BackTestKeys.SECTION);
    }

    @Override
    public List<Chapter> chapters() {
        return List.of(CHAPTER);
    }

    @Override
    public @Nullable BackTestSettings configure(Needs needs) {
        Setting section = needs.section(BackTestKeys.SECTION);
        if (!section.isPresent()) {
            return null;
        }
        needs.result(IncidenceAnalysis.class)
                .result(ProjectionAnalysis.class)
                .result(CureAnalysis.class)
                .result(MortalityAnalysis.class);
        BackTestSettings settings =
                BackTestKeys.read(section, needs.section(ProjectionKeys.SECTION).isPresent(), needs.context());
        needs.context().requireCutsAfter(settings.named() ? settings.cutYears() : List.of());
        return settings;
    }

    @Override
    public BackTest run(BackTestSettings settings, Inputs inputs) {
        return BackTest.of(
                inputs.registry(),
                new BackTest.Method(
                        inputs.programme(),
                        inputs.result(IncidenceAnalysis.class),
                        inputs.result(ProjectionAnalysis.class).settings(),
                        inputs.outcome(CureAnalysis.class).value().orElse(null),
                        inputs.outcome(MortalityAnalysis.class).value().orElse(null),
                        ScenariosAnalysis.uncertainty(inputs)),
                settings);
    }

    @Override
    public void write(Outcome<BackTest> outcome, Inputs inputs, Draft draft) {
        draft.section(
                CHAPTER,
                say("backtest.title"),
                outcome,
                (part, test) -> BackTestSection.write(
                        draft,
                        part,
                        inputs.study(),
                        inputs.result(ProjectionAnalysis.class).settings().trend(),
                        test));
    }

    @Override
    public Text label(BackTestSettings settings) {
        return say("backtest.label");
    }

    @Override
    public boolean standsAlone() {
        return false;
    }

    @Override
    public List<Text> failures(BackTest test) {
        return test.failures().stream()
                .map(failure -> say("backtest.failure", failure.cutYear(), failure.reason()))
                .toList();
    }
}
