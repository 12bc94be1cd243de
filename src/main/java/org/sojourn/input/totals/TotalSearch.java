package org.sojourn.input.totals;

import static org.sojourn.input.totals.ColumnNames.NONE;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Cells;
import org.sojourn.input.cell.NumberForm;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.cell.SexWords;
import org.sojourn.input.table.Rows;
import org.sojourn.registry.Range;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** Finds, in a pass over a table of amounts, the rows that repeat others whatever they are called. */
final class TotalSearch {
    private static final Pattern BEFORE_NEW_BORDERS = Pattern.compile("\\d{4}-");

    /** Totals within the levels of another column are sought among so many columns and levels. */
    private static final int MOST_COLUMNS_PAIRED = 8;

    private static final int MOST_STRATA = 50;

    /** As of sex or race; a column with more is likelier to hold the areas' codes. */
    private static final int FEW_LEVELS = 8;

    private final AmountTable file;
    private final String fileName;
    private final AmountColumns layout;
    private final int[] labels;
    private final Tally tally;
    private final Map<Place, Cell> cells = new HashMap<>();
    private final NestedBands ages = new NestedBands();
    private final NestedBands periods = new NestedBands();
    private final Set<String> oldBorders = new HashSet<>();
    private final List<Rule> rules = new ArrayList<>();

    /** The columns that are empty in some row that does not say Total. */
    private final BitSet sometimesEmpty = new BitSet();

    private final Map<String, Boolean> sums = new HashMap<>();
    private boolean hasPlainRows;
    private boolean hasBlankTotals;
    private long rows;

    private record Place(String time, String age) {}

    private static final class Cell {
        private final int number;
        private final @Nullable Range years;
        private final @Nullable Range ages;
        private double amount;

        Cell(int number, @Nullable Range years, @Nullable Range ages) {
            this.number = number;
            this.years = years;
            this.ages = ages;
        }
    }

    /** Levels of a column to leave out: everywhere, or where the column {@code within} has the level {@code stratum}. */
    private record Rule(int column, Set<String> levels, int within, String stratum) {
        boolean holds(IntFunction<String> row) {
            return levels.contains(row.apply(column)) && (within == NONE || stratum.equals(row.apply(within)));
        }
    }

    TotalSearch(AmountTable file, AmountColumns layout) {
        this.file = file;
        fileName = file.source().file();
        this.layout = layout;
        labels = layout.labels();
        tally = new Tally(labels.length);
    }

    static boolean isBeforeNewBorders(String year) {
        return year.length() == 5 && BEFORE_NEW_BORDERS.matcher(year).matches();
    }

    /** Gives false, having decided nothing, if the table has more rows than {@code mostRows}. */
    boolean run(long mostRows) {
        Supplier<@Nullable Range> year = layout.isByTwoAges() ? () -> null : file.bands("year", CellType.YEARS);
        Supplier<@Nullable Range> age = file.bands(layout.ageName(), CellType.AGES);
        NumberForm form = new NumberForm(file, layout.amount());
        file.scan(row -> {
            if (file.isWanted(row)) {
                rows++;
                Cell cell = cells.computeIfAbsent(place(row), key -> new Cell(cells.size(), year.get(), age.get()));
                add(row, cell, layout.amountIn(row, form));
            }
            return rows <= mostRows;
        });
        if (rows <= mostRows) {
            decide();
        }
        return rows <= mostRows;
    }

    /** Whether the rows seen so far have an age band within another, or levels that would repeat an area's rows. */
    boolean suggestsTotals() {
        if (Arrays.stream(labels)
                .anyMatch(column -> !layout.isSummed(column) && isFew(tally.levels(layout.placeOf(column))))) {
            return true;
        }
        List<Range> bands = cells.values().stream()
                .flatMap(cell -> Stream.ofNullable(cell.ages))
                .distinct()
                .toList();
        return bands.stream()
                .anyMatch(band -> bands.stream().anyMatch(part -> !band.equals(part) && band.contains(part)));
    }

    private static boolean isFew(int levels) {
        return levels > 1 && levels <= FEW_LEVELS;
    }

    private Place place(Rows row) {
        return new Place(
                layout.time() == NONE ? "" : row.cell(layout.time()),
                layout.age() == NONE ? "" : row.cell(layout.age()));
    }

