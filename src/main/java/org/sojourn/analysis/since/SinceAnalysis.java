package org.sojourn.analysis.since;

import static org.sojourn.text.Message.say;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.lifetime.LifetimeAnalysis;
import org.sojourn.analysis.performance.PerformanceAnalysis;
import org.sojourn.config.Key;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** Sets this report against the last. That is read with the configuration, so before anything can replace it. */
public final class SinceAnalysis implements Analysis<Edition, Edition> {
    static final Chapter CHAPTER = Chapter.of("since-last-report", Chapter.Role.REVIEW);

    @Override
    public List<Key<?>> keys() {
        return List.of();
    }

    @Override
    public List<Chapter> chapters() {
        return List.of(CHAPTER);
    }

    @Override
    public @Nullable Edition configure(Needs needs) {
        Path file = needs.context().previous();
        return file == null ? null : EditionReader.read(file, needs.context()::rejectPrevious);
    }

    @Override
    public Edition run(Edition previous, Inputs inputs) {
        return previous;
    }

    @Override
    public void write(Outcome<Edition> outcome, Inputs inputs, Draft draft) {
        draft.section(CHAPTER, say("since.title"), outcome, (part, previous) -> {
            Edition current = Edition.of(inputs, draft);
            Likeness likeness = new Likeness(previous, current);
            Optional<Text> otherStudy = likeness.otherStudy();
            if (draft.disclosure().isActive() && !draft.disclosure().isDecided()) {
                // Even where nothing is compared, since the two may still share people.
                RevisionAudit.withhold(
                        previous, current, draft, inputs.dataset().registry() != null);
            } else if (otherStudy.isPresent()) {
                part.caution(say("since.other", otherStudy.get()));
            } else {
                new SinceSection(
                                draft,
                                part,
                                likeness,
                                new Headlines(
                                        likeness,
                                        inputs.outcome(PerformanceAnalysis.class)
                                                .value()
                                                .orElse(null),
                                        inputs.outcome(LifetimeAnalysis.class)
                                                .value()
                                                .map(lifetime ->
                                                        lifetime.basis().key())
                                                .orElse(null)))
                        .write();
            }
        });
    }

    @Override
    public Text label(Edition previous) {
        return say("since.title");
    }
}
