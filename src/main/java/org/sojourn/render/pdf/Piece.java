package org.sojourn.render.pdf;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.render.pdf.Measured.Cut;
import org.sojourn.render.pdf.Measured.Kind;
import org.sojourn.render.pdf.Measured.Opens;
import org.sojourn.render.pdf.Measured.Tie;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A "part" of blocks.html while pages are made up: headings, then a block whose "line" elements may be divided. */
final class Piece {
    /** The height of the line that says a table is continued, as in print.css. */
    private static final double CONTINUED = 22;

    private static final int FEWEST_ROWS = 4;
    private static final int FEWEST_LISTED_LINES = 5;
    private static final double LEAST_WORDS = 48;
    private static final double LONGEST_LEAD_IN = 95;

    /** Below this, the small type of a chart is under 6.5 points. */
    private static final double SMALLEST_SCALE = 0.84;

    private final UnbrokenLayout galley;
    private final Element part;
    private final Element block;
    private final Kind kind;
    private final List<Element> lines;
    private final List<Element> drawings;
    private final Measured measured;
    private double blockHeight;
    private double drawingHeight;

    Piece(Element part, UnbrokenLayout galley, double page) {
        this.galley = galley;
        this.part = part;
        block = UnbrokenLayout.find(part, "block").stream()
                .findFirst()
                .orElseThrow(() ->
                        new IllegalStateException(say("render.template.noBlock").toString()));
        kind = is("table") ? Kind.TABLE : is("figure") ? Kind.FIGURE : Kind.WORDS;
        lines = UnbrokenLayout.find(block, "line");
        drawings = kind == Kind.FIGURE ? UnbrokenLayout.find(block, "drawing") : List.of();
        blockHeight = galley.height(block);
        drawingHeight = galley.height(drawings);
        double headings = galley.height(part) - blockHeight;
        shrinkBy(Math.min(0.9 * drawingHeight, headings + blockHeight - page + 1));
        Opens opens = UnbrokenLayout.find(part, "headings").isEmpty()
                ? Opens.NOTHING
                : is("opening") ? Opens.CHAPTER : Opens.SUBSECTION;
        measured = new Measured(
                kind,
                opens,
                headings,
                blockHeight,
                drawingHeight * Math.max(0, 1 - SMALLEST_SCALE / scale()),
                tie(opens),
                kind == Kind.WORDS || headings + blockHeight > page ? cuts(page) : List.of());
    }

    Measured measured() {
        return measured;
    }

    Element part() {
        return part;
    }

    private boolean is(String cssClass) {
        return UnbrokenLayout.is(part, cssClass) || UnbrokenLayout.is(block, cssClass);
    }

    private Tie tie(Opens opens) {
        if (is("own-page")) {
            return Tie.ENDS_PAGE;
        }
        if (!is("words") || blockHeight >= LONGEST_LEAD_IN) {
            return Tie.NONE;
        }
        return block.getTextContent().strip().endsWith(":") ? Tie.TIGHT : opens == Opens.NOTHING ? Tie.NONE : Tie.LOOSE;
    }

    /** Never after a group's heading, nor between the last row and its notes. */
    private List<Cut> cuts(double page) {
        int rows = (int)
                lines.stream().filter(line -> !UnbrokenLayout.is(line, "notes")).count();
        boolean listing = !UnbrokenLayout.find(block, "listing").isEmpty();
        int fewest = kind == Kind.TABLE ? FEWEST_ROWS : listing ? FEWEST_LISTED_LINES : 1;
        double all = galley.height(lines);
        double frame = blockHeight - all - galley.height(UnbrokenLayout.find(block, "caption"));
        List<Cut> cuts = new ArrayList<>();
        double above = 0;
        Element group = null;
        for (int count = 1; count < rows; count++) {
            Element last = lines.get(count - 1);
            above += galley.height(last);
            if (UnbrokenLayout.is(last, "group")) {
                group = last;
                continue;
            }
            boolean cutsGroup = group != null
                    && group.getParentNode().isSameNode(lines.get(count).getParentNode());
            double repeated =
                    (kind == Kind.TABLE ? CONTINUED : 0) + (group != null && cutsGroup ? galley.height(group) : 0);
            boolean awkward = Math.min(count, rows - count) < fewest
                    || (listing && galley.height(part) <= page)
                    || Math.min(above, all - above) < LEAST_WORDS
                    || (cutsGroup && count > 1 && UnbrokenLayout.is(lines.get(count - 2), "group"));
            cuts.add(new Cut(count, all - above, 1 + frame + repeated + all - above, awkward));
        }
        return cuts;
    }

    /** Of the figure's drawing, against its full size. */
    private double scale() {
        return drawings.isEmpty() ? 1 : DrawingElements.scale(drawings.get(0));
    }

    /** Draws a figure lower by so many pixels. */
    void shrinkBy(double height) {
        if (height > 0 && drawingHeight > 0) {
            String scale = Double.toString(scale() * (1 - height / drawingHeight));
            drawings.forEach(drawing -> drawing.setAttribute("data-scale", scale));
            drawingHeight -= height;
            blockHeight -= height;
        }
    }

    /** Returns the block's new part. Its headings stay where they are. */
    Element moveBlockAfter(Element other) {
        Element moved = part;
        if (measured.opens() != Opens.NOTHING) {
            moved = (Element) part.cloneNode(false);
            moved.setAttribute("class", "part");
            moved.appendChild(block);
        }
        if (!moved.isSameNode(other.getNextSibling())) {
            other.getParentNode().insertBefore(moved, other.getNextSibling());
        }
        return moved;
    }

    /** Leaves behind a copy with the lines before a cut, which it returns, and becomes their continuation. */
    Element divide(int cut) {
        List<Element> left = UnbrokenLayout.find(block, "line");
        int count = left.indexOf(lines.get(measured.cuts().get(cut).line()));
        Element first = (Element) part.cloneNode(true);
        List<Element> copies = UnbrokenLayout.find(first, "line");
        copies.subList(count, copies.size()).forEach(Piece::remove);
        UnbrokenLayout.mark(copies.get(count - 1), "cut");
        part.getParentNode().insertBefore(first, part);

        Node openGroup = left.get(count).getParentNode();
        // The heading of a group that is cut is shown again.
        left.stream()
                .limit(count)
                .filter(line -> !(UnbrokenLayout.is(line, "group")
                        && line.getParentNode().isSameNode(openGroup)))
                .forEach(Piece::remove);
        UnbrokenLayout.find(block, "caption").forEach(Piece::remove);
        UnbrokenLayout.find(part, "headings").forEach(Piece::remove);
        UnbrokenLayout.mark(part, "continuation");
        return first;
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
