package org.sojourn.starter;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.Cells;
import org.sojourn.registry.Range;
import org.sojourn.text.Text;

/** What a column holds, gathered in one pass and in bounded memory. */
final class ColumnSurvey {
    /** Labels such as "Unknown" may stand among ages or years. */
    private static final double MOST = 0.6;

    private static final Set<Double> CODES_FOR_UNKNOWN =
            Set.of(99.0, 999.0, 9999.0, 99999.0, -1.0, -9.0, -99.0, -999.0);
    private static final Pattern NUMBER = Pattern.compile("-?(\\d++[.,]?\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?");
    private static final Pattern THOUSANDS =
            Pattern.compile("[1-9]\\d{0,2}([., \\xa0\\x{202f}])\\d{3}(\\1\\d{3})*+([.,]\\d++)?");
    private static final Pattern EITHER_MARK = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern YEAR_IN_DATE = Pattern.compile("(?<!\\d)(1[89]|2[01])\\d\\d");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)[-/.] ?(\\d\\d?)[-/.] ?\\d{2,4}(?!\\d)");

    /** What a value may look like. */
    enum Shape {
        NUMBER,
        WHOLE,
        AGE,
        YEAR,
        TWO_DIGIT_YEAR,
        DATE,
        /** As 1,234, which may be over a thousand. */
        EITHER_MARK,
        CLEAR_MARK,
        DATE_WITHOUT_CENTURY,
        EITHER_DAY_ORDER,
        CLEAR_DAY_ORDER
    }

    private final String name;
    private final int index;
    private final int mostLevels;
    private final Map<String, String> labels = new HashMap<>();
    private final long[] shapes = new long[Shape.values().length];
    private final DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
    private final IntSummaryStatistics yearsOfDates = new IntSummaryStatistics();
    private final Set<Double> codesSeen = new TreeSet<>();
    private long tested;

    ColumnSurvey(String name, int index, int mostLevels) {
        this.name = name;
        this.index = index;
        this.mostLevels = mostLevels;
    }

    boolean isNew(String value) {
        return !labels.containsKey(value);
    }

    void add(String value, String label) {
        boolean listed = labels.size() < mostLevels;
        if (listed) {
            labels.put(value, label);
        }
        if (Cells.isMissing(value) || Cells.isTotal(value)) {
            return;
        }
        double number = number(value);
        if (CODES_FOR_UNKNOWN.contains(number)) {
            codesSeen.add(number);
        } else if (!Double.isNaN(number)) {
            numbers.accept(number);
        }
        if (listed) {
            tested++;
            count(Shape.NUMBER, !Double.isNaN(number));
            count(Shape.WHOLE, number == Math.rint(number));
            count(Shape.AGE, Cells.ages(value) != null);
            count(Shape.YEAR, Cells.years(value) != null);
            count(Shape.TWO_DIGIT_YEAR, TwoDigitYears.matches(value));
            count(Shape.DATE, Cells.looksLikeDate(value));
        }
        if (!Double.isNaN(number) && (value.contains(".") || value.contains(","))) {
            count(EITHER_MARK.matcher(value).matches() ? Shape.EITHER_MARK : Shape.CLEAR_MARK, true);
        }
        if (shapes[Shape.DATE.ordinal()] > 0) {
            addDate(value);
        }
    }

    private void addDate(String value) {
        Integer year = yearInDate(value);
        count(Shape.DATE_WITHOUT_CENTURY, year == null && Cells.looksLikeDate(value));
        if (year != null) {
            yearsOfDates.accept(year);
        }
        Matcher date = YEAR_LAST.matcher(value);
        if (date.lookingAt()) {
            int larger = Math.max(Integer.parseInt(date.group(1)), Integer.parseInt(date.group(2)));
            count(year != null && larger > 12 && larger <= 31 ? Shape.CLEAR_DAY_ORDER : Shape.EITHER_DAY_ORDER, true);
        }
    }

    private void count(Shape shape, boolean seen) {
        shapes[shape.ordinal()] += seen ? 1 : 0;
    }

    /** Near enough to judge a column by; NaN for what is no number. */
    static double number(String value) {
        if (NUMBER.matcher(value).matches()
                && !(value.contains(",") && EITHER_MARK.matcher(value).matches())) {
            return Double.parseDouble(value.replace(',', '.'));
        }
        Matcher grouped = THOUSANDS.matcher(value);
        return grouped.matches()
                ? Double.parseDouble(
                        value.replace(grouped.group(1), "").replace(',', '.').replaceAll("\\.(?=.*\\.)", ""))
                : Double.NaN;
    }

    static @Nullable Integer yearInDate(String value) {
        Matcher year = YEAR_IN_DATE.matcher(value);
        return year.find() ? Integer.valueOf(year.group()) : null;
    }

    String name() {
        return name;
    }

    String quotedName() {
        return Yaml.text(name);
    }

    /** Its cell in a row of the table's sample. */
    String in(List<String> row) {
        return index < row.size() ? row.get(index) : "";
    }

    boolean mostly(Shape shape) {
        return tested > 0 && shapes[shape.ordinal()] >= MOST * tested;
    }

    boolean any(Shape shape) {
        return shapes[shape.ordinal()] > 0;
    }

    boolean hasLabels() {
        return labels.values().stream().anyMatch(label -> !label.isEmpty());
    }

    /** The distinct values, or the first of very many: numbers in order, then text. */
    List<String> values() {
        return labels.keySet().stream()
                .sorted(Comparator.comparingDouble(ColumnSurvey::number).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** The values that are neither missing nor totals. */
    List<String> levels() {
        return values().stream()
                .filter(value -> !Cells.isMissing(value) && !Cells.isTotal(value))
                .toList();
    }

    /** A value's label, or else the value. */
    String wording(String value) {
        String label = labels.getOrDefault(value, "");
        return label.isEmpty() ? value : label;
    }

    /** A value as it must be typed, then its label. */
    String shown(String value) {
        return Yaml.text(value) + (wording(value).equals(value) ? "" : " (" + Yaml.text(wording(value)) + ")");
    }

    Text found() {
        return KeyDraft.found(values().stream().map(this::shown).toList());
    }

    /** The values, where their labels say more than they do. */
    Text foundLabels() {
        return hasLabels() ? found() : Text.EMPTY;
    }

    /** Numbers such as 999 that lie far outside all others. */
    List<Long> suspectedCodes() {
        return codesSeen.stream()
                .filter(this::isSuspected)
                .map(Double::longValue)
                .toList();
    }

    private boolean isSuspected(double code) {
        return numbers.getCount() > 2 && (code < 0 ? numbers.getMin() >= 0 : code > 2 * numbers.getMax());
    }

    double lowest() {
        return codesSeen.stream().filter(code -> !isSuspected(code)).reduce(numbers.getMin(), Math::min);
    }

    double highest() {
        return codesSeen.stream().filter(code -> !isSuspected(code)).reduce(numbers.getMax(), Math::max);
    }

    @Nullable
    Range yearsOfDates() {
        return yearsOfDates.getCount() == 0 ? null : new Range(yearsOfDates.getMin(), yearsOfDates.getMax());
    }
}
