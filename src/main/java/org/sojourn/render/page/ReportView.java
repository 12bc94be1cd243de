package org.sojourn.render.page;

import static org.sojourn.text.Message.say;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.Block;
import org.sojourn.document.Cover;
import org.sojourn.document.Document;
import org.sojourn.document.Figure;
import org.sojourn.document.Presentation;
import org.sojourn.document.Section;
import org.sojourn.render.draw.Drawing;
import org.sojourn.render.draw.Theme;
import org.sojourn.text.Wording;

/**
 * A report or brief with its charts drawn.
 *
 * @param numbered whether the numbers of sections, tables and figures are shown
 */
public record ReportView(
        Cover cover,
        String date,
        String version,
        @Nullable LogoView logo,
        boolean numbered,
        List<SectionView> sections,
        Wording wording) {
    /** The width of the text on paper, in CSS pixels: 170 mm. */
    public static final int TEXT_WIDTH = 642;

    /** A chapter or appendix. */
    public record SectionView(String id, String number, String title, boolean appendix, List<Part> parts) {
        /** Their headings only repeat the titles of other sections. */
        private static final Set<String> DIGESTS = Set.of("key-findings", "limits");

        /** The numbered headings, which the contents list. */
        public List<Heading> headings() {
            if (DIGESTS.contains(id)) {
                return List.of();
            }
            return parts.stream()
                    .flatMap(part -> part.headings().stream())
                    .filter(heading -> !heading.number().isEmpty())
                    .toList();
        }
    }

    /** A heading within a section. One in an organisation's own text has an empty number. */
    public record Heading(String id, String number, String title) {}

    /**
     * A block with the headings that must stay on its page.
     *
     * @param kind the name of the template fragment that shows it
     * @param content a {@link Block}, {@link TableLayout}, {@link FigureView} or safe markup; null after a heading that has nothing under it
     */
    public record Part(
            List<Heading> headings, String kind, @Nullable Object content) {
        /** A listing's lines. */
        public List<String> lines() {
            return content instanceof Block.Listing listing
                    ? listing.text().lines().toList()
                    : List.of();
        }
    }

    /** A numbered figure, drawn at the width of the text. */
    public record FigureView(String id, int number, Figure figure, Drawing drawing) {}

    public static ReportView of(Document document, Theme theme) {
        return view(document, document.sections(), true, theme);
    }

    public static ReportView brief(Document document, Theme theme) {
        return view(document, document.brief().sections(), false, theme);
    }

    private static ReportView view(Document document, List<Section> sections, boolean numbered, Theme theme) {
        Numbering numbering = new Numbering(theme);
        Presentation.Logo logo = document.presentation().logo();
        return new ReportView(
                document.cover(),
                date(document.cover(), document.wording()),
                document.provenance().version(),
                logo == null ? null : LogoView.of(logo),
                numbered,
                sections.stream().map(numbering::section).toList(),
                document.wording());
    }

    public static String date(Cover cover, Wording wording) {
        LocalDate date = cover.date();
        return say("render.date", date.getDayOfMonth(), date.getMonthValue(), date.getYear())
                .in(wording);
    }

    /** Whether the contents fill enough of a page to have it to themselves. */
    public boolean longContents() {
        return contentsLines() > 32;
    }

    /** Whether the contents must leave out the appendices' headings to stay on one page. */
    public boolean crowdedContents() {
        return contentsLines() > 42;
    }

    private int contentsLines() {
        return sections.stream()
                .mapToInt(section -> 1 + section.headings().size())
                .sum();
    }

    /** The tables or figures, in order. */
    public <T> List<T> all(Class<T> type) {
        return sections.stream()
                .flatMap(section -> section.parts().stream())
                .map(Part::content)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
