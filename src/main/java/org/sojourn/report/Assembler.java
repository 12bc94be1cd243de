package org.sojourn.report;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.config.ReportSettings;
import org.sojourn.document.Block;
import org.sojourn.document.Brief;
import org.sojourn.document.Cover;
import org.sojourn.document.Document;
import org.sojourn.document.Provenance;
import org.sojourn.document.Section;
import org.sojourn.text.Text;

/** Makes a document of a finished draft: gathers the key findings, limits and notices, and keeps the sections asked for. */
public final class Assembler {
    private final Draft draft;
    private final ReportSettings settings;

    private Assembler(Draft draft) {
        this.draft = draft;
        settings = draft.settings();
    }

    public static Document assemble(Draft draft, Provenance provenance) {
        Assembler assembler = new Assembler(draft);
        assembler.addNotices();
        Brief brief = BriefWriter.of(draft);
        assembler.writeKeyFindings();
        assembler.writeLimits();
        ReportSettings settings = draft.settings();
        Cover cover = new Cover(
                settings.title(), settings.subtitle(), settings.organisation(), settings.date(), settings.notice());
        return new Document(
                cover,
                assembler.sections(),
                brief,
                draft.tables(),
                draft.notices(),
                provenance,
                settings.presentation(),
                draft.offprints(),
                draft.wording());
    }

    private void addNotices() {
        if (draft.disclosure().isActive()) {
            draft.notice(say("report.hidden", draft.disclosure().minimum() - 1));
        }
        draft.chapters().stream()
                .filter(chapter -> settings.texts().containsKey(chapter.id()))
                .filter(chapter ->
                        !draft.shows(chapter) || (!chapter.equals(Chapter.LIMITS) && draft.written(chapter) == null))
                .forEach(chapter -> draft.notice(say("report.unusedText", chapter.id())));
    }

    private void writeKeyFindings() {
        Chapter subject = BriefWriter.subject(draft).orElse(Chapter.KEY_FINDINGS);
        Draft.KeyFinding lead = draft.lead().orElse(null);
        List<Text> findings = draft.keyFindings().stream()
                .filter(finding -> !finding.equals(lead))
                .sorted(Comparator.comparing(finding ->
                        !finding.section().equals(subject) && finding.section().role() != Chapter.Role.POLICY))
                .map(finding -> Text.verbatim(finding.text()))
                .toList();
        Part opening = draft.opening();
        if (opening.blocks().isEmpty()) {
            int first = lead == null ? 1 : 0;
            findings.stream().limit(first).forEach(opening::finding);
            opening.bullets(findings.stream().skip(first).toList());
        } else if (!findings.isEmpty()) {
            opening.heading(say("report.otherFindings")).bullets(findings);
        }
        if (lead != null) {
            opening.addFirst(new Block.Finding(lead.text()));
        }
    }

    private void writeLimits() {
        List<Block.Fact> limits = draft.limits().entrySet().stream()
                .map(limit -> new Block.Fact(
                        requireNonNull(draft.written(limit.getKey())).title(), String.join(" ", limit.getValue())))
                .toList();
        Part closing = draft.section(Chapter.LIMITS, say("report.title.limits"))
                .paragraph(say("report.assumptions", !limits.isEmpty()));
        if (!limits.isEmpty()) {
            closing.add(new Block.Facts(limits));
        }
        if (!draft.notices().isEmpty()) {
            closing.heading(say("report.notices")).add(new Block.Bullets(draft.notices()));
        }
    }

    private List<Section> sections() {
        return draft.chapters().stream()
                .filter(draft::shows)
                .flatMap(chapter -> Stream.ofNullable(draft.written(chapter)).map(part -> withOwnText(chapter, part)))
                .filter(section -> !section.blocks().isEmpty())
                .toList();
    }

    private Section withOwnText(Chapter chapter, Part part) {
        ReportSettings.OwnText own =
                settings.texts().getOrDefault(chapter.id(), new ReportSettings.OwnText(null, null));
        List<Block> blocks = new ArrayList<>(part.blocks());
        if (own.before() != null) {
            blocks.add(0, new Block.Markdown(own.before()));
        }
        if (own.after() != null) {
            blocks.add(new Block.Markdown(own.after()));
        }
        return new Section(chapter.id(), part.title(), chapter.role() == Chapter.Role.APPENDIX, blocks);
    }
}
