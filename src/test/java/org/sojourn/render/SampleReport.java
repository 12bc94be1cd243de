package org.sojourn.render;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.document.Axis;
import org.sojourn.document.Axis.Scale;
import org.sojourn.document.Block;
import org.sojourn.document.Brief;
import org.sojourn.document.Chart;
import org.sojourn.document.Cover;
import org.sojourn.document.DataTable;
import org.sojourn.document.Document;
import org.sojourn.document.Figure;
import org.sojourn.document.ForestChart;
import org.sojourn.document.HeatMap;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Point;
import org.sojourn.document.Presentation;
import org.sojourn.document.Provenance;
import org.sojourn.document.Section;
import org.sojourn.document.Series;
import org.sojourn.document.Series.Mark;
import org.sojourn.document.Table;
import org.sojourn.text.Text;

/** A report with every kind of block and chart. Its numbers are made up. */
final class SampleReport {
    static final String AWKWARD = "<script>alert(1)</script> & \"Åland\" Ελλάδα Київ [[${7*7}]]";
    private static final List<String> STAGES = List.of("Localised", "Non-localised", "Unknown stage");
    private static final List<String> SCENARIOS = List.of(
            "A: Current practice", "B: Ages 50–59", "C: Ages 50–69", "D: Gradual extension to 69", "E: No screening");
    private static final String PROSE =
            "Rates are compared with those of women of the same age, year and region who had not yet been invited. The comparison is an association, and it rests on the assumptions listed among the limits of this evaluation. ";

    private SampleReport() {}

    static Document document() {
        List<Section> sections = List.of(
                new Section(
                        "key-findings",
                        "Key findings",
                        false,
                        List.of(
                                new Block.Finding(
                                        "Inviting women up to 69 would mean about 100 more diagnoses in 2012 (60 to 140), and a change of −12 deaths."),
                                new Block.Paragraph(PROSE.repeat(2)),
                                table("Scenarios at a glance", 5, 3),
                                figure("changes", changes()),
                                new Block.Notice("The stage was unknown for 9% of cases. " + AWKWARD + "\u0007"))),
                new Section(
                        "programme",
                        "The programme",
                        false,
                        List.of(
                                new Block.Finding(PROSE),
                                figure("invited", invited()),
                                new Block.Heading("Cases by component"),
                                table("A long table", 70, 3))),
                new Section(
                        "incidence",
                        "Incidence",
                        false,
                        List.of(
                                new Block.Finding(PROSE),
                                new Block.Heading("Relative risks"),
                                table("A wide table", 12, 7),
                                figure("risks", risks()),
                                new Block.Heading("Projections"),
                                new Block.Paragraph(PROSE),
                                figure("by-stage", rates(3)),
                                figure("all", rates(1)),
                                figure("by-age", rates(12)))),
                new Section(
                        "survival",
                        "Survival and cure",
                        false,
                        List.of(
                                new Block.Finding(PROSE),
                                figure("survival", survival()),
                                table("Cure fractions", 8, 5),
                                new Block.Bullets(List.of(PROSE, "A short point.", PROSE)))),
                new Section(
                        "provenance",
                        "Provenance",
                        true,
                        List.of(
                                new Block.Facts(List.of(
                                        new Block.Fact("Seed", "1"),
                                        new Block.Fact("Cases", "0123456789abcdef".repeat(8)))),
                                new Block.Listing("report:\n  title: Sample\n  # " + "x".repeat(200)))));
        DataTable data = new DataTable(
                "rates",
                "Rates",
                List.of("stage", "cases", "rate"),
                List.of(
                        List.of(
                                new DataTable.Text("Åland, \"all\" #1"),
                                new DataTable.Numeric(12000000),
                                new DataTable.Numeric(0.1 + 0.2)),
                        List.of(new DataTable.Text("all"), new DataTable.Numeric(-3), new DataTable.Empty())));
        return new Document(
                new Cover(
                        "Breast cancer screening in Finland",
                        "Incidence and mortality under five invitation scenarios, 1987–2012",
                        "Example Cancer Registry",
                        LocalDate.of(2026, 3, 1),
                        "Synthetic data"),
                sections,
                new Brief(sections.subList(0, 1)),
                List.of(data),
                List.of("A notice."),
                new Provenance(
                        "0.1.0", 7, 0.95, "report: {}", List.of(new Provenance.Input("cases", "cases.csv", "ab12"))),
                Presentation.STANDARD);
    }

