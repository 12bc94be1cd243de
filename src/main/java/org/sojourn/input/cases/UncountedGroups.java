package org.sojourn.input.cases;

import static org.sojourn.text.Message.say;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.config.Configuration;
import org.sojourn.config.Need;
import org.sojourn.config.Notation;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.source.Header;

/** Recognises grouped cases that have no count: their rows fill the grid of years and ages more evenly than people do. */
final class UncountedGroups {
    private static final int FEWEST_CELLS = 6;

    /** A table may omit its rows of zero. */
    private static final double LEAST_FILLED = 0.75;

    /** Variance over mean, which is 1 or more for people. */
    private static final double MOST_DISPERSION = 0.25;

    /** The normal deviate of 1 in 10,000. */
    private static final double RARE = 3.72;

    private static final int AGES = Notation.AGES.size();
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}(?:[.,]0+)?|\\d{1,3}(?:[,. \u00a0]\\d{3})+");
    private static final Pattern LIKELY = Pattern.compile("(?i)^n$|case|count(?![ry])|incid|number|num$|antal|obs");

    private final DataFile file;
    private final Configuration configuration;
    private final int[] rows = new int[Notation.YEARS.size() * AGES];

    UncountedGroups(DataFile file, Configuration configuration) {
        this.file = file;
        this.configuration = configuration;
    }

    void add(int year, int age) {
        if (Notation.YEARS.contains(year)) {
            rows[(year - Notation.YEARS.from()) * AGES + age]++;
        }
    }

    /** Refuses an even grid, if some unused column could hold its counts. */
    void check() {
        List<String> columns = isEven() ? unusedWholeNumbers() : List.of();
        if (configuration.needs().contains(Need.FOLLOW_UP)) {
            // Patients may have been sampled evenly, and their other columns are measurements.
            columns = columns.stream().filter(LIKELY.asPredicate()).toList();
        }
        if (!columns.isEmpty()) {
            String likely =
                    columns.stream().filter(LIKELY.asPredicate()).findFirst().orElse(columns.get(0));
            file.reject(say("cases.uncountedGroups", Quotes.someQuoted(columns), file.key())
                    .followedBy(Remedy.entry(file.source(), "columns: {count: " + Yaml.text(likely) + "}")));
        }
    }

    private boolean isEven() {
        BitSet years = new BitSet();
        BitSet ages = new BitSet();
        double filled = 0;
        double sum = 0;
        double squares = 0;
        for (int cell = 0; cell < rows.length; cell++) {
            if (rows[cell] > 0) {
                years.set(cell / AGES);
                ages.set(cell % AGES);
                filled++;
                sum += rows[cell];
                squares += (double) rows[cell] * rows[cell];
            }
        }
        int grid = years.cardinality() * ages.cardinality();
        if (filled < FEWEST_CELLS || filled < LEAST_FILLED * grid) {
            return false;
        }
        // Pearson's statistic against the lower tail of chi-square, by Wilson and Hilferty (1931).
        double freedom = filled - 1;
        double spread = 2 / (9 * freedom);
        double rare = freedom * Math.pow(Math.max(0, 1 - spread - RARE * Math.sqrt(spread)), 3);
        return squares * filled / sum - sum <= Math.min(rare, MOST_DISPERSION * freedom);
    }

    private List<String> unusedWholeNumbers() {
        Header header = file.header();
        BitSet open = new BitSet();
        open.set(0, header.names().size());
        Stream.of(
                        file.source().kind().columns(),
                        configuration.caseColumns().stream()
                                .map(column -> column.name())
                                .toList())
                .flatMap(Collection::stream)
                .mapToInt(header::find)
                .filter(index -> index != Header.NONE)
                .forEach(open::clear);
        file.source().where().keySet().forEach(name -> header.named(name).forEach(open::clear));
        Map<Integer, String> first = new HashMap<>();
        BitSet varies = new BitSet();
        file.scan(row -> {
            for (int index = open.nextSetBit(0); index >= 0 && file.isWanted(row); index = open.nextSetBit(index + 1)) {
                String cell = row.cell(index);
                if (WHOLE.matcher(cell).matches()) {
                    varies.set(
                            index,
                            varies.get(index)
                                    || !first.computeIfAbsent(index, key -> cell)
                                            .equals(cell));
                } else if (cell.chars().anyMatch(Character::isDigit) && !cell.startsWith("<")) {
                    // Words, marks and "<5" may stand for hidden counts.
                    open.clear(index);
                }
            }
            return !open.isEmpty();
        });
        return IntStream.range(0, header.names().size())
                .filter(index -> open.get(index) && varies.get(index))
                .mapToObj(file::name)
                .toList();
    }
}
