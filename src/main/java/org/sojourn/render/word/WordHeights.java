package org.sojourn.render.word;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sojourn.document.Block;
import org.sojourn.render.draw.TextStyle;
import org.sojourn.render.draw.Typeface;
import org.sojourn.render.page.ReportView;
import org.sojourn.render.page.TableLayout;
import org.sojourn.render.page.TableMeasures;

/** Estimates how tall a word processor will set each block, from the style sheets' sizes. All is in points. */
final class WordHeights {
    private static final double WIDTH = WordPages.TEXT_WIDTH / 20.0;
    private static final double POINTS_PER_PIXEL = 0.75;

    /** Arial's width against that of the type that we can measure, regular and bold. */
    private static final double WIDER = 1.01;

    private static final double BOLD = 1.08;
    private static final double SINGLE = 1.15;
    private static final double CLOSE = SINGLE * 1.1;
    private static final double SPACED = SINGLE * 1.15;
    private static final int CHARACTERS_IN_LISTING = 114;

    /** What stays on one page. Of the spaces after one slab and before the next, the larger counts. */
    record Slab(double before, double height, double after) {
        Slab over(Slab next) {
            return new Slab(before, height + Math.max(after, next.before) + next.height, next.after);
        }
    }

    private final boolean brief;
    private final double scale;
    private final double page;

    WordHeights(boolean brief, double scale, WordPages pages) {
        this.brief = brief;
        this.scale = scale;
        page = pages.textHeight() / 20.0;
    }

    double page() {
        return page;
    }

    Slab masthead(ReportView view) {
        double logo = view.logo() == null ? 0 : view.logo().height() * POINTS_PER_PIXEL + 12;
        double title = text(view.cover().title(), 22, WIDTH / BOLD, SINGLE);
        double subtitle = text(Objects.toString(view.cover().subtitle(), ""), 12, WIDTH, SINGLE);
        return slab(0, logo + title + subtitle + 10 + 35 * scale, 10);
    }

    /** With their heading and the line on page numbers. */
    static Slab contents(int chapters, int headings) {
        return new Slab(0, 55 + 15.9 * chapters + 10.9 * headings, 0);
    }

    /** A part with its headings, under its section's if it is the first. A figure is drawn at {@code size}. */
    List<Slab> of(ReportView.Part part, boolean first, double size) {
        List<Slab> slabs = new ArrayList<>(block(part, size));
        if (slabs.isEmpty()) {
            slabs.add(slab(0, 0, 0));
        }
        for (int i = 0; i < part.headings().size(); i++) {
            slabs.set(0, (brief ? slab(10, 12.1 * scale, 4) : slab(15, 13.2, 5)).over(slabs.get(0)));
        }
        if (first) {
            slabs.set(0, (brief ? slab(13, 15 * scale, 5) : slab(22, 21.8, 10)).over(slabs.get(0)));
        }
        return slabs;
    }

    /** Whether a page holds the table, with room to spare for headings and for error. */
    boolean fitsPage(TableLayout table) {
        return whole(rows(table)).height() <= 0.92 * page;
    }

    private List<Slab> block(ReportView.Part part, double size) {
        Object content = part.content();
        if (content instanceof Block.Bullets bullets) {
            return bullets.items().stream()
                    .flatMap(item -> prose(item, WIDTH - 17, 4).stream())
                    .toList();
        } else if (content instanceof ReportView.FigureView figure) {
            double picture = (figure.drawing().height() + WordPictures.SPACE_ABOVE) * POINTS_PER_PIXEL * size;
            double legend = text(figure.figure().caption(), 8.5, WIDTH, SINGLE);
            return List.of(caption(figure.figure().title()).over(slab(0, legend + picture, 10)));
        } else if (content instanceof TableLayout table) {
            return fitsPage(table) ? List.of(whole(rows(table))) : rows(table);
        } else if (content instanceof Block.Finding finding) {
            return List.of(slab(6, text(finding.text(), 10.5, WIDTH - 19, SPACED) + 11, 9));
        } else if (content instanceof Block.Notice notice) {
            return List.of(slab(6, text("Note. " + notice.text(), 9, WIDTH - 19, CLOSE) + 9, 8));
        } else if (content instanceof Block.Facts facts) {
            return facts.facts().stream()
                    .map(fact -> slab(0, text(fact.value(), 9, WIDTH - 121, CLOSE) + 7.5, 0))
                    .toList();
        } else if (content instanceof Block.Listing) {
            return listing(part.lines());
        }
        return prose(content instanceof Block.Paragraph plain ? plain.text() : Objects.toString(content, ""), WIDTH, 7);
    }

