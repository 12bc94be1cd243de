package org.sojourn.input.totals;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.DataKind;
import org.sojourn.config.Spelling;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.NumberForm;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.source.Header;
import org.sojourn.input.source.InputLog;
import org.sojourn.input.table.Rows;

/** Finds the rows of totals in a table of amounts, by their sums or else their names. A total is left out where its parts are there too, and kept where it stands alone. */
public final class Totals {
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

    /**
     * A larger population gets a pass of its own only on a sign of totals. Without that pass, a total still cannot count
     * twice: repeated rows are refused, and {@link PopulationPlausibility} compares the areas.
     */
    public static final int ROWS_ALWAYS_SEARCHED = 30_000;

    private final DataFile file;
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
    public Totals(DataFile file, Header header, boolean thorough) {
        this.thorough = thorough;
        this.file = file;
        layout = new AmountColumns(file.source(), header);
        labels = layout.namedLabels();
        lastPart = new String[labels.length];
    }

    /** The remedy that leaves some levels of a column out. */
    public static String without(DataFile file, String column, Collection<String> levels) {
        List<String> unwanted = new ArrayList<>();
        file.source().whereNot().forEach((name, codes) -> {
            if (Spelling.plain(name).equals(Spelling.plain(column))) {
                unwanted.addAll(codes.listed());
            }
        });
        unwanted.addAll(levels);
        return where(file, column, "{not: " + Yaml.list(unwanted) + "}");
    }

    /** The remedy that sets one column's condition. It keeps those of the others, so that it can replace the setting. */
    public static String where(DataFile file, String column, String condition) {
        Map<String, String> all = new LinkedHashMap<>();
        file.source().where().forEach((name, codes) -> all.put(name, Yaml.list(codes.listed())));
        file.source().whereNot().forEach((name, codes) -> all.put(name, "{not: " + Yaml.list(codes.listed()) + "}"));
        all.keySet().removeIf(name -> Spelling.plain(name).equals(Spelling.plain(column)));
        all.put(column, condition);
        return Remedy.of(
                file.source(),
                all.entrySet().stream()
                        .map(entry -> Yaml.text(entry.getKey()) + ": " + entry.getValue())
                        .collect(Collectors.joining(", ", "where: {", "}")));
    }

    /** Whether a label can only mean a sum of other rows, and not the whole of a country or of the ages. */
    public static boolean isSum(String cell) {
        return SUMS.contains(Spelling.plainCode(cell));
    }

    public static boolean isTotal(String cell) {
        return cell.length() > 2 && cell.charAt(0) > '9' && (isSum(cell) || WHOLES.contains(Spelling.plainCode(cell)));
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
            if (search == null && layout.isTable() && (isTotal(label) || TotalSearch.isBeforeNewBorders(label))) {
                search(Long.MAX_VALUE);
                return repeats(row);
            }
            if (!isTotal(label)) {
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
                (isTotal(row.cell(index)) ? totals : parts).accept(layout.amountIn(row, form));
            }
            return true;
        });
        if (parts.getCount() == 0) {
            return false;
        }
        String rows = InputLog.count(totals.getCount(), "row") + " of totals, such as " + InputLog.quoted(label)
                + " in column " + InputLog.quoted(file.name(index));
        double share = parts.getSum() / totals.getSum();
        String sum = String.format(Locale.ROOT, " The other rows add up to %.1f%% of them.", 100 * share);
        boolean someAges = share < 1 && index == layout.age();
        if (totals.getSum() > 0 && Math.abs(share - 1) > TOLERANCE && !someAges) {
            file.reject("has " + rows + "." + sum
                    + " Some may be missing, or be subtotals. Choose the rows to use with " + file.key() + ".where."
                    + without(file, file.name(index), List.of(label)));
        } else {
            file.notice(file.source().file() + " has " + rows + ", left out so that nothing counts twice."
                    + (totals.getSum() > 0 ? sum : ""));
        }
        return true;
    }
}
