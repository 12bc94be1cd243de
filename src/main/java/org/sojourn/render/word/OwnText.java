package org.sojourn.render.word;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import org.sojourn.render.draw.Typeface;
import org.sojourn.render.page.Xml;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXParseException;

/** An organisation's Markdown, taken from the markup made for the web page, so that the same things are refused. */
final class OwnText {
    private final Markup xml;
    private final WordPackage files;
    private final WordLists lists;

    /** The first paragraph of a list's item takes its bullet or number. */
    private int waitingList = WordParagraph.UNNUMBERED;

    private int spaceBefore;

    OwnText(Markup xml, WordPackage files, WordLists lists) {
        this.xml = xml;
        this.files = files;
        this.lists = lists;
    }

    void write(String markup, int before) {
        spaceBefore = before;
        try {
            blocks(
                    Xml.parse("<div>" + Typeface.withoutControls(markup) + "</div>")
                            .getDocumentElement(),
                    "BodyText",
                    0);
        } catch (SAXParseException e) {
            throw new IllegalStateException(e);
        }
    }

    private void blocks(Node parent, String style, int depth) {
        List<Node> loose = new ArrayList<>();
        for (Node node : children(parent)) {
            if (!node.getNodeName().matches("p|h4|ul|ol|blockquote|pre|hr")) {
                loose.add(node);
                continue;
            }
            words(loose, style, depth);
            loose.clear();
            switch (node.getNodeName()) {
                case "p" -> words(children(node), style, depth);
                case "h4" -> words(children(node), "Heading3", depth);
                case "blockquote" -> blocks(node, "Quote", depth);
                case "pre" ->
                    paragraph("Listing", depth)
                            .text(node.getTextContent().stripTrailing())
                            .end();
                case "hr" -> paragraph("Rule", depth).end();
                default -> list((Element) node, depth);
            }
        }
        words(loose, style, depth);
    }

    private void list(Element list, int depth) {
        endEmptyItem(depth);
        int level = Math.min(depth, WordLists.DEEPEST);
        int from = list.hasAttribute("start") ? Integer.parseInt(list.getAttribute("start")) : 1;
        int numbering = list.getTagName().equals("ul") ? WordLists.BULLETS : lists.counting(level, from);
        for (Node item : children(list)) {
            if (item instanceof Element) {
                waitingList = numbering;
                blocks(item, "BodyText", level + 1);
                endEmptyItem(level + 1);
            }
        }
    }

    private void endEmptyItem(int depth) {
        if (waitingList != WordParagraph.UNNUMBERED) {
            paragraph("BodyText", depth).end();
        }
    }

    private WordParagraph paragraph(String style, int depth) {
        WordParagraph paragraph;
        if (waitingList != WordParagraph.UNNUMBERED) {
            paragraph = new WordParagraph(xml, waitingList == WordLists.BULLETS ? "ListBullet" : "ListNumber")
                    .numbered(waitingList, depth - 1);
        } else {
            paragraph = new WordParagraph(xml, style).indent(depth * WordLists.INDENT, 0);
            if (style.equals("Heading3")) {
                paragraph.numbered(WordParagraph.UNNUMBERED, 0);
            }
        }
        paragraph.before(spaceBefore);
        waitingList = WordParagraph.UNNUMBERED;
        spaceBefore = 0;
        return paragraph;
    }

    private void words(List<Node> nodes, String style, int depth) {
        if (nodes.stream().anyMatch(node -> !node.getTextContent().isBlank())) {
            if (nodes.get(nodes.size() - 1) instanceof org.w3c.dom.Text last) {
                last.setData(last.getData().stripTrailing());
            }
            WordParagraph paragraph = paragraph(style, depth);
            nodes.forEach(node -> inline(node, paragraph, ""));
            paragraph.end();
        }
    }

    private void inline(Node node, WordParagraph paragraph, String style) {
        String name = node.getNodeName();
        if (!(node instanceof Element element)) {
            Node previous = node.getPreviousSibling();
            boolean startsLine = previous != null && previous.getNodeName().equals("br");
            String text = node.getTextContent().replace('\n', ' ');
            paragraph.text(startsLine ? text.stripLeading() : text, style);
        } else if (name.equals("br")) {
            paragraph.text("\n");
        } else if (name.equals("a") && isAddress(element.getAttribute("href"))) {
            paragraph.inside().open("w:hyperlink", "r:id", files.hyperlink(element.getAttribute("href")));
            children(node).forEach(child -> inline(child, paragraph, "Hyperlink"));
            xml.close();
        } else {
            children(node).forEach(child -> inline(child, paragraph, within(style, name)));
        }
    }

    /** A run has one character style. */
    private static String within(String outer, String element) {
        String inner = switch (element) {
            case "strong" -> "Strong";
            case "em" -> "Emphasis";
            case "code" -> "Code";
            default -> outer;
        };
        if (outer.isEmpty() || outer.equals(inner)) {
            return inner;
        }
        return outer.equals("Hyperlink") || inner.equals("Code") ? outer : "IntenseEmphasis";
    }

    /** Word refuses a whole file for one malformed address, so such a link keeps only its words. */
    private static boolean isAddress(String address) {
        try {
            URI uri = new URI(address);
            return uri.isOpaque() ? address.matches("[^@]+@[\\w.-]+(\\?.*)?") : uri.getHost() != null;
        } catch (URISyntaxException malformed) {
            return false;
        }
    }

    private static List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            children.add(child);
        }
        return children;
    }
}
