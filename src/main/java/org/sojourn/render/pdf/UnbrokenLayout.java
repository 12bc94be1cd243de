package org.sojourn.render.pdf;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.render.Box;

/** The heights of a document's elements, from setting it once on an endless page. */
final class UnbrokenLayout {
    private final Map<Element, Double> heights = new HashMap<>();

    UnbrokenLayout(ITextRenderer renderer, org.w3c.dom.Document page) {
        Element endless = addStyle(page, "@page { size: 216mm 1000000mm; }");
        renderer.setDocument(page);
        renderer.layout();
        measure(requireNonNull(renderer.getRootBox()));
        endless.getParentNode().removeChild(endless);
    }

    static Element addStyle(org.w3c.dom.Document page, String css) {
        Node head = requireNonNull(
                page.getElementsByTagName("head").item(0),
                () -> say("render.template.noHead").toString());
        Element style = page.createElementNS(null, "style");
        style.setTextContent(css);
        head.appendChild(style);
        return style;
    }

    /** In CSS pixels, with margins; zero for what was not shown. */
    double height(Element element) {
        return heights.getOrDefault(element, 0.0);
    }

    double height(List<Element> elements) {
        return elements.stream().mapToDouble(this::height).sum();
    }

    /** The outermost elements of a CSS class within another element, in order. */
    static List<Element> find(Node within, String cssClass) {
        List<Element> found = new ArrayList<>();
        for (Node child = within.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                found.addAll(is(element, cssClass) ? List.of(element) : find(element, cssClass));
            }
        }
        return found;
    }

    static boolean is(Element element, String cssClass) {
        return (" " + element.getAttribute("class") + " ").contains(" " + cssClass + " ");
    }

    static void mark(Element element, String cssClass) {
        element.setAttribute("class", element.getAttribute("class") + " " + cssClass);
    }

    private void measure(Box box) {
        Element element = box.getElement();
        if (element != null) {
            heights.putIfAbsent(element, box.getHeight() / (double) ITextRenderer.DEFAULT_DOTS_PER_PIXEL);
        }
        box.getChildren().forEach(this::measure);
    }
}
