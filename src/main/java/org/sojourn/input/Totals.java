package org.sojourn.input;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sojourn.config.DataKind;
import org.sojourn.config.DataSource;
import org.sojourn.config.Notation;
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
    private static final List<String> KEYS = List.of(
            "area",
            "region",
            "year",
            "age",
            "sex",
            "stage",
            "status",
            "birth_year",
            "age_at_death",
            "detectable_age",
            "age_at_diagnosis");
    /** Published totals differ a little from their parts through rounding. */
    private static final double TOLERANCE = 0.01;

    private final DataFile file;
    private final int amount;
    private final List<Integer> keys = new ArrayList<>();
    private final List<Integer> others = new ArrayList<>();
    private final Map<Integer, Boolean> hasParts = new HashMap<>();

    Totals(DataFile file, List<String> header) {
        this.file = file;
        DataSource source = file.source();
        boolean grouped = source.kind() == DataKind.CASES || source.kind() == DataKind.DEATHS;
        amount = source.kind() == DataKind.ROUNDS
                ? Names.NONE
                : Names.find(grouped ? "count" : "person_years", source, header);
        for (int index = 0; amount != Names.NONE && index < header.size(); index++) {
            int column = index;
            if (KEYS.stream()
                    .anyMatch(key ->
                            source.kind().columns().contains(key) && Names.find(key, source, header) == column)) {
                keys.add(index);
            } else if (grouped
                    && Names.indexOf(header.get(index), source.where().keySet()) == Names.NONE) {
                others.add(index);
            }
        }
    }

    static boolean isSum(String cell) {
        return SUMS.contains(cell.toLowerCase(Locale.ROOT));
    }

    static boolean isTotal(String cell) {
        return cell.length() > 2
                && Character.isLetter(cell.charAt(0))
                && (isSum(cell) || WHOLES.contains(cell.toLowerCase(Locale.ROOT)));
    }

    /** Whether the row repeats what others hold. */
    boolean repeats(Rows row) {
        for (int index : keys) {
            if (isTotal(row.cell(index)) && hasParts.computeIfAbsent(index, key -> compare(key, row.cell(key)))) {
                return true;
            }
        }
        for (int index : others) {
            if (isSum(row.cell(index))) {
                file.rejectCell(
                        index,
                        "may mark a total, which would count twice. List the values to keep in this column under "
                                + file.key() + ".where.");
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
        boolean someAges = share < 1 && Names.indexOf(file.name(index), Names.of("age", file.source())) != Names.NONE;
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
