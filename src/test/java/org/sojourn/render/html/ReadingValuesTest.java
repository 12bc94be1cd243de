package org.sojourn.render.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.document.Axis;
import org.sojourn.document.Ink;
import org.sojourn.document.Point;
import org.sojourn.document.Series;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

/** Where a chart can be read, and to how many digits. */
class ReadingValuesTest {
    private static final Axis PLAIN = new Axis(Text.EMPTY, Axis.Scale.FROM_ZERO);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FROM_ZERO | 300    | 207.46   | 207
            FROM_ZERO | 300    | 0.32     | 0.3
            FROM_ZERO | 500000 | 381234.5 | 381,000
            FROM_ZERO | 20000  | 14977    | 14,977
            FROM_ZERO | 70     | 46       | 46
            LINEAR    | 0.8    | 76.973   | 77.0
            PERCENT   | 1      | 0.85649  | 85.6%
            RATIO     | 1      | 0.8349   | 0.83
            RATIO     | 1      | 12.34    | 12.3
            CHANGE    | 50     | -3.26    | −3.3
            CHANGE    | 500    | 0.04     | +0.04
            WHOLE     | 30     | 2024     | 2024
            """)
    void valuesAreRoundedToTheirAxis(Axis.Scale scale, double span, double value, String expected) {
        assertThat(new AxisValues(new Axis(Text.EMPTY, scale), span, Wording.PLAIN).of(value))
                .isEqualTo(expected);
    }

    @Test
    void aReadingIsWithinAHundredthOfTheAxisOfItsValue() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            double span = Math.pow(10, 8 * random.nextDouble() - 2);
            double value = span * (2 * random.nextDouble() - 1);
            String read = new AxisValues(PLAIN, span, Wording.PLAIN).of(value);
            assertThat(Double.parseDouble(read.replace(",", "").replace('−', '-')))
                    .isCloseTo(value, within(span / 100));
        }
    }

    @Test
    void stepsHoldTheirValueAtRoundPlacesAndStopAtAGap() {
        List<Point> points = List.of(Point.of(0, 1), Point.of(1.3, 0.8), Point.of(3, 0.5), Point.of(3.4, Double.NaN));
        assertThat(Stops.along(new Series(Text.EMPTY, Ink.OBSERVED, Series.Mark.STEPS, points), PLAIN, 40))
                .containsExactly(Point.of(0, 1), Point.of(1, 1), Point.of(2, 0.8), Point.of(3, 0.5));
    }

    @Test
    void aDenseCurveIsReadAtRoundPlaces() {
        List<Point> points = IntStream.rangeClosed(0, 70)
                .mapToObj(i -> Point.of(i / 7.0, 2 * i / 7.0))
                .toList();
        List<Point> stops = Stops.along(new Series(Text.EMPTY, Ink.MODEL, Series.Mark.LINE, points), PLAIN, 10);
        assertThat(stops)
                .extracting(Point::x)
                .isEqualTo(IntStream.rangeClosed(0, 20).mapToObj(i -> i / 2.0).toList());
        assertThat(stops).allSatisfy(stop -> assertThat(stop.y()).isCloseTo(2 * stop.x(), within(1e-9)));
    }
}
