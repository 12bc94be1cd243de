package org.sojourn.analysis.performance.screening;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.analysis.performance.model.ScreeningCounts;
import org.sojourn.analysis.performance.screening.RowValues.Amount;
import org.sojourn.analysis.performance.screening.ValueCodes.Value;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Cells;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.source.Header;
import org.sojourn.input.totals.LevelSums;
import org.sojourn.report.Numbers;
import org.sojourn.text.Text;

/**
 * Finds the rows of totals in a table of counts, by their names or their sums, in a pass of its own. A level is compared
 * with the others in every count, and in every combination of the other columns that are read.
 */
final class TotalRows {
    private static final int MOST_CELLS = 6_000_000;
    private static final int MOST_LEVELS = 2000;

    /** If no count is above 1 in so many rows, each row is one invitation. */
    private static final int SINGLE_ROWS = 10_000;

    /** Published totals differ a little from their parts through rounding. */
    private static final double TOLERANCE = 0.01;

    private final DataFile file;
    private final List<GroupColumn> groups;
    private final List<Amount> amounts;
    private final Set<Integer> used = new TreeSet<>();
    private final List<Integer> labels = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private boolean anyAboveOne;
    private boolean complete = true;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Line(String[] cells, double[] amounts) {}

    private record Rule(int index, Column<String> column, Set<String> levels) {}

    TotalRows(DataFile file, RowValues row, List<GroupColumn> groups) {
        this.file = file;
        this.groups = groups;
        amounts = row.amounts();
        if (!file.isSound() || row.countsSingleRows()) {
            return;
        }
        groups.forEach(group -> used.add(group.index()));
        row.tests().forEach(test -> used.add(test.index()));
        amounts.forEach(amount -> used.remove(amount.index()));
        scan();
        if (complete && anyAboveOne) {
            chooseLabels();
            search();
            groups.forEach(GroupColumn::trustNames);
        }
        lines.clear();
    }

    /** Whether {@code where} lists the values to keep in a column. */
    static boolean isListed(DataFile file, int index) {
        return file.source().where().keySet().stream()
                .anyMatch(name -> file.header().named(name).contains(index));
    }

    /** The column that makes the current row a total, or {@link Header#NONE}. */
    int columnOfTotal() {
        for (int at = 0; at < rules.size(); at++) {
            Rule rule = rules.get(at);
            if (rule.levels.contains(rule.column.text())) {
                return rule.index;
            }
        }
        return Header.NONE;
    }

    private void scan() {
        int width = file.header().names().size();
        Map<String, String> shared = new HashMap<>();
        file.scan(row -> {
            if (file.isWanted(row)) {
                String[] cells = new String[width];
                Arrays.setAll(cells, index -> shared.computeIfAbsent(row.cell(index), text -> text));
                double[] numbers = amounts.stream().mapToDouble(Amount::peek).toArray();
                anyAboveOne |= Arrays.stream(numbers).anyMatch(number -> number > 1);
                lines.add(new Line(cells, numbers));
            }
            complete = (long) lines.size() * width <= MOST_CELLS && (anyAboveOne || lines.size() < SINGLE_ROWS);
            return complete;
        });
    }

    /** The columns that are read, then the others that hold words or recurring codes. */
    private void chooseLabels() {
        labels.addAll(used);
        for (int index = 0; index < file.header().names().size(); index++) {
            int own = index;
            if (!used.contains(index) && amounts.stream().noneMatch(amount -> amount.index() == own)) {
                List<String> levels = levels(index);
                if (2 * levels.size() <= lines.size()
                        || levels.stream().anyMatch(level -> level.chars().anyMatch(Character::isLetter))) {
                    labels.add(index);
                }
            }
        }
    }

    private List<String> levels(int index) {
        return lines.stream().map(line -> line.cells[index]).distinct().toList();
    }

    /** A doubt is raised only once no total is left to explain it. */
    private void search() {
        List<Text> doubts = new ArrayList<>();
        int known;
        do {
            known = rules.size();
            doubts.clear();
            for (int index : labels) {
                byName(index, doubts);
            }
            for (int at = 0; at < labels.size() && rules.size() == known; at++) {
                bySums(labels.get(at), doubts);
            }
        } while (rules.size() > known);
        doubts.stream().findFirst().ifPresent(file::reject);
    }

