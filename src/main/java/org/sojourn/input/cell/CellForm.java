package org.sojourn.input.cell;

import org.jspecify.annotations.Nullable;

/** How one column writes its values. */
public interface CellForm {
    /** The cell in {@link org.sojourn.config.Notation}'s form, or as it is if it is no such value; null with a problem of form. */
    @Nullable
    String standard(String text);

    /** Why the last cell gave null; it follows the cell's quoted text. */
    String problem();

    /** The form found so far; empty if there is nothing to say. */
    default String description() {
        return "";
    }

    /** What was assumed of the cells so far, to follow "In column ... of the file, "; empty if nothing was. */
    default String assumption() {
        return "";
    }
}
