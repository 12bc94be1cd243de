package org.sojourn.disclosure;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rows of tidy tables that are secret whatever their size, since an earlier report would turn them into small counts.
 * The first draft shows which groups each row asks about, so that the audit can protect those in every other table.
 */
public final class Withheld {
    private record Row(String table, List<String> key) {}

    private final Map<Row, Set<Group>> asked = new HashMap<>();
    private final Set<Row> rows = new HashSet<>();
    private final Set<Group> groups = new LinkedHashSet<>();
    private @Nullable Row asking;

    /** Whether a row is withheld, or is hidden by its table's own test. */
    public boolean hides(String table, List<String> key, BooleanSupplier secret) {
        asking = new Row(table, key);
        boolean own = secret.getAsBoolean();
        asking = null;
        return own || contains(table, key);
    }

    public boolean contains(String table, List<String> key) {
        return rows.contains(new Row(table, key));
    }

    public void add(String table, List<String> key) {
        rows.add(new Row(table, key));
        groups(table, key).forEach(groups::add);
    }

    /** Keeps the sum of some rows secret too. A row with cases and deaths asks about its deaths last. */
    public void addSum(String table, List<List<String>> keys) {
        addUnion(keys.stream().flatMap(key -> groups(table, key)));
        addUnion(keys.stream().flatMap(key -> groups(table, key).reduce((earlier, later) -> later).stream()));
    }

    private void addUnion(Stream<Group> parts) {
        groups.addAll(
                parts.collect(Collectors.toMap(Group::universe, group -> group, Withheld::union, LinkedHashMap::new))
                        .values());
    }

    private static Group union(Group first, Group second) {
        BitSet cells = (BitSet) first.cells().clone();
        cells.or(second.cells());
        return first.with(cells);
    }

    private Stream<Group> groups(String table, List<String> key) {
        return asked.getOrDefault(new Row(table, key), Set.of()).stream();
    }

    void note(Group group) {
        if (asking != null) {
            asked.computeIfAbsent(asking, absent -> new LinkedHashSet<>()).add(group);
        }
    }

    Set<Group> groupsOf(String universe) {
        return groups.stream()
                .filter(group ->
                        group.universe().equals(universe) && !group.cells().isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
