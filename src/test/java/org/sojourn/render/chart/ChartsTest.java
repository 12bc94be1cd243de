package org.sojourn.render.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.document.Axis;
import org.sojourn.document.Axis.Scale;
import org.sojourn.document.Chart;
import org.sojourn.document.ForestChart;
import org.sojourn.document.HeatMap;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Point;
import org.sojourn.document.Series;
import org.sojourn.render.draw.Drawing;
import org.sojourn.render.draw.Svg;
import org.sojourn.render.draw.Theme;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

class ChartsTest {
    private static final double NAN = Double.NaN;
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final String LONG = "Invitations every second year from fifty to sixty-nine, all ";

    private static final List<List<Point>> AWKWARD = List.of(
            List.of(),
            List.of(Point.of(2000, 0.5)),
            List.of(Point.of(1, 0), Point.of(2, 0)),
            List.of(Point.of(1, 1), Point.of(2, 1)),
            List.of(Point.of(NAN, NAN), Point.of(1, NAN)),
            List.of(
                    new Point(1, 0, 0, 3),
                    Point.of(2, NAN),
                    new Point(3, 2, 0, INFINITY),
                    new Point(4, 1, 1e-200, 1e200)),
            List.of(Point.of(-5, -2e6), Point.of(5, 3e7), Point.of(6, INFINITY)),
            List.of(Point.of(0.001, 1e-9), Point.of(0.002, 2e-9)));

