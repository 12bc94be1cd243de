package org.sojourn.render;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.sojourn.document.Axis;
import org.sojourn.document.Block;
import org.sojourn.document.Brief;
import org.sojourn.document.Cover;
import org.sojourn.document.DataTable;
import org.sojourn.document.Document;
import org.sojourn.document.Figure;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Point;
import org.sojourn.document.Presentation;
import org.sojourn.document.Provenance;
import org.sojourn.document.Section;
import org.sojourn.document.Series;
import org.sojourn.document.Table;
import org.sojourn.text.Text;

/** The smallest document that has text, a table and a chart. Nobody sees it. */
final class Specimen {
    private static final String WORD = "a";

    private Specimen() {}

    static Document in(Set<Presentation.Format> formats) {
        Text word = Text.verbatim(WORD);
        Axis axis = new Axis(word, Axis.Scale.LINEAR);
        Series series = new Series(word, Ink.MODEL, Series.Mark.LINE, List.of(Point.of(0, 0), Point.of(1, 1)));
        Figure figure = new Figure(
                WORD,
                WORD,
                WORD,
                WORD,
                new LineChart(axis, axis, true, List.of(new LineChart.Panel(word, List.of(series))), List.of()));
        Table table = new Table(
                WORD,
                WORD,
                List.of(new Table.Column("", WORD, false), new Table.Column("", WORD, true)),
                List.of(new Table.Row(Table.RowKind.BODY, List.of(Table.Cell.of(WORD), new Table.Cell("1", "(0–2)")))),
                List.of(),
                WORD);
        List<Section> sections =
                List.of(new Section(WORD, WORD, false, List.of(new Block.Paragraph(WORD), table, figure)));
        return new Document(
                new Cover(WORD, null, null, LocalDate.EPOCH, null),
                sections,
                new Brief(sections),
                List.of(new DataTable(WORD, WORD, List.of(WORD), List.of(List.of(new DataTable.Numeric(1))))),
                List.of(),
                new Provenance(WORD, 1, 0.95, WORD, List.of()),
                new Presentation(formats, Presentation.Paper.A4, null, null, null));
    }
}
