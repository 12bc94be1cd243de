package org.sojourn.render.word;

import java.util.ArrayList;
import java.util.List;

/** The numbering of chapters, appendices and lists. The style sheets refer to them by these numbers. */
final class WordLists {
    static final int CHAPTERS = 1;
    static final int APPENDICES = 2;
    static final int BULLETS = 3;
    static final int DEEPEST = 8;
    static final int INDENT = 340;
    private static final int NUMBERS = 4;

    /** In a chapter's heading, on average, in twips. */
    private static final int WIDTH_OF_LETTER = 170;

    private record Restart(int level, int from) {}

    private final List<Restart> restarts = new ArrayList<>();

    /** The numbering for one more numbered list. */
    int counting(int level, int from) {
        restarts.add(new Restart(level, from));
        return NUMBERS + restarts.size();
    }

    /** {@code appendix} is an appendix's label, with %1 for its letter. */
    Markup definitions(boolean numberedHeadings, String appendix, String accent) {
        Markup xml = Markup.part("w:numbering");
        for (int list = CHAPTERS; list <= NUMBERS; list++) {
            xml.open("w:abstractNum", "w:abstractNumId", list).value("w:multiLevelType", "multilevel");
            for (int level = 0; level <= (list < BULLETS ? 2 : DEEPEST); level++) {
                xml.open("w:lvl", "w:ilvl", level).value("w:start", 1);
                if (list < BULLETS) {
                    heading(xml, list, level, numberedHeadings, appendix);
                } else {
                    item(xml, list, level);
                }
                xml.open("w:rPr").value("w:color", accent).close("w:lvl");
            }
            xml.close();
        }
        for (int list = CHAPTERS; list <= NUMBERS; list++) {
            xml.open("w:num", "w:numId", list).value("w:abstractNumId", list).close();
        }
        int list = NUMBERS;
        for (Restart restart : restarts) {
            xml.open("w:num", "w:numId", ++list).value("w:abstractNumId", NUMBERS);
            xml.open("w:lvlOverride", "w:ilvl", restart.level()).value("w:startOverride", restart.from());
            xml.close("w:num");
        }
        return xml;
    }

    private static void heading(Markup xml, int list, int level, boolean linked, String appendix) {
        boolean lettered = list == APPENDICES && level == 0;
        xml.value("w:numFmt", lettered ? "upperLetter" : "decimal");
        if (list == CHAPTERS && linked) {
            xml.value("w:pStyle", "Heading" + (level + 1));
        } else if (linked && level == 1) {
            xml.value("w:pStyle", "AppendixHeading2");
        }
        xml.value("w:lvlText", lettered ? appendix : "%1.%2.%3".substring(0, 2 + 3 * level));
        xml.value("w:lvlJc", "left");
        int indent = lettered ? WIDTH_OF_LETTER * (appendix.length() + 1) : 737;
        xml.open("w:pPr").empty("w:ind", "w:left", indent, "w:hanging", indent).close();
    }

    private static void item(Markup xml, int list, int level) {
        xml.value("w:numFmt", list == BULLETS ? "bullet" : "decimal");
        if (level == 0) {
            xml.value("w:pStyle", list == BULLETS ? "ListBullet" : "ListNumber");
        }
        String bullet = level % 2 == 0 ? "•" : "–";
        xml.value("w:lvlText", list == BULLETS ? bullet : "%" + (level + 1) + ".");
        xml.value("w:lvlJc", "left").open("w:pPr");
        xml.empty("w:ind", "w:left", INDENT * (level + 1), "w:hanging", INDENT).close();
    }
}
