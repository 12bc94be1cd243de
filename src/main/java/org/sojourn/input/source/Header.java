package org.sojourn.input.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.sojourn.config.DataKind;
import org.sojourn.config.DataSource;
import org.sojourn.config.Notation;
import org.sojourn.config.Spelling;
import org.sojourn.input.cell.NumberForm;
import org.sojourn.input.totals.ColumnNames;

/** A file's names for its columns, matched with ours. */
public final class Header implements ColumnNames {
    /** Names used by the Human Mortality Database and Nordic statistics offices, which serve where ours is absent. */
    private static final Map<String, List<String>> USUAL = Map.of(
            "rate",
            List.of("mx"),
            "q",
            List.of("qx"),
            "birth_year",
            List.of("cohort", "birth_cohort"),
            "area",
            List.of("alue", "område"),
            "age",
            List.of("ikä", "ålder", "alder"),
            "year",
            List.of("vuosi", "år"));

    private final DataSource source;
    private final List<String> names;
    private final List<String> plain = new ArrayList<>();

    public Header(DataSource source, List<String> names) {
        this.source = source;
        this.names = names;
        for (String name : names) {
            plain.add(Spelling.plain(name));
        }
    }

    /** Tells the names that could be in the header of this file. */
    static Predicate<String> known(DataSource source) {
        List<String> names = new ArrayList<>(source.where().keySet());
        names.addAll(source.whereNot().keySet());
        for (String ours : source.kind().columns()) {
            names.addAll(namesFor(ours, source));
        }
        source.firstOf().values().forEach(names::addAll);
        names.addAll(source.by());
        Header all = new Header(source, names);
        DataSource.Across across = source.across();
        return name -> !Notation.isSimpleNumber(name)
                && (all.plain.contains(Spelling.plain(name))
                        || (across != null
                                && (!across.before().isEmpty() || !NumberForm.isNumber(name))
                                && Spread.valueIn(name, across) != null));
    }

    /** The names that one of our columns may have, best first. */
    private static List<String> namesFor(String ours, DataSource source) {
        String theirs = source.columns().get(ours);
        if (theirs != null) {
            return List.of(theirs);
        }
        List<String> names = new ArrayList<>(List.of(ours));
        // Among cases, "cohort" may as well name a group of patients.
        if (source.kind() != DataKind.CASES) {
            names.addAll(USUAL.getOrDefault(ours, List.of()));
        }
        return names;
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public List<Integer> named(String name) {
        String wanted = Spelling.plain(name);
        List<Integer> alike = new ArrayList<>();
        List<Integer> same = new ArrayList<>();
        for (int index = 0; index < plain.size(); index++) {
            if (plain.get(index).equals(wanted)) {
                alike.add(index);
                if (Spelling.plainCode(names.get(index)).equals(Spelling.plainCode(name))) {
                    same.add(index);
                }
            }
        }
        return same.isEmpty() ? alike : same;
    }

    @Override
    public int find(String ours) {
        for (String name : namesFor(ours, source)) {
            for (int index : named(name)) {
                if (source.columns().containsKey(ours) || !isTaken(index)) {
                    return index;
                }
            }
        }
        return NONE;
    }

    /** A column that {@code columns} gives a meaning loses that of its own name. */
    private boolean isTaken(int index) {
        for (String taken : source.columns().values()) {
            if (named(taken).contains(index)) {
                return true;
            }
        }
        return false;
    }
}
