package org.sojourn.analysis.naturalhistory;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.naturalhistory.model.DeathComparison;
import org.sojourn.analysis.naturalhistory.model.NaturalHistory;
import org.sojourn.analysis.naturalhistory.model.NaturalHistorySettings;
import org.sojourn.config.DataKind;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.registry.Rounds;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.report.Topic;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** Sojourn time and sensitivity from screening rounds, and the risk of death that follows from them. */
public final class NaturalHistoryAnalysis implements Analysis<NaturalHistorySettings, NaturalHistory> {
    public static final Chapter CHAPTER = Chapter.of(
            "natural-history",
            Topic.of(
                    40,
                    say("naturalhistory.question"),
                    say("naturalhistory.notCovered.pace"),
                    say("naturalhistory.notCovered.deaths")));
    public static final Chapter RISK_OF_DEATH = new Chapter(
            "risk-of-death",
            Chapter.Role.OUTCOME,
            Topic.of(
                    10,
                    say("naturalhistory.risk.question"),
                    say("naturalhistory.risk.notCovered.control"),
                    say("naturalhistory.risk.notCovered.harmless"),
                    Topic.OTHER_HARMS));

    @Override
    public List<Key<?>> keys() {
        return List.of(NaturalHistoryKeys.SECTION);
    }

    @Override
    public List<Chapter> chapters() {
        return List.of(CHAPTER, RISK_OF_DEATH);
    }

    @Override
    public @Nullable NaturalHistorySettings configure(Needs needs) {
        Setting section = needs.section(NaturalHistoryKeys.SECTION);
        NaturalHistorySettings settings =
                section.isPresent() ? NaturalHistoryKeys.read(section, needs.context()) : null;
        if (settings != null && settings.given() == null) {
            needs.file(RoundsReader.FILE, file -> RoundsReader.read(file, settings), RoundsReader::overview);
        }
        return settings;
    }

    @Override
    public NaturalHistory run(NaturalHistorySettings settings, Inputs inputs) {
        return NaturalHistory.of(
                inputs.dataset().own(Rounds.class),
                inputs.dataset().registry(),
                settings,
                inputs.confidence(),
                inputs.seed());
    }

    @Override
    public void write(Outcome<NaturalHistory> outcome, Inputs inputs, Draft draft) {
        draft.section(
                CHAPTER,
                say("naturalhistory.title"),
                outcome,
                (part, history) -> NaturalHistorySection.write(draft, part, history));
        outcome.value().filter(history -> history.settings().deaths() != null).ifPresent(history -> {
            Outcome<DeathComparison> deaths = history.deaths() != null
                    ? new Outcome.Done<>(history.deaths())
                    : new Outcome.Failed<>(requireNonNull(history.deathsFailure()));
            draft.section(
                    RISK_OF_DEATH,
                    say("naturalhistory.risk.title"),
                    deaths,
                    (part, compared) -> RiskOfDeathSection.write(
                            draft,
                            part,
                            compared,
                            requireNonNull(history.settings().regimen())));
        });
    }

    @Override
    public Text label(NaturalHistorySettings settings) {
        return say("naturalhistory.title");
    }

    @Override
    public List<DataKind> files() {
        return List.of(RoundsReader.FILE);
    }

    @Override
    public Text step() {
        return say("naturalhistory.step");
    }

    @Override
    public List<Text> failures(NaturalHistory history) {
        return Stream.ofNullable(history.deathsFailure()).toList();
    }
}
