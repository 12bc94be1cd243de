package org.sojourn.render.pdf;

import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfStructureElement;
import com.lowagie.text.pdf.PdfWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** An element of a PDF's logical structure, which is what a screen reader is given. */
final class Tag implements TagContent {
    private final Role role;
    private final Element source;
    private final List<TagContent> content = new ArrayList<>();
    private final PdfDictionary entries = new PdfDictionary();
    private @Nullable PdfStructureElement element;

    /** The standard structure types of ISO 32000-1, 14.8.4, that we use. */
    enum Role {
        DOCUMENT("Document"),
        SECTION("Sect"),
        DIVISION("Div"),
        QUOTATION("BlockQuote"),
        CAPTION("Caption"),
        CONTENTS("TOC"),
        CONTENTS_ITEM("TOCI"),
        LIST("L"),
        ITEM("LI"),
        TABLE("Table"),
        ROW("TR"),
        HEADING("H"),
        PARAGRAPH("P"),
        REFERENCE("Reference"),
        LABEL("Lbl"),
        ITEM_BODY("LBody"),
        HEADER_CELL("TH"),
        CELL("TD"),
        LINK("Link"),
        SPAN("Span"),
        FIGURE("Figure");

        private final String type;

        Role(String type) {
            this.type = type;
        }

        boolean holdsText() {
            return switch (this) {
                case DOCUMENT, SECTION, DIVISION, QUOTATION, CAPTION, CONTENTS, CONTENTS_ITEM, LIST, ITEM, TABLE, ROW ->
                    false;
                default -> true;
            };
        }

        boolean mayHold(Role child) {
            return switch (child) {
                case ROW -> this == TABLE;
                case CELL, HEADER_CELL -> this == ROW;
                case ITEM -> this == LIST;
                case LABEL, ITEM_BODY -> this == ITEM;
                default -> this == TABLE ? child == CAPTION : this != ROW && this != LIST && this != ITEM;
            };
        }
    }

    Tag(Role role, Element source) {
        this.role = role;
        this.source = source;
    }

    Role role() {
        return role;
    }

    Element source() {
        return source;
    }

    List<TagContent> content() {
        return content;
    }

    /** What its dictionary holds besides its place in the tree. */
    PdfDictionary entries() {
        return entries;
    }

    Tag add(Role childRole, Element childSource) {
        Tag child = new Tag(childRole, childSource);
        content.add(child);
        return child;
    }

    List<Tag> children() {
        List<Tag> children = new ArrayList<>();
        for (TagContent part : content) {
            if (part instanceof Tag child) {
                children.add(child);
            }
        }
        return children;
    }

    void describe(PdfName key, String text) {
        entries.put(key, new PdfString(text, PdfObject.TEXT_UNICODE));
    }

    /** The owner is "Table", "List" or "Layout", and a tag has attributes of only one. */
    void attribute(String owner, String name, PdfObject value) {
        if (!entries.contains(PdfName.A)) {
            entries.put(PdfName.A, new PdfDictionary());
        }
        entries.getAsDict(PdfName.A).put(PdfName.O, new PdfName(owner));
        entries.getAsDict(PdfName.A).put(new PdfName(name), value);
    }

    /** Made at first need, so that empty tags take no room. {@link TagWriter} gives it its true parent. */
    PdfStructureElement element(PdfWriter writer) {
        if (element == null) {
            element = new PdfStructureElement(writer.getStructureTreeRoot(), new PdfName(role.type));
        }
        return element;
    }

    /** A row that shows anything keeps its empty cells. */
    @Override
    public boolean prune() {
        boolean shown = false;
        List<TagContent> kept = new ArrayList<>();
        for (TagContent part : content) {
            boolean partShown = part.prune();
            shown |= partShown;
            if (partShown || (part instanceof Tag tag && (tag.role == Role.CELL || tag.role == Role.HEADER_CELL))) {
                kept.add(part);
            }
        }
        content.clear();
        content.addAll(kept);
        return shown;
    }
}
