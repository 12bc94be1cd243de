package org.sojourn.report;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.config.ReportSettings;
import org.sojourn.document.Block;
import org.sojourn.document.Brief;
import org.sojourn.document.Cover;
import org.sojourn.document.Document;
import org.sojourn.document.Presentation;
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
        Summary.write(draft);
        assembler.writeLimits();
        assembler.listSpareFigures();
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

    private void writeLimits() {
        Part closing = draft.section(Chapter.LIMITS, say("report.title.limits"))
                .paragraph(say("report.assumptions", !draft.limits().isEmpty()));
        draft.limits()
                .forEach((chapter, limits) -> closing.add(new Block.Heading(
                                requireNonNull(draft.written(chapter)).title()))
                        .add(new Block.Bullets(List.copyOf(limits))));
        if (!draft.notices().isEmpty()) {
            closing.heading(say("report.notices")).add(new Block.Bullets(draft.notices()));
        }
    }

    private void listSpareFigures() {
        List<Text> titles = draft.chapters().stream()
                .filter(draft::shows)
                .flatMap(chapter -> Stream.ofNullable(draft.written(chapter)))
                .flatMap(part -> part.spares().stream())
                .<Text>map(figure -> say("report.quoted", figure.title()))
                .toList();
        Set<Presentation.Format> formats = settings.presentation().formats();
        if (!titles.isEmpty()
                && (formats.contains(Presentation.Format.SVG) || formats.contains(Presentation.Format.PNG))) {
            draft.checks(say("report.spares.heading")).paragraph(say("report.spares", Text.list(titles)));
        }
    }

    private List<Section> sections() {
        return Echoes.removedFrom(draft.chapters().stream()
                .filter(draft::shows)
                .flatMap(chapter -> Stream.ofNullable(draft.written(chapter)).map(part -> withOwnText(chapter, part)))
                .filter(section -> !section.blocks().isEmpty())
                .toList());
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
        return new Section(chapter.id(), part.title(), chapter.role() == Chapter.Role.APPENDIX, blocks, part.spares());
    }
}