    private static Figure figure(String id, Chart chart) {
        return new Figure(
                id,
                "Chart of " + id,
                "Cases per 100,000 person-years, with 95% intervals.",
                "Description of " + id,
                chart);
    }

    private static Table table(String title, int rowCount, int estimates) {
        List<Table.Column> columns = new ArrayList<>(List.of(new Table.Column("", "Component", false)));
        for (int c = 0; c < estimates; c++) {
            columns.add(
                    new Table.Column(STAGES.get(c / 2 % 3), c % 2 == 0 ? "Relative risk" : "Rate per 100,000", true));
        }
        List<Table.Row> rows = new ArrayList<>();
        for (int r = 0; r < rowCount; r++) {
            if (rowCount > 8 && r % 6 == 0) {
                rows.add(new Table.Row(Table.RowKind.GROUP, List.of(Table.Cell.of("Age group " + (r / 6 + 1)))));
            }
            List<Table.Cell> cells = new ArrayList<>(List.of(Table.Cell.of(SCENARIOS.get(r % 5))));
            for (int c = 0; c < estimates; c++) {
                double value = (c % 2 == 0 ? 0.7 : 41.3) * (1 + r % 4);
                cells.add(
                        r == 2 && c == 0
                                ? Table.Cell.of("–")
                                : new Table.Cell(
                                        String.format(Locale.ROOT, r == 1 ? "%.1f" : "%.2f", value),
                                        String.format(Locale.ROOT, "(%.2f–%.2f)", value * 0.8, value * 1.3)));
            }
            rows.add(new Table.Row(r == rowCount - 1 ? Table.RowKind.TOTAL : Table.RowKind.BODY, cells));
        }
        return new Table(
                title,
                "Estimates with 95% intervals.",
                columns,
                rows,
                List.of("– No estimate: there were no cases."),
                "rates");
    }

    private static LineChart rates(int panelCount) {
        List<LineChart.Panel> panels = new ArrayList<>();
        for (int p = 0; p < panelCount; p++) {
            double base = 180.0 / (1 + p % 3);
            List<Series> series = new ArrayList<>();
            series.add(new Series(
                    Text.verbatim("Observed"),
                    Ink.OBSERVED,
                    Mark.DOTS,
                    points(1987, 2002, t -> Point.of(t, base * (1 + (t - 1987) * 0.02 + 0.05 * Math.sin(t * 2.0))))));
            series.add(new Series(
                    Text.verbatim("Fitted"),
                    Ink.MODEL,
                    Mark.LINE,
                    points(1987, 2002, t -> Point.of(t, base * (1 + (t - 1987) * 0.02)))));
            for (int s = 0; s < 5; s++) {
                double change = new double[] {0, -0.01, 0.08, 0.06, -0.15}[s];
                series.add(new Series(
                        Text.verbatim(SCENARIOS.get(s)),
                        Ink.scenario(s),
                        Mark.LINE,
                        points(
                                2002,
                                2012,
                                t -> Point.of(t, base * (1 + (t - 1987) * 0.02 + (t > 2004 ? change : 0))))));
            }
            panels.add(new LineChart.Panel(Text.verbatim(panelCount == 1 ? "" : STAGES.get(p % 3)), series));
        }
        return new LineChart(
                new Axis(Text.verbatim("Year"), Scale.WHOLE),
                new Axis(Text.verbatim("Cases per 100,000"), Scale.LINEAR),
                false,
                panels,
                List.of(
                        new LineChart.Marker(2002.5, Text.verbatim("Projected"), true),
                        new LineChart.Marker(2005, Text.verbatim("Policy change"), false)));
    }

