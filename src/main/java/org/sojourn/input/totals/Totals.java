package org.sojourn.input.totals;

import static org.sojourn.text.Message.say;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.DataKind;
import org.sojourn.input.cell.Cells;
import org.sojourn.input.cell.NumberForm;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.table.Rows;
import org.sojourn.text.People;
import org.sojourn.text.Text;

/** Finds the rows of totals in a table of amounts, by their sums or else their names. A total is left out where its parts are there too, and kept where it stands alone. */
public final class Totals {
    /** Published totals differ a little from their parts through rounding. */
    private static final double TOLERANCE = 0.01;

    /**
     * A larger population gets a pass of its own only on a sign of totals. Without that pass, a total still cannot count
     * twice: repeated rows are refused, and the areas are compared.
     */
    public static final int ROWS_ALWAYS_SEARCHED = 30_000;

    private final AmountTable file;
    private final AmountColumns layout;

    /** The columns in which a total is known by its name. */
    private final int[] labels;

    /** For each of them, the last label that was no total; a sorted file repeats it. */
    private final @Nullable String[] lastPart;

    private final Map<Integer, Boolean> hasParts = new HashMap<>();
    private @Nullable TotalSearch search;
    private final boolean thorough;
    private boolean started;

    /** {@code thorough} asks for the search by sums in a table of any size. */
    public Totals(AmountTable file, ColumnNames header, boolean thorough) {
        this.thorough = thorough;
        this.file = file;
        layout = new AmountColumns(file.source(), header);
        labels = layout.namedLabels();
        lastPart = new String[labels.length];
    }

    /** Whether the row repeats what others hold. */
    public boolean repeats(Rows row) {
        if (!started) {
            started = true;
            search(file.source().kind() == DataKind.POPULATION && !thorough ? ROWS_ALWAYS_SEARCHED : Long.MAX_VALUE);
        }
        if (search != null && search.repeats(row)) {
            return true;
        }
        for (int at = 0; at < labels.length; at++) {
            String label = row.cell(labels[at]);
            if (label.equals(lastPart[at])) {
                continue;
            }
            if (search == null && layout.isTable() && (Cells.isTotal(label) || TotalSearch.isBeforeNewBorders(label))) {
                search(Long.MAX_VALUE);
                return repeats(row);
            }
            if (!Cells.isTotal(label)) {
                lastPart[at] = label;
            } else if (hasParts.computeIfAbsent(labels[at], index -> compare(index, label))) {
                return true;
            }
        }
        return false;
    }

    private void search(long mostRows) {
        if (layout.isTable()) {
            TotalSearch attempt = new TotalSearch(file, layout);
            if (attempt.run(mostRows)) {
                search = attempt;
            } else if (attempt.suggestsTotals()) {
                search(Long.MAX_VALUE);
            }
        }
    }

    /** Totals in other columns add to both sides alike, so the comparison holds with them. */
    private boolean compare(int index, String label) {
        DoubleSummaryStatistics totals = new DoubleSummaryStatistics();
        DoubleSummaryStatistics parts = new DoubleSummaryStatistics();
        NumberForm form = new NumberForm(file, layout.amount());
        file.scan(row -> {
            if (file.isWanted(row) && (search == null || !search.repeats(row))) {
                (Cells.isTotal(row.cell(index)) ? totals : parts).accept(layout.amountIn(row, form));
            }
            return true;
        });
        if (parts.getCount() == 0) {
            return false;
        }
        People rows = new People((double) totals.getCount());
        Text example = TotalSearch.named(file, List.of(label), index);
        double share = parts.getSum() / totals.getSum();
        Text sum = say("totals.othersAddUp", TotalSearch.percent(share));
        boolean someAges = share < 1 && index == layout.age();
        if (totals.getSum() > 0 && Math.abs(share - 1) > TOLERANCE && !someAges) {
            file.reject(say("totals.mismatch", rows, example, sum, file.key())
                    .followedBy(Remedy.without(file.source(), file.name(index), List.of(label))));
        } else {
            file.notice(Text.sentences(
                    say("totals.byName", file.source().file(), rows, example), totals.getSum() > 0 ? sum : Text.EMPTY));
        }
        return true;
    }
}
