package org.sojourn.input.population;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.DataFile;

/** Finds the columns, such as sex or a forecast's variant, that tell a population's repeated rows apart. */
final class RepeatedRows {
    /** A column with more values holds amounts or names rather than a choice. */
    private static final int MOST_CHOICES = 12;

    private static final List<String> READ = List.of("year", "age", "person_years", "area", "region");

    private RepeatedRows() {}

    /** The filter that keeps the first value of each such column, with the others in a comment; empty if there is none. */
    static String remedy(DataFile file) {
        List<Set<String>> values = new ArrayList<>();
        file.scan(row -> {
            if (file.isWanted(row)) {
                for (int column = 0; column < row.width(); column++) {
                    if (values.size() == column) {
                        values.add(new LinkedHashSet<>());
                    }
                    if (values.get(column).size() <= MOST_CHOICES) {
                        values.get(column).add(row.cell(column));
                    }
                }
            }
            return true;
        });
        List<String> lines = new ArrayList<>(List.of("where:"));
        for (int column = 0; column < values.size(); column++) {
            List<String> seen = List.copyOf(values.get(column));
            String name = file.name(column);
            boolean isRead = READ.stream()
                    .anyMatch(ours ->
                            file.source().columns().getOrDefault(ours, ours).equalsIgnoreCase(name));
            if (!isRead && seen.size() > 1 && seen.size() <= MOST_CHOICES) {
                lines.add("  " + Yaml.text(name) + ": " + Yaml.text(seen.get(0)) + "  # one of " + Yaml.list(seen));
            }
        }
        return lines.size() == 1 ? "" : Remedy.of(file.source(), lines.toArray(String[]::new));
    }
}
