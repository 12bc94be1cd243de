package org.sojourn.disclosure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.disclosure.RateTable.Count;

/**
 * The distinct counts behind some tables, and how a reader could know them to be related: that two are the same, that
 * one lies within another, or that some add up to another. Users define their own counts, so these are read from the
 * values. A relation that holds by chance only hides more.
 */
final class Relations {
    private static final double NOTHING = 1e-6;

    /** Bounds the search for the sums that give one count. */
    private static final int MOST_TRIALS = 20_000;

    enum Role {
        /** Hidden where it is small. */
        SECRET,
        /** The change in one of those since the last report, which may be negative. */
        REVISION,
        /** Known to be zero where it is. */
        TIE,
        /** Only known not to be negative. */
        BOUND;

        boolean isSecret() {
            return this == SECRET || this == REVISION;
        }
    }

    /** One count less some others, or less none. */
    record Quantity(int whole, List<Integer> parts, double[] values, Role role) {
        /** How it changes, given how each count does. */
        int gain(IntUnaryOperator changes) {
            int gain = changes.applyAsInt(whole);
            for (int part : parts) {
                gain -= changes.applyAsInt(part);
            }
            return gain;
        }

        IntStream counts() {
            return IntStream.concat(IntStream.of(whole), parts.stream().mapToInt(Integer::intValue));
        }
    }

    private final Crossing grid;
    private final List<Count> counts = new ArrayList<>();
    private final List<double[]> before = new ArrayList<>();
    private final IdentityHashMap<Count, Integer> numbers = new IdentityHashMap<>();
    private final Map<List<?>, Quantity> quantities = new LinkedHashMap<>();
    private int trials;

    /** @param chain the names of counts that each lie within the one before, if their values agree */
    Relations(Crossing grid, List<RateTable> tables, List<String> chain) {
        this.grid = grid;
        tables.stream()
                .flatMap(table -> Stream.of(table.numerator(), table.denominator()))
                .sorted(Comparator.comparingLong(count ->
                        Arrays.stream(count.values()).filter(Double::isNaN).count()))
                .forEach(this::enter);
        // Expected cases and person-years are not people, and have no exact value to find.
        IntStream.range(0, counts.size())
                .forEach(count -> add(
                        count,
                        List.of(),
                        isWhole(values(count)) || isPeople(count, tables) ? Role.SECRET : Role.BOUND));
        for (RateTable table : tables) {
            if (table.proportion() && number(table.numerator()) != number(table.denominator())) {
                add(number(table.denominator()), List.of(number(table.numerator())), Role.SECRET);
            }
        }
        quantities().stream().filter(each -> each.role() == Role.SECRET).forEach(this::addRevision);
        for (int whole = 0; whole < counts.size(); whole++) {
            relate(whole, chain);
        }
    }

    List<Quantity> quantities() {
        return List.copyOf(quantities.values());
    }

    int number(Count count) {
        return requireNonNull(numbers.get(count));
    }

    private void enter(Count count) {
        int number = IntStream.range(0, counts.size())
                .filter(known -> counts.get(known).name().equals(count.name())
                        && isZero(less(counts.get(known).values(), count.values())))
                .findFirst()
                .orElse(counts.size());
        if (number == counts.size()) {
            counts.add(count);
            before.add(count.before().clone());
        }
        double[] known = before.get(number);
        Arrays.setAll(known, cell -> Double.isNaN(known[cell]) ? count.before()[cell] : known[cell]);
        numbers.put(count, number);
    }

    private boolean isPeople(int count, List<RateTable> tables) {
        return tables.stream()
                .anyMatch(table -> number(table.numerator()) == count
                        || (table.proportion() && number(table.denominator()) == count));
    }

    private void addRevision(Quantity now) {
        double[] then = before.get(now.whole());
        for (int part : now.parts()) {
            then = less(then, before.get(part));
        }
        if (!Arrays.stream(then).allMatch(Double::isNaN)) {
            quantities.put(
                    List.of(now.whole(), now.parts(), Role.REVISION),
                    new Quantity(now.whole(), now.parts(), less(now.values(), then), Role.REVISION));
        }
    }

    private void relate(int whole, List<String> chain) {
        List<Integer> parts = IntStream.range(0, counts.size())
                .filter(part -> part != whole && total(part) > 0 && fits(less(values(whole), values(part))))
                .boxed()
                .sorted(Comparator.comparingDouble(part -> -total(part)))
                .toList();
        String name = counts.get(whole).name();
        for (int part : parts) {
            String partName = counts.get(part).name();
            if (partName.equals(name) || fillsALevel(part, whole)) {
                add(whole, List.of(part), Role.TIE);
            } else if (chain.contains(name) && chain.indexOf(partName) == chain.indexOf(name) + 1) {
                add(whole, List.of(part), Role.BOUND);
            }
        }
        trials = 0;
        findSums(whole, values(whole), List.of(), parts);
    }

    /** Such as the recalls at first screens, which are all the recalls of the level "first". */
    private boolean fillsALevel(int part, int whole) {
        return IntStream.range(1, grid.columns())
                .anyMatch(column -> values(part)[column] > 0 && values(part)[column] == values(whole)[column]);
    }

    private void findSums(int whole, double[] rest, List<Integer> taken, List<Integer> candidates) {
        double available = candidates.stream().mapToDouble(this::total).sum();
        for (int next = 0; next < candidates.size() && available + NOTHING >= rest[0]; next++) {
            int part = candidates.get(next);
            available -= total(part);
            if (total(part) > rest[0] + NOTHING || ++trials > MOST_TRIALS) {
                continue;
            }
            double[] left = less(rest, values(part));
            List<Integer> parts = Stream.concat(taken.stream(), Stream.of(part)).toList();
            if (isZero(left)) {
                add(whole, parts, Role.TIE);
            } else if (fits(left)) {
                findSums(whole, left, parts, candidates.subList(next + 1, candidates.size()));
            }
        }
    }

    private void add(int whole, List<Integer> parts, Role role) {
        quantities.computeIfAbsent(List.of(whole, parts), absent -> {
            double[] rest = values(whole);
            for (int part : parts) {
                rest = less(rest, values(part));
            }
            return new Quantity(whole, parts, rest, role);
        });
    }

    private double[] values(int count) {
        return counts.get(count).values();
    }

    private double total(int count) {
        return values(count)[0];
    }

    private static double[] less(double[] whole, double[] part) {
        double[] rest = new double[whole.length];
        Arrays.setAll(rest, cell -> Math.abs(whole[cell] - part[cell]) < NOTHING ? 0 : whole[cell] - part[cell]);
        return rest;
    }

    private static boolean isWhole(double[] values) {
        return Arrays.stream(values).noneMatch(value -> Math.abs(value - Math.rint(value)) > NOTHING);
    }

    private static boolean fits(double[] rest) {
        return Arrays.stream(rest).noneMatch(value -> value < 0);
    }

    private static boolean isZero(double[] rest) {
        return Arrays.stream(rest).noneMatch(value -> Math.abs(value) > 0);
    }
}
