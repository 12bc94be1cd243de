package org.sojourn.report;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.Block;
import org.sojourn.document.Brief;
import org.sojourn.document.Figure;
import org.sojourn.document.Section;
import org.sojourn.document.Table;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** The policy brief. It takes the analysis nearest to a decision, and says what that asks, answers and leaves out. */
public final class BriefWriter {
    /** More scenarios than this are summed up rather than listed. */
    public static final int MOST_BULLETS = 4;

    private static final int MOST_ROWS = 12;

    private static final int MOST_FINDINGS = 3;
    private static final int FINDINGS_IN_PASSAGE = 2;

    private record Subject(Chapter section, Topic topic) {}

    private BriefWriter() {}

    static Brief of(Draft draft) {
        Subject topic = topic(draft);
        Part source = topic == null ? null : draft.written(topic.section());
        List<Section> sections = new ArrayList<>();
        if (topic == null || source == null) {
            return new Brief(List.of(section(
                    draft,
                    "answer",
                    say("report.brief.noResults"),
                    List.of(paragraph(draft, say("report.brief.nothing"))))));
        }
        sections.add(section(
                draft,
                "question",
                say("report.brief.question"),
                List.of(paragraph(draft, topic.topic().question()))));
        sections.add(section(draft, "answer", say("report.brief.answer"), answer(draft, topic, source)));
        boolean ofTheYear = topic.section().role() == Chapter.Role.REVIEW;
        boolean ofTheOpening = topic.section().equals(Chapter.KEY_FINDINGS);
        Draft.KeyFinding lead = ofTheYear || ofTheOpening ? draft.lead().orElse(null) : null;
        if (lead != null) {
            sections.add(
                    ofTheYear ? sections.size() : 0,
                    section(draft, "so-far", say("report.brief.soFar"), List.of(new Block.Paragraph(lead.text()))));
        }
        addReviews(draft, topic, sections);
        List<String> others = ofTheOpening ? List.of() : others(draft, topic, lead);
        if (!others.isEmpty()) {
            sections.add(section(draft, "also", say("report.brief.also"), List.of(new Block.Bullets(others))));
        }
        sections.add(section(draft, "certainty", say("report.brief.certainty"), certainty(draft, topic, source)));
        sections.add(section(
                draft,
                "not-covered",
                say("report.brief.notCovered"),
                List.of(new Block.Bullets(Stream.concat(
                                topic.topic().notCovered().stream(),
                                ofTheYear && lead != null ? Stream.of(Topic.ASSOCIATION) : Stream.empty())
                        .map(draft.wording()::of)
                        .toList()))));
        return new Brief(sections);
    }

    /** How the programme ran comes before the question; a review with no topic of its own follows the answer. */
    private static void addReviews(Draft draft, Subject topic, List<Section> sections) {
        for (Chapter chapter : draft.chapters()) {
            String passage = draft.keyFindings().stream()
                    .filter(finding -> finding.section().equals(chapter))
                    .limit(FINDINGS_IN_PASSAGE)
                    .map(Draft.KeyFinding::text)
                    .collect(Collectors.joining(" "));
            if (chapter.role() == Chapter.Role.REVIEW && !chapter.equals(topic.section()) && !passage.isEmpty()) {
                String title = requireNonNull(draft.written(chapter)).title();
                sections.add(
                        chapter.topic() == null ? sections.size() : 0,
                        new Section(chapter.id(), title, false, List.of(new Block.Paragraph(passage))));
            }
        }
    }

    private static List<String> others(Draft draft, Subject topic, Draft.@Nullable KeyFinding lead) {
        return Stream.concat(
                        draft.opening().blocks(Block.Finding.class).stream().map(Block.Finding::text),
                        draft.keyFindings().stream()
                                .filter(finding -> finding.section().role() != Chapter.Role.CERTAINTY
                                        && finding.section().role() != Chapter.Role.REVIEW
                                        && !finding.section().equals(topic.section())
                                        && !finding.equals(lead))
                                .map(Draft.KeyFinding::text))
                .limit(MOST_FINDINGS)
                .toList();
    }

    /** The section nearest to a decision, if any has results. */
    static Optional<Chapter> subject(Draft draft) {
        return Optional.ofNullable(topic(draft)).map(Subject::section);
    }

    private static @Nullable Subject topic(Draft draft) {
        Subject featured = featured(draft);
        boolean changes = !draft.opening().blocks(Block.Bullets.class).isEmpty();
        if (featured != null) {
            return changes ? new Subject(Chapter.KEY_FINDINGS, besideTheYears(draft, featured.topic())) : featured;
        }
        Subject year = nearest(draft, chapter -> chapter.role() == Chapter.Role.REVIEW);
        if (year != null && !changes) {
            return year;
        }
        if (!draft.opening().blocks().isEmpty()) {
            Text trend = draft.opening().assumption();
            return new Subject(
                    Chapter.KEY_FINDINGS,
                    !changes
                            ? Topic.of(0, say("report.question.trend"), trend, say("report.notCovered.change"))
                            : Topic.of(
                                    0,
                                    say("report.question.policy"),
                                    say("report.notCovered.years"),
                                    Topic.ASSOCIATION,
                                    trend,
                                    Topic.OTHER_HARMS));
        }
        return nearest(draft, chapter -> true);
    }

    /** A section on policy with a topic of its own. The brief shows its figure and table instead of the opening's. */
    private static @Nullable Subject featured(Draft draft) {
        return nearest(draft, chapter -> chapter.role() == Chapter.Role.POLICY);
    }

