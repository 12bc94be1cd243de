package org.sojourn.input.lifetable;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.config.Spelling;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.registry.LifeTable;
import org.sojourn.text.Text;

/** The columns under {@code data.lifeTable.by}, in the life table or among the cases. */
public final class LifeTableStrata {
    public static final int UNMATCHED = -1;

    private static final Pattern WHOLE_NUMBER = Pattern.compile("0*(\\d{1,9})(?:\\.0+|,0{1,2})?");
    private static final CellType<String> CODE = new CellType<>(Text.EMPTY, LifeTableStrata::code);

    private final DataFile file;
    private final List<String> names;
    private final List<Column<String>> columns;
    private final Map<List<String>, Integer> places = new HashMap<>();
    private final List<List<String>> levels = new ArrayList<>();

    private LifeTableStrata(DataFile file, List<String> names) {
        this.file = file;
        this.names = names;
        columns = names.stream()
                .map(name -> file.further(name, CODE, "data.lifeTable.by"))
                .toList();
    }

    /** Sex is matched in any case, and by its meaning. */
    static LifeTableStrata ofTable(DataFile file) {
        return new LifeTableStrata(
                file,
                file.source().by().stream()
                        .filter(name -> !name.equalsIgnoreCase("sex"))
                        .distinct()
                        .toList());
    }

    public static LifeTableStrata ofCases(DataFile file, LifeTable.Strata strata) {
        LifeTableStrata known = new LifeTableStrata(file, strata.columns());
        strata.levels().forEach(known::place);
        return known;
    }

    /** As with codes, the case of letters does not count, nor how a whole number is written. */
    private static String code(String text) {
        Matcher number = WHOLE_NUMBER.matcher(text);
        return number.matches() ? number.group(1) : Spelling.plainCode(text);
    }

    private List<String> level() {
        List<String> level = new ArrayList<>(columns.size());
        columns.forEach(column -> level.add(column.peek()));
        return level;
    }

    /** With a value's label in its stead, wherever the life table has that. */
    private List<String> labelled() {
        List<String> level = level();
        for (int i = 0; i < level.size(); i++) {
            int column = i;
            String label = code(columns.get(i).label());
            if (!label.isEmpty()
                    && levels.stream().anyMatch(known -> known.get(column).equals(label))) {
                level.set(i, label);
            }
        }
        return level;
    }

    private int place(List<String> level) {
        return places.computeIfAbsent(level, absent -> {
            levels.add(level);
            return levels.size() - 1;
        });
    }

    /** The stratum of the life table's current row, which may be a new one. */
    int add() {
        return place(level());
    }

    /** The stratum of the current case; or {@link #UNMATCHED}, with a problem recorded. */
    public int match() {
        if (columns.isEmpty()) {
            return 0;
        }
        Integer place = places.get(level());
        place = place != null ? place : places.get(labelled());
        if (place != null) {
            return place;
        }
        file.rejectRow(
                describe(names, columns.stream().map(Column::text).toList()),
                say(
                                "lifetable.noStratum",
                                Quotes.some(levels.stream()
                                        .map(level -> describe(names, level))
                                        .toList()))
                        .followedBy(Remedy.entry(file.source(), "where: " + remedyFilter())));
        return UNMATCHED;
    }

    /** Keeps the values that the life table has. */
    private String remedyFilter() {
        List<String> filters = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            int column = i;
            filters.add(Yaml.text(file.source().columns().getOrDefault(names.get(i), names.get(i))) + ": "
                    + Yaml.list(levels.stream()
                            .map(level -> level.get(column))
                            .distinct()
                            .toList()));
        }
        return "{" + String.join(", ", filters) + "}";
    }

    LifeTable.Strata strata() {
        return new LifeTable.Strata(names, List.copyOf(levels));
    }

    /** Such as: dep "1" and region "north". */
    public static Text describe(List<String> names, List<String> level) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> say("lifetable.stratumValue", names.get(i), Quotes.quoted(level.get(i))))
                .reduce((first, next) -> say("lifetable.stratumValues", first, next))
                .orElse(Text.EMPTY);
    }
}
