package org.sojourn.render.word;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.document.Block;
import org.sojourn.document.Table;
import org.sojourn.render.page.TableLayout;
import org.sojourn.render.page.TableLayout.CellView;
import org.sojourn.render.page.TableMeasures;

/**
 * A table, with the PDF's column widths. Numbers are set to the right and indented until their decimal marks line up.
 * A decimal tab would look for the mark of the reader's computer, which need not be the report's.
 */
final class WordTable {
    /** The size of Table Text in the style sheet, in half points. */
    static final int TYPE_SIZE = 17;

    /** A table that must break does so between its groups of rows, where they are no longer than this. */
    private static final int LONGEST_GROUP_KEPT_WHOLE = 8;

    private static final int LONGEST_FACT_KEPT_WHOLE = 1000;
    private static final int LABEL_WIDTH = 2300;
    private static final String FAINT = "D3D9DD";

    private final Markup xml;
    private final TableLayout layout;
    private final TableMeasures measures;
    private final String accent;
    private final int[] widths;
    private final int size;
    private final boolean shrunk;

    WordTable(Markup xml, TableLayout layout, double scale, String accent) {
        this.xml = xml;
        this.layout = layout;
        this.accent = accent;
        measures = new TableMeasures(layout);
        widths = IntStream.range(0, layout.labels().size())
                .map(column -> (int) (measures.share(column) * WordPages.TEXT_WIDTH))
                .toArray();
        size = Math.max(2, WordStyles.scaled(TYPE_SIZE, Math.min(scale, measures.scale())));
        shrunk = size != WordStyles.scaled(TYPE_SIZE, scale);
    }

    static void facts(Markup xml, List<Block.Fact> facts) {
        int[] widths = {LABEL_WIDTH, WordPages.TEXT_WIDTH - LABEL_WIDTH};
        begin(xml, "FactsTable", false);
        grid(xml, widths);
        for (Block.Fact fact : facts) {
            // Word cuts off a row that may not split and is taller than a page.
            if (fact.value().length() > LONGEST_FACT_KEPT_WHOLE) {
                xml.open("w:tr");
            } else {
                row(xml, false);
            }
            cell(xml, widths[0], 1).close();
            new WordParagraph(xml, "Fact").text(fact.label(), "Strong").end();
            cell(xml.close(), widths[1], 1).close();
            new WordParagraph(xml, "Fact").text(fact.value()).end();
            xml.close("w:tr");
        }
        xml.close("w:tbl");
    }

    void write(boolean whole) {
        Table table = layout.table();
        begin(xml, "ReportTable", true);
        xml.value("w:tblCaption", table.title()).value("w:tblDescription", table.caption());
        grid(xml, widths);
        if (!layout.groups().isEmpty()) {
            groups();
        }
        labels();
        int rows = table.rows().size();
        int done = 0;
        for (TableLayout.Body body : layout.bodies()) {
            if (!body.heading().isEmpty()) {
                done++;
                row(xml, false);
                cell(xml, IntStream.of(widths).sum(), widths.length).close();
                paragraph("TableSubheading").text(body.heading()).end();
                xml.close("w:tr");
            }
            int groupEnd = body.rows().size() <= LONGEST_GROUP_KEPT_WHOLE
                    ? done + body.rows().size()
                    : 0;
            for (TableLayout.RowView row : body.rows()) {
                done++;
                // No break leaves fewer than three rows on a page, or the notes without a row.
                boolean keep = done == rows
                        ? !table.footnotes().isEmpty()
                        : whole || done < Math.max(3, groupEnd) || done > rows - 3;
                values(row, !body.heading().isEmpty(), keep, done == rows);
            }
        }
        xml.close("w:tbl");
    }

    private void groups() {
        row(xml, true);
        int first = 0;
        for (TableLayout.Group group : layout.groups()) {
            cell(xml, Arrays.stream(widths, first, first + group.span()).sum(), group.span());
            xml.value("w:vAlign", "bottom").close();
            heading(group.label().isEmpty() ? "TableHeading" : "TableSpanner")
                    .text(group.label())
                    .end();
            xml.close("w:tc");
            first += group.span();
        }
        xml.close("w:tr");
    }

