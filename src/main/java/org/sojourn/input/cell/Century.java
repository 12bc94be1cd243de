package org.sojourn.input.cell;

import org.jspecify.annotations.Nullable;
import org.sojourn.input.source.DataFile;
import org.sojourn.registry.Range;

/** The years that two digits stand for in one column. They are never guessed, since lives span centuries. */
public record Century(DataFile file, String column) {
    /** Null without a setting, or outside its years. */
    @Nullable
    String yearOf(int twoDigits) {
        Range years = file.source().form().twoDigitYears().get(column);
        int meant = years == null ? 0 : years.from() + Math.floorMod(twoDigits - years.from(), 100);
        return years != null && years.contains(meant) ? Integer.toString(meant) : null;
    }

    /** Why {@link #yearOf} gives null; it follows the cell's quoted text. */
    String problem() {
        return file.source().form().twoDigitYears().containsKey(column)
                ? "is outside the years of " + setting() + "."
                : "has a two-digit year. Export four digits, or set " + setting()
                        + " to the years meant, such as 1925-2024." + Remedy.of(file.source(), line());
    }

    /** The setting, as a line of YAML. */
    String line() {
        return "twoDigitYears: {" + column + ": " + (column.startsWith("birth") ? "1900-1999" : "1950-2049")
                + "}  # if those are the years meant";
    }

    String setting() {
        return file.key() + ".twoDigitYears." + column;
    }
}