    @ParameterizedTest
    @EnumSource(Scale.class)
    void awkwardLinesStayInsideAndApart(Scale scale) {
        Axis axis = new Axis(Text.verbatim(LONG), scale);
        for (List<Point> points : AWKWARD) {
            for (int panels : new int[] {0, 1, 3, 7}) {
                List<Series> series = IntStream.range(0, 11)
                        .mapToObj(i -> new Series(
                                Text.verbatim((panels == 1 ? "" : LONG) + i),
                                Ink.scenario(i),
                                Series.Mark.values()[i % 4],
                                points))
                        .toList();
                assertTidy(new LineChart(
                        axis,
                        axis,
                        panels == 3,
                        Collections.nCopies(panels, new LineChart.Panel(Text.verbatim(LONG), series)),
                        List.of(new LineChart.Marker(2, Text.verbatim(LONG), true))));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Scale.class)
    void awkwardForestsStayInsideAndApart(Scale scale) {
        for (List<Point> points : AWKWARD) {
            for (int panels : new int[] {1, 5}) {
                List<ForestChart.Row> rows = points.stream()
                        .map(p -> new ForestChart.Row(
                                Text.verbatim(LONG),
                                Text.verbatim(LONG),
                                Ink.MODEL,
                                Collections.nCopies(panels, new ForestChart.Entry(p.y(), p.lower(), p.upper()))))
                        .toList();
                assertTidy(new ForestChart(
                        new Axis(Text.verbatim(LONG), scale),
                        false,
                        Collections.nCopies(panels, Text.verbatim(LONG)),
                        rows));
            }
        }
    }

    @Test
    void awkwardHeatMapsStayInsideAndApart() {
        for (List<HeatMap.Tile> tiles : List.of(
                List.<HeatMap.Tile>of(),
                List.of(new HeatMap.Tile(2000, 50, NAN)),
                List.of(new HeatMap.Tile(1987, 40, 0), new HeatMap.Tile(2012, 74, 1)))) {
            assertTidy(heatMap(tiles, 1));
            assertTidy(heatMap(tiles, 10));
        }
    }

    @Test
    void aRowOfEqualTilesIsOneRectangle() {
        List<HeatMap.Tile> row =
                IntStream.range(0, 26).mapToObj(x -> new HeatMap.Tile(x, 50, 1)).toList();
        List<HeatMap.Tile> ends = List.of(row.get(0), row.get(25));
        assertThat(closedShapes(heatMap(row, 1))).isEqualTo(closedShapes(heatMap(ends, 1)) - 1);
    }

    @Test
    void oneVeryWideIntervalDoesNotStretchTheAxis() {
        Extent extent = new Extent(Scale.RATIO);
        extent.add(0.8, 0.6, 1.1);
        extent.add(2, 1.5, 2.6);
        extent.add(1.2, 0.001, 900);
        Ruler ruler = extent.horizontal(300, Wording.PLAIN);
        assertThat(Math.pow(10, ruler.lower())).isBetween(0.3, 0.6);
        assertThat(Math.pow(10, ruler.upper())).isBetween(2.6, 5.0);
    }

    @Test
    void ticksAreRoundAndWrittenForReaders() {
        assertThat(ticks(Scale.CHANGE, -1800, 1900)).containsExactly("−2,000", "−1,000", "0", "+1,000", "+2,000");
        assertThat(ticks(Scale.WHOLE, 2000, 2002)).containsExactly("2000", "2001", "2002");
        assertThat(ticks(Scale.PERCENT, 0.85, 1.2)).containsExactly("85%", "90%", "95%", "100%");
        assertThat(ticks(Scale.RATIO, 0.1, 100)).containsExactly("0.1", "1", "10", "100");
    }

    @Test
    void crowdedNamesMoveApartAboutTheirMiddle() {
        assertThat(EndLabels.spread(new double[] {50, 50, 50, 150}, 0, 200)).containsExactly(37.5, 50, 62.5, 150);
    }

    private static List<String> ticks(Scale scale, double from, double to) {
        Extent extent = new Extent(scale);
        extent.add(from);
        extent.add(to);
        return extent.vertical(110, Wording.PLAIN).ticks().stream()
                .map(Ruler.Tick::label)
                .toList();
    }

    private static HeatMap heatMap(List<HeatMap.Tile> tiles, int panels) {
        Axis axis = new Axis(Text.verbatim(LONG), Scale.WHOLE);
        return new HeatMap(
                axis,
                axis,
                Text.verbatim(LONG),
                Collections.nCopies(panels, new HeatMap.Panel(Text.verbatim(LONG), tiles)),
                List.of(new LineChart.Marker(2005, Text.verbatim("Change"), true)));
    }

    @Test
    void namesAreAllInTheLegendOrAllAtTheEnds() {
        Series model = new Series(
                Text.verbatim("Model"), Ink.MODEL, Series.Mark.LINE, List.of(Point.of(0, 1), Point.of(10, 2)));
        Series observed =
                new Series(Text.verbatim("Observed"), Ink.OBSERVED, Series.Mark.DOTS, List.of(Point.of(1, 1)));
        assertThat(labels(panels(true, List.of(List.of(model))), "Model"))
                .singleElement()
                .matches(label -> label.x() > 550);
        assertThat(labels(panels(true, List.of(List.of(model, observed))), "Model"))
                .singleElement()
                .matches(label -> label.y() < 20 && label.x() < 200);
    }

    @Test
    void panelsOfVeryDifferentRangesGetTheirOwnAxesUnlessTheyAreCompared() {
        List<List<Series>> series = Stream.of(10, 1000)
                .map(end -> List.of(
                        new Series(Text.EMPTY, Ink.MODEL, Series.Mark.LINE, List.of(Point.of(0, 1), Point.of(end, 2)))))
                .toList();
        assertThat(labels(panels(false, series), "1,000")).hasSize(1);
        assertThat(labels(panels(true, series), "1,000")).hasSize(2);
    }

    @Test
    void survivalJustOverAHundredBringsNoFurtherTick() {
        Extent extent = new Extent(Scale.FROM_ZERO);
        extent.add(100.4, 98, 103);
        Ruler ruler = extent.vertical(190, Wording.PLAIN);
        assertThat(ruler.ticks()).last().extracting(Ruler.Tick::label).isEqualTo("100");
        assertThat(ruler.upper()).isBetween(103.0, 110.0);
    }

    @Test
    void everyValueLiesOnItsAxis() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double size = Math.pow(10, random.nextInt(7) - 2);
            double from = size * (random.nextInt(400) - 100) / 100;
            double to = from + size * (1 + random.nextInt(300)) / 100;
            Ruler ruler = new Ticks(Scale.LINEAR, 100 + random.nextInt(160), false, Wording.PLAIN).around(from, to);
            assertThat(ruler.share(from)).isBetween(-1e-6, 0.5);
            assertThat(ruler.share(to)).isBetween(0.5, 1 + 1e-6);
            assertThat(ruler.ticks()).hasSizeGreaterThan(1);
        }
    }

