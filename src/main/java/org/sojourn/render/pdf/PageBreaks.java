package org.sojourn.render.pdf;

import java.util.List;
import org.w3c.dom.Element;

/**
 * Makes up the pages as {@link PagePlan} chooses them. Flying Saucer's own breaks lose some repeated table headers, and
 * leave a hole wherever a table or figure does not fit.
 */
final class PageBreaks {
    private PageBreaks() {}

    /** The height of the text is in CSS pixels. Returns the pages that the parts would fill if no room were lost. */
    static double insert(org.w3c.dom.Document document, UnbrokenLayout galley, double textHeight) {
        List<Piece> pieces = UnbrokenLayout.find(document, "part").stream()
                .map(part -> new Piece(part, galley, textHeight))
                .toList();
        List<Measured> parts = pieces.stream().map(Piece::measured).toList();
        Element previous = null;
        for (PagePlan.Page page : PagePlan.of(parts, textHeight)) {
            boolean turn = previous != null;
            for (PagePlan.Slot slot : page.slots()) {
                Piece piece = pieces.get(slot.part());
                if (slot.share() != PagePlan.Share.HEADINGS) {
                    piece.shrinkBy(page.squeeze() * piece.measured().give());
                }
                Element placed = slot.share() == PagePlan.Share.FLOATED_BLOCK && previous != null
                        ? piece.moveBlockAfter(previous)
                        : slot.to() == PagePlan.UNCUT ? piece.part() : piece.divide(slot.to());
                if (turn) {
                    UnbrokenLayout.mark(placed, "new-page");
                }
                turn = false;
                previous = placed;
            }
        }
        return parts.stream().mapToDouble(Measured::height).sum() / textHeight;
    }
}
