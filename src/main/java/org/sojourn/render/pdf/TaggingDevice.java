package org.sojourn.render.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Shape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.render.pdf.TagContent.Mark;
import org.sojourn.render.pdf.TagContent.Slot;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xhtmlrenderer.css.parser.FSCMYKColor;
import org.xhtmlrenderer.css.parser.FSColor;
import org.xhtmlrenderer.css.style.derived.FSLinearGradient;
import org.xhtmlrenderer.extend.FSImage;
import org.xhtmlrenderer.pdf.ITextFSFont;
import org.xhtmlrenderer.pdf.ITextOutputDevice;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.render.BlockBox;
import org.xhtmlrenderer.render.Box;
import org.xhtmlrenderer.render.FSFont;
import org.xhtmlrenderer.render.InlineText;
import org.xhtmlrenderer.render.JustificationInfo;
import org.xhtmlrenderer.render.RenderingContext;

/**
 * Paints pages as Flying Saucer does, but marks all that it paints: as the content of a tag, or as an artifact, which a
 * screen reader passes over.
 */
final class TaggingDevice extends ITextOutputDevice {
    private final LinkAreas links = new LinkAreas(this);

    /** Fixed boxes and the library's own repeated headers are painted on every page, and read on the first. */
    private final Set<Object> painted = new HashSet<>();

    private final List<BlockBox> itemsAwaitingNumbers = new ArrayList<>();
    private @Nullable ReadingOrder order;
    private final Set<Shortfall> shortfalls = EnumSet.noneOf(Shortfall.class);
    private @Nullable InlineText text;
    private @Nullable Slot textSlot;
    private boolean embedded;
    private boolean marking;
    private @Nullable Slot open;
    private int lastPlace = -1;

    /** The cover's notice, which a document without a cover has only in its running header. */
    private final Set<Node> runningNotice = new HashSet<>();

    TaggingDevice() {
        super(ITextRenderer.DEFAULT_DOTS_PER_POINT);
    }

    @Override
    public void start(Document page) {
        super.start(page);
        order = new ReadingOrder(page.getDocumentElement());
        if (UnbrokenLayout.find(page, "cover").isEmpty()) {
            runningNotice.addAll(UnbrokenLayout.find(page, "running-notice"));
        }
    }

    /** Writes the structure tree. */
    void writeTags() throws IOException {
        require(new TagWriter(writer()).write(order().root()), Shortfall.TAGS);
    }

    @Override
    public void initializePage(PdfContentByte page, float height) {
        super.initializePage(page, height);
        writer().setTabs(PdfName.S);
    }

    @Override
    public void finishPage() {
        endMark();
        require(links.finishPage(order()), Shortfall.LINK);
        itemsAwaitingNumbers.clear();
        runningNotice.clear();
        super.finishPage();
    }

    @Override
    public void paintBackground(RenderingContext context, Box box) {
        if (box instanceof BlockBox item && number(item) != null && isFirstSight(context, item, item.getAbsY() + 1)) {
            itemsAwaitingNumbers.add(item);
        }
        Element element = box.getElement();
        if (element == null || !LinkAreas.isLink(element)) {
            super.paintBackground(context, box);
            return;
        }
        // If it saw the address, the library would add an annotation that no tag could refer to.
        var address = element.removeAttributeNode(element.getAttributeNode("href"));
        super.paintBackground(context, box);
        element.setAttributeNode(address);
        if (box.isContainedInMarginBox() || isOnPage(context, box.getAbsY() + box.getHeight() / 2)) {
            links.add(context, box, element);
        }
    }

    @Override
    public void paintReplacedElement(RenderingContext context, BlockBox box) {
        boolean read = !box.isContainedInMarginBox() && isFirstSight(context, box, box.getAbsY() + box.getHeight() / 2);
        Slot slot = read ? order().slot(box.getElement()) : null;
        if (slot != null) {
            var edge = createLocalTargetArea(context, box);
            float[] corners = {edge.getLeft(), edge.getBottom(), edge.getRight(), edge.getTop()};
            slot.owner().attribute("Layout", "BBox", new PdfArray(corners));
        }
        mark(slot);
        super.paintReplacedElement(context, box);
        endMark();
    }

    @Override
    public void drawText(RenderingContext context, InlineText inline) {
        var box = requireNonNull(inline.getParent());
        boolean inMargin = box.isContainedInMarginBox();
        if (!inMargin && !isOnPage(context, box.getAbsY() + box.getBaseline())) {
            // It would be out of sight, but a search or a copy of the page would still find it.
            return;
        }
        boolean read = inMargin ? isRunningNotice(inline.getTextNode()) : painted.add(inline);
        textSlot = read ? slot(inline) : null;
        text = inline;
        super.drawText(context, inline);
        if (open != null
                && inline.getMasterText().equals("\n")
                && inline.getSubstring().isEmpty()) {
            // A forced break parts two words too.
            super.drawString(
                    " ", (float) (box.getAbsX() + inline.getX()), (float) (box.getAbsY() + box.getBaseline()), null);
        }
        text = null;
    }

