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

    /** An orthonormal basis of the span, as every group's coordinate along each axis. */
    private final List<double[]> basis = new ArrayList<>();

    private Audit(List<Group> counts, Set<Group> secrets) {
        this.counts = counts;
        groups = Stream.concat(counts.stream(), secrets.stream()).toList();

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
        large.forEach(
                whole -> remainders(whole, large, smalls, minimum).filter(small).forEach(secrets::add));
        Audit audit = new Audit(large, secrets);
        return IntStream.range(0, large.size())
                .filter(count -> secrets.isEmpty() || audit.release(count))
                .mapToObj(large::get)
                .collect(Collectors.toSet());
    }

    /** What no table shows but subtraction would: a count less one within it, and its small parts taken together. */
    private static Stream<Group> remainders(Group whole, List<Group> large, List<Group> smalls, int minimum) {
        BitSet together = new BitSet();
        smalls.stream().filter(whole::holds).forEach(part -> together.or(part.cells()));
        List<Group> remainders = new ArrayList<>(List.of(whole.with(together)));
        for (Group part : large) {
            // Only a part of nearly the whole's size can leave a small rest.
            if (Math.abs(whole.size() - part.size()) <= minimum && whole.holds(part)) {
                BitSet rest = (BitSet) whole.cells().clone();
                rest.andNot(part.cells());
                remainders.add(whole.with(rest));
            }
        }
        return remainders.stream();
    }

    /** Counts are taken in order, so only the groups from this one on are kept up to date. */
    private boolean release(int count) {
        if (distances[count] < ZERO) {
            return true;
        }
        double[] axis = new double[groups.size()];
        for (int group = count; group < axis.length; group++) {
            axis[group] = groups.get(count).shared(groups.get(group));
        }
        for (double[] earlier : basis) {
            double along = earlier[count];
            if (along != 0) {
                for (int group = count; group < axis.length; group++) {
                    axis[group] -= along * earlier[group];
                }
            }
        }
        double length = Math.sqrt(distances[count]);
        for (int group = count; group < axis.length; group++) {
            axis[group] /= length;
            if (group >= counts.size() && distances[group] - axis[group] * axis[group] < ZERO) {
                return false;
            }
        }
        Arrays.setAll(distances, group -> distances[group] - axis[group] * axis[group]);
        basis.add(axis);
        return true;
    }
}
