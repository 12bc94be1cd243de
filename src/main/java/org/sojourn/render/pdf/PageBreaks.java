package org.sojourn.render.pdf;

import java.util.ArrayList;
import java.util.List;

/**
 * Makes up the pages. Flying Saucer's own breaks lose some repeated table headers, and leave a hole wherever a figure
 * does not fit. Here a long block is divided, a page's figures shrink a little, or a figure or table changes places
 * with a neighbour in the same section.
 */
final class PageBreaks {
    /** Less white than this share of a page, at its foot, is left alone. */
    private static final double HOLE = 0.14;

    /** More white than this is worse than a divided short table, or a figure under the next subheading. */
    private static final double WIDE_HOLE = 0.22;

    private static final double UNNOTICED_SCALE = 0.92;
    private static final double SMALLEST_SCALE = 0.8;

    private final List<Piece> pieces;
    private final double page;
    private int firstOnPage;
    private double room;

    private PageBreaks(List<Piece> pieces, double page) {
        this.pieces = pieces;
        this.page = page;
        room = page;
    }

    /** The height of the text is in CSS pixels. */
    static void insert(org.w3c.dom.Document document, UnbrokenLayout galley, double textHeight) {
        PageBreaks breaks = new PageBreaks(
                new ArrayList<>(UnbrokenLayout.find(document, "part").stream()
                        .map(part -> new Piece(part, galley))
                        .toList()),
                textHeight);
        for (int i = 0; i < breaks.pieces.size(); i++) {
            breaks.place(i);
        }
    }

    private void place(int index) {
        if (pieces.get(index).height() > room && room > 0) {
            makeRoom(index);
        }
        Piece piece = pieces.get(index);
        while (piece.height() > room) {
            int lines = piece.height() > page ? piece.linesThatFit(room, Piece.Need.MUST) : linesThatFit(piece, room);
            if (lines > 0) {
                piece.divide(lines);
            } else if (firstOnPage == index) {
                if (!squeeze(index, 0.1)) {
                    // Taller than a page and indivisible: it runs on by itself, and may lose a line at each break.
                    room += (page - 20) * Math.ceil((piece.height() - page) / (page - 20));
                }
                break;
            }
            turnPage(lines == 0 && takesLeadIn(index) ? index - 1 : index, index);
        }
        room = piece.is("own-page") ? 0 : room - piece.height();
    }

    private int linesThatFit(Piece piece, double left) {
        return piece.linesThatFit(left, left > WIDE_HOLE * page ? Piece.Need.WIDE_HOLE : Piece.Need.NONE);
    }

    private void turnPage(int first, int index) {
        pieces.get(first).startPage();
        firstOnPage = first;
        room = page - (first < index ? pieces.get(first).height() : 0);
    }

    /** Whether the words before a block only introduce it, and can follow it overleaf. */
    private boolean takesLeadIn(int index) {
        if (index - 1 <= firstOnPage
                || pieces.get(index).hasHeadings()
                || !pieces.get(index - 1).leadsIn()) {
            return false;
        }
        double left = page - pieces.get(index - 1).height();
        return pieces.get(index).height() <= left || linesThatFit(pieces.get(index), left) > 0;
    }

    private void makeRoom(int index) {
        Piece piece = pieces.get(index);
        double white = room + (takesLeadIn(index) ? pieces.get(index - 1).height() : 0);
        if (squeeze(index, UNNOTICED_SCALE) || white <= HOLE * page || piece.linesThatFit(room, Piece.Need.NONE) > 0) {
            return;
        }
        if (!postpone(index) && !squeeze(index, SMALLEST_SCALE) && !advance(index) && room > WIDE_HOLE * page) {
            floatOn(index);
        }
    }

    /** Shrinks the page's figures alike so that this piece fits, unless one would be smaller than {@code least}. */
    private boolean squeeze(int index, double least) {
        List<Piece> figures = pieces.subList(firstOnPage, index + 1).stream()
                .filter(piece -> piece.drawingHeight() > 0)
                .toList();
        double factor = 1
                - (pieces.get(index).height() - room + 1)
                        / figures.stream().mapToDouble(Piece::drawingHeight).sum();
        if (figures.isEmpty() || figures.stream().anyMatch(figure -> figure.scale() * factor < least)) {
            return false;
        }
        double before = heightAbove(index);
        figures.forEach(figure -> figure.shrink(factor));
        room += before - heightAbove(index);
        return true;
    }

    private double heightAbove(int index) {
        return pieces.subList(firstOnPage, index).stream()
                .mapToDouble(Piece::height)
                .sum();
    }

    /** Lets the next block go before a figure or table, if it can start on this page and the numbers stay in order. */
    private boolean postpone(int index) {
        Piece piece = pieces.get(index);
        if (index + 1 == pieces.size() || piece.is("words")) {
            return false;
        }
        Piece next = pieces.get(index + 1);
        double left = room - (piece.height() - piece.blockHeight());
        boolean starts = next.height() - (1 - UNNOTICED_SCALE) * next.drawingHeight() + 2 <= left
                || next.linesThatFit(left, Piece.Need.NONE) > 0;
        boolean leadsOn = next.leadsIn() && !next.is("table") && !next.is("figure");
        if (next.hasHeadings() || leadsOn || next.is(piece.is("figure") ? "figure" : "table") || !starts) {
            return false;
        }
        piece.swapBlocks(next);
        if (piece.height() > room) {
            squeeze(index, SMALLEST_SCALE);
        }
        return true;
    }

    /** Puts a figure before the table above it, which can then be divided or fill the next page. */
    private boolean advance(int index) {
        Piece figure = pieces.get(index);
        Piece table = pieces.get(Math.max(0, index - 1));
        double left = room + table.blockHeight() - figure.blockHeight();
        if (figure.is("figure")
                && !figure.hasHeadings()
                && table.is("table")
                && !table.is("continuation")
                && left >= 0
                && (left < room || (room > WIDE_HOLE * page && table.linesThatFit(left, Piece.Need.NONE) > 0))) {
            figure.swapBlocks(table);
            room = left;
            return true;
        }
        return false;
    }

    /** Moves a figure past the section's next subheading, with its words and first table, if they can start here. */
    private void floatOn(int index) {
        Piece figure = pieces.get(index);
        if (!figure.is("figure") || figure.hasHeadings() || takesLeadIn(index)) {
            return;
        }
        double left = room;
        for (int last = index + 1; last < pieces.size(); last++) {
            Piece next = pieces.get(last);
            if (next.is("figure") || next.is("opening") || (next.height() > left && linesThatFit(next, left) == 0)) {
                return;
            }
            if (!next.leadsIn()) {
                figure.moveAfter(next);
                pieces.add(last, pieces.remove(index));
                return;
            }
            left -= next.height();
        }
    }
}
