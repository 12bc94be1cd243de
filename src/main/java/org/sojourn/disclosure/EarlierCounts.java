package org.sojourn.disclosure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the last report tells of this one's groups. Each has a part that was there to be counted then, and a part that is
 * new. Readers are taken to know which of the earlier counts have not been revised.
 */
public final class EarlierCounts {
    /** By how much the earlier part of each count that was shown has changed since. */
    private final Map<Group, Double> revisions = new LinkedHashMap<>();

    private final Set<Group> hidden = new LinkedHashSet<>();
    private final Set<Group> keptHidden = new LinkedHashSet<>();

    /** The counts asked for outside any table's row. What the last report's sentences said of them is not on file. */
    private final Set<Group> stated = new LinkedHashSet<>();

    private final Set<Group> sums = new LinkedHashSet<>();
    private final Set<Group> presumed = new LinkedHashSet<>();
    private final Map<Group, Group> parts = new HashMap<>();
    private UnaryOperator<Group> earlierPart = group -> group;
    private @Nullable Group staged;

    /** Says which of a registry's cases and deaths the last report counted, before anything else is added. */
    public void counted(CaseGroups cases, int lastDiagnosis, int lastDeath) {
        earlierPart = cases.upTo(lastDiagnosis, lastDeath);
        staged = cases.staged();
    }

    public void showed(Group group, double count) {
        if (!then(group).cells().isEmpty()) {
            revisions.putIfAbsent(then(group), then(group).size() - count);
        }
    }

    /** Hidden counts taken together, whose revision the totals may give. */
    public void sum(Group group) {
        sums.add(group);
    }

    void stated(Group group) {
        stated.add(group);
    }

    /**
     * Withholds each count of which the last report's tables, added and subtracted, would show a small revision or a small
     * change. To be called once, when all is entered.
     */
    void withhold(List<Group> asked, int minimum, Withheld withheld) {
        String universe = asked.get(0).universe();
        Set<Group> counts = new LinkedHashSet<>(asked);
        if (staged != null && staged.universe().equals(universe)) {
            // All cases less the stage groups are those of unknown stage.
            Group known = staged;
            asked.stream().filter(group -> !known.holds(group)).forEach(group -> counts.add(group.without(known)));
            stated.stream()
                    .filter(group -> group.universe().equals(universe))
                    .map(this::then)
                    .filter(part -> !part.cells().isEmpty() && !hidden.contains(part))
                    .forEach(presumed::add);
        }
        if (shown(universe).anyMatch(part -> revision(part) != 0)) {
            deduce(universe, counts);
        }
        Map<Group, Double> revised = new LinkedHashMap<>();
        Map<Group, Double> changed = new LinkedHashMap<>();
        shown(universe).forEach(part -> revised.put(part, revision(part)));
        counts.stream()
                .filter(group -> revisions.containsKey(then(group)))
                .forEach(group -> changed.put(group, revision(then(group)) + added(group)));
        Stream.concat(small(revised, minimum), small(changed, minimum)).forEach(withheld::add);
        presumed.removeAll(revisions.keySet());
        counts.stream()
                .filter(group -> isSmall(added(group), minimum))
                .forEach(group -> hidden.add(group.without(then(group))));
    }

    /** Adds the revisions that follow from those of the counts shown. */
    private void deduce(String universe, Set<Group> counts) {
        List<Group> shown = shown(universe).toList();
        List<Group> revised = shown.stream().filter(part -> revision(part) != 0).toList();
        List<Group> wanted = Stream.concat(counts.stream(), sums.stream())
                .filter(group -> group.universe().equals(universe)
                        && !then(group).cells().isEmpty())
                .filter(group -> !revisions.containsKey(then(group)))
                .toList();
        double[] deduced = Audit.deduced(
                shown, this::revision, wanted.stream().map(this::then).toList());
        for (int at = 0; at < deduced.length; at++) {
            Group part = then(wanted.get(at));
            if (Double.isFinite(deduced[at])) {
                revisions.put(part, deduced[at]);
            } else if (presumed.contains(part) && revised.stream().anyMatch(other -> other.shared(part) > 0)) {
                // The revision of a sentence's count cannot be told, and may be small.
                presumed.remove(part);
                hidden.addAll(List.of(part, wanted.get(at)));
            }
        }
    }

    /** The groups with a small difference, and what is left of one less another within it, where that has one. */
    private Stream<Group> small(Map<Group, Double> differences, int minimum) {
        List<Group> small = new ArrayList<>();
        List<Map.Entry<Group, Double>> large = differences.entrySet().stream()
                .filter(entry -> Math.abs(entry.getValue()) >= minimum)
                .toList();
        differences.forEach((whole, difference) -> {
            if (isSmall(difference, minimum)) {
                small.add(whole);
            } else if (difference != 0) {
                large.stream()
                        .filter(part -> isSmall(difference - part.getValue(), minimum) && whole.holds(part.getKey()))
                        .map(Map.Entry::getKey)
                        // Cases less deaths change by a balance, which counts nobody.
                        .filter(part -> added(whole.without(part)) == added(whole) - added(part))
                        .forEach(part -> small.add(whole.without(part)));
            }
        });
        return small.stream();
    }

    public void hid(Group group) {
        hidden.add(then(group));
    }

    /** Keeps a count out of the tables, without hiding others for its sake. */
    public void keepHidden(Group group) {
        keptHidden.add(group);
    }

    boolean keepsHidden(Group group) {
        return keptHidden.contains(group);
    }

    /** The counts that the last report showed, and that are as they were. */
    List<Group> known(String universe) {
        return shown(universe).filter(part -> revision(part) == 0).toList();
    }

    /** Those that its sentences may have shown. */
    List<Group> presumed(String universe) {
        return presumed.stream()
                .filter(part -> part.universe().equals(universe))
                .toList();
    }

    /** What it hid, and the small numbers that have been added since. */
    List<Group> secrets(String universe) {
        return hidden.stream()
                .filter(group ->
                        group.universe().equals(universe) && !group.cells().isEmpty())
                .toList();
    }

    /** Smallest first, which keeps the audit's arithmetic sparse. */
    private Stream<Group> shown(String universe) {
        return revisions.keySet().stream()
                .filter(part -> part.universe().equals(universe))
                .sorted(Comparator.comparingDouble(Group::size));
    }

    private double revision(Group part) {
        return requireNonNull(revisions.get(part));
    }

    private static boolean isSmall(double change, int minimum) {
        return change != 0 && Math.abs(change) < minimum;
    }

    /** The counts most worth showing come first: the new years' own, then those that add most, then the largest. */
    List<Group> byWorth(Stream<Group> groups) {
        record Worth(Group group, boolean isNew, double added, double size) {}
        return groups.map(group -> new Worth(group, then(group).cells().isEmpty(), added(group), group.size()))
                .sorted(Comparator.comparing((Worth worth) -> worth.isNew() && worth.size() > 0)
                        .thenComparingDouble(Worth::added)
                        .thenComparingDouble(Worth::size)
                        .reversed())
                .map(Worth::group)
                .toList();
    }

    /** The part of a group that the last report could count. */
    private Group then(Group group) {
        return parts.computeIfAbsent(group, earlierPart);
    }

    private double added(Group group) {
        return group.size() - then(group).size();
    }
}