    private List<Slab> listing(List<String> lines) {
        List<Slab> slabs = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            int wraps = lines.get(i).length() / (CHARACTERS_IN_LISTING + 1);
            Slab line = slab(0, (1 + wraps) * size(7) * SINGLE, 0);
            boolean held = i > 0 && i > lines.size() - WordSections.LISTING_END;
            slabs.add(held ? slabs.remove(slabs.size() - 1).over(line) : line);
        }
        return slabs;
    }

    /** A page may end between any two lines that leave two on each side. */
    private List<Slab> prose(String text, double room, double after) {
        double line = size(10) * SPACED;
        long lines = Math.round(text(text, 10, room, SPACED) / line);
        if (lines < 4) {
            return List.of(slab(0, lines * line, after));
        }
        List<Slab> slabs = new ArrayList<>(List.of(slab(0, 2 * line, 0)));
        for (int i = 4; i < lines; i++) {
            slabs.add(slab(0, line, 0));
        }
        slabs.add(slab(0, 2 * line, after));
        return slabs;
    }

    private Slab caption(String title) {
        return slab(12, text(title, 9.5, (brief ? WIDTH : WIDTH - 45) / BOLD, SINGLE), 2);
    }

    /** The caption and headers, each row, and the notes. */
    private List<Slab> rows(TableLayout table) {
        TableMeasures measures = new TableMeasures(table);
        double type = WordTable.TYPE_SIZE / 2.0 * Math.min(1, measures.scale() / scale);
        double headers = row(table.labels(), measures, type - 0.5, BOLD, false) + 2.5;
        headers += table.groups().isEmpty() ? 0 : size(type - 0.5) * SINGLE + 6.5;
        List<Slab> slabs = new ArrayList<>();
        slabs.add(caption(table.table().title())
                .over(slab(0, text(table.table().caption(), 8.5, WIDTH, SINGLE), 6))
                .over(slab(0, headers, 0)));
        for (TableLayout.Body body : table.bodies()) {
            if (!body.heading().isEmpty()) {
                slabs.add(slab(0, size(type) * SINGLE + 7, 0));
            }
            for (TableLayout.RowView row : body.rows()) {
                List<TableLayout.CellView> cells = new ArrayList<>(List.of(row.header()));
                cells.addAll(row.values());
                slabs.add(slab(0, row(cells, measures, type, 1, table.stacked()) + (table.sparse() ? 0.5 : 0), 0));
            }
        }
        double notes = table.table().footnotes().stream()
                .mapToDouble(note -> text(note, 7.5, WIDTH, SINGLE))
                .sum();
        slabs.add(notes > 0 ? slab(3.5, notes, 8) : slab(0, 0, 10));
        return slabs;
    }

    private static Slab whole(List<Slab> slabs) {
        return slabs.stream().reduce(Slab::over).orElseThrow();
    }

    private double row(
            List<TableLayout.CellView> cells, TableMeasures measures, double type, double weight, boolean stacked) {
        double tallest = size(type) * SINGLE;
        for (int column = 0; column < cells.size(); column++) {
            TableLayout.CellView cell = cells.get(column);
            double room = Math.max(type, measures.share(column) * WIDTH - 6) / weight;
            String beside = stacked || cell.numeric() || !cell.hasDetail() ? "" : " " + cell.detail();
            double below = stacked ? text(cell.detail(), type * 0.88, room, SINGLE) : 0;
            tallest = Math.max(tallest, text(cell.text() + beside, type, room, SINGLE) + below);
        }
        return tallest + 4;
    }

    private Slab slab(double before, double height, double after) {
        return new Slab(before * scale, height, after * scale);
    }

    private double size(double points) {
        return Math.max(1, WordStyles.scaled((int) Math.round(2 * points), scale) / 2.0);
    }

    private double text(String text, double points, double room, double leading) {
        TextStyle style = new TextStyle(Typeface.REGULAR, size(points) * WIDER, Color.BLACK);
        return text.isEmpty() ? 0 : style.wrap(WordParagraph.tied(text), room).size() * size(points) * leading;
    }
}
