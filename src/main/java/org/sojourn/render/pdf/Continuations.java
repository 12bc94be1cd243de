package org.sojourn.render.pdf;

import static org.sojourn.render.pdf.UnbrokenLayout.find;
import static org.sojourn.render.pdf.UnbrokenLayout.is;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Finds what {@link Piece#divide} did, so that a table or list over several pages is still read as one. */
final class Continuations {
    private static final Set<String> DIVISIBLE = Set.of("table", "ul", "dl");

    private final Map<Element, Element> earlier = new HashMap<>();
    private final Set<Node> repeated = new HashSet<>();

    Continuations(Element body) {
        Element cut = null;
        for (Element part : find(body, "part")) {
            List<Element> lines = find(part, "line");
            if (cut != null && is(part, "continuation") && !lines.isEmpty()) {
                repeated.addAll(find(part, "continued"));
                join(cut, lines.get(0));
            }
            cut = find(part, "cut").stream().findFirst().orElse(cut);
        }
    }

    /** The table or list that this one continues. */
    @Nullable
    Element earlier(Element element) {
        return earlier.get(element);
    }

    /** Whether the element only says again what the page before said. */
    boolean repeats(Node element) {
        return repeated.contains(element);
    }

    private void join(Element lastLine, Element nextLine) {
        Element before = whole(lastLine);
        Element after = whole(nextLine);
        if (before == null || after == null || !before.getTagName().equals(after.getTagName())) {
            return;
        }
        earlier.put(after, before);
        Node head = after.getElementsByTagName("thead").item(0);
        if (head != null) {
            repeated.add(head);
        }
        if (is(nextLine, "group")
                && find(lastLine.getParentNode(), "group").stream()
                        .anyMatch(open -> open.getTextContent().equals(nextLine.getTextContent()))) {
            repeated.add(nextLine);
        }
    }

    private static @Nullable Element whole(Element line) {
        Node node = line;
        while (node != null && !DIVISIBLE.contains(node.getNodeName())) {
            node = node.getParentNode();
        }
        return (Element) node;
    }
}
