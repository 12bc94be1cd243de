package org.sojourn.input.population;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.DataFile;
import org.sojourn.text.Text;

/** Finds the columns, such as sex or a forecast's variant, that tell a population's repeated rows apart. */
final class RepeatedRows {
    /** A column with more values holds amounts or names rather than a choice. */
    private static final int MOST_CHOICES = 12;

    private static final List<String> READ = List.of("year", "age", "person_years", "area", "region");

    private RepeatedRows() {}

    /** The filter that keeps the first value of each such column, with the others in a comment; empty if there is none. */
    static Text remedy(DataFile file) {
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
        List<Object> lines = new ArrayList<>(List.of("where:"));
        for (int column = 0; column < values.size(); column++) {
            List<String> seen = List.copyOf(values.get(column));
            String name = file.name(column);
            boolean isRead = READ.stream()
                    .anyMatch(ours ->
                            file.source().columns().getOrDefault(ours, ours).equalsIgnoreCase(name));
            if (!isRead && seen.size() > 1 && seen.size() <= MOST_CHOICES) {
                lines.add(Remedy.commented(
                        "  " + Yaml.text(name) + ": " + Yaml.text(seen.get(0)),
                        say("population.oneOf", Yaml.list(seen))));
            }
        }
        return lines.size() == 1 ? Text.EMPTY : Remedy.entry(file.source(), lines.toArray());
    }
}
