package org.sojourn.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.SectionName;
import org.sojourn.document.Block;
import org.sojourn.document.Brief;
import org.sojourn.document.Figure;
import org.sojourn.document.Section;
import org.sojourn.document.Table;

/** The policy brief. It takes the analysis nearest to a decision, and says what that asks, answers and leaves out. */
final class BriefWriter {
    /** More scenarios than this are summed up rather than listed. */
    static final int MOST_BULLETS = 4;

    private static final int MOST_ROWS = 12;

    private static final int MOST_FINDINGS = 3;

    /**
     * What a brief can be about.
     *
     * @param question with places for the disease and the people
     */
    private record Topic(SectionName section, String question, List<String> notCovered) {}

    private static final String ASSOCIATION =
            "Those invited were not chosen by lot, so other differences between them and the uninvited may play a part.";
    private static final String OTHER_HARMS = "Costs, false alarms and the burden of treatment are not counted.";
    private static final String TREND = "Past trends are taken to continue, and the population forecast to hold.";
    private static final String CHANGE_POLICY = "What would a change in who is invited to screening mean for %1$s?";

    /** In order of preference. */
    private static final List<Topic> TOPICS = List.of(
            new Topic(
                    SectionName.RISK_OF_DEATH,
                    "How does regular screening change the risk of dying from %1$s?",
                    List.of(
                            "There is no unscreened control group. Deaths are predicted by a model of the disease, and those who attend may be healthier than those who do not.",
                            "The share of cancers that would have stayed harmless is assumed, not measured.",
                            OTHER_HARMS)),
            new Topic(
                    SectionName.PREVENTED_FRACTION,
                    "How many of the deaths from %1$s could screening prevent?",
                    List.of(
                            "How much screening lowers the risk at each age is assumed, not measured here.",
                            "Cancers found that would never have caused harm are not counted.",
                            OTHER_HARMS)),
            new Topic(
                    SectionName.CUMULATIVE_INCIDENCE,
                    "How many more diagnoses of %1$s go with regular invitation to screening?",
                    List.of(
                            ASSOCIATION,
                            "Extra diagnoses include cancers that are only found earlier. This analysis says nothing of deaths.")),
            new Topic(
                    SectionName.NATURAL_HISTORY,
                    "For how long can screening find %1$s before it causes symptoms, and how much does a screen miss?",
                    List.of(
                            "The model gives every cancer the same pace, while real cancers vary.",
                            "This analysis says nothing of deaths.")),
            new Topic(
                    SectionName.SURVIVAL,
                    "How many %2$s diagnosed with %1$s are cured?",
                    List.of(
                            "Cure here describes groups of patients, and cannot say what will happen to any one.",
                            "Beyond the years that patients were followed, the answer rests on a model. Those treated today may fare differently.")),
            new Topic(
                    SectionName.PROGNOSIS,
                    "Which features known at diagnosis predict death from %1$s?",
                    List.of(
                            "These are associations. They do not show what would follow from changing any of them, and cannot say what will happen to any one patient.")),
            new Topic(
                    SectionName.INCIDENCE,
                    "How often are %2$s diagnosed with %1$s?",
                    List.of(
                            "More diagnoses can mean more disease, or more of it found. This analysis says nothing of deaths.")),
            new Topic(
                    SectionName.OTHER_CAUSES,
                    "Do patients with %1$s die of other causes more often than other %2$s?",
                    List.of("The recorded causes of death are taken as right.")),
            new Topic(
                    SectionName.MORTALITY_CHANGE,
                    "How has mortality from %1$s changed?",
                    List.of(
                            "Treatment and the age of the population change too, so this does not measure what screening has done.")));

    private BriefWriter() {}

    static Brief of(Draft draft) {
        Topic topic = topic(draft);
        Part source = topic == null ? null : draft.written(topic.section());
        List<Section> sections = new ArrayList<>();
        List<String> others = draft.keyFindings().stream()
                .filter(finding -> finding.section() != SectionName.BACK_TEST
                        && (topic == null || finding.section() != topic.section()))
                .map(Draft.KeyFinding::text)
                .limit(MOST_FINDINGS)
                .toList();
        if (topic == null || source == null) {
            return new Brief(List.of(section(
                    "answer",
                    "No results",
                    List.of(new Block.Paragraph(
                            "The data gave no results to summarise. The full report says why, and what to try.")))));
        }
        sections.add(section(
                "question",
                "The question",
                List.of(new Block.Paragraph(
                        String.format(Locale.ROOT, topic.question(), draft.disease(), draft.people())))));
        sections.add(section("answer", "The answer", answer(draft, topic, source)));
        if (topic.section() != SectionName.KEY_FINDINGS && !others.isEmpty()) {
            sections.add(section("also", "Also found", List.of(new Block.Bullets(others))));
        }
        sections.add(section("certainty", "How sure we are", certainty(draft, source)));
        sections.add(section("not-covered", "What is not covered", List.of(new Block.Bullets(topic.notCovered()))));
        return new Brief(sections);
    }

