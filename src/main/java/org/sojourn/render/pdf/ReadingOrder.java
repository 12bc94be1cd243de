package org.sojourn.render.pdf;

import static java.util.Objects.requireNonNull;
import static org.sojourn.render.pdf.UnbrokenLayout.is;

import com.lowagie.text.pdf.PdfName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.render.pdf.Tag.Role;
import org.sojourn.render.pdf.TagContent.Slot;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Turns a page's markup into tags, with a slot for each text, picture and link that may be painted. */
final class ReadingOrder {
    private static final Set<String> INLINE = Set.of(
            "a", "abbr", "b", "br", "cite", "code", "em", "i", "q", "s", "small", "span", "strong", "sub", "sup",
            "time", "u");

    private final Tag root;
    private final Continuations continuations;
    private final Map<Node, Slot> slots = new HashMap<>();
    private final Map<Element, Ends> ends = new HashMap<>();
    private final Map<Element, Tag> wholes = new HashMap<>();
    private final Map<Tag, Tag> surroundings = new HashMap<>();
    private int count;

    /** Takes text that the markup leaves outside any paragraph, until the next block. */
    private @Nullable Tag looseText;

    private @Nullable Tag captionOfNextTable;

    /** The places for what a style sheet writes before and after an element. */
    record Ends(Slot before, Slot after) {}

    ReadingOrder(Element html) {
        root = new Tag(Role.DOCUMENT, html);
        continuations = new Continuations(html);
        read(html, root);
    }

    Tag root() {
        return root;
    }

    /** Of a text, a picture, a link's annotations or a list item's number; null for what is not to be read. */
    @Nullable
    Slot slot(@Nullable Node node) {
        return slots.get(node);
    }

    @Nullable
    Ends ends(@Nullable Element element) {
        return ends.get(element);
    }

    private void read(Node node, Tag parent) {
        if (node instanceof Text) {
            slots.put(node, newSlot(parent));
        } else if (node instanceof Element element
                && !element.getTagName().equals("head")
                && !continuations.repeats(element)) {
            if (element.hasAttribute("data-drawing") || element.hasAttribute("data-logo")) {
                picture(element, parent);
            } else if (INLINE.contains(element.getTagName())) {
                fill(element, inline(element, parent));
            } else {
                looseText = null;
                Tag tag = block(element, parent);
                if (tag.source().isSameNode(element) && !tag.equals(root)) {
                    noteLanguage(tag);
                }
                fill(element, tag);
                looseText = null;
            }
        }
    }

