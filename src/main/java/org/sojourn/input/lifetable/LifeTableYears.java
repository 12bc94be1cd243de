package org.sojourn.input.lifetable;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Notation;
import org.sojourn.input.cell.CellType;
import org.sojourn.registry.Range;

/**
 * A life table's year or period, as written.
 *
 * @param beforeChange whether it is written like 1975-, for the territory before a change in that year
 */
record LifeTableYears(Range range, boolean beforeChange) {
    /** Some series start long before any registry. */
    private static final Range LIMITS = new Range(1000, Notation.YEARS.to());

    private static final Pattern CHANGE = Pattern.compile("(\\d{4})([-+])");

    static final CellType<LifeTableYears> TYPE =
            new CellType<>(CellType.Content.AGE_OR_YEAR, CellType.YEARS.cause(), LifeTableYears::parse);

    private static @Nullable LifeTableYears parse(String text) {
        Matcher change = CHANGE.matcher(text);
        boolean marked = change.matches();
        Range range = marked ? null : CellType.YEARS.parser().apply(text);
        range = range != null ? range : Notation.range(marked ? change.group(1) : text, LIMITS);
        return range == null
                ? null
                : new LifeTableYears(range, marked && change.group(2).equals("-"));
    }

    /** The years that each stands for. 1990-1995 before 1995-2000 ends with 1994, and 1975- beside 1975+ is absent. */
    static Map<LifeTableYears, Range> meanings(Collection<LifeTableYears> all) {
        Map<LifeTableYears, Range> meanings = new HashMap<>();
        for (LifeTableYears written : all) {
            Range own = written.range;
            if (!written.beforeChange || !all.contains(new LifeTableYears(own, false))) {
                boolean sharesEnd = own.size() > 1
                        && all.stream().anyMatch(next -> next.range.size() > 1 && next.range.from() == own.to());
                meanings.put(written, sharesEnd ? new Range(own.from(), own.to() - 1) : own);
            }
        }
        return meanings;
    }
}
