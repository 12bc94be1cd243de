package org.sojourn.report;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.document.Block;
import org.sojourn.document.Brief;
import org.sojourn.document.Figure;
import org.sojourn.document.Section;
import org.sojourn.document.Table;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** The policy brief: what its subject asks and answers, then the year in a few lines, then how far to trust it. */
final class BriefWriter {
    private static final int MOST_ROWS = 12;
    private static final int MOST_FINDINGS = 3;
    private static final int FINDINGS_IN_PASSAGE = 2;

    /** How often a brief may say that the data cannot tell. */
    private static final int MOST_DOUBTS = 2;

    private final Draft draft;
    private final Subject subject;
    private final Pattern doubt;
    private final List<Section> sections = new ArrayList<>();
    private long doubts;
    private boolean leftOut;

    private BriefWriter(Draft draft, Subject subject) {
        this.draft = draft;
        this.subject = subject;
        doubt = Pattern.compile(words(say("report.brief.doubt")).toLowerCase(Locale.ROOT), Pattern.LITERAL);
    }

    static Brief of(Draft draft) {
        return Subject.of(draft)
                .map(subject -> new BriefWriter(draft, subject).write())
                .orElseGet(() -> new Brief(List.of(new Section(
                        "answer",
                        draft.wording().of(say("report.brief.noResults")),
                        false,
                        List.of(new Block.Paragraph(draft.wording().of(say("report.brief.nothing"))))))));
    }

    private Brief write() {
        add(
                "question",
                say("report.brief.question"),
                List.of(paragraph(subject.topic().question())));
        add("answer", say("report.brief.answer"), answer());
        Optional<Draft.KeyFinding> lead =
                draft.lead().filter(finding -> !finding.section().equals(subject.chapter()));
        addReviews();
        lead.ifPresent(finding -> add("so-far", say("report.brief.soFar"), paragraphs(Stream.of(finding.text()))));
        if (!subject.looksAhead()) {
            add("also", say("report.brief.also"), bullets(others()));
        }
        add("certainty", say("report.brief.certainty"), certainty());
        Stream<Text> notCovered = Stream.concat(
                subject.topic().notCovered().stream(), lead.stream().map(finding -> Topic.ASSOCIATION));
        add(
                "not-covered",
                say("report.brief.notCovered"),
                List.of(new Block.Bullets(notCovered.map(this::words).distinct().toList())));
        return new Brief(sections);
    }

    private List<Block> answer() {
        Part part = subject.part();
        List<String> own = draft.findingsOf(subject.chapter());
        String whole = part.answer();
        if (whole == null) {
            whole = subject.isReview() && !own.isEmpty()
                    ? own.get(0)
                    : part.blocks(Block.Finding.class).get(0).text();
        }
        Excerpt answer = Excerpt.of(whole);
        doubts += count(answer.start());
        List<Block> blocks = new ArrayList<>(List.of(new Block.Finding(answer.start())));
        blocks.addAll(paragraphs(Stream.of(answer.rest(), part.context())));
        if (!subject.looksAhead()) {
            blocks.addAll(bullets(own.stream()
                    .skip(1)
                    .filter(finding -> !part.isCaution(finding))
                    .limit(subject.isReview() ? MOST_FINDINGS + 1 : MOST_FINDINGS)));
        }
        Part shown = subject.chapter().equals(Chapter.KEY_FINDINGS) && part.answer() == null ? projection() : part;
        // A review's own figures are for specialists.
        Stream.concat(
                        Stream.ofNullable(shown.figureForBrief()),
                        subject.isReview()
                                ? Stream.empty()
                                : Stream.concat(shown.blocks(Figure.class).stream(), shown.spares().stream()))
                .limit(1)
                .forEach(blocks::add);
        Stream.concat(
                        Stream.ofNullable(shown.forBrief()),
                        shown.blocks(Table.class).stream().limit(1))
                .filter(table -> !table.rows().isEmpty() && table.rows().size() <= MOST_ROWS)
                .limit(1)
                .forEach(blocks::add);
        return blocks;
    }

    /** The section behind the opening. */
    private Part projection() {
        return draft.chapters().stream()
                .filter(chapter -> chapter.role() == Chapter.Role.POLICY && chapter.topic() == null)
                .flatMap(chapter -> Stream.ofNullable(draft.written(chapter)))
                .findFirst()
                .orElseThrow();
    }

    private void addReviews() {
        for (Chapter chapter : draft.chapters()) {
            String passage = draft.findingsOf(chapter).stream()
                    .limit(FINDINGS_IN_PASSAGE)
                    .collect(Collectors.joining(" "));
            if (chapter.role() == Chapter.Role.REVIEW && !chapter.equals(subject.chapter()) && !passage.isEmpty()) {
                add(
                        chapter.id(),
                        Text.verbatim(requireNonNull(draft.written(chapter)).title()),
                        paragraphs(Stream.of(
                                subject.looksAhead() ? Excerpt.of(passage).start() : passage)));
            }
        }
    }

    private Stream<String> others() {
        return Stream.concat(
                        draft.opening().blocks(Block.Finding.class).stream().map(Block.Finding::text),
                        draft.keyFindings().stream()
                                .filter(finding -> finding.section().role() != Chapter.Role.CERTAINTY
                                        && finding.section().role() != Chapter.Role.REVIEW
                                        && !finding.section().equals(subject.chapter())
                                        && !draft.lead().equals(Optional.of(finding)))
                                .map(Draft.KeyFinding::text))
                .limit(MOST_FINDINGS);
    }

    private List<Block> certainty() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(paragraph(say(
                "report.brief.intervals", Numbers.plain(100 * draft.confidence().level()))));
        blocks.addAll(paragraphs(Stream.concat(
                draft.keyFindings().stream()
                        .filter(finding -> finding.section().role() == Chapter.Role.CERTAINTY)
                        .map(Draft.KeyFinding::text),
                subject.part().qualifications().stream())));
        subject.part().blocks(Block.Notice.class).stream()
                .limit(1)
                .filter(notice -> admits(notice.text()))
                .forEach(blocks::add);
        Text more = Text.sentences(
                leftOut ? say("report.brief.leftOut") : Text.EMPTY,
                draft.notices().isEmpty()
                        ? Text.EMPTY
                        : say("report.brief.notices", Numeral.of(draft.notices().size())));
        if (!more.isEmpty()) {
            blocks.add(paragraph(more));
        }
        return blocks;
    }

    private long count(String text) {
        return doubt.matcher(text.toLowerCase(Locale.ROOT)).results().count();
    }

    /** A finding that would be one doubt too many is left to the report, and the brief says so. */
    private boolean admits(String text) {
        long more = count(text);
        if (more > 0 && doubts + more > MOST_DOUBTS) {
            leftOut = true;
            return false;
        }
        doubts += more;
        return !text.isEmpty();
    }

    private List<Block> paragraphs(Stream<String> texts) {
        return texts.filter(this::admits).<Block>map(Block.Paragraph::new).toList();
    }

    private List<Block> bullets(Stream<String> texts) {
        List<String> items = texts.filter(this::admits).toList();
        return items.isEmpty() ? List.of() : List.of(new Block.Bullets(items));
    }

    private void add(String id, Text title, List<Block> blocks) {
        if (!blocks.isEmpty()) {
            sections.add(new Section(id, words(title), false, blocks));
        }
    }

    private Block paragraph(Text text) {
        return new Block.Paragraph(words(text));
    }

    private String words(Text text) {
        return draft.wording().of(text);
    }
}
