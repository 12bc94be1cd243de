package org.sojourn.disclosure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the last report showed, of the tables that are audited against it by {@link Suppression}. */
public final class LastReport {
    /** A count is NaN unless it was shown exactly. */
    public record Row(boolean hidden, double numerator, double denominator) {}

    private final Map<String, Map<List<String>, Row>> tables = new HashMap<>();

    public void add(String table, List<String> key, Row row) {
        tables.computeIfAbsent(table, absent -> new HashMap<>()).put(key, row);
    }

    public @Nullable Row row(String table, List<String> key) {
        return tables.getOrDefault(table, Map.of()).get(key);
    }
}
