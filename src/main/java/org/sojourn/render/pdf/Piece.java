package org.sojourn.render.pdf;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A "part" of blocks.html while pages are made up: headings, then a block whose "line" elements may be divided. */
final class Piece {
    /** The height of the line that says a table is continued, as in print.css. */
    private static final double CONTINUED = 22;

    private static final int FEWEST_LINES = 2;
    private static final int FEWEST_ROWS = 4;
    private static final int LONGEST_WHOLE_TABLE = 12;
    private static final double TALLEST_WHOLE_TABLE = 420;
    private static final double LONGEST_LEAD_IN = 95;

    private final UnbrokenLayout galley;
    private final Element part;
    private Element block;
    private double headingHeight;
    private double blockHeight;
    private double shrunk = 1;

    /** How strong the case for dividing a block is. */
    enum Need {
        NONE,
        WIDE_HOLE,
        MUST
    }

    Piece(Element part, UnbrokenLayout galley) {
        this.galley = galley;
        this.part = part;
        block = UnbrokenLayout.find(part, "block").stream()
                .findFirst()
                .orElseThrow(() ->
                        new IllegalStateException(say("render.template.noBlock").toString()));
        blockHeight = galley.height(block);
        headingHeight = galley.height(part) - blockHeight;
    }

    double height() {
        return headingHeight + blockHeight;
    }

    double blockHeight() {
        return blockHeight;
    }

    boolean is(String cssClass) {
        return UnbrokenLayout.is(part, cssClass) || UnbrokenLayout.is(block, cssClass);
    }

    boolean hasHeadings() {
        return !UnbrokenLayout.find(part, "headings").isEmpty();
    }

    void startPage() {
        UnbrokenLayout.mark(part, "new-page");
    }

    void moveAfter(Piece other) {
        other.part.getParentNode().insertBefore(part, other.part.getNextSibling());
    }

    /** Swaps the blocks and leaves the headings where they are. */
    void swapBlocks(Piece other) {
        Element mine = block;
        double height = blockHeight;
        block = (Element) part.appendChild(other.block);
        blockHeight = other.blockHeight;
        other.block = (Element) other.part.appendChild(mine);
        other.blockHeight = height;
        double factor = shrunk;
        shrunk = other.shrunk;
        other.shrunk = factor;
    }

    /** Whether this is a few words that introduce the next block: they follow a heading, or end in a colon. */
    boolean leadsIn() {
        return is("words")
                && !is("continuation")
                && blockHeight < LONGEST_LEAD_IN
                && (hasHeadings() || block.getTextContent().strip().endsWith(":"));
    }

    /** Of the figure's drawing, against its full size. */
    double scale() {
        return UnbrokenLayout.find(block, "drawing").stream()
                .mapToDouble(DrawingElements::scale)
                .findFirst()
                .orElse(1);
    }

    /** Zero unless this is a figure. */
    double drawingHeight() {
        return is("figure") ? galley.height(UnbrokenLayout.find(block, "drawing")) * shrunk : 0;
    }

    void shrink(double factor) {
        blockHeight -= (1 - factor) * drawingHeight();
        shrunk *= factor;
        String scale = Double.toString(scale() * factor);
        UnbrokenLayout.find(block, "drawing").forEach(drawing -> drawing.setAttribute("data-scale", scale));
    }

    /**
     * How many lines can stay in the room, with enough on both pages and no group's heading last; or zero. A short table
     * is divided only at need.
     */
    int linesThatFit(double room, Need need) {
        List<Element> lines = UnbrokenLayout.find(block, "line");
        int rows = (int)
                lines.stream().filter(line -> !UnbrokenLayout.is(line, "notes")).count();
        if (is("table") && rows <= LONGEST_WHOLE_TABLE && blockHeight <= TALLEST_WHOLE_TABLE && need == Need.NONE) {
            return 0;
        }
        int fewest = need == Need.MUST ? 2 : is("table") ? FEWEST_ROWS : FEWEST_LINES;
        for (int count = rows - fewest; count >= fewest; count--) {
            boolean strands = UnbrokenLayout.is(lines.get(count - 1), "group")
                    || (UnbrokenLayout.is(lines.get(count - 2), "group")
                            && !UnbrokenLayout.is(lines.get(count), "group"));
            if (!strands && height() - galley.height(lines.subList(count, lines.size())) <= room) {
                return count;
            }
        }
        return 0;
    }

    /** Leaves a copy with the first lines behind, and becomes their continuation on a new page. */
    void divide(int count) {
        Element first = (Element) part.cloneNode(true);
        List<Element> copies = UnbrokenLayout.find(first, "line");
        copies.subList(count, copies.size()).forEach(Piece::remove);
        UnbrokenLayout.mark(copies.get(count - 1), "cut");
        part.getParentNode().insertBefore(first, part);

        List<Element> lines = UnbrokenLayout.find(block, "line");
        Node openGroup = lines.get(count).getParentNode();
        List<Element> done = new ArrayList<>(UnbrokenLayout.find(block, "caption"));
        // The heading of a group that is cut is shown again.
        lines.stream()
                .limit(count)
                .filter(line -> !(UnbrokenLayout.is(line, "group")
                        && line.getParentNode().isSameNode(openGroup)))
                .forEach(done::add);
        blockHeight += (is("table") && !is("continuation") ? CONTINUED : 0) - galley.height(done);
        done.forEach(Piece::remove);
        UnbrokenLayout.find(part, "headings").forEach(Piece::remove);
        headingHeight = 1;
        UnbrokenLayout.mark(part, "continuation");
    }

    private static void remove(Element element) {
        Node parent = element.getParentNode();
        parent.removeChild(element);
        if (parent.getNodeName().equals("tbody")
                && UnbrokenLayout.find(parent, "line").isEmpty()) {
            parent.getParentNode().removeChild(parent);
        }
    }
}
