package org.sojourn.analysis.performance.screening;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.analysis.performance.model.ScreeningCounts;
import org.sojourn.analysis.performance.model.ScreeningCounts.Fraction;
import org.sojourn.analysis.performance.screening.ScreeningRules.IndicatorRule;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.source.Header;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** One file's rows, added up as they stream past. Memory grows with the groups, not with the rows. */
final class FileSums {
    static final int ALL_AGES = -1;

    private static final Text TOTAL = say("screening.totalRow");
    private static final long MOST_RESULTS = 5_000_000;

    private final DataFile file;
    private final RowValues row;
    private final @Nullable GroupColumn period;
    private final @Nullable GroupColumn unit;
    private final List<GroupColumn> breakdowns;
    private final @Nullable GroupColumn ages;
    private final List<IndicatorRule> rules = new ArrayList<>();
    private final List<IndicatorCounter> counters = new ArrayList<>();
    private final Map<Long, Block> blocks = new LinkedHashMap<>();
    private long results;

    /** The sums of some rows, or else of their parts by some column's groups: a row is added in as few places as can be. */
    private final class Sums {
        private double @Nullable [] values;
        private @Nullable Sums[] parts = {};

        Sums part(int group) {
            if (group >= parts.length) {
                parts = Arrays.copyOf(parts, group + 1);
            }
            Sums part = parts[group];
            if (part == null) {
                part = new Sums();
                parts[group] = part;
            }
            return part;
        }

        @Nullable
        Sums find(int group) {
            return group < parts.length ? parts[group] : null;
        }

        /** To the part of an age group, unless that is {@link #ALL_AGES}. */
        void add(double[] shares, int age) {
            Sums target = age == ALL_AGES ? this : part(age);
            double[] sums = target.values;
            if (sums == null) {
                sums = new double[shares.length];
                target.values = sums;
                results += counters.size();
            }
            for (int at = 0; at < shares.length; at++) {
                sums[at] += shares[at];
            }
        }

        double total(int at) {
            double total = values == null ? 0 : values[at];
            for (Sums part : parts) {
                total += part == null ? 0 : part.total(at);
            }
            return total;
        }
    }

    /** The sums of one period and unit. */
    private final class Block {
        private final String periodName;
        private final String unitName;
        private final long firstLine = file.line();
        private final Sums whole = new Sums();

        /** Its parts are the breakdowns, and theirs the levels. */
        private final Sums broken = new Sums();

        /** For each indicator, the first row whose numerator is above its denominator; 0 without one. */
        private final long[] excessLines = new long[counters.size()];

        Block(String periodName, String unitName) {
            this.periodName = periodName;
            this.unitName = unitName;
        }
    }

    FileSums(
            DataFile file,
            @Nullable Grouping periods,
            @Nullable Grouping units,
            List<Grouping> groupings,
            boolean standardises) {
        this.file = file;
        period = periods == null ? null : new GroupColumn(file, periods);
        unit = units == null ? null : new GroupColumn(file, units);
        breakdowns = groupings.stream()
                .map(grouping -> new GroupColumn(file, grouping))
                .toList();
        ages = breakdowns.stream()
                .filter(by -> standardises && by.grouping().column().equals(ScreeningCounts.AGE))
                .findFirst()
                .orElse(null);
        row = new RowValues(file);
    }

    DataFile file() {
        return file;
    }

    RowValues row() {
        return row;
    }

    void add(IndicatorRule rule, IndicatorCounter counter) {
        rules.add(rule);
        counters.add(counter);
    }

    private List<GroupColumn> groupColumns() {
        return Stream.concat(Stream.of(period, unit).flatMap(Stream::ofNullable), breakdowns.stream())
                .toList();
    }

    void read() {
        TotalRows totals = new TotalRows(file, row, groupColumns());
        double[] shares = new double[IndicatorCounter.WIDTH * counters.size()];
        while (file.next()) {
            if (count(totals.columnOfTotal(), shares)) {
                add(shares);
            } else {
                file.leaveOut(TOTAL);
            }
            if (results > MOST_RESULTS) {
                Grouping largest = groupColumns().stream()
                        .map(GroupColumn::grouping)
                        .max(Comparator.comparingInt(Grouping::size))
                        .orElseThrow();
                file.refuse(say(
                        "screening.tooManyGroups",
                        Numeral.of(MOST_RESULTS),
                        Quotes.quoted(largest.column()),
                        Numeral.of(largest.size())));
            }
        }
        if (file.isSound()) {
            row.noteDoubts();
            groupColumns().forEach(GroupColumn::noteDoubts);
        }
    }

