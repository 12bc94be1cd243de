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

/**
 * Chooses the size at which the brief fits two pages. The word processor will make up the pages, so this estimates the
 * height of each block from the style sheets' sizes, in points, and errs on the tall side.
 */
final class BriefFit {
    private static final double[] SCALES = {1, 0.95, 0.9, 0.85, 0.8, 0.75};
    private static final double SMALLEST_FOR_ONE_PAGE = 0.85;
    private static final double WIDTH = WordPages.TEXT_WIDTH / 20.0;

    /** Arial's width against that of the type that we can measure, with some to spare. */
    private static final double WIDER = 1.04;

    private static final double SINGLE = 1.15;
    private static final double SPACED = SINGLE * 1.15;
    private static final double PAGE_USED = 0.97;

    private final double scale;

    private BriefFit(double scale) {
        this.scale = scale;
    }

    /** The largest scale that fits, or else the smallest that can be read. A little less may save a nearly empty page. */
    static double scale(ReportView brief, WordPages pages) {
        double whole = pages.textHeight() / 20.0;
        int most = pages(new BriefFit(SMALLEST_FOR_ONE_PAGE).heights(brief), whole) == 1 ? 1 : 2;
        double page = most == 1 ? whole : PAGE_USED * whole;
        for (double scale : SCALES) {
            if (pages(new BriefFit(scale).heights(brief), page) <= most) {
                return scale;
            }
        }
        return SCALES[SCALES.length - 1];
    }

    private static int pages(List<Double> heights, double page) {
        int pages = 1;
        double used = 0;
        for (double height : heights) {
            if (used + height > page) {
                pages++;
                used = 0;
            }
            used += height;
        }
        return pages;
    }

    /** Of the pieces that stay on one page. */
    private List<Double> heights(ReportView brief) {
        List<Double> heights = new ArrayList<>();
        heights.add((brief.logo() == null ? 0 : brief.logo().height() * 0.75 + 12)
                + 66 * scale
                + text(brief.cover().title(), 22, WIDTH * 0.9, SINGLE)
                + text(Objects.toString(brief.cover().subtitle(), ""), 12, WIDTH, SINGLE));
        for (ReportView.SectionView section : brief.sections()) {
            double headings = 33 * scale;
            for (ReportView.Part part : section.parts()) {
                headings += 26 * scale * part.headings().size();
                for (double height : heights(part)) {
                    heights.add(headings + height);
                    headings = 0;
                }
            }
        }
        return heights;
    }

    private List<Double> heights(ReportView.Part part) {
        Object content = part.content();
        if (content instanceof Block.Bullets bullets) {
            return bullets.items().stream()
                    .map(item -> text(item, 10, WIDTH - 17, SPACED) + 4 * scale)
                    .toList();
        }
        double height;
        if (content instanceof ReportView.FigureView figure) {
            height = caption(figure.figure().title(), figure.figure().caption())
                    + (figure.drawing().height() * 0.75 + 12) * scale;
        } else if (content instanceof TableLayout table) {
            height = caption(table.table().title(), table.table().caption()) + table(table);
        } else if (content instanceof Block.Finding finding) {
            height = text(finding.text(), 11, WIDTH - 20, SPACED) + 12 + 12 * scale;
        } else if (content instanceof Block.Notice notice) {
            height = text(notice.text(), 9, WIDTH - 50, SPACED) + 10 + 12 * scale;
        } else if (content instanceof Block.Paragraph paragraph) {
            height = text(paragraph.text(), 10, WIDTH, SPACED) + 7 * scale;
        } else {
            height = text(Objects.toString(content, ""), 10, WIDTH, SPACED) + 7 * scale;
        }
        return List.of(height);
    }

    private double caption(String title, String legend) {
        return text(title, 9.5, WIDTH * 0.9, SINGLE) + text(legend, 8.5, WIDTH, SINGLE) + 20 * scale;
    }

    private double table(TableLayout table) {
        TableMeasures measures = new TableMeasures(table);
        double height = (table.groups().isEmpty() ? 10 : 36) * scale + row(table.labels(), measures, false);
        for (TableLayout.Body body : table.bodies()) {
            height += body.heading().isEmpty() ? 0 : 18 * scale;
            for (TableLayout.RowView row : body.rows()) {
                List<TableLayout.CellView> cells = new ArrayList<>(List.of(row.header()));
                cells.addAll(row.values());
                height += row(cells, measures, table.stacked());
            }
        }
        for (String note : table.table().footnotes()) {
            height += text(note, 7.5, WIDTH, SINGLE) + 4 * scale;
        }
        return height;
    }

    private double row(List<TableLayout.CellView> cells, TableMeasures measures, boolean stacked) {
        double tallest = 0;
        double size = WordTable.TYPE_SIZE / 2.0;
        for (int column = 0; column < cells.size(); column++) {
            TableLayout.CellView cell = cells.get(column);
            double room = Math.max(size, measures.share(column) * WIDTH - 6);
            String beside = stacked || cell.numeric() ? "" : " " + cell.detail();
            double below = stacked ? text(cell.detail(), size * 0.88, room, SINGLE) : 0;
            tallest = Math.max(tallest, text(cell.text() + beside, size, room, SINGLE) + below);
        }
        return tallest + 4.5;
    }

    private double text(String text, double size, double room, double leading) {
        TextStyle style = new TextStyle(Typeface.REGULAR, size * scale * WIDER, Color.BLACK);
        return style.wrap(text, room).size() * size * scale * leading;
    }
}
