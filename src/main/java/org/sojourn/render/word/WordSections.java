package org.sojourn.render.word;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.document.Block;
import org.sojourn.render.page.ReportView;
import org.sojourn.render.page.ReportView.FigureView;
import org.sojourn.render.page.ReportView.SectionView;
import org.sojourn.render.page.TableLayout;
import org.sojourn.render.page.TemplateWords;

/** The contents and the sections, as paragraphs and tables. */
final class WordSections {
    /** In twips. A table has no space of its own below it. */
    private static final int AFTER_TABLE = 200;

    /** The last lines of a listing stay together, so that the configuration leaves no nearly empty last page. */
    static final int LISTING_END = 24;

    private static final int MOST_ENTRIES_SHARING_A_PAGE = 20;

    private final Markup xml;
    private final ReportView view;
    private final TemplateWords words;
    private final WordPictures pictures;
    private final OwnText ownText;
    private final Fit fit;
    private final Map<String, Integer> bookmarks = new HashMap<>();
    private boolean afterTable;
    private boolean longContents;
    private WordHeights.Slab aboveSections = new WordHeights.Slab(0, 0, 0);

    /**
     * How the blocks are set.
     *
     * @param scale of type and figures
     * @param tallestFigure in CSS pixels
     */
    record Fit(double scale, double tallestFigure, String accent, WordHeights heights) {
        /** The scale of a part's figure, at most. */
        double largest(ReportView.Part part) {
            return part.content() instanceof FigureView figure
                    ? Math.min(scale, tallestFigure / figure.drawing().height())
                    : scale;
        }
    }

    WordSections(Markup xml, ReportView view, TemplateWords words, WordPictures pictures, OwnText ownText, Fit fit) {
        this.xml = xml;
        this.view = view;
        this.words = words;
        this.pictures = pictures;
        this.ownText = ownText;
        this.fit = fit;
    }

