package org.sojourn.input.cell;

import java.util.function.Predicate;
import org.sojourn.config.DataSource;

/** What a {@link CellForm} needs of its file. */
public interface CellSource {
    DataSource source();

    /** The entry's place in the configuration, such as data.cases. */
    default String key() {
        return "data." + source().kind().key();
    }

    /** Shows a column's cells in the current file or sheet, from the first, until {@code goOn} gives false. */
    void scanColumn(int index, Predicate<String> goOn);

    boolean countsDaysFrom1904();
}
