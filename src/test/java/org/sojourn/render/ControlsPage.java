package org.sojourn.render;

import static org.sojourn.text.Text.verbatim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sojourn.document.Axis;
import org.sojourn.document.Block;
import org.sojourn.document.Brief;
import org.sojourn.document.Chart;
import org.sojourn.document.Chooser;
import org.sojourn.document.Cover;
import org.sojourn.document.Document;
import org.sojourn.document.Figure;
import org.sojourn.document.ForestChart;
import org.sojourn.document.HeatMap;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Point;
import org.sojourn.document.Presentation;
import org.sojourn.document.Provenance;
import org.sojourn.document.Readout;
import org.sojourn.document.Section;
import org.sojourn.document.Series;
import org.sojourn.document.Table;
import org.sojourn.render.draw.Theme;
import org.sojourn.render.html.WebEdition;
import org.sojourn.render.page.ReportView;
import org.sojourn.render.page.Templates;
import org.sojourn.text.Text;

/** A web page with one of each kind of chart and table. The numbers are made up. */
final class ControlsPage {
    static final String AWKWARD = "</script><!--<img src=x> \"Å\\'" + Character.toString(0x2028) + "&amp;";

    private ControlsPage() {}

    static Path write(Path file, Path templates) throws IOException {
        List<Block> blocks = List.of(
                figure("lines", lines()),
                figure("forest", forest()),
                figure("tiles", tiles()),
                figure("funnel", funnel()),
                grouped(),
                units());
        Document document = new Document(
                new Cover("Controls", null, null, LocalDate.of(2026, 1, 1), "Synthetic data"),
                List.of(new Section("all", "All", false, blocks)),
                new Brief(List.of()),
                List.of(),
                List.of(),
                new Provenance("0", 1, 0.95, "", List.of()),
                Presentation.STANDARD);
        Theme theme = Theme.STANDARD;
        return Files.writeString(
                file,
                WebEdition.html(ReportView.of(document, theme), Map.of(), new Templates(theme, templates), theme));
    }

    private static Figure figure(String id, Chart chart) {
        return new Figure(id, id, "At 50–69, in 2020–2022.", "A chart", chart);
    }

    private static LineChart lines() {
        Series current = new Series(
                verbatim("Current"),
                Ink.scenario(0),
                Series.Mark.LINE,
                List.of(new Point(2020, 100.2, 90.1, 110.3), new Point(2022, 120.2, 110.1, 130.3)));
        Series wider = new Series(
                verbatim("Wider"),
                Ink.scenario(1),
                Series.Mark.LINE,
                List.of(Point.of(2021, 110), Point.of(2022, 150.6)));
        Series late = new Series(
                verbatim("Current"),
                Ink.scenario(0),
                Series.Mark.LINE,
                List.of(Point.of(2020, 30.04), Point.of(2022, 31)));
        return new LineChart(
                new Axis(Text.EMPTY, Axis.Scale.WHOLE),
                new Axis(verbatim("Rate"), Axis.Scale.FROM_ZERO),
                false,
                List.of(
                        new LineChart.Panel(verbatim("Early"), List.of(current, wider)),
                        new LineChart.Panel(verbatim("Late"), List.of(late))),
                List.of());
    }

    private static ForestChart forest() {
        return new ForestChart(
                new Axis(verbatim("Risk"), Axis.Scale.RATIO),
                true,
                List.of(Text.EMPTY),
                List.of(
                        new ForestChart.Row(
                                Text.EMPTY,
                                verbatim("Current"),
                                Ink.scenario(0),
                                List.of(new ForestChart.Entry(0.8, 0.6, 1.1))),
                        new ForestChart.Row(
                                Text.EMPTY,
                                verbatim("Wider"),
                                Ink.scenario(1),
                                List.of(new ForestChart.Entry(1.5678, 1.2, 2.049)))));
    }

    private static HeatMap tiles() {
        return new HeatMap(
                new Axis(Text.EMPTY, Axis.Scale.WHOLE),
                new Axis(verbatim("Age"), Axis.Scale.WHOLE),
                verbatim("Invited"),
                List.of(new HeatMap.Panel(
                        verbatim("Wider"),
                        List.of(
                                new HeatMap.Tile(2020, 50, 0),
                                new HeatMap.Tile(2020, 51, 0.5),
                                new HeatMap.Tile(2021, 51, 2 / 3.0)))),
                List.of());
    }

    private static LineChart funnel() {
        List<Readout.Note> notes = List.of("North", "South", AWKWARD).stream()
                .map(name -> new Readout.Note(
                        verbatim(name),
                        true,
                        List.of(new Readout.Reading(verbatim("Result"), verbatim("7.5 (7.0–8.0)")))))
                .toList();
        Series units = new Series(
                verbatim("Unit"),
                Ink.MODEL,
                Series.Mark.DOTS,
                List.of(Point.of(10, 7.5), Point.of(20, 6), Point.of(30, 8)),
                Readout.of(notes));
        Axis plain = new Axis(Text.EMPTY, Axis.Scale.FROM_ZERO);
        return new LineChart(plain, plain, true, List.of(new LineChart.Panel(Text.EMPTY, List.of(units))), List.of());
    }

    private static Table grouped() {
        List<Table.Row> rows = rows(
                "One",
                "a=1,200",
                "b=–",
                "c=95.5",
                "d=×",
                "e=−3",
                "Sum=1",
                "Two",
                "f=+10%",
                "Wider: 45–74=9%",
                "h=<0.001");
        return new Table("Groups", "", columns(), rows, List.of(), "none");
    }

    private static Table units() {
        List<Table.Row> rows = rows("North=1", "South=2");
        rows.add(new Table.Row(Table.RowKind.BODY, List.of(Table.Cell.of(AWKWARD), Table.Cell.of("3"))));
        Chooser chooser = new Chooser(
                "Choose",
                AWKWARD,
                List.of(new Chooser.Field("First age", List.of("45", "50", "55"))),
                List.of(result(1, "From 50", "7.4", ""), result(0, "From 45", "8.8", "More")),
                "Not modelled");
        return new Table("Units", "", columns(), rows, List.of(), "none", true, Map.of(), chooser);
    }

    private static Chooser.Result result(int option, String name, String value, String comparison) {
        return new Chooser.Result(
                List.of(option),
                name,
                List.of(new Chooser.Side(
                        "Benefit", List.of(new Chooser.Amount("Averted", value, "(6 to 8)", comparison)))),
                List.of());
    }

    private static List<Table.Column> columns() {
        return List.of(new Table.Column("", "Name", false), new Table.Column("", "Value", true));
    }

    private static List<Table.Row> rows(String... lines) {
        List<Table.Row> rows = new ArrayList<>();
        for (String line : lines) {
            Table.RowKind kind = !line.contains("=")
                    ? Table.RowKind.GROUP
                    : line.startsWith("Sum") ? Table.RowKind.TOTAL : Table.RowKind.BODY;
            rows.add(new Table.Row(
                    kind, List.of(line.split("=")).stream().map(Table.Cell::of).toList()));
        }
        return rows;
    }
}
