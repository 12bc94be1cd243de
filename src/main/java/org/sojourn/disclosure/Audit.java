package org.sojourn.disclosure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Releases the counts of one population, those most worth showing first, unless one would let a small count be worked out by adding and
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

    /** The secrets from here on are not yet guarded. */
    private int guarded;

    private Audit(List<Group> counts, List<Group> secrets) {
        this.counts = counts;
        groups = Stream.concat(counts.stream(), secrets.stream()).toList();

        distances = groups.stream()
                .mapToDouble(group -> group.cells().cardinality())
                .toArray();
    }

    /** The counts that may be shown. The withheld groups are secret whatever their size. */
    static Set<Group> released(Collection<Group> asked, int minimum, Set<Group> withheld, EarlierCounts earlier) {
        Predicate<Group> small =
                group -> !group.cells().isEmpty() && (group.size() < minimum || withheld.contains(group));
        List<Group> large = earlier.byWorth(asked.stream().filter(small.negate()));
        List<Group> smalls = asked.stream().filter(small).toList();
        Set<Group> secrets = new LinkedHashSet<>(smalls);
        secrets.addAll(withheld);
        large.forEach(
                whole -> remainders(whole, large, smalls, minimum).filter(small).forEach(secrets::add));
        String universe = asked.iterator().next().universe();
        List<Group> wanted =
                large.stream().filter(group -> !earlier.keepsHidden(group)).toList();
        List<Group> further = earlier.secrets(universe);
        if (secrets.isEmpty() && further.isEmpty()) {
            return Set.copyOf(wanted);
        }
        List<Group> known = earlier.known(universe);
        List<Group> presumed = earlier.presumed(universe);
        // Most of the yearly counts are in both reports, and one that is refused once would be refused again.
        Set<Group> counts = new LinkedHashSet<>(known);
        counts.addAll(presumed);
        counts.addAll(wanted);
        Audit audit = new Audit(
                List.copyOf(counts),
                Stream.concat(secrets.stream(), further.stream()).toList());
        // This report's own secrets must hold against it alone, so an earlier count that would give one away is passed
        // over.
        audit.guarded = counts.size() + secrets.size();
        Set<Group> released = audit.releaseAll(0, known.size());
        audit.guardRest();
        released.addAll(audit.releaseAll(known.size(), counts.size()));
        released.retainAll(Set.copyOf(wanted));
        return released;
    }

    /** Given a number for each of some groups, those of the others that follow by adding and subtracting, or else NaN. */
    static double[] deduced(List<Group> given, ToDoubleFunction<Group> number, List<Group> others) {
        Audit audit = new Audit(given, others);
        double[] sums = new double[audit.groups.size()];
        for (int count = 0; count < given.size(); count++) {
            if (audit.distances[count] >= ZERO && audit.release(count)) {
                double[] axis = audit.basis.get(audit.basis.size() - 1);
                double along = (number.applyAsDouble(given.get(count)) - sums[count]) / axis[count];
                Arrays.setAll(sums, group -> sums[group] + along * axis[group]);
            }
        }
        return IntStream.range(given.size(), sums.length)
                .mapToDouble(group -> audit.distances[group] < ZERO ? Math.rint(sums[group]) : Double.NaN)
                .toArray();
    }

    private Set<Group> releaseAll(int from, int to) {
        return IntStream.range(from, to)
                .filter(this::release)
                .mapToObj(counts::get)
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** Guards the remaining secrets too, but for those that are already given away. */
    private void guardRest() {
        for (; guarded < groups.size(); guarded++) {
            if (distances[guarded] < ZERO) {
                distances[guarded] = Double.POSITIVE_INFINITY;
            }
        }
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
            if (group >= counts.size() && group < guarded && distances[group] - axis[group] * axis[group] < ZERO) {
                return false;
            }
        }
        Arrays.setAll(distances, group -> distances[group] - axis[group] * axis[group]);
        basis.add(axis);
        return true;
    }
}
