package org.sojourn.report;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.document.Block;
import org.sojourn.document.Figure;
import org.sojourn.document.Table;
import org.sojourn.text.Text;

/** The key findings: what has been achieved and the answer, and then the rest in the order of the sections. */
final class Summary {
    /** No more findings than this need no headings. */
    private static final int MOST_WITHOUT_HEADINGS = 4;

    private final Draft draft;
    private final Part opening;
    private final List<String> first = new ArrayList<>();
    private final Map<String, List<String>> byHeading = new LinkedHashMap<>();

    private Summary(Draft draft) {
        this.draft = draft;
        opening = draft.opening();
    }

    /** Replaces the opening. */
    static void write(Draft draft) {
        new Summary(draft).write();
    }

    private void write() {
        draft.lead().ifPresent(lead -> first.add(lead.text()));
        Optional<Subject> subject = Subject.of(draft);
        subject.filter(Subject::looksAhead).ifPresent(ahead -> first.add(chief(ahead.part())));
        if (first.isEmpty()) {
            subject.flatMap(nearest ->
                            draft.findingsOf(nearest.chapter()).stream().findFirst())
                    .or(() -> draft.keyFindings().stream()
                            .map(Draft.KeyFinding::text)
                            .findFirst())
                    .ifPresent(first::add);
        }
        gather();
        Part summary = draft.section(Chapter.KEY_FINDINGS, say("report.title.keyFindings"));
        first.forEach(finding -> summary.add(new Block.Finding(finding)));
        opening.spares().forEach(summary::spare);
        List<Block> exhibits = opening.blocks().stream()
                .filter(block -> block instanceof Figure || block instanceof Table)
                .toList();
        List<String> all = byHeading.values().stream().flatMap(List::stream).toList();
        if (byHeading.size() < 2 || all.size() <= MOST_WITHOUT_HEADINGS) {
            summary.bullets(all.stream().map(Text::verbatim).toList());
            exhibits.forEach(summary::add);
            return;
        }
        byHeading.forEach((heading, findings) -> {
            summary.add(new Block.Heading(heading)).add(new Block.Bullets(findings));
            if (heading.equals(ahead())) {
                exhibits.forEach(summary::add);
            }
        });
    }

    private static String chief(Part part) {
        String answer = part.answer();
        return answer == null ? part.blocks(Block.Finding.class).get(0).text() : answer;
    }

    private void gather() {
        for (Chapter chapter : draft.chapters()) {
            Part part = draft.written(chapter);
            if (chapter.role() == Chapter.Role.POLICY && chapter.topic() == null) {
                // The opening speaks for the projection's section, even where that is not shown.
                opening.blocks(Block.Finding.class).forEach(finding -> put(ahead(), finding.text()));
                put(ahead(), opening.context());
                opening.qualifications().forEach(text -> put(ahead(), text));
            }
            if (part != null) {
                draft.findingsOf(chapter).forEach(finding -> put(heading(chapter), finding));
            }
        }
    }

    private void put(String heading, String finding) {
        if (!finding.isEmpty() && !first.contains(finding)) {
            byHeading.computeIfAbsent(heading, absent -> new ArrayList<>()).add(finding);
        }
    }

    private String heading(Chapter chapter) {
        return switch (chapter.role()) {
            case REVIEW -> requireNonNull(draft.written(chapter)).title();
            case OUTCOME -> draft.wording().of(say("report.summary.outcomes"));
            case POLICY -> ahead();
            default -> draft.wording().of(say("report.summary.models"));
        };
    }

    private String ahead() {
        return draft.wording()
                .of(say(
                        "report.summary.ahead",
                        opening.answer() == null && !opening.blocks().isEmpty()));
    }
}
