package org.sojourn.analysis.performance.screening;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.model.NumberRange;
import org.sojourn.analysis.performance.screening.ScreeningRules.Condition;
import org.sojourn.analysis.performance.screening.ScreeningRules.CountRule;
import org.sojourn.analysis.performance.screening.ValueCodes.Value;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.source.Header;
import org.sojourn.text.Text;

/** The numbers and conditions of a file's current row. Each is worked out once, however many indicators use it. */
final class RowValues {
    private static final String COUNT = "count";
    private static final int MOST_EXAMPLES = 20;

    private final DataFile file;
    private final Map<String, Amount> amounts = new LinkedHashMap<>();
    private final Map<Condition, Test> tests = new LinkedHashMap<>();
    private final @Nullable Amount count;
    private Amount[] allAmounts = {};
    private Test[] allTests = {};
    private boolean countsRows;
    private double weight = 1;
    private boolean anyGrouped;

    /** NaN is a missing number, and one below 0 is no number. A yes stands for each person of its row. */
    private record Parsed(double number, boolean isYes) {}

    private record Verdict(boolean meets, boolean lacks, boolean garbled) {}

    /** A column that is added up. */
    final class Amount {
        private final String name;
        private final ValueColumn<Parsed> column;
        private double value;
        private double largest;

        private Amount(String name, String key, Text remedy) {
            this.name = name;
            column = new ValueColumn<>(file, name, true, key, remedy, RowValues::parse);
        }

        private void read() {
            Parsed cell = column.read();
            if (cell != null && cell.number < 0) {
                String theirs = file.nameOf(name);
                file.rejectValue(
                        file.line(),
                        theirs,
                        column.text(),
                        say("screening.notNumber"),
                        values -> asMissing(theirs, values));
            }
            value = cell == null || cell.number < 0 ? Double.NaN : cell.number;
            if (cell != null && cell.isYes) {
                value = weight;
            } else if (value > largest) {
                largest = value;
            }
        }

        /** For the search for totals, in which what is no number counts as 0. */
        double peek() {
            Parsed cell = column.peek();
            return cell != null && cell.number > 0 ? cell.number : 0;
        }

        int index() {
            return column.index();
        }
    }

    /** A condition, with the current row's answer. */
    final class Test {
        private final Condition condition;
        private final ValueColumn<Verdict> column;
        private final BitSet met = new BitSet();
        private final Set<String> seen = new TreeSet<>();
        private final Set<String> unplaced = new TreeSet<>();
        private boolean meets;
        private boolean lacks;

        private Test(Condition condition) {
            this.condition = condition;
            column = new ValueColumn<>(
                    file, condition.column(), condition.codes().hasNumbers(), condition.key(), Text.EMPTY, this::judge);
        }

        private Verdict judge(Value value) {
            int at = condition.codes().indexOf(value);
            if (seen.size() < MOST_EXAMPLES) {
                seen.add(value.shown());
            }
            if (at != ValueCodes.NONE) {
                met.set(at);
            } else if (unplaced.size() < MOST_EXAMPLES && condition.codes().cannotPlace(value)) {
                unplaced.add(value.shown());
            }
            boolean unlisted = at == ValueCodes.NONE;
            // Such as 12 mm, which may well be inside the range.
            boolean garbled = unlisted
                    && value.band() == null
                    && condition.codes().cannotPlace(value)
                    && Character.isDigit(value.text().charAt(0));
            return new Verdict(unlisted == condition.negated(), unlisted && value.isMissing(), garbled);
        }

        private void read() {
            Verdict verdict = column.read();
            if (verdict != null && verdict.garbled) {
                file.rejectValue(
                        file.line(),
                        file.nameOf(column()),
                        column.text(),
                        say("screening.garbled", condition.key()),
                        values -> Text.EMPTY);
            }
            meets = verdict != null && verdict.meets;
            lacks = verdict != null && verdict.lacks;
        }

        boolean meets() {
            return meets;
        }

        /** Whether the value is missing, and the condition does not ask for that. */
        boolean lacks() {
            return lacks;
        }

        /** Whether it asks for the row's value in this column by name. */
        boolean asksFor(int index) {
            return meets && !condition.negated() && index == column.index();
        }

        String column() {
            return condition.column();
        }

        int index() {
            return column.index();
        }

        private void noteDoubts() {
            List<String> listed = condition.codes().listed();
            List<String> unmet = IntStream.range(0, listed.size())
                    .filter(at -> !met.get(at) && !listed.get(at).isEmpty())
                    .mapToObj(listed::get)
                    .toList();
            Text name = Quotes.quoted(file.nameOf(column()));
            if (!unmet.isEmpty()) {
                file.notice(say(
                        "screening.unmet",
                        file.source().file(),
                        Quotes.someQuoted(unmet),
                        name,
                        condition.key(),
                        Quotes.someQuoted(seen)));
            }
            if (!unplaced.isEmpty()) {
                file.notice(say(
                        "screening.unplaced",
                        file.source().file(),
                        Quotes.someQuoted(unplaced),
                        name,
                        condition.key()));
            }
        }
    }