    /** Gives false for a row of totals that no indicator asks for. */
    private boolean count(int columnOfTotal, double[] shares) {
        boolean isTotal = columnOfTotal != Header.NONE;
        if (isTotal && row.tests().stream().noneMatch(test -> test.index() == columnOfTotal)) {
            return false;
        }
        row.read();
        Arrays.fill(shares, 0);
        boolean wanted = !isTotal;
        for (int at = 0; at < counters.size(); at++) {
            if (!isTotal || counters.get(at).asksFor(columnOfTotal)) {
                counters.get(at).count(shares, IndicatorCounter.WIDTH * at);
                wanted = true;
            }
        }
        return wanted;
    }

    private void add(double[] shares) {
        int when = period == null ? 0 : period.read();
        int where = unit == null ? 0 : unit.read();
        if (when < 0 || where < 0) {
            return;
        }
        // The odd multiplier keeps the keys' hashes apart.
        Long key = when * 0x1_0001_0001L + where;
        Block block = blocks.get(key);
        if (block == null) {
            block = new Block(
                    period == null ? Place.ALL : period.grouping().name(when),
                    unit == null ? Place.ALL : unit.grouping().name(where));
            blocks.put(key, block);
        }
        int age = ages == null ? ALL_AGES : ages.read();
        block.whole.add(shares, age);
        for (int at = 0; at < breakdowns.size(); at++) {
            int level = breakdowns.get(at).read();
            if (level >= 0) {
                block.broken.part(at).part(level).add(shares, age);
            }
        }
        for (int at = 0; at < block.excessLines.length; at++) {
            if (shares[IndicatorCounter.WIDTH * at] > shares[IndicatorCounter.WIDTH * at + 1]
                    && block.excessLines[at] == 0) {
                block.excessLines[at] = file.line();
            }
        }
    }

    /** Null where this file adds nothing to the indicator. */
    @Nullable
    IndicatorCounter counter(IndicatorRule rule) {
        return rules.indexOf(rule) < 0 ? null : counters.get(rules.indexOf(rule));
    }

    /** An indicator's counts in an age group, or {@link #ALL_AGES}, wherever it kept rows; and their totals over the units. */
    Map<Place, Fraction> fractions(IndicatorRule rule, List<String> skipped, int age) {
        Map<Place, Fraction> fractions = new LinkedHashMap<>();
        int at = IndicatorCounter.WIDTH * rules.indexOf(rule);
        for (Block block : at < 0 ? List.<Block>of() : blocks.values()) {
            put(fractions, Place.of(block.periodName, block.unitName), block.whole, at, age);
            for (int by = 0; by < breakdowns.size(); by++) {
                Grouping grouping = breakdowns.get(by).grouping();
                Sums levels = block.broken.part(by);
                for (int level = 0; level < levels.parts.length && !skipped.contains(grouping.column()); level++) {
                    Place place = new Place(block.periodName, block.unitName, grouping.column(), grouping.name(level));
                    put(fractions, place, levels.find(level), at, age);
                }
            }
        }
        return fractions;
    }

    private static void put(Map<Place, Fraction> fractions, Place place, @Nullable Sums all, int at, int age) {
        Sums sums = all == null || age == ALL_AGES ? all : all.find(age);
        if (sums != null && sums.total(at + 2) > 0) {
            Fraction own = new Fraction(sums.total(at), sums.total(at + 1));
            fractions.put(place, own);
            if (!place.isProgramme()) {
                fractions.merge(new Place(place.period(), Place.ALL, place.by(), place.level()), own, Fraction::plus);
            }
        }
    }

    /** For each period and unit, a line to point at: the first with a numerator above its denominator, or else the first. */
    Map<Place, Long> lines(IndicatorRule rule) {
        int at = rules.indexOf(rule);
        Map<Place, Long> lines = new HashMap<>();
        for (Block block : blocks.values()) {
            long line = at >= 0 && block.excessLines[at] > 0 ? block.excessLines[at] : block.firstLine;
            lines.put(Place.of(block.periodName, block.unitName), line);
            lines.putIfAbsent(Place.of(block.periodName, Place.ALL), line);
        }
        return lines;
    }
}