    private void labels() {
        row(xml, true);
        for (int column = 0; column < widths.length; column++) {
            CellView label = layout.labels().get(column);
            cell(xml, widths[column], 1);
            rule("w:bottom", accent);
            xml.value("w:vAlign", "bottom").close();
            heading("TableHeading")
                    .toRight(label.numeric())
                    .indent(gap(column), twips(measures.afterHeader(column)))
                    .text(label.text())
                    .end();
            xml.close("w:tc");
        }
        xml.close("w:tr");
    }

    private void values(TableLayout.RowView row, boolean member, boolean keep, boolean last) {
        boolean total = row.classes().contains("total");
        row(xml, false);
        for (int column = 0; column < widths.length; column++) {
            CellView cell = column == 0 ? row.header() : row.values().get(column - 1);
            cell(xml, widths[column], 1);
            if (total) {
                rule("w:top", FAINT);
            } else if (layout.sparse() && !last) {
                rule("w:bottom", FAINT);
            }
            xml.close();
            int left = column == 0 && member && !cell.numeric() ? twips(0.9) : gap(column);
            content(cell, column, left, total ? "Strong" : "", keep);
            xml.close("w:tc");
        }
        xml.close("w:tr");
    }

    private void content(CellView cell, int column, int left, String emphasis, boolean keep) {
        String style = cell.numeric() ? "TableNumber" : "TableText";
        boolean beside = cell.hasDetail() && !layout.stacked();
        int afterValue = cell.numeric() ? twips(measures.afterValue(column, cell.text())) : 0;
        int afterDetail = cell.numeric() ? twips(measures.afterDetail(column, cell.detail())) : 0;
        int detailSize = (int) Math.round(size * 0.88);
        WordParagraph paragraph = paragraph(style)
                .keepNext(keep)
                .indent(left, afterDetail + (beside ? 0 : afterValue))
                .text(cell.text(), emphasis);
        if (beside) {
            paragraph.run(" ", "", afterValue + twips(0.15), detailSize);
            paragraph.run(cell.detail(), "Detail", 0, detailSize);
        }
        paragraph.end();
        if (cell.hasDetail() && !beside) {
            new WordParagraph(xml, "TableDetail")
                    .keepNext(keep)
                    .size(detailSize)
                    .toRight(cell.numeric())
                    .indent(left, 0)
                    .text(cell.detail())
                    .end();
        }
    }

    /** Words stand off from the numbers to their left. */
    private int gap(int column) {
        List<CellView> labels = layout.labels();
        return column > 0
                        && !labels.get(column).numeric()
                        && labels.get(column - 1).numeric()
                ? twips(1.5)
                : 0;
    }

    private int twips(double ems) {
        return (int) Math.round(ems * size * 10);
    }

    private WordParagraph paragraph(String style) {
        return new WordParagraph(xml, style).size(shrunk ? size : 0);
    }

    /** Arial's bold is wider than the type that the columns were measured in, so headers are half a point smaller. */
    private WordParagraph heading(String style) {
        return new WordParagraph(xml, style).size(shrunk ? size - 1 : 0);
    }

    private void rule(String side, String colour) {
        xml.open("w:tcBorders")
                .empty(side, "w:val", "single", "w:sz", 4, "w:space", 0, "w:color", colour)
                .close();
    }

    /** Leaves the table's properties open. */
    private static void begin(Markup xml, String style, boolean headed) {
        xml.open("w:tbl").open("w:tblPr").value("w:tblStyle", style);
        xml.empty("w:tblW", "w:w", WordPages.TEXT_WIDTH, "w:type", "dxa").empty("w:tblLayout", "w:type", "fixed");
        xml.empty(
                "w:tblLook",
                "w:val",
                headed ? "06A0" : "0680",
                "w:firstRow",
                headed ? 1 : 0,
                "w:firstColumn",
                1,
                "w:noHBand",
                1,
                "w:noVBand",
                1);
    }

    private static void grid(Markup xml, int[] widths) {
        xml.close("w:tblPr").open("w:tblGrid");
        for (int width : widths) {
            xml.empty("w:gridCol", "w:w", width);
        }
        xml.close();
    }

    private static void row(Markup xml, boolean header) {
        xml.open("w:tr").open("w:trPr").empty("w:cantSplit");
        if (header) {
            xml.empty("w:tblHeader");
        }
        xml.close();
    }

    /** Leaves the cell's properties open. */
    private static Markup cell(Markup xml, int width, int span) {
        xml.open("w:tc").open("w:tcPr").empty("w:tcW", "w:w", width, "w:type", "dxa");
        return span > 1 ? xml.value("w:gridSpan", span) : xml;
    }
}