    private void add(Rows row, Cell cell, double amount) {
        if (!saysTotal(row::cell)) {
            hasPlainRows = true;
            for (int column : labels) {
                if (row.cell(column).isEmpty()) {
                    sometimesEmpty.set(column);
                }
            }
        } else if (lacksYearOrAge(row)) {
            hasBlankTotals = true;
            return;
        }
        cell.amount += amount;
        tally.add(cell.number, amount, at -> row.cell(labels[at]));
    }

    private boolean saysTotal(IntFunction<String> row) {
        for (int column : labels) {
            String label = row.apply(column);
            if (label.length() > 2 && label.charAt(0) > '9' && !layout.isChosen(column) && isSum(label)) {
                return true;
            }
        }
        return false;
    }

    private boolean isSum(String label) {
        return sums.size() < 1 << 16 ? sums.computeIfAbsent(label, Cells::isSum) : Cells.isSum(label);
    }

    /** An empty second age is a value of its own. */
    private boolean lacksYearOrAge(Rows row) {
        return (layout.age() != NONE && row.cell(layout.age()).isEmpty())
                || (layout.time() != NONE
                        && !layout.isByTwoAges()
                        && row.cell(layout.time()).isEmpty());
    }

    private boolean isBlankTotal(IntFunction<String> row) {
        for (int column : labels) {
            if (hasPlainRows && !sometimesEmpty.get(column) && row.apply(column).isEmpty()) {
                return saysTotal(row);
            }
        }
        return false;
    }

    /** Whether the row repeats what others hold. */
    boolean repeats(Rows row) {
        Place place = place(row);
        return ages.isTotal(place.age, place.time)
                || periods.isTotal(place.time, place.age)
                || oldBorders.contains(place.time)
                || (hasBlankTotals && (isBlankTotal(row::cell) || (lacksYearOrAge(row) && saysTotal(row::cell))))
                || (!rules.isEmpty() && rules.stream().anyMatch(rule -> rule.holds(row::cell)));
    }

    private IntFunction<String> tallied(int row) {
        return column -> tally.label(row, layout.placeOf(column));
    }

    private void decide() {
        int before = tally.rows().length;
        tally.remove(row -> isBlankTotal(tallied(row)));
        hasBlankTotals |= tally.rows().length < before;
        if (hasBlankTotals) {
            file.notice(say("totals.blank", fileName));
        }
        findBorders();
        findBands();
        int[] columns = Arrays.stream(labels)
                .filter(column -> tally.holdsLabels(layout.placeOf(column)))
                .toArray();
        int known;
        do {
            known = rules.size();
            Map<Integer, Runnable> doubts = new LinkedHashMap<>();
            for (int column : columns) {
                search(column, doubts);
            }
            if (rules.size() == known && !doubts.isEmpty()) {
                doubts.values().iterator().next().run();
            } else if (rules.size() == known && columns.length <= MOST_COLUMNS_PAIRED) {
                searchPairs(columns);
            }
        } while (rules.size() > known);
    }

    /** The Human Mortality Database gives the population before (1975-) and after (1975+) a change of borders. */
    private void findBorders() {
        Set<String> years = new HashSet<>();
        cells.keySet().forEach(place -> years.add(place.time));
        years.stream()
                .filter(year ->
                        !layout.isCounts() && isBeforeNewBorders(year) && years.contains(year.replace('-', '+')))
                .sorted()
                .forEach(year -> {
                    oldBorders.add(year);
                    file.notice(say("totals.borders", fileName, year, year.replace('-', '+')));
                });
    }

    private void findBands() {
        cells.forEach((place, cell) -> {
            if (cell.ages != null) {
                ages.add(place.age, cell.ages, place.time, cell.amount);
            }
            if (cell.years != null && !place.time.endsWith("+") && !place.time.endsWith("-")) {
                periods.add(place.time, cell.years, place.age, cell.amount);
            }
        });
        ages.find().forEach(nest -> report(nest, layout.age()));
        periods.find().forEach(nest -> report(nest, layout.time()));
    }

    private void report(NestedBands.Nest nest, int column) {
        Text band = named(file, nest.labels(), column);
        if (nest.isTotal()) {
            file.notice(say("totals.band", fileName, band, percent(nest.share())));
        } else if (layout.isCounts() && !layout.isChosen(column)) {
            doubt(say("totals.unclearBand", band, percent(nest.share())), column, nest.labels());
        }
    }

    private LevelSums sums(Tally.Margin margin) {
        BitSet named = new BitSet();
        for (int level = 0; level < margin.levels().size(); level++) {
            named.set(level, Cells.isTotal(margin.levels().get(level)));
        }
        return new LevelSums(margin.amounts(), !layout.isCounts(), named);
    }

