package org.sojourn.render.pdf;

import org.sojourn.render.draw.FontFile;
import org.sojourn.render.draw.Typeface;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Gives each letter of a page a font that has it. Flying Saucer has no fallback of its own, and would drop the letter. */
final class FontFallback {
    private FontFallback() {}

    /** Bookmarks and the title are left alone, since the PDF viewer sets them in its own fonts. */
    static void apply(Node node) {
        if (node instanceof Text text) {
            divide(text);
        } else if (!node.getNodeName().equals("head")) {
            for (Node child = node.getFirstChild(); child != null; ) {
                Node next = child.getNextSibling();
                apply(child);
                child = next;
            }
        }
    }

    /** Whether any text of the page or its charts needs the fallback font. */
    static boolean needsFallback(String text) {
        return Typeface.REGULAR.runs(text).stream().anyMatch(run -> run.font() == FontFile.FALLBACK);
    }

    private static void divide(Text text) {
        org.w3c.dom.Document page = text.getOwnerDocument();
        for (Typeface.Run run : Typeface.REGULAR.runs(text.getData())) {
            Node piece = page.createTextNode(run.text());
            if (run.font() == FontFile.FALLBACK) {
                Element span = page.createElementNS(null, "span");
                span.setAttribute(
                        "style", "font-weight:400;font-family:'" + run.font().family() + "'");
                span.appendChild(piece);
                piece = span;
            }
            text.getParentNode().insertBefore(piece, text);
        }
        text.getParentNode().removeChild(text);
    }
}