    /** One count in the current row. */
    final class RowCount {
        private final Amount[] columns;
        private final Test[] conditions;

        private RowCount(Amount[] columns, Test[] conditions) {
            this.columns = columns;
            this.conditions = conditions;
        }

        boolean isOfConditions() {
            return columns.length == 0;
        }

        List<Test> conditions() {
            return List.of(conditions);
        }

        /** NaN where a number is missing. */
        double value() {
            for (Test test : conditions) {
                if (!test.meets) {
                    return 0;
                }
            }
            double sum = isOfConditions() ? weight : 0;
            for (Amount column : columns) {
                sum += column.value;
            }
            return sum;
        }

        /** The column that makes the value NaN. */
        String lacking() {
            for (Amount column : columns) {
                if (Double.isNaN(column.value)) {
                    return column.name;
                }
            }
            return COUNT;
        }
    }

    RowValues(DataFile file) {
        this.file = file;
        // First among the amounts, since the others need it.
        count = file.source().kind().columns().contains(COUNT) && file.has(COUNT)
                ? amount(COUNT, COUNT, Text.EMPTY)
                : null;
    }

    private static Parsed parse(Value value) {
        Boolean answer = YesOrNo.of(value.shown());
        if (answer != null) {
            return new Parsed(answer ? 1 : 0, answer);
        }
        NumberRange band = value.band();
        if (band != null && band.from() == band.to() && band.to() <= 1e12) {
            return new Parsed(band.from(), false);
        }
        return new Parsed(value.isMissing() ? Double.NaN : -1, false);
    }

    private Text asMissing(String column, List<String> values) {
        // As a code, 12* would also match 120.
        if (values.stream().anyMatch(value -> value.matches("\\d.*\\*"))) {
            return Text.EMPTY;
        }
        Map<String, List<String>> all = new LinkedHashMap<>();
        file.source().missing().forEach((name, codes) -> all.put(name, new ArrayList<>(codes.listed())));
        all.computeIfAbsent(column, absent -> new ArrayList<>()).addAll(values);
        return Remedy.entry(
                file.source(),
                all.entrySet().stream()
                        .map(entry -> Yaml.text(entry.getKey()) + ": " + Yaml.list(entry.getValue()))
                        .collect(Collectors.joining(", ", "missing: {", "}")));
    }

    private Amount amount(String column, String key, Text remedy) {
        Amount amount = amounts.computeIfAbsent(column, absent -> new Amount(column, key, remedy));
        allAmounts = amounts.values().toArray(Amount[]::new);
        return amount;
    }

    Test test(Condition condition) {
        Test test = tests.computeIfAbsent(condition, Test::new);
        allTests = tests.values().toArray(Test[]::new);
        return test;
    }

    RowCount count(String name, CountRule rule, String key) {
        countsRows |= rule.columns().isEmpty();
        Text remedy = file.source().kind() == ScreeningReader.ELIGIBLE
                ? Remedy.entry(
                        file.source(),
                        "columns:",
                        Remedy.choice("  " + name, file.header().names()))
                : ValueColumn.choose(file, "counts", name);
        return new RowCount(
                rule.columns().stream()
                        .map(column -> amount(column, key, remedy))
                        .toArray(Amount[]::new),
                rule.conditions().stream().map(this::test).toArray(Test[]::new));
    }

    void read() {
        for (Amount amount : allAmounts) {
            amount.read();
            if (amount == count) {
                weight = amount.value;
                anyGrouped |= weight > 1;
            }
        }
        for (Test test : allTests) {
            test.read();
        }
    }

    /** How many rows this one stands for. */
    double rows() {
        return Double.isNaN(weight) ? 1 : weight;
    }

    /** Whether rows are counted one by one, so that each is a person or an invitation. */
    boolean countsSingleRows() {
        return countsRows && count == null;
    }

    List<Amount> amounts() {
        return List.of(allAmounts);
    }

    List<Test> tests() {
        return List.of(allTests);
    }

    /** Once the file is read. */
    void noteDoubts() {
        tests.values().forEach(Test::noteDoubts);
        for (Amount amount : allAmounts) {
            if (anyGrouped && amount.largest == 1) {
                file.notice(say(
                        "screening.onlyOnes",
                        file.source().file(),
                        Quotes.quoted(file.nameOf(amount.name)),
                        Yaml.text(amount.name)));
            }
        }
        Stream.of("n", "freq", "frequency", "number", "counts", "women", "people", "persons")
                .filter(name -> countsSingleRows()
                        && !amounts.containsKey(name)
                        && file.header().find(name) != Header.NONE)
                .forEach(name -> file.notice(say(
                        "screening.perhapsGrouped",
                        file.source().file(),
                        Quotes.quoted(file.nameOf(name)),
                        file.key())));
    }
}