    @Test
    void tenScenariosAreNamedAtTheirEndsInEveryPanel() {
        String name = "Inviter de 50 à 69 ans, tous les deux ans ";
        List<Series> series = new ArrayList<>();
        series.add(new Series(Text.verbatim("Observed"), Ink.OBSERVED, Series.Mark.DOTS, List.of(Point.of(1, 100))));
        for (int i = 0; i < 10; i++) {
            series.add(new Series(
                    Text.verbatim(name + i),
                    Ink.scenario(i),
                    Series.Mark.LINE,
                    List.of(Point.of(5, 100), Point.of(10, 100 + i % 3))));
        }
        for (int count = 1; count <= 4; count++) {
            LineChart chart = panels(false, Collections.nCopies(count, series));
            assertTidy(chart);
            assertThat(labels(chart, name + 7)).hasSize(count).allMatch(label -> label.x() > 380);
            assertThat(labels(chart, "Observed")).hasSize(1);
        }
    }

    @Test
    void aPointInACornerBetweenLinesStillGetsItsLongName() {
        List<Series> series = new ArrayList<>();
        for (int y = 0; y <= 20; y++) {
            series.add(new Series(Text.EMPTY, Ink.GUIDE, Series.Mark.LINE, List.of(Point.of(0, y), Point.of(10, y))));
        }
        series.add(new Series(
                Text.verbatim("Provence-Alpes-Côte d’Azur et Corse, unité mobile"),
                Ink.category(1),
                Series.Mark.NAMED_DOT,
                List.of(Point.of(10, 0))));
        LineChart chart = panels(false, Collections.nCopies(6, series));
        assertTidy(chart);
        assertThat(Charts.draw(chart, 642, Theme.STANDARD).elements())
                .filteredOn(element ->
                        element instanceof Drawing.Label label && label.text().endsWith("mobile"))
                .hasSize(6);
    }

    private static LineChart panels(boolean sharedY, List<List<Series>> series) {
        Axis axis = new Axis(Text.EMPTY, Axis.Scale.LINEAR);
        return new LineChart(
                axis,
                axis,
                sharedY,
                series.stream()
                        .map(each -> new LineChart.Panel(Text.EMPTY, each))
                        .toList(),
                List.of());
    }

    private static List<Drawing.Label> labels(Chart chart, String text) {
        return Charts.draw(chart, 642, Theme.STANDARD).elements().stream()
                .filter(Drawing.Label.class::isInstance)
                .map(Drawing.Label.class::cast)
                .filter(label -> label.text().equals(text))
                .toList();
    }

    private static long closedShapes(Chart chart) {
        return Svg.of(Charts.draw(chart, 642, Theme.STANDARD))
                .chars()
                .filter(c -> c == 'z')
                .count();
    }

    private static void assertTidy(Chart chart) {
        for (int width : new int[] {328, 642}) {
            Drawing drawing = Charts.draw(chart, width, Theme.STANDARD);
            Rectangle2D page = new Rectangle2D.Double(-0.5, -0.5, width + 1, drawing.height() + 1);
            List<String> faults = new ArrayList<>();
            List<Rectangle2D> words = new ArrayList<>();
            for (Drawing.Element element : drawing.elements()) {
                Rectangle2D box = bounds(element);
                if (!page.contains(box.getX(), box.getY()) || !page.contains(box.getMaxX(), box.getMaxY())) {
                    faults.add(element + " is outside");
                }
                if (element instanceof Drawing.Label) {
                    if (words.stream().anyMatch(box::intersects)) {
                        faults.add(element + " overlaps");
                    }
                    words.add(box);
                }
            }
            assertThat(words).isNotEmpty();
            assertThat(faults).isEmpty();
        }
    }

    private static Rectangle2D bounds(Drawing.Element element) {
        if (element instanceof Drawing.Label label) {
            double size = label.style().size();
            return new Rectangle2D.Double(
                    label.x(), label.y() - 0.75 * size, label.style().width(label.text()), 0.95 * size);
        }
        if (element instanceof Drawing.Dot dot) {
            return new Rectangle2D.Double(
                    dot.x() - dot.diameter() / 2, dot.y() - dot.diameter() / 2, dot.diameter(), dot.diameter());
        }
        return (element instanceof Drawing.Line line ? line.shape() : ((Drawing.Fill) element).shape()).getBounds2D();
    }
}