    private static Topic besideTheYears(Draft draft, Topic featured) {
        List<Text> notCovered = new ArrayList<>(featured.notCovered());
        notCovered.add(say("report.notCovered.earlier"));
        notCovered.add(draft.opening().assumption());
        return new Topic(0, say("report.question.policy"), notCovered);
    }

    private static @Nullable Subject nearest(Draft draft, Predicate<Chapter> wanted) {
        return draft.chapters().stream()
                .filter(wanted)
                .filter(draft::shows)
                .filter(chapter -> Stream.ofNullable(draft.written(chapter))
                        .anyMatch(part -> !part.blocks(Block.Finding.class).isEmpty()))
                .flatMap(chapter -> Stream.ofNullable(chapter.topic()).map(topic -> new Subject(chapter, topic)))
                .min(Comparator.comparingInt(subject -> subject.topic().distance()))
                .orElse(null);
    }

    private static List<Block> answer(Draft draft, Subject topic, Part source) {
        List<Block> blocks = new ArrayList<>(source.blocks(Block.Finding.class).subList(0, 1));
        Part figures = source;
        if (topic.section().equals(Chapter.KEY_FINDINGS)) {
            Subject featured = featured(draft);
            List<Block.Bullets> changes = source.blocks(Block.Bullets.class);
            if (changes.isEmpty()) {
                figures = requireNonNull(draft.written(draft.chapters().stream()
                        .filter(chapter -> chapter.role() == Chapter.Role.POLICY && chapter.topic() == null)
                        .findFirst()
                        .orElseThrow()));
            } else if (changes.get(0).items().size() <= MOST_BULLETS) {
                blocks.add(source.blocks(Block.Paragraph.class).get(0));
                blocks.addAll(changes);
            } else {
                blocks.add(source.blocks(Block.Paragraph.class).get(0));
            }
            draft.keyFindings().stream()
                    .filter(finding -> finding.section().role() == Chapter.Role.POLICY)
                    .filter(finding -> featured == null || finding.section().equals(featured.section()))
                    .filter(finding -> !isCaution(draft, finding))
                    .limit(1 + MOST_BULLETS)
                    .forEach(finding -> blocks.add(new Block.Paragraph(finding.text())));
            if (featured != null) {
                figures = requireNonNull(draft.written(featured.section()));
            }
        } else {
            List<Draft.KeyFinding> own = draft.keyFindings().stream()
                    .filter(finding -> finding.section().equals(topic.section()))
                    .toList();
            boolean review = topic.section().role() == Chapter.Role.REVIEW && !own.isEmpty();
            if (review) {
                blocks.set(0, new Block.Finding(own.get(0).text()));
            }
            List<String> more = own.stream()
                    .skip(1)
                    .limit(review ? MOST_BULLETS : MOST_FINDINGS)
                    .filter(finding -> !isCaution(draft, finding))
                    .map(Draft.KeyFinding::text)
                    .toList();
            if (!more.isEmpty()) {
                blocks.add(new Block.Bullets(more));
            }
        }
        String change = figures.answer();
        if (change != null) {
            leadWith(change, blocks);
        }
        // A review's own figures are for specialists.
        (topic.section().role() == Chapter.Role.REVIEW
                        ? Stream.ofNullable(figures.figureForBrief())
                        : figures.blocks(Figure.class).stream().limit(1))
                .forEach(blocks::add);
        Stream.concat(
                        Stream.ofNullable(figures.forBrief()),
                        figures.blocks(Table.class).stream().limit(1))
                .filter(table -> !table.rows().isEmpty() && table.rows().size() <= MOST_ROWS)
                .limit(1)
                .forEach(blocks::add);
        return blocks;
    }

    /** What happens with no change becomes context, and comes next. */
    private static void leadWith(String change, List<Block> blocks) {
        Block.Finding context = (Block.Finding) blocks.set(0, new Block.Finding(change));
        blocks.removeIf(block -> (block instanceof Block.Paragraph paragraph && change.endsWith(paragraph.text()))
                || (block instanceof Block.Bullets bullets
                        && bullets.items().stream().allMatch(change::endsWith)));
        blocks.add(1, new Block.Paragraph(context.text()));
    }

    /** Such a finding goes where the brief says how sure we are. */
    private static boolean isCaution(Draft draft, Draft.KeyFinding finding) {
        Part part = requireNonNull(draft.written(finding.section()));
        return part.blocks().contains(new Block.Notice(finding.text()))
                || part.qualifications().contains(finding.text());
    }

    private static List<Block> certainty(Draft draft, Subject topic, Part source) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(paragraph(
                draft,
                say(
                        "report.brief.intervals",
                        Numbers.plain(100 * draft.confidence().level()))));
        draft.keyFindings().stream()
                .filter(finding -> finding.section().role() == Chapter.Role.CERTAINTY)
                .forEach(finding -> blocks.add(new Block.Paragraph(finding.text())));
        Subject featured = featured(draft);
        for (Part part : featured == null || featured.equals(topic)
                ? List.of(source)
                : List.of(source, requireNonNull(draft.written(featured.section())))) {
            part.qualifications().forEach(text -> blocks.add(new Block.Paragraph(text)));
            part.blocks(Block.Notice.class).stream().limit(1).forEach(blocks::add);
        }
        if (!draft.notices().isEmpty()) {
            blocks.add(paragraph(
                    draft,
                    say("report.brief.notices", Numeral.of(draft.notices().size()))));
        }
        return blocks;
    }

    private static Section section(Draft draft, String id, Text title, List<Block> blocks) {
        return new Section(id, draft.wording().of(title), false, blocks);
    }

    private static Block paragraph(Draft draft, Text text) {
        return new Block.Paragraph(draft.wording().of(text));
    }
}
