package org.sojourn.report;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.sojourn.document.Block;

/** What the brief and the key findings are chiefly about: the analysis nearest to a decision. */
record Subject(Chapter chapter, Topic topic, Part part) {
    /** Empty where nothing has results. */
    static Optional<Subject> of(Draft draft) {
        Part opening = draft.opening();
        return nearest(draft, (chapter, part) -> chapter.role() == Chapter.Role.POLICY && part.answer() != null)
                .or(() -> Optional.ofNullable(opening.answer())
                        .map(answer -> new Subject(
                                Chapter.KEY_FINDINGS,
                                Topic.of(
                                        0,
                                        say("report.question.policy"),
                                        say("report.notCovered.years"),
                                        Topic.ASSOCIATION,
                                        opening.assumption(),
                                        Topic.OTHER_HARMS),
                                opening)))
                .or(() -> nearest(draft, (chapter, part) -> chapter.role() == Chapter.Role.REVIEW))
                .or(() -> opening.blocks(Block.Finding.class).stream()
                        .findFirst()
                        .map(projected -> new Subject(
                                Chapter.KEY_FINDINGS,
                                Topic.of(
                                        0,
                                        say("report.question.trend"),
                                        opening.assumption(),
                                        say("report.notCovered.change")),
                                opening)))
                .or(() -> nearest(draft, (chapter, part) -> true));
    }

    private static Optional<Subject> nearest(Draft draft, BiPredicate<Chapter, Part> wanted) {
        return draft.chapters().stream()
                .filter(chapter -> draft.shows(chapter) && chapter.topic() != null && draft.written(chapter) != null)
                .map(chapter ->
                        new Subject(chapter, requireNonNull(chapter.topic()), requireNonNull(draft.written(chapter))))
                .filter(subject -> !subject.part().blocks(Block.Finding.class).isEmpty())
                .filter(subject -> wanted.test(subject.chapter(), subject.part()))
                .min(Comparator.comparingInt(subject -> subject.topic().distance()));
    }

    boolean isReview() {
        return chapter.role() == Chapter.Role.REVIEW;
    }

    /** Whether it is about the years ahead, or a choice between policies. */
    boolean looksAhead() {
        return chapter.equals(Chapter.KEY_FINDINGS) || (chapter.role() == Chapter.Role.POLICY && part.answer() != null);
    }
}
