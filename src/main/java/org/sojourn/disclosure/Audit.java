package org.sojourn.disclosure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Releases the counts of one population, largest first, unless one would let a small count be worked out by adding and
 * subtracting those released.
 *
 * <p>A group is a vector of zeros and ones, and its count can be worked out exactly where it lies in the span of the
 * released ones. So each secret's squared distance from that span is kept, and must stay above zero.
 */
final class Audit {
    private static final double ZERO = 1e-7;

    private final List<Group> counts;
    private final List<Group> groups;
    private final double[] distances;

    /** Each group's cells, as bits. */
    private final long[][] words;

    /** An orthonormal basis of the span, as every group's coordinate along each axis. */
    private final List<double[]> basis = new ArrayList<>();

    private Audit(List<Group> counts, Set<Group> secrets) {
        this.counts = counts;
        groups = Stream.concat(counts.stream(), secrets.stream()).toList();
        words = groups.stream().map(group -> group.cells().toLongArray()).toArray(long[][]::new);
        distances = groups.stream()
                .mapToDouble(group -> group.cells().cardinality())
                .toArray();
    }

    /** The counts that may be shown. The withheld groups are secret whatever their size. */
    static Set<Group> released(Collection<Group> asked, int minimum, Set<Group> withheld) {
        Predicate<Group> small =
                group -> !group.cells().isEmpty() && (group.size() < minimum || withheld.contains(group));
        List<Group> large = asked.stream()
                .filter(small.negate())
                .sorted(Comparator.comparingDouble(Group::size).reversed())
                .toList();
        List<Group> smalls = asked.stream().filter(small).toList();
        Set<Group> secrets = new LinkedHashSet<>(smalls);
        secrets.addAll(withheld);
        large.forEach(whole -> remainders(whole, large, smalls).filter(small).forEach(secrets::add));
        Audit audit = new Audit(large, secrets);
        return IntStream.range(0, large.size())
                .filter(count -> secrets.isEmpty() || audit.release(count))
                .mapToObj(large::get)
                .collect(Collectors.toSet());
    }

    /** What no table shows but subtraction would: a count less one within it, and its small parts taken together. */
    private static Stream<Group> remainders(Group whole, List<Group> large, List<Group> smalls) {
        BitSet outside = (BitSet) whole.cells().clone();
        outside.flip(0, whole.sizes().length);
        Predicate<Group> within = part -> !part.cells().intersects(outside);
        BitSet together = new BitSet();
        smalls.stream().filter(within).forEach(part -> together.or(part.cells()));
        return Stream.concat(
                Stream.of(whole.with(together)), large.stream().filter(within).map(part -> {
                    BitSet rest = (BitSet) whole.cells().clone();
                    rest.andNot(part.cells());
                    return whole.with(rest);
                }));
    }

    private static int shared(long[] first, long[] second) {
        int cells = 0;
        for (int word = Math.min(first.length, second.length) - 1; word >= 0; word--) {
            cells += Long.bitCount(first[word] & second[word]);
        }
        return cells;
    }

    private boolean release(int count) {
        if (distances[count] < ZERO) {
            return true;
        }
        double[] axis = Stream.of(words)
                .mapToDouble(other -> shared(words[count], other))
                .toArray();
        for (double[] earlier : basis) {
            double along = earlier[count];
            for (int group = 0; group < axis.length; group++) {
                axis[group] -= along * earlier[group];
            }
        }
        double length = Math.sqrt(distances[count]);
        Arrays.setAll(axis, group -> axis[group] / length);
        if (IntStream.range(counts.size(), axis.length)
                .anyMatch(secret -> distances[secret] - axis[secret] * axis[secret] < ZERO)) {
            return false;
        }
        Arrays.setAll(distances, group -> distances[group] - axis[group] * axis[group]);
        basis.add(axis);
        return true;
    }
}
