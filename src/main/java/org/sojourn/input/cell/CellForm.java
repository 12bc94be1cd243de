package org.sojourn.input.cell;

import org.jspecify.annotations.Nullable;
import org.sojourn.text.Text;

/** How one column writes its values. */
public interface CellForm {
    /** The cell in {@link org.sojourn.config.Notation}'s form, or as it is if it is no such value; null with a problem of form. */
    @Nullable
    String standard(String text);

    /** Why the last cell gave null; it follows the cell's quoted text. */
    Text problem();

    /** The form found so far; empty if there is nothing to say. */
    default Text description() {
        return Text.EMPTY;
    }
}
