package org.sojourn.disclosure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Groups, and rows of tidy tables, that are secret whatever their size, since an earlier report would turn them into small counts.
 * The first draft shows which groups each row asks about, so that the audit can protect those in every other table.
 */
public final class Withheld {
    private record Row(String table, List<String> key) {}

    private final Map<Row, List<Group>> asked = new HashMap<>();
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

    /** Hides a row, and no other for its sake. */
    public void add(String table, List<String> key) {
        rows.add(new Row(table, key));
    }

    public void add(Group group) {
        groups.add(group);
    }

    /** The groups that a row asked about, in order. */
    public List<Group> groups(String table, List<String> key) {
        return asked.getOrDefault(new Row(table, key), List.of());
    }

    /** Whether a row is asking. */
    boolean note(Group group) {
        if (asking != null) {
            asked.computeIfAbsent(asking, absent -> new ArrayList<>()).add(group);
        }
        return asking != null;
    }

    Set<Group> groupsOf(String universe) {
        return groups.stream()
                .filter(group ->
                        group.universe().equals(universe) && !group.cells().isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
