package org.sojourn.render.pdf;

import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfIndirectReference;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNameTree;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import org.sojourn.render.pdf.Tag.Role;
import org.sojourn.render.pdf.TagContent.Mark;
import org.sojourn.render.pdf.TagContent.Slot;

/** Writes the structure tree once every page is painted. The library would write it in the order of painting. */
final class TagWriter {
    private final PdfWriter writer;
    private final TableTags tables = new TableTags();
    private final Deque<String> openHeadings = new ArrayDeque<>();
    private boolean sound = true;

    TagWriter(PdfWriter writer) {
        this.writer = writer;
    }

    /** Returns whether the tags are nested as the standard requires, and every table can be read by its headers. */
    boolean write(Tag document) throws IOException {
        document.prune();
        var root = writer.getStructureTreeRoot();
        PdfIndirectReference top = write(document, root.getReference());
        root.put(PdfName.K, top);
        Map<String, PdfObject> named = new TreeMap<>();
        tables.named()
                .forEach((name, tag) -> named.put(name, tag.element(writer).getReference()));
        if (!named.isEmpty()) {
            root.put(
                    new PdfName("IDTree"),
                    writer.addToBody(PdfNameTree.writeTree(named, writer)).getIndirectReference());
        }
        return sound;
    }

    private PdfIndirectReference write(Tag tag, PdfIndirectReference parent) throws IOException {
        var element = tag.element(writer);
        if (tag.role() == Role.TABLE) {
            sound &= tables.describe(tag);
        } else if (tag.role() == Role.HEADING) {
            element.put(PdfName.S, new PdfName("H" + level(tag.source().getTagName())));
        }
        PdfArray kids = new PdfArray();
        int page = 0;
        for (TagContent content : tag.content()) {
            if (content instanceof Tag child) {
                // A table's one caption comes first.
                sound &= tag.role().mayHold(child.role())
                        && (tag.role() != Role.TABLE || child.role() == Role.ROW || kids.isEmpty());
                kids.add(write(child, element.getReference()));
            } else if (content instanceof Slot slot) {
                for (Mark mark : slot.marks()) {
                    page = page == 0 ? mark.page() : page;
                    kids.add(mark.target().isNumber() && mark.page() == page ? mark.target() : reference(mark));
                }
            }
        }
        element.merge(tag.entries());
        element.put(PdfName.P, parent);
        element.put(PdfName.PG, page == 0 ? null : writer.getPageReference(page));
        element.put(PdfName.K, kids.size() == 1 ? kids.getPdfObject(0) : kids);
        writer.addToBody(element, element.getReference());
        return element.getReference();
    }

    /** A heading is one level below the last that outranks it, so none is skipped whatever the markup does. */
    private int level(String name) {
        while (!openHeadings.isEmpty() && openHeadings.getLast().compareTo(name) >= 0) {
            openHeadings.removeLast();
        }
        openHeadings.addLast(name);
        return openHeadings.size();
    }

    private PdfDictionary reference(Mark mark) {
        boolean content = mark.target().isNumber();
        PdfDictionary reference = new PdfDictionary(new PdfName(content ? "MCR" : "OBJR"));
        reference.put(PdfName.PG, writer.getPageReference(mark.page()));
        reference.put(new PdfName(content ? "MCID" : "Obj"), mark.target());
        return reference;
    }
}
