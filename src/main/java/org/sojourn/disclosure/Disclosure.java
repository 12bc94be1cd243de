package org.sojourn.disclosure;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Study;

/**
 * Which counts a report may show. Hiding one count depends on all the others, so the report is drafted twice: once to
 * ask for every count, and once after {@link #decide()}.
 */
public final class Disclosure {
    private final int minimum;
    private final Set<Group> asked = new LinkedHashSet<>();
    private final Withheld withheld = new Withheld();
    private final LastReport lastReport = new LastReport();
    private final EarlierCounts earlier = new EarlierCounts();
    private @Nullable Set<Group> released;

    /** Counts above zero and below {@code minimum} are secret; at 1 or less, none is. */
    public Disclosure(int minimum) {
        this.minimum = minimum;
    }

    public int minimum() {
        return minimum;
    }

    public boolean isActive() {
        return minimum > 1;
    }

    public boolean isSmall(double count) {
        return count > 0 && count < minimum;
    }

    public Withheld withheld() {
        return withheld;
    }

    /** Filled in during the first draft. */
    public LastReport lastReport() {
        return lastReport;
    }

    /** Filled in during the first draft. */
    public EarlierCounts earlier() {
        return earlier;
    }

    public boolean isDecided() {
        return released != null;
    }

    public void decide() {
        released = new HashSet<>();
        for (List<Group> groups :
                asked.stream().collect(Collectors.groupingBy(Group::universe)).values()) {
            earlier.withhold(groups, minimum, withheld);
            released.addAll(Audit.released(
                    groups, minimum, withheld.groupsOf(groups.get(0).universe()), earlier));
        }
    }

    /** Before the decision, this notes the group and hides nothing. After it, one never asked for is hidden. */
    public boolean hides(Group group) {
        if (released == null) {
            asked.add(group);
            if (!withheld.note(group)) {
                earlier.stated(group);
            }
            return false;
        }
        return !released.contains(group);
    }

    /**
     * For a table that is a population of its own. Readers are taken to know its totals in every direction.
     *
     * @param keys a row's place in each direction; {@link Study#ALL} marks a total. Rows may repeat a place.
     */
    public <R> Predicate<R> within(
            String universe, List<R> rows, ToDoubleFunction<R> count, Function<R, List<?>> keys) {
        if (!isActive()) {
            return row -> false;
        }
        Map<List<?>, Double> cells = new LinkedHashMap<>();
        rows.stream()
                .filter(row -> !keys.apply(row).contains(Study.ALL) && count.applyAsDouble(row) > 0)
                .forEach(row -> cells.put(keys.apply(row), count.applyAsDouble(row)));
        List<List<?>> places = List.copyOf(cells.keySet());
        double[] sizes =
                cells.values().stream().mapToDouble(Double::doubleValue).toArray();
        Map<List<?>, BitSet> members = new LinkedHashMap<>();
        for (int cell = 0; cell < places.size(); cell++) {
            List<?> place = places.get(cell);
            for (int totalled = 0; totalled < 1 << place.size(); totalled++) {
                int directions = totalled;
                List<?> margin = IntStream.range(0, place.size())
                        .mapToObj(i -> (directions >> i & 1) == 1 ? Study.ALL : place.get(i))
                        .toList();
                members.computeIfAbsent(margin, absent -> new BitSet()).set(cell);
            }
        }
        Set<List<?>> hidden = members.keySet().stream()
                .filter(place -> hides(new Group(universe, requireNonNull(members.get(place)), sizes)))
                .collect(Collectors.toSet());
        return row -> hidden.contains(keys.apply(row));
    }
}