    /** The section nearest to a decision, if any has results. */
    static Optional<SectionName> subject(Draft draft) {
        return Optional.ofNullable(topic(draft)).map(Topic::section);
    }

    private static @Nullable Topic topic(Draft draft) {
        if (!draft.opening().blocks().isEmpty()) {
            return draft.opening().blocks(Block.Bullets.class).isEmpty()
                    ? new Topic(
                            SectionName.KEY_FINDINGS,
                            "How much %1$s is to be expected in the years ahead?",
                            List.of(TREND, "A change in screening, treatment or risk would change these numbers."))
                    : new Topic(
                            SectionName.KEY_FINDINGS,
                            CHANGE_POLICY,
                            List.of(
                                    "Only the years and ages named are counted. A change in screening can take longer to show in deaths, and extra diagnoses include cancers that are only found earlier.",
                                    ASSOCIATION,
                                    TREND,
                                    OTHER_HARMS));
        }
        return TOPICS.stream()
                .filter(topic -> draft.shows(topic.section()))
                .filter(topic -> Stream.ofNullable(draft.written(topic.section()))
                        .anyMatch(part -> !part.blocks(Block.Finding.class).isEmpty()))
                .findFirst()
                .orElse(null);
    }

    private static List<Block> answer(Draft draft, Topic topic, Part source) {
        List<Block> blocks = new ArrayList<>(source.blocks(Block.Finding.class).subList(0, 1));
        Part figures = source;
        if (topic.section() == SectionName.KEY_FINDINGS) {
            List<Block.Bullets> changes = source.blocks(Block.Bullets.class);
            if (changes.isEmpty()) {
                figures = requireNonNull(draft.written(SectionName.SCENARIOS));
            } else if (changes.get(0).items().size() <= MOST_BULLETS) {
                blocks.addAll(source.blocks(Block.Paragraph.class));
                blocks.addAll(changes);
            } else {
                blocks.add(source.blocks(Block.Paragraph.class).get(0));
            }
            draft.keyFindings().stream()
                    .filter(finding -> finding.section() == SectionName.SCENARIOS)
                    .forEach(finding -> blocks.add(new Block.Paragraph(finding.text())));
        } else {
            List<String> more = draft.keyFindings().stream()
                    .filter(finding -> finding.section() == topic.section())
                    .skip(1)
                    .limit(MOST_FINDINGS)
                    .map(Draft.KeyFinding::text)
                    .filter(text -> !source.blocks().contains(new Block.Notice(text)))
                    .toList();
            if (!more.isEmpty()) {
                blocks.add(new Block.Bullets(more));
            }
        }
        figures.blocks(Figure.class).stream().limit(1).forEach(blocks::add);
        Stream.concat(
                        Stream.ofNullable(figures.forBrief()),
                        figures.blocks(Table.class).stream().limit(1))
                .filter(table -> !table.rows().isEmpty() && table.rows().size() <= MOST_ROWS)
                .limit(1)
                .forEach(blocks::add);
        return blocks;
    }

    private static List<Block> certainty(Draft draft, Part source) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                new Block.Paragraph(
                        "A range in brackets is a " + draft.level()
                                + " interval: if the assumptions hold, ranges made this way contain the true value in "
                                + Numbers.plain(100 * draft.confidence().level())
                                + " of 100 studies. Where a range includes no change, the data cannot tell which way it goes. No range allows for a wrong assumption."));
        draft.keyFindings().stream()
                .filter(finding -> finding.section() == SectionName.BACK_TEST)
                .forEach(finding -> blocks.add(new Block.Paragraph(finding.text())));
        source.blocks(Block.Notice.class).stream().limit(1).forEach(blocks::add);
        if (draft.noticeCount() > 0) {
            blocks.add(new Block.Paragraph("The full report has "
                    + Numbers.counted(draft.noticeCount(), "notice", "notices") + " about these data and models."));
        }
        return blocks;
    }

    private static Section section(String id, String title, List<Block> blocks) {
        return new Section(id, title, false, blocks);
    }
}
