package org.sojourn.disclosure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DisclosureTest {
    private record Cell(int row, int column, int count) {}

    private static List<Cell> cells(int[][] counts) {
        return IntStream.range(0, counts.length)
                .boxed()
                .flatMap(row -> IntStream.range(0, counts[row].length)
                        .mapToObj(column -> new Cell(row, column, counts[row][column])))
                .toList();
    }

    private static List<Cell> hidden(List<Cell> cells) {
        Disclosure disclosure = new Disclosure(5);
        Supplier<Predicate<Cell>> ask =
                () -> disclosure.within("table", cells, Cell::count, cell -> List.of(cell.row(), cell.column()));
        ask.get();
        disclosure.decide();
        return cells.stream().filter(ask.get()).toList();
    }

    @Test
    void aSmallCountTakesTheCheapestRectangleWithIt() {
        assertThat(hidden(cells(new int[][] {{2, 10, 90}, {11, 12, 80}, {70, 60, 50}})))
                .extracting(Cell::count)
                .containsExactly(2, 10, 11, 12);
    }

    @Test
    void zerosAndLargeCountsAloneHideNothing() {
        assertThat(hidden(cells(new int[][] {{0, 5}, {11, 12}}))).isEmpty();
    }

    @Test
    void twoOnesCannotHideBehindEachOther() {
        // Each row's hidden pair would be known to add up to 2.
        assertThat(hidden(cells(new int[][] {{1, 1, 30}, {1, 1, 40}}))).hasSize(6);
    }

    /** Checked another way: adding a small cell to the known cells and totals must raise their rank. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void noSmallCountFollowsFromWhatIsShownAndTheTotals(long seed) {
        Random random = new Random(seed);
        List<Cell> cells = cells(
                Stream.generate(() -> random.ints(5, 0, 25).toArray()).limit(6).toArray(int[][]::new));
        List<Cell> hidden = hidden(cells);
        List<Predicate<Cell>> known = new ArrayList<>();
        for (Cell cell : cells) {
            known.add(other -> other.row() == cell.row());
            known.add(other -> other.column() == cell.column());
            known.add(other -> other.equals(cell) && !hidden.contains(cell));
        }
        List<Cell> small = cells.stream()
                .filter(cell -> cell.count() > 0 && cell.count() < 5)
                .toList();
        assertThat(hidden).containsAll(small).hasSizeLessThan(cells.size());
        small.forEach(cell -> assertThat(
                        rank(cells, Stream.concat(known.stream(), Stream.<Predicate<Cell>>of(cell::equals))))
                .isEqualTo(rank(cells, known.stream()) + 1));
    }

    private static int rank(List<Cell> cells, Stream<Predicate<Cell>> sums) {
        return new SingularValueDecomposition(MatrixUtils.createRealMatrix(sums.map(sum -> cells.stream()
                                .mapToDouble(cell -> sum.test(cell) ? 1 : 0)
                                .toArray())
                        .toArray(double[][]::new)))
                .getRank();
    }
}
