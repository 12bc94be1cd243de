package org.sojourn.input.cell;

import static org.sojourn.text.Message.say;

import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;
import org.sojourn.text.Text;

/** The years that two digits stand for in one column. They are never guessed, since lives span centuries. */
public record Century(CellSource file, String column) {
    /** Null without a setting, or outside its years. */
    @Nullable
    String yearOf(int twoDigits) {
        Range years = file.source().form().twoDigitYears().get(column);
        int meant = years == null ? 0 : years.from() + Math.floorMod(twoDigits - years.from(), 100);
        return years != null && years.contains(meant) ? Integer.toString(meant) : null;
    }

    /** Why {@link #yearOf} gives null; it follows the cell's quoted text. */
    Text problem() {
        return file.source().form().twoDigitYears().containsKey(column)
                ? say("cell.outsideCentury", setting())
                : say("cell.twoDigitYear", setting()).followedBy(Remedy.entry(file.source(), line()));
    }

    /** The setting, as a line of YAML. */
    Text line() {
        String years = column.startsWith("birth") ? "1900-1999" : "1950-2049";
        return Remedy.commented("twoDigitYears: {" + column + ": " + years + "}", say("cell.ifYearsMeant"));
    }

    String setting() {
        return file.key() + ".twoDigitYears." + column;
    }
}