    private void byName(int index, List<Text> doubts) {
        List<String> levels = levels(index);
        List<String> named = levels.stream().filter(Cells::isTotal).toList();
        if (named.isEmpty() || named.size() == levels.size()) {
            return;
        }
        List<Line> parts = lines.stream()
                .filter(line -> !named.contains(line.cells[index]))
                .toList();
        // A grand total, with its other labels left empty, may stand beside those of each period.
        List<Integer> filled = used.stream()
                .filter(other -> parts.stream().noneMatch(line -> line.cells[other].isEmpty()))
                .toList();
        Map<List<Object>, List<Line>> layers = lines.stream()
                .filter(line -> named.contains(line.cells[index]))
                .collect(Collectors.groupingBy(
                        line -> List.of(
                                line.cells[index],
                                filled.stream()
                                        .filter(other -> line.cells[other].isEmpty())
                                        .toList()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        int largest = IntStream.range(0, amounts.size())
                .boxed()
                .max(Comparator.comparingDouble(amount -> sum(lines, amount)))
                .orElseThrow();
        boolean ages = index == file.header().find(ScreeningCounts.AGE);
        OptionalDouble mismatch = layers.values().stream()
                .filter(layer -> sum(layer, largest) > 0)
                .mapToDouble(layer -> sum(parts, largest) / sum(layer, largest))
                .filter(share -> Math.abs(share - 1) > TOLERANCE && !(ages && share < 1))
                .findFirst();
        if (mismatch.isEmpty()) {
            leaveOut(index, named, say("screening.totalByName", file.source().file(), named(index, named)));
        } else if (!isMeant(index, named)) {
            doubt(
                    say("screening.totalMismatch", named(index, named), Numbers.percent(mismatch.getAsDouble(), 1)),
                    index,
                    named,
                    doubts);
        }
    }

    private static double sum(List<Line> lines, int amount) {
        return lines.stream().mapToDouble(line -> line.amounts[amount]).sum();
    }

    private void bySums(int index, List<Text> doubts) {
        List<String> levels = levels(index);
        if (levels.size() < 3 || levels.size() > MOST_LEVELS) {
            return;
        }
        LevelSums sums = new LevelSums(margin(index, levels), true, new BitSet());
        List<String> totals = sums.totals().stream().mapToObj(levels::get).toList();
        int doubtful = sums.totalOverSubtotals() >= 0 ? sums.totalOverSubtotals() : sums.nearTotal();
        if (doubtful >= 0 && !isMeant(index, List.of(levels.get(doubtful)))) {
            List<String> level = List.of(levels.get(doubtful));
            doubt(say("screening.totalNear", named(index, level)), index, level, doubts);
        } else if (!totals.isEmpty()) {
            leaveOut(index, totals, say("screening.totalBySum", file.source().file(), named(index, totals)));
        }
    }

    /** The amounts by level and cell, in as many cells as there is room for. */
    private double[][] margin(int index, List<String> levels) {
        Map<String, Integer> places = new HashMap<>();
        levels.forEach(level -> places.put(level, places.size()));
        Map<List<String>, Integer> cells = new HashMap<>();
        int[] cellOf = lines.stream()
                .map(line -> used.stream()
                        .filter(other -> other != index)
                        .map(other -> line.cells[other])
                        .toList())
                .mapToInt(others -> cells.computeIfAbsent(others, absent -> cells.size()))
                .toArray();
        int kept = Math.min(cells.size(), Math.max(1, MOST_CELLS / 10 / levels.size() / amounts.size()));
        double[][] margin = new double[levels.size()][kept * amounts.size()];
        for (int at = 0; at < cellOf.length; at++) {
            Line line = lines.get(at);
            double[] own = margin[requireNonNull(places.get(line.cells[index]))];
            for (int amount = 0; amount < amounts.size() && cellOf[at] < kept; amount++) {
                own[cellOf[at] * amounts.size() + amount] += line.amounts[amount];
            }
        }
        return margin;
    }

    /** Whether the configuration lists these values, and so says that they are groups of their own. */
    private boolean isMeant(int index, List<String> values) {
        return isListed(file, index)
                || groups.stream()
                        .anyMatch(group -> group.index() == index
                                && values.stream()
                                        .allMatch(value -> group.grouping().lists(new Value(value, "", null))));
    }

    private void leaveOut(int index, List<String> levels, Text notice) {
        rules.add(new Rule(index, file.further(file.name(index), CellType.TEXT, file.key()), Set.copyOf(levels)));
        lines.removeIf(line -> levels.contains(line.cells[index]));
        file.notice(notice);
    }

    private void doubt(Text found, int index, List<String> levels, List<Text> doubts) {
        doubts.add(Text.sentences(found, say("screening.totalDecide", file.key()))
                .followedBy(Remedy.without(file.source(), file.name(index), levels)));
    }

    private Text named(int index, List<String> levels) {
        return say("screening.inColumn", Quotes.someQuoted(levels), Quotes.quoted(file.name(index)));
    }
}