    @Override
    public void drawString(String string, float x, float y, @Nullable JustificationInfo spacing) {
        if (string.isEmpty()) {
            return;
        }
        require(embedded, Shortfall.FONT);
        require(Conformance.isReadable(string), Shortfall.CHARACTER);
        InlineText inline = text;
        if (inline != null && isLeader(inline)) {
            mark(null);
            super.drawString(string, x, y, spacing);
            mark(textSlot);
            super.drawString(" ", x, y, null);
        } else {
            mark(inline == null ? slotOfNumber(string) : textSlot);
            super.drawString(open != null && inline != null && endsLine(inline) ? string + " " : string, x, y, spacing);
        }
    }

    private boolean isFirstSight(RenderingContext context, Object thing, int y) {
        return isOnPage(context, y) && painted.add(thing);
    }

    /** What touches the edge of a page is also painted, out of sight, on its neighbour. */
    private static boolean isOnPage(RenderingContext context, int y) {
        var page = requireNonNull(context.getPage());
        return y >= page.getTop() && y < page.getBottom();
    }

    private static boolean isLeader(InlineText inline) {
        return inline.isDynamicFunction()
                && inline.getFunctionData().getFunction().getName().equals("leader");
    }

    /** The layout drops the space at the end of a line, without which two words would be read as one. */
    private static boolean endsLine(InlineText inline) {
        String whole = inline.getMasterText();
        int end = inline.getEnd();
        return (end >= whole.length() || Character.isWhitespace(whole.charAt(end)))
                && inline.equals(requireNonNull(inline.getParent()).getLineBox().findTrailingText());
    }

    private @Nullable Slot slot(InlineText inline) {
        Node node = inline.getTextNode();
        if (node != null) {
            return order().slot(node);
        }
        // A style sheet wrote it: after its element, if the last text was within that.
        Box box = requireNonNull(inline.getParent());
        while (box.getElement() == null && box.getParent() != null) {
            box = box.getParent();
        }
        ReadingOrder.Ends ends = order().ends(box.getElement());
        if (ends == null) {
            return null;
        }
        return lastPlace > ends.before().order() && lastPlace <= ends.after().order() ? ends.after() : ends.before();
    }

    private boolean isRunningNotice(@Nullable Node node) {
        return node != null && (runningNotice.contains(node) || isRunningNotice(node.getParentNode()));
    }

    /** The library does not say whose number it paints, but takes the items in the order of their backgrounds. */
    private @Nullable Slot slotOfNumber(String number) {
        for (int i = 0; i < itemsAwaitingNumbers.size(); i++) {
            if (number.equals(number(itemsAwaitingNumbers.get(i)))) {
                return order().slot(itemsAwaitingNumbers.remove(i).getElement());
            }
        }
        return null;
    }

    private static @Nullable String number(BlockBox item) {
        var marker = item.getMarkerData();
        return marker == null || marker.getTextMarker() == null
                ? null
                : marker.getTextMarker().getText();
    }

    @Override
    public void setFont(FSFont font) {
        super.setFont(font);
        embedded = ((ITextFSFont) font).getFontDescription().getFont().isEmbedded();
    }

    @Override
    public void setColor(FSColor colour) {
        super.setColor(colour);
        require(!(colour instanceof FSCMYKColor), Shortfall.COLOUR);
    }

    @Override
    public void draw(Shape shape) {
        mark(null);
        super.draw(shape);
    }

    @Override
    public void fill(Shape shape) {
        mark(null);
        super.fill(shape);
    }

    @Override
    public void drawImage(FSImage image, int x, int y) {
        mark(null);
        super.drawImage(image, x, y);
    }

    @Override
    public void drawLinearGradient(FSLinearGradient gradient, int x, int y, int width, int height) {
        mark(null);
        super.drawLinearGradient(gradient, x, y, width, height);
    }

    /** This restores the graphics state, which a mark may not straddle. */
    @Override
    public void setClip(Shape shape) {
        endMark();
        super.setClip(shape);
    }

    /** What is painted next goes into the slot, or is an artifact if there is none. */
    private void mark(@Nullable Slot slot) {
        if (marking && (slot == null ? open == null : open != null && open.order() == slot.order())) {
            return;
        }
        endMark();
        marking = true;
        open = slot;
        if (slot == null) {
            getCurrentPage().beginMarkedContentSequence(new PdfName("Artifact"));
            return;
        }
        // The library notes the mark's number as the element's content, where it would keep the order of painting.
        var element = slot.owner().element(writer());
        getCurrentPage().beginMarkedContentSequence(element);
        slot.marks().add(new Mark(writer().getPageNumber(), element.get(PdfName.K)));
        element.remove(PdfName.K);
        lastPlace = slot.order();
    }

    private void endMark() {
        if (marking) {
            getCurrentPage().endMarkedContentSequence();
        }
        marking = false;
        open = null;
    }

    /** Lowers the claim unless the condition is met. */
    void require(boolean met, Shortfall otherwise) {
        if (!met) {
            shortfalls.add(otherwise);
        }
    }

    Set<Shortfall> shortfalls() {
        return shortfalls;
    }

    PdfWriter writer() {
        return requireNonNull(getWriter());
    }

    private ReadingOrder order() {
        return requireNonNull(order);
    }
}
