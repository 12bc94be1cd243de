package org.sojourn.render.word;

import java.util.List;
import java.util.Objects;
import org.sojourn.document.Cover;
import org.sojourn.document.Presentation;

/** The paper, and what runs along its top and bottom. Distances are in twips. */
record WordPages(int width, int height) {
    /** 170 mm on any paper, as in the PDF, since tables and charts are laid out for that. */
    static final int TEXT_WIDTH = 9638;

    private static final int TOP = 1304;
    private static final int BOTTOM = 1134;
    private static final int EDGE = 624;
    private static final int CHARACTERS_IN_HEADER = 120;

    static WordPages of(Presentation.Paper paper) {
        return switch (paper) {
            case A4 -> new WordPages(11906, 16838);
            case LETTER -> new WordPages(12240, 15840);
        };
    }

    int textHeight() {
        return height - TOP - BOTTOM;
    }

    /** Ends the body. The first page has the title in its text, so its header has only the notice. */
    void section(Markup xml, WordPackage files, Cover cover, String source, boolean titlePage) {
        String notice = Objects.toString(cover.notice(), "");
        boolean crowded = !notice.isEmpty() && cover.title().length() + notice.length() > CHARACTERS_IN_HEADER;
        xml.open("w:sectPr");
        for (String page : List.of("default", "first")) {
            Markup header = Markup.part("w:hdr");
            new WordParagraph(header, "Header")
                    .text(page.equals("first") ? "" : cover.title())
                    .text(crowded && !page.equals("first") ? "\n\t" : "\t")
                    .text(notice, "Caution")
                    .end();
            xml.empty("w:headerReference", "w:type", page, "r:id", files.part("header", "header-" + page, header));
            Markup footer = Markup.part("w:ftr");
            WordParagraph line = new WordParagraph(footer, "Footer");
            if (!titlePage || !page.equals("first")) {
                line.text(source + "\t").field("PAGE", "1", "").text(" / ").field("NUMPAGES", "1", "");
            }
            line.end();
            xml.empty("w:footerReference", "w:type", page, "r:id", files.part("footer", "footer-" + page, footer));
        }
        int side = (width - TEXT_WIDTH) / 2;
        xml.empty("w:pgSz", "w:w", width, "w:h", height);
        xml.empty(
                "w:pgMar",
                "w:top",
                TOP,
                "w:right",
                side,
                "w:bottom",
                BOTTOM,
                "w:left",
                side,
                "w:header",
                EDGE,
                "w:footer",
                EDGE,
                "w:gutter",
                0);
        xml.empty("w:titlePg").close();
    }
}
