package org.sojourn.disclosure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.disclosure.RateTable.Count;

/** Worked by hand on three units, whose total comes first. */
class SuppressionTest {
    private static final double[] SCREENED = {600, 100, 200, 300};

    private static Count count(String name, int rounding, double... values) {
        double[] unknown = new double[values.length];
        Arrays.fill(unknown, Double.NaN);
        return new Count(name, values, unknown, rounding);
    }

    private static RateTable ofScreened(int rounding, double... values) {
        return table(count("found", rounding, values), count("screened", rounding, SCREENED));
    }

    private static RateTable table(Count x, Count n) {
        BitSet all = new BitSet();
        all.set(0, SCREENED.length);
        return new RateTable(x, n, true, all, new BitSet());
    }

    private static int[] hidden(int table, RateTable... tables) {
        Suppression suppression = new Suppression(new Crossing(3, List.of()), List.of(tables), List.of(), 5);
        return IntStream.range(0, SCREENED.length)
                .filter(cell -> suppression.hides(table, cell))
                .toArray();
    }

    @Test
    void aSmallCountTakesTheNextSmallestButNotAZero() {
        assertThat(hidden(0, ofScreened(1, 52, 2, 40, 10))).containsExactly(1, 3);
        assertThat(hidden(0, ofScreened(1, 42, 2, 40, 0))).containsExactly(1, 2);
        assertThat(hidden(0, ofScreened(1, 45, 5, 40, 0))).isEmpty();
    }

    @Test
    void twoOnesCannotHideBehindEachOther() {
        assertThat(hidden(0, ofScreened(1, 43, 1, 2, 40))).containsExactly(1, 2);
        assertThat(hidden(0, ofScreened(1, 42, 1, 1, 40))).containsExactly(1, 2, 3);
    }

    @Test
    void aSmallRemainderIsProtectedInTheOtherIndicators() {
        // In the first unit, 20 - 18 were not assessed.
        RateTable recall = ofScreened(1, 120, 20, 40, 60);
        RateTable assessment = table(count("assessed", 1, 98, 18, 30, 50), count("found", 1, 120, 20, 40, 60));
        RateTable timeliness = table(count("timely", 1, 60, 10, 20, 30), count("assessed", 1, 98, 18, 30, 50));
        assertThat(hidden(1, recall, assessment, timeliness)).containsExactly(1, 2);
        assertThat(IntStream.of(0, 2).mapToObj(table -> hidden(table, recall, assessment, timeliness)))
                .containsExactlyInAnyOrder(new int[] {1, 2}, new int[0]);
    }

    @Test
    void roundedTotalsNeedNoSecondCell() {
        assertThat(hidden(0, ofScreened(5, 52, 2, 40, 10))).containsExactly(1);
    }

    @Test
    void unlessEveryRoundingIsAtItsEnd() {
        // At most 17, less at least 8 and 8, leaves only 1.
        assertThat(hidden(0, ofScreened(5, 17, 1, 8, 8))).contains(1).hasSize(2);
    }
}
