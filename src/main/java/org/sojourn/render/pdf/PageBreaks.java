package org.sojourn.render.pdf;

import java.util.List;

/**
 * Makes up the pages. Flying Saucer's own breaks lose some repeated table headers, and leave a hole wherever a figure
 * does not fit. Here a long block is divided, and a figure shrinks a little or changes places with a neighbour under
 * the same heading.
 */
final class PageBreaks {
    /** The height of the text on paper in CSS pixels, 252 mm as in print.css, less a little for rounding. */
    private static final double PAGE = 949;

    /** Less white than this at the foot of a page is left alone. */
    private static final double HOLE = 0.17 * PAGE;

    private static final double UNNOTICED_SCALE = 0.92;
    private static final double SMALLEST_SCALE = 0.82;

    private final List<Piece> pieces;
    private double room = PAGE;

    private PageBreaks(List<Piece> pieces) {
        this.pieces = pieces;
    }

    static void insert(org.w3c.dom.Document page, Galley galley) {
        PageBreaks breaks = new PageBreaks(Galley.find(page, "part").stream()
                .map(part -> new Piece(part, galley))
                .toList());
        for (int i = 0; i < breaks.pieces.size(); i++) {
            breaks.place(i);
        }
    }

    private void place(int index) {
        Piece piece = pieces.get(index);
        if (piece.height() > room && piece.is("figure")) {
            makeRoomForFigure(index);
        }
        while (piece.height() > room) {
            int lines = room > HOLE || piece.height() > PAGE / 2 ? piece.linesThatFit(room) : 0;
            if (lines > 0) {
                piece.divide(lines);
            } else if (room == PAGE) {
                if (!piece.shrink(PAGE, 0.1)) {
                    // Taller than a page and indivisible: it runs on by itself, and may lose a line at each break.
                    room += (PAGE - 20) * Math.ceil((piece.height() - PAGE) / (PAGE - 20));
                }
                break;
            }
            piece.startPage();
            room = PAGE;
        }
        room = piece.is("own-page") ? 0 : room - piece.height();
    }

    private void makeRoomForFigure(int index) {
        Piece figure = pieces.get(index);
        if (figure.shrink(room, UNNOTICED_SCALE) || room <= HOLE) {
            return;
        }
        if (!postpone(index) && !advance(index)) {
            figure.shrink(room, SMALLEST_SCALE);
        }
    }

    /** Lets the next block go first, if it can start on this page. */
    private boolean postpone(int index) {
        if (index + 1 == pieces.size()) {
            return false;
        }
        Piece figure = pieces.get(index);
        Piece next = pieces.get(index + 1);
        double left = room - (figure.height() - figure.blockHeight());
        boolean starts = next.height() <= left || next.linesThatFit(left) > 0;
        if (next.hasHeadings() || next.is("figure") || !starts) {
            return false;
        }
        figure.swapBlocks(next);
        return true;
    }

    /** Puts the figure before the table above it, which can then be divided or fill the next page. */
    private boolean advance(int index) {
        Piece figure = pieces.get(index);
        Piece table = pieces.get(Math.max(0, index - 1));
        double left = room + table.blockHeight() - figure.blockHeight();
        if (figure.hasHeadings() || !table.is("table") || table.is("continuation") || left < 0 || left >= room) {
            return false;
        }
        figure.swapBlocks(table);
        room = left;
        return true;
    }
}