    private void fill(Element element, Tag tag) {
        Slot before = tag.role() == Role.ITEM_BODY && slots.containsKey(element)
                ? requireNonNull(slots.get(element))
                : newSlot(tag);
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            read(child, tag);
        }
        ends.put(element, new Ends(before, newSlot(tag)));
    }

    /** One with no description is an ornament. */
    private void picture(Element element, Tag parent) {
        looseText = null;
        if (!element.getAttribute("alt").isBlank()) {
            Tag figure = parent.add(Role.FIGURE, element);
            figure.describe(PdfName.ALT, element.getAttribute("alt"));
            slots.put(element, newSlot(figure));
        }
    }

    private Tag inline(Element element, Tag parent) {
        boolean link = LinkAreas.isLink(element);
        if (!link && !element.hasAttribute("lang")) {
            return parent;
        }
        Tag tag = forText(parent).add(link ? Role.LINK : Role.SPAN, element);
        noteLanguage(tag);
        if (link) {
            slots.put(element, newSlot(tag));
        }
        return tag;
    }

    /** Returns the tag for the element's content, which is the parent if the element only serves the layout. */
    private Tag block(Element element, Tag parent) {
        return switch (element.getTagName()) {
            case "h1", "h2", "h3", "h4", "h5", "h6" -> parent.add(Role.HEADING, element);
            case "p", "pre" -> parent.role() == Role.CONTENTS ? parent : parent.add(Role.PARAGRAPH, element);
            case "section" -> parent.add(Role.SECTION, element);
            case "figure" -> parent.add(Role.DIVISION, element);
            case "blockquote" -> parent.add(Role.QUOTATION, element);
            case "figcaption", "caption" -> parent.add(Role.CAPTION, element);
            case "ul", "ol", "dl" -> whole(Role.LIST, element, parent);
            case "li" -> item(element, parent);
            case "dt" -> parent.add(Role.ITEM, element).add(Role.LABEL, element);
            case "dd" -> definition(element, parent);
            case "table" -> whole(Role.TABLE, element, parent);
            case "tr" -> is(element, "notes") ? afterTable(element, parent) : parent.add(Role.ROW, element);
            case "th", "td" ->
                parent.role() == Role.DIVISION
                        ? parent
                        : parent.add(element.getTagName().equals("th") ? Role.HEADER_CELL : Role.CELL, element);
            default -> byClass(element, parent);
        };
    }

    private Tag byClass(Element element, Tag parent) {
        if (element.getParentNode() instanceof Element outer) {
            if (is(element, "caption")
                    && is(outer, "table")
                    && outer.getElementsByTagName("table").getLength() > 0) {
                captionOfNextTable = parent.add(Role.CAPTION, element);
                return captionOfNextTable;
            }
            if (is(element, "block") && is(outer, "contents") && holdsOnlyLines(element)) {
                return parent.add(Role.CONTENTS, element);
            }
        }
        return element.hasAttribute("lang") && !element.isSameNode(root.source())
                ? parent.add(Role.DIVISION, element)
                : parent;
    }

    private static boolean holdsOnlyLines(Element block) {
        var all = block.getElementsByTagName("*");
        for (int i = 0; i < all.getLength(); i++) {
            String name = all.item(i).getNodeName();
            if (!name.equals("p") && !INLINE.contains(name)) {
                return false;
            }
        }
        return true;
    }

    /** A table stands in a division, which also takes its footnotes. */
    private Tag whole(Role role, Element element, Tag parent) {
        Tag tag = wholes.get(continuations.earlier(element));
        if (tag == null && role == Role.TABLE) {
            Tag division = parent.add(Role.DIVISION, element);
            tag = division.add(role, element);
            surroundings.put(tag, division);
            if (captionOfNextTable != null && parent.content().remove(captionOfNextTable)) {
                tag.content().add(captionOfNextTable);
            }
        } else if (tag == null) {
            tag = parent.add(role, element);
            String numbering = switch (element.getTagName()) {
                case "ol" -> "Decimal";
                case "ul" -> "Disc";
                default -> "None";
            };
            tag.attribute("List", "ListNumbering", new PdfName(numbering));
        }
        captionOfNextTable = null;
        wholes.put(element, tag);
        return tag;
    }

    /** Footnotes are a row only so that they stay on the page of the last one. */
    private Tag afterTable(Element row, Tag table) {
        return surroundings.getOrDefault(table, table).add(Role.DIVISION, row);
    }

    private Tag item(Element element, Tag list) {
        Tag item = list.add(Role.ITEM, element);
        slots.put(element, newSlot(item.add(Role.LABEL, element)));
        return item.add(Role.ITEM_BODY, element);
    }

    private static Tag definition(Element element, Tag list) {
        List<TagContent> items = list.content();
        for (int i = items.size() - 1; i >= 0; i--) {
            if (items.get(i) instanceof Tag item && item.role() == Role.ITEM) {
                if (item.content().size() == 1) {
                    return item.add(Role.ITEM_BODY, element);
                }
                break;
            }
        }
        return list.add(Role.ITEM, element).add(Role.ITEM_BODY, element);
    }

    private static void noteLanguage(Tag tag) {
        String language = tag.source().getAttribute("lang");
        if (Conformance.isLanguage(language)) {
            tag.describe(PdfName.LANG, language);
        }
    }

    private Slot newSlot(Tag parent) {
        Tag owner = forText(parent);
        Slot slot = new Slot(owner, count++, new ArrayList<>());
        owner.content().add(slot);
        return slot;
    }

    private Tag forText(Tag parent) {
        if (parent.role().holdsText()) {
            return parent;
        }
        if (looseText == null) {
            Element source = parent.source();
            looseText = parent.role() == Role.CONTENTS
                    ? parent.add(Role.CONTENTS_ITEM, source).add(Role.REFERENCE, source)
                    : parent.add(Role.PARAGRAPH, source);
        }
        return looseText;
    }
}