    /** A doubt is raised only once no total is left to explain it. */
    private void search(int column, Map<Integer, Runnable> doubts) {
        Tally.Margin margin = tally.margin(layout.placeOf(column), tally.rows());
        List<String> levels = margin.levels();
        LevelSums found = sums(margin);
        List<String> totals = totals(found, margin);
        int layered = found.totalOverSubtotals();
        int near = found.nearTotal();
        if (layered >= 0 && !layout.isChosen(column)) {
            doubts.put(
                    column,
                    () -> file.refuse(
                            say("totals.subtotals", named(file, List.of(levels.get(layered)), column), file.key())
                                    .followedBy(Remedy.where(
                                            file.source(), file.name(column), Yaml.text(levels.get(layered))))));
        } else if (!totals.isEmpty() && !layout.isSummed(column) && found.grandTotal() >= 0) {
            String whole = levels.get(found.grandTotal());
            List<String> parts =
                    levels.stream().filter(level -> !level.equals(whole)).toList();
            leaveOut(new Rule(column, Set.copyOf(parts), NONE, ""));
            file.notice(say("totals.usedAlone", fileName, named(file, List.of(whole), column)));
        } else if (!totals.isEmpty()) {
            leaveOut(new Rule(column, Set.copyOf(totals), NONE, ""));
            file.notice(say("totals.bySum", fileName, named(file, totals, column)));
        } else if (near >= 0 && !layout.isChosen(column)) {
            List<String> level = List.of(levels.get(near));
            doubts.put(column, () -> doubt(say("totals.near", named(file, level, column)), column, level));
        }
    }

    /** Where one sex has no cases, the other equals their total, and only its name tells which to keep. */
    private static List<String> totals(LevelSums found, Tally.Margin margin) {
        List<String> totals =
                found.totals().stream().mapToObj(margin.levels()::get).toList();
        if (totals.size() != 1 || SexWords.sexIn(totals.get(0)) == null) {
            return totals;
        }
        double[] total = margin.amounts()[found.totals().nextSetBit(0)];
        return IntStream.range(0, margin.levels().size())
                .filter(level -> Arrays.equals(margin.amounts()[level], total))
                .mapToObj(margin.levels()::get)
                .filter(level -> SexWords.sexIn(level) == null)
                .findFirst()
                .map(List::of)
                .orElse(totals);
    }

    /** A total may be given for one level of another column only, as both sexes are for all races. */
    private void searchPairs(int[] columns) {
        for (int within : columns) {
            if (tally.levels(layout.placeOf(within)) > MOST_STRATA) {
                continue;
            }
            Map<String, IntStream.Builder> strata = new LinkedHashMap<>();
            for (int row : tally.rows()) {
                strata.computeIfAbsent(tally.label(row, layout.placeOf(within)), key -> IntStream.builder())
                        .add(row);
            }
            List<Rule> found = new ArrayList<>();
            strata.forEach((stratum, builder) -> {
                int[] rows = builder.build().toArray();
                for (int column : columns) {
                    if (column != within
                            && layout.isSummed(column)
                            && found.stream().allMatch(rule -> rule.column == column)) {
                        Tally.Margin margin = tally.margin(layout.placeOf(column), rows);
                        List<String> totals = sums(margin).certainTotals().stream()
                                .mapToObj(margin.levels()::get)
                                .filter(level -> !Cells.isTotal(level))
                                .toList();
                        if (!totals.isEmpty()) {
                            found.add(new Rule(column, Set.copyOf(totals), within, stratum));
                            file.notice(say(
                                    "totals.bySumWithin",
                                    fileName,
                                    named(file, totals, column),
                                    named(file, List.of(stratum), within)));
                        }
                    }
                }
            });
            found.forEach(this::leaveOut);
            if (!found.isEmpty()) {
                return;
            }
        }
    }

    private void leaveOut(Rule rule) {
        rules.add(rule);
        tally.remove(row -> rule.holds(tallied(row)));
    }

    static Text named(AmountTable file, Collection<String> levels, int column) {
        return say("totals.inColumn", Quotes.someQuoted(levels), Quotes.quoted(file.name(column)));
    }

    static Text percent(double share) {
        return new Numeral(String.format(Locale.ROOT, "%.1f", 100 * share)).percent();
    }

    private void doubt(Text found, int column, List<String> levels) {
        file.reject(Text.sentences(found, say("totals.decide", file.key()))
                .followedBy(Remedy.without(file.source(), file.name(column), levels)));
    }
}
