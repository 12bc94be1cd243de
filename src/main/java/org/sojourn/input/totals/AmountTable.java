package org.sojourn.input.totals;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sojourn.input.cell.CellSource;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.table.Rows;
import org.sojourn.registry.Range;
import org.sojourn.text.Text;

/** What the search for totals needs of a file. */
public interface AmountTable extends CellSource {
    /** The file's name for the column at an index. */
    String name(int index);

    /** The file's name for one of our columns; ours where it has none. */
    String nameOf(String ours);

    /** Shows the whole rows, from the first, in a pass of their own, until {@code goOn} gives false. */
    void scan(Predicate<Rows> goOn);

    /** Whether {@code where} keeps the row. */
    boolean isWanted(Rows row);

    /** Gives the years or ages that one of our columns has in the current row; null where it has none. */
    Supplier<@Nullable Range> bands(String ours, CellType<Range> type);

    void notice(Text sentence);

    /** Records a problem with the file as a whole. */
    void reject(Text cause);

    /** Records a problem that makes the rows unreadable. */
    void refuse(Text cause);
}
