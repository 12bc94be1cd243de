package org.sojourn.render.word;

import java.util.StringTokenizer;
import java.util.regex.Pattern;

/**
 * A paragraph being written: first how it departs from its style, in any order, then its text. The properties come out
 * in the schema's order, which Word insists on. Distances are in twips, twentieths of a point.
 */
final class WordParagraph {
    static final int UNNUMBERED = 0;
    private static final int AS_STYLE = -1;
    private static final String NUMBER = "[−+]?\\d[\\d,.%\u00A0\u202F]*";
    private static final Pattern INTERVAL = Pattern.compile("(\\(" + NUMBER + ") (\\p{L}{1,3}) (" + NUMBER + ")");

    private final Markup xml;
    private final String style;
    private boolean keepNext;
    private boolean newPage;
    private int list = AS_STYLE;
    private int level;
    private int before;
    private int left;
    private int right;
    private int halfPoints;
    private String alignment = "";
    private boolean started;

    WordParagraph(Markup xml, String style) {
        this.xml = xml;
        this.style = style;
    }

    /** Keeps "(250 to 340)" on one line. */
    static String tied(String prose) {
        return INTERVAL.matcher(prose).replaceAll("$1\u00A0$2\u00A0$3");
    }

    WordParagraph keepNext(boolean keep) {
        keepNext = keep;
        return this;
    }

    WordParagraph newPage(boolean breaks) {
        newPage = breaks;
        return this;
    }

    WordParagraph numbered(int numbering, int depth) {
        list = numbering;
        level = depth;
        return this;
    }

    WordParagraph before(int twips) {
        before = twips;
        return this;
    }

    WordParagraph indent(int leftTwips, int rightTwips) {
        left = leftTwips;
        right = rightTwips;
        return this;
    }

    /** Zero keeps the style's size. */
    WordParagraph size(int inHalfPoints) {
        halfPoints = inHalfPoints;
        return this;
    }

    WordParagraph toRight(boolean aligned) {
        alignment = aligned ? "right" : "";
        return this;
    }

    /** Ends the properties, and gives the place for an element among the runs. */
    Markup inside() {
        if (started) {
            return xml;
        }
        started = true;
        xml.open("w:p").open("w:pPr").value("w:pStyle", style);
        if (keepNext) {
            xml.empty("w:keepNext");
        }
        if (newPage) {
            xml.empty("w:pageBreakBefore");
        }
        if (list != AS_STYLE) {
            xml.open("w:numPr").value("w:ilvl", level).value("w:numId", list).close();
        }
        if (before > 0) {
            xml.empty("w:spacing", "w:before", before);
        }
        if (left > 0 || right > 0 || list == UNNUMBERED) {
            xml.empty("w:ind", "w:left", left, "w:right", right, "w:firstLine", 0);
        }
        if (!alignment.isEmpty()) {
            xml.value("w:jc", alignment);
        }
        if (halfPoints > 0) {
            xml.open("w:rPr").value("w:sz", halfPoints).close();
        }
        return xml.close();
    }

    WordParagraph text(String text) {
        return text(text, "");
    }

    WordParagraph text(String text, String characterStyle) {
        return run(text, characterStyle, 0, halfPoints);
    }

    /** {@code widening} is added after each character. An empty style and zeros leave things as they are. */
    WordParagraph run(String text, String characterStyle, int widening, int size) {
        if (text.isEmpty()) {
            return this;
        }
        inside().open("w:r");
        if (!characterStyle.isEmpty() || widening > 0 || size > 0) {
            xml.open("w:rPr");
            if (!characterStyle.isEmpty()) {
                xml.value("w:rStyle", characterStyle);
            }
            if (widening > 0) {
                xml.value("w:spacing", widening);
            }
            if (size > 0) {
                xml.value("w:sz", size);
            }
            xml.close();
        }
        for (StringTokenizer pieces = new StringTokenizer(text, "\n\t", true); pieces.hasMoreTokens(); ) {
            String piece = pieces.nextToken();
            switch (piece) {
                case "\n" -> xml.empty("w:br");
                case "\t" -> xml.empty("w:tab");
                default -> xml.leaf("w:t", piece, "xml:space", "preserve");
            }
        }
        xml.close();
        return this;
    }

    /** A field, with what it shows until it is next updated. LibreOffice takes its style from its marks. */
    WordParagraph field(String instruction, String shown, String characterStyle) {
        return beginField(instruction, characterStyle)
                .text(shown, characterStyle)
                .endField(characterStyle);
    }

    WordParagraph beginField(String instruction, String characterStyle) {
        fieldMark("begin", characterStyle);
        openRun(characterStyle)
                .leaf("w:instrText", " " + instruction + " ", "xml:space", "preserve")
                .close();
        return fieldMark("separate", characterStyle);
    }

    WordParagraph endField(String characterStyle) {
        return fieldMark("end", characterStyle);
    }

    private WordParagraph fieldMark(String type, String characterStyle) {
        openRun(characterStyle).empty("w:fldChar", "w:fldCharType", type).close();
        return this;
    }

    private Markup openRun(String characterStyle) {
        inside().open("w:r");
        return characterStyle.isEmpty()
                ? xml
                : xml.open("w:rPr").value("w:rStyle", characterStyle).close();
    }

    void end() {
        inside().close("w:p");
    }
}
