package org.sojourn.input;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.DataKind;
import org.sojourn.config.DataSource;
import org.sojourn.config.Notation;
import org.sojourn.config.Spelling;
import org.sojourn.input.table.Rows;

/** Finds the rows of totals in a table of counts. A total is left out where its parts are there too, and kept where it stands alone. */
final class Totals {
    private static final Set<String> SUMS =
            Set.of("total", "totals", "sum", "subtotal", "grand total", "yhteensä", "totalt", "i alt", "insgesamt");
    private static final Set<String> WHOLES = Set.of(
            "all",
            "all ages",
            "all areas",
            "all years",
            "all stages",
            "both sexes",
            "whole country",
            "koko maa",
            "hela landet",
            "riket",
            "hele landet");

    /** Published totals differ a little from their parts through rounding. */
    private static final double TOLERANCE = 0.01;

    private final DataFile file;
    private final int amount;
    private final int age;
    private final int[] labels;

    /** For each column of labels, the last that was no total; a sorted file repeats it. */
    private final @Nullable String[] lastPart;

    private final Map<Integer, Boolean> hasParts = new HashMap<>();

    Totals(DataFile file, Header header) {
        this.file = file;
        DataSource source = file.source();
        boolean grouped = source.kind() == DataKind.CASES || source.kind() == DataKind.DEATHS;
        String measure = grouped ? "count" : "person_years";
        amount = source.kind().columns().contains(measure) ? header.find(measure) : Header.NONE;
        age = header.find(source.kind() == DataKind.DEATHS ? "age_at_death" : "age");
        BitSet columns = new BitSet();
        if (amount != Header.NONE) {
            // Counts are summed over the columns that we ignore, whereas person-years would show there as repeated
            // rows.
            columns.set(0, grouped ? header.names().size() : 0);
            for (String chosen : source.where().keySet()) {
                header.named(chosen).forEach(columns::clear);
            }
            for (String ours : source.kind().columns()) {
                int index = header.find(ours);
                if (index != Header.NONE) {
                    columns.set(index, index != amount);
                }
            }
        }
        labels = columns.stream().toArray();
        lastPart = new String[labels.length];
    }

    /** Whether a label can only mean a sum of other rows, and not the whole of a country or of the ages. */
    static boolean isSum(String cell) {
        return SUMS.contains(Spelling.plainCode(cell));
    }

    static boolean isTotal(String cell) {
        return cell.length() > 2 && cell.charAt(0) > '9' && (isSum(cell) || WHOLES.contains(Spelling.plainCode(cell)));
    }

    /** Whether the row repeats what others hold. */
    boolean repeats(Rows row) {
        for (int at = 0; at < labels.length; at++) {
            String label = row.cell(labels[at]);
            if (label.equals(lastPart[at])) {
                continue;
            }
            if (!isTotal(label)) {
                lastPart[at] = label;
            } else if (hasParts.computeIfAbsent(labels[at], index -> compare(index, label))) {
                return true;
            }
        }
        return false;
    }

    /** Totals in other columns add to both sides alike, so the comparison holds with them. */
    private boolean compare(int index, String label) {
        DoubleSummaryStatistics totals = new DoubleSummaryStatistics();
        DoubleSummaryStatistics parts = new DoubleSummaryStatistics();
        NumberForm form = new NumberForm(file, amount);
        file.scan(row -> {
            if (file.isWanted(row)) {
                Double value = Notation.number(Objects.requireNonNullElse(form.standard(row.cell(amount)), ""));
                (isTotal(row.cell(index)) ? totals : parts).accept(value == null ? 0 : value);
            }
            return true;
        });
        if (parts.getCount() == 0) {
            return false;
        }
        String rows = Findings.count(totals.getCount(), "row") + " of totals, such as " + Findings.quoted(label)
                + " in column " + Findings.quoted(file.name(index));
        double share = parts.getSum() / totals.getSum();
        String sum = String.format(Locale.ROOT, " The other rows add up to %.1f%% of them.", 100 * share);
        boolean someAges = share < 1 && index == age;
        if (totals.getSum() > 0 && Math.abs(share - 1) > TOLERANCE && !someAges) {
            file.reject("has " + rows + "." + sum
                    + " Some may be missing, or be subtotals. Choose the rows to use with " + file.key() + ".where.");
        } else {
            file.notice(file.source().file() + " has " + rows + ", left out so that nothing counts twice."
                    + (totals.getSum() > 0 ? sum : ""));
        }
        return true;
    }
}