    private static LineChart survival() {
        List<LineChart.Panel> panels = new ArrayList<>();
        for (int p = 0; p < 2; p++) {
            double cured = 0.8 - 0.4 * p;
            IntToDoubleFunction curve = t -> cured + (1 - cured) * Math.exp(-t / 4.0);
            panels.add(new LineChart.Panel(
                    Text.verbatim(STAGES.get(p)),
                    List.of(
                            new Series(
                                    Text.verbatim("Kaplan–Meier"),
                                    Ink.OBSERVED,
                                    Mark.STEPS,
                                    points(
                                            0,
                                            15,
                                            t -> new Point(
                                                    t,
                                                    curve.applyAsDouble(t),
                                                    curve.applyAsDouble(t) - 0.004 * t,
                                                    curve.applyAsDouble(t) + 0.004 * t))),
                            new Series(
                                    Text.verbatim("Fitted"),
                                    Ink.MODEL,
                                    Mark.LINE,
                                    points(0, 15, t -> Point.of(t, curve.applyAsDouble(t)))),
                            new Series(
                                    Text.verbatim("Cured"),
                                    Ink.GUIDE,
                                    Mark.LINE,
                                    points(0, 15, t -> Point.of(t, cured))))));
        }
        return new LineChart(
                new Axis(Text.verbatim("Years since diagnosis"), Scale.FROM_ZERO),
                new Axis(Text.verbatim("Survival"), Scale.PERCENT),
                true,
                panels,
                List.of());
    }

    private static ForestChart changes() {
        List<ForestChart.Row> rows = IntStream.range(1, 5)
                .mapToObj(s -> new ForestChart.Row(
                        Text.EMPTY,
                        Text.verbatim(SCENARIOS.get(s)),
                        Ink.scenario(s),
                        List.of(
                                new ForestChart.Entry(900 * s - 2000, 900 * s - 2400, 900 * s - 1500),
                                new ForestChart.Entry(8 - 5 * s, 2 - 5 * s, 15 - 5 * s))))
                .toList();
        return new ForestChart(
                new Axis(Text.verbatim("Change against current practice"), Scale.CHANGE),
                false,
                List.of(Text.verbatim("Diagnoses"), Text.verbatim("Deaths")),
                rows);
    }

    private static ForestChart risks() {
        List<ForestChart.Row> rows = new ArrayList<>();
        for (int r = 0; r < 18; r++) {
            double value = 0.5 + r % 6 * 0.4;
            ForestChart.Entry entry = new ForestChart.Entry(value, value * 0.8, r == 4 ? 900 : value * 1.25);
            rows.add(new ForestChart.Row(
                    Text.verbatim("Ages " + (50 + r / 6 * 5) + "–" + (54 + r / 6 * 5)),
                    Text.verbatim(r % 2 == 0 ? "First round, invitation year" : "Later rounds, second year"),
                    Ink.MODEL,
                    List.of(entry, entry, entry)));
        }
        return new ForestChart(
                new Axis(Text.verbatim("Relative risk"), Scale.RATIO),
                true,
                STAGES.stream().map(Text::verbatim).toList(),
                rows);
    }

    private static HeatMap invited() {
        List<HeatMap.Panel> panels = new ArrayList<>();
        for (int s = 0; s < 5; s++) {
            List<HeatMap.Tile> tiles = new ArrayList<>();
            for (int year = 1987; year <= 2012; year++) {
                for (int age = 40; age < 75; age++) {
                    boolean invited = age >= 50 && age % 2 == 0 && age < (year < 2005 ? 60 : 60 + 2 * s);
                    tiles.add(new HeatMap.Tile(year, age, invited ? Math.min(1, (year - 1986) / 6.0) : 0));
                }
            }
            panels.add(new HeatMap.Panel(Text.verbatim(SCENARIOS.get(s)), tiles));
        }
        return new HeatMap(
                new Axis(Text.verbatim("Year"), Scale.WHOLE),
                new Axis(Text.verbatim("Age"), Scale.WHOLE),
                Text.verbatim("Share of women invited"),
                panels,
                List.of(new LineChart.Marker(2004.5, Text.verbatim("Policy change"), false)));
    }

    private static List<Point> points(int from, int to, IntFunction<Point> point) {
        return IntStream.rangeClosed(from, to).mapToObj(point).toList();
    }
}