    /**
     * A contents field that already holds its linked headings. Only a word processor knows their pages, and asking Word
     * to fill them in on opening brings up a warning about other files. So they are empty until the field is updated.
     * A last line says how. It is inside the field, so the update removes it.
     */
    void contents() {
        xml.open("w:sdt").open("w:sdtPr").open("w:docPartObj");
        xml.value("w:docPartGallery", "Table of Contents")
                .empty("w:docPartUnique")
                .close("w:sdtPr");
        xml.open("w:sdtContent");
        new WordParagraph(xml, "TOCHeading").text(words.contents()).end();
        List<Entry> entries = new ArrayList<>();
        for (SectionView section : view.sections()) {
            String number = section.appendix() ? words.appendix(section.number()) + "\u2002" : section.number() + "\t";
            entries.add(new Entry("TOC1", section.id(), number + section.title()));
            if (!section.appendix()) {
                section.headings()
                        .forEach(heading -> entries.add(
                                new Entry("TOC2", heading.id(), heading.number() + "\t" + heading.title())));
            }
        }
        longContents = entries.size() > MOST_ENTRIES_SHARING_A_PAGE;
        if (!longContents) {
            aboveSections = WordHeights.contents(
                    view.sections().size(), entries.size() - view.sections().size());
        }
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            WordParagraph line = new WordParagraph(xml, entry.style());
            if (i == 0) {
                line.beginField("TOC \\o \"1-2\" \\h \\z", "");
            }
            line.inside().open("w:hyperlink", "w:anchor", bookmark(entry.target()));
            line.text(entry.text()).inside().close();
            if (i == entries.size() - 1) {
                line.end();
                line = new WordParagraph(xml, "ContentsHint");
                line.text(say("render.updateContents").in(view.wording())).endField("");
            }
            line.end();
        }
        xml.close("w:sdt");
    }

    private record Entry(String style, String target, String text) {}

    void write() {
        List<WordFlow.Placed> order = WordFlow.of(view, fit.heights(), fit, aboveSections);
        int next = 0;
        for (int index = 0; index < view.sections().size(); index++) {
            SectionView section = view.sections().get(index);
            boolean lettered = section.appendix() && view.numbered();
            WordParagraph title = new WordParagraph(xml, "Heading1").newPage(index == 0 && longContents);
            heading(lettered ? title.numbered(WordLists.APPENDICES, 0) : title, section.id(), section.title());
            for (int i = 0; i < section.parts().size(); i++) {
                WordFlow.Placed placed = order.get(next++);
                ReportView.Part part = placed.part();
                for (ReportView.Heading heading : part.headings()) {
                    WordParagraph line = new WordParagraph(xml, lettered ? "AppendixHeading2" : "Heading2");
                    if (heading.number().isEmpty()) {
                        line.numbered(WordParagraph.UNNUMBERED, 0);
                    }
                    heading(line, heading.id(), heading.title());
                }
                block(part, placed.size());
            }
        }
        closeTable();
    }

    private String bookmark(String id) {
        bookmarks.putIfAbsent(id, bookmarks.size());
        return "_Toc" + (100_000_000 + bookmarks.getOrDefault(id, 0));
    }

    private void heading(WordParagraph paragraph, String id, String title) {
        String name = bookmark(id);
        int number = bookmarks.getOrDefault(id, 0);
        paragraph.inside().empty("w:bookmarkStart", "w:id", number, "w:name", name);
        paragraph.text(title).inside().empty("w:bookmarkEnd", "w:id", number);
        paragraph.end();
        afterTable = false;
    }

    private void block(ReportView.Part part, double size) {
        Object content = part.content();
        if (content instanceof TableLayout table) {
            table(table);
        } else if (content instanceof FigureView figure) {
            figure(figure, size);
        } else if (content instanceof Block.Finding finding) {
            paragraph("Finding").text(WordParagraph.tied(finding.text())).end();
        } else if (content instanceof Block.Paragraph paragraph) {
            paragraph("BodyText")
                    .keepNext(WordFlow.leadsOn(paragraph))
                    .text(WordParagraph.tied(paragraph.text()))
                    .end();
        } else if (content instanceof Block.Notice notice) {
            paragraph("Notice")
                    .text(words.note(), "Caution")
                    .text(" " + WordParagraph.tied(notice.text()))
                    .end();
        } else if (content instanceof Block.Bullets bullets) {
            bullets.items()
                    .forEach(item -> paragraph("ListBullet")
                            .text(WordParagraph.tied(item))
                            .end());
        } else if (content instanceof Block.Listing) {
            listing(part.lines());
        } else if (content instanceof Block.Facts facts) {
            facts(facts.facts());
        } else if (content instanceof String markup) {
            ownText.write(markup, spaceBefore());
        } else if (content != null) {
            throw new IllegalArgumentException("Word has no form for a block of the kind " + part.kind());
        }
    }

    /** The legend shares the picture's paragraph: LibreOffice sometimes parts a chain of three that should stay together. */
    private void figure(FigureView figure, double scale) {
        caption(words.figure(figure.number()), figure.number(), figure.figure().title());
        String legend = figure.figure().caption();
        pictures.figure(new WordParagraph(xml, "Figure").text(legend.isEmpty() ? "" : legend + "\n"), figure, scale);
    }

    private void table(TableLayout layout) {
        caption(words.table(layout.number()), layout.number(), layout.table().title());
        if (!layout.table().caption().isEmpty()) {
            new WordParagraph(xml, "Legend").text(layout.table().caption()).end();
        }
        new WordTable(xml, layout, fit.scale(), fit.accent())
                .write(fit.heights().fitsPage(layout));
        List<String> notes = layout.table().footnotes();
        for (int i = 0; i < notes.size(); i++) {
            new WordParagraph(xml, "TableNote")
                    .keepNext(i < notes.size() - 1)
                    .text(notes.get(i))
                    .end();
        }
        afterTable = notes.isEmpty();
    }

    private void listing(List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            int after = lines.size() - 1 - i;
            paragraph("Listing")
                    .keepNext(after > 0 && after < LISTING_END)
                    .text(lines.get(i))
                    .end();
        }
    }

    private void facts(List<Block.Fact> facts) {
        if (!facts.isEmpty()) {
            closeTable();
            WordTable.facts(xml, facts);
            afterTable = true;
        }
    }

    /** Word joins tables that touch, and a body must end with a paragraph. */
    private void closeTable() {
        if (afterTable) {
            new WordParagraph(xml, "TableNote").end();
        }
        afterTable = false;
    }

    /** The sequence is named by the label's word, as Insert Caption names it, so that an editor's captions join it. */
    private void caption(String label, int number, String title) {
        WordParagraph caption = new WordParagraph(xml, "Caption");
        String digits = Integer.toString(number);
        int at = label.indexOf(digits);
        String sequence = label.replaceAll("\\P{L}", "");
        if (view.numbered() && at >= 0 && !sequence.isEmpty()) {
            caption.text(label.substring(0, at), "CaptionLabel")
                    .field("SEQ " + sequence + " \\* ARABIC", digits, "CaptionLabel")
                    .text(label.substring(at + digits.length()) + "\u2002", "CaptionLabel");
        } else if (view.numbered()) {
            caption.text(label + "\u2002", "CaptionLabel");
        }
        caption.text(title).end();

        afterTable = false;
    }

    private WordParagraph paragraph(String style) {
        return new WordParagraph(xml, style).before(spaceBefore());
    }

    private int spaceBefore() {
        int space = afterTable ? AFTER_TABLE : 0;
        afterTable = false;
        return space;
    }
}
