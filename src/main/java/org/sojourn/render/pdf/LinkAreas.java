package org.sojourn.render.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.PdfAction;
import com.lowagie.text.pdf.PdfAnnotation;
import com.lowagie.text.pdf.PdfBorderArray;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.render.pdf.TagContent.Mark;
import org.sojourn.render.pdf.TagContent.Slot;
import org.w3c.dom.Element;
import org.xhtmlrenderer.css.style.CalculatedStyle;
import org.xhtmlrenderer.render.Box;
import org.xhtmlrenderer.render.InlineLayoutBox;
import org.xhtmlrenderer.render.PageBox;
import org.xhtmlrenderer.render.RenderingContext;

/** The links of the page being painted, each line of which becomes an annotation that belongs to the link's tag. */
final class LinkAreas {
    private final TaggingDevice device;
    private final Map<Line, Area> areas = new LinkedHashMap<>();

    private record Line(Element link, Box line) {}

    private record Area(Rectangle2D bounds, PdfAction action) {}

    LinkAreas(TaggingDevice device) {
        this.device = device;
    }

    static boolean isLink(Element element) {
        return element.getTagName().equals("a") && element.hasAttribute("href");
    }

    void add(RenderingContext context, Box box, Element link) {
        PdfAction action = action(context, link.getAttribute("href"));
        if (action != null) {
            var edge = device.createLocalTargetArea(context, box);
            var bounds = new Rectangle2D.Float(edge.getLeft(), edge.getBottom(), edge.getWidth(), edge.getHeight());
            Line line = new Line(link, box instanceof InlineLayoutBox inline ? inline.getLineBox() : box);
            areas.computeIfAbsent(line, key -> new Area(bounds, action))
                    .bounds()
                    .add(bounds);
        }
    }

    /** Returns whether every link has a tag and words that describe it. */
    boolean finishPage(ReadingOrder order) {
        PdfWriter writer = device.writer();
        boolean described = true;
        for (var entry : areas.entrySet()) {
            Element link = entry.getKey().link();
            var box = entry.getValue().bounds();
            PdfAnnotation annotation = new PdfAnnotation(
                    writer,
                    (float) box.getMinX(),
                    (float) box.getMinY(),
                    (float) box.getMaxX(),
                    (float) box.getMaxY(),
                    entry.getValue().action());
            annotation.setBorder(new PdfBorderArray(0, 0, 0));
            annotation.setFlags(PdfAnnotation.FLAGS_PRINT);
            String words = words(link);
            annotation.put(PdfName.CONTENTS, new PdfString(words, PdfObject.TEXT_UNICODE));
            Slot slot = order.slot(link);
            described &= slot != null && !words.isEmpty();
            if (slot != null) {
                int key = writer.getStructureTreeRoot()
                        .addExistingObject(slot.owner().element(writer).getReference());
                annotation.put(PdfName.STRUCTPARENT, new PdfNumber(key));
                slot.marks().add(new Mark(writer.getPageNumber(), annotation.getIndirectReference()));
            }
            writer.addAnnotation(annotation);
        }
        areas.clear();
        return described;
    }

    /** A heading's number is set off from its title only by the layout. */
    private static String words(Element link) {
        StringBuilder words = new StringBuilder();
        for (var child = link.getFirstChild(); child != null; child = child.getNextSibling()) {
            words.append(child.getTextContent());
            if (child instanceof Element element && UnbrokenLayout.is(element, "number")) {
                words.append(' ');
            }
        }
        return words.toString().isBlank()
                ? link.getAttribute("href")
                : words.toString().strip();
    }

    private @Nullable PdfAction action(RenderingContext context, String address) {
        if (!address.startsWith("#")) {
            return new PdfAction(address);
        }
        Box target = device.getSharedContext().getBoxById(address.substring(1));
        PageBox page =
                target == null ? null : requireNonNull(context.getRootLayer()).getPage(context, target.getAbsY());
        if (target == null || page == null) {
            return null;
        }
        float down = page.getMarginBorderPadding(context, CalculatedStyle.Edge.TOP)
                + target.getAbsY()
                + target.getMargin(context).top()
                - page.getTop();
        var place =
                new PdfDestination(PdfDestination.XYZ, 0, device.getDeviceLength(page.getHeight(context) - down), 0);
        place.addPage(device.writer().getPageReference(page.getPageNo() + 1));
        PdfAction action = new PdfAction();
        action.put(PdfName.S, PdfName.GOTO);
        action.put(PdfName.D, place);
        return action;
    }
}
