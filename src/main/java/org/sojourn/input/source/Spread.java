package org.sojourn.input.source;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.DataKind;
import org.sojourn.config.DataSource;
import org.sojourn.config.Spelling;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.Cells;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.table.BadFile;
import org.sojourn.input.table.Rows;
import org.sojourn.input.table.SettingNeeded;
import org.sojourn.text.Text;

/**
 * Which columns of a table hold amounts for different years or ages.
 *
 * @param across our column that runs across them
 * @param labels the columns that say whose amounts a row holds
 * @param byHeading by the words beside the year or age, and then by that, the columns of amounts
 * @param unclear those among the labels that are named almost as the amounts are
 */
record Spread(String across, List<Integer> labels, Map<String, Map<String, Integer>> byHeading, List<String> unclear) {
    private static final String FULL_YEAR = "(?:1[89]|2[0-2])\\d\\d";
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(" + FULL_YEAR + ")(?:[.,]0+)?(?!\\d)\\*?");
    private static final Pattern PERIOD =
            Pattern.compile("(?<!\\d)(" + FULL_YEAR + " ?[-–_] ?(?:" + FULL_YEAR + "|\\d\\d))(?![-/.]?\\d)");
    private static final Pattern WITHOUT_CENTURY = Pattern.compile("\\d\\d(?:[-–]\\d\\d)?");

    /** Null for a table that has a row for each year and age. */
    static @Nullable Spread of(Rows table, DataSource source) throws IOException {
        DataSource.Across stated = source.across();
        if (table.header().isEmpty()) {
            return null;
        }
        if (stated != null) {
            return asStated(table, stated, source.form().heading());
        }
        String across = lacking(new Header(source, table.header()), source);
        String heading = source.form().heading();
        List<String> dated = table.header().stream()
                .filter(name -> YEAR.matcher(name).find())
                .toList();
        // One name such as stage_2010 does not make a table of years out of a list of cases.
        int fewest = source.kind() == DataKind.CASES && heading == null ? 2 : 1;
        if (across == null || dated.size() < fewest) {
            if (heading != null) {
                throw new BadFile(say("source.headingWithoutYears"));
            }
            return null;
        }
        boolean periods = dated.stream()
                .allMatch(
                        name -> PERIOD.matcher(name).results().anyMatch(period -> Cells.years(period.group()) != null));
        return ofYears(table, across, periods ? PERIOD : YEAR);
    }

    /** The column that years across the table could stand for. */
    private static @Nullable String lacking(Header header, DataSource source) {
        Predicate<String> lacks = ours -> !source.columns().containsKey(ours) && header.find(ours) == Header.NONE;
        if (source.kind() == DataKind.INVITATIONS && !lacks.test("year")) {
            return lacks.test("birth_year") && lacks.test("age") ? "birth_year" : null;
        }
        return source.kind().columns().contains("year") && lacks.test("year") && lacks.test("diagnosis_date")
                ? "year"
                : null;
    }

    private static Spread ofYears(Rows table, String across, Pattern time) throws IOException {
        Spread spread = new Spread(across, new ArrayList<>(), new LinkedHashMap<>(), List.of());
        for (int index = 0; index < table.header().size(); index++) {
            String name = table.header().get(index);
            List<MatchResult> named = time.matcher(name).results().toList();
            if (named.isEmpty() && !Cells.isTotal(name)) {
                spread.labels.add(index);
            } else if (named.size() == 1) {
                String words = time.matcher(name)
                        .replaceAll(" ")
                        .replaceAll("[\\s_]+", " ")
                        .strip();
                spread.add(words, named.get(0).group(1), index, table);
            }
        }
        return spread;
    }

    private static Spread asStated(Rows table, DataSource.Across stated, @Nullable String heading) throws IOException {
        if (heading != null) {
            throw new BadFile(say("source.headingBesideAcross"));
        }
        Spread spread = new Spread(stated.column(), new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>());
        for (int index = 0; index < table.header().size(); index++) {
            String name = table.header().get(index);
            String value = valueIn(name, stated);
            String middle = middleOf(name, stated);
            if (value != null) {
                spread.add("", value, index, table);
            } else if (!Cells.isTotal(name) && (middle == null || !Cells.isTotal(middle))) {
                spread.labels.add(index);
                if (middle != null
                        && (middle.length() < name.length() || name.matches(".*\\d.*"))
                        && !name.startsWith("column ")) {
                    spread.unclear.add(name);
                }
            }
        }
        if (spread.byHeading.isEmpty()) {
            Text cause = say(
                    "source.noneAcross",
                    table.headerLine(),
                    Quotes.quoted(stated.before() + "*" + stated.after()),
                    stated.column(),
                    Quotes.someQuoted(table.header()));
            String likely = likelyPattern(table.header(), stated.column());
            throw likely == null ? new BadFile(cause) : new SettingNeeded(cause, setting(stated.column(), likely));
        }
        return spread;
    }

    /** As a line of YAML. */
    static String setting(String column, String pattern) {
        return "across: {" + column + ": " + Yaml.text(pattern) + "}";
    }

    /** The first pattern that several of the names fit; null if there is none. */
    static @Nullable String likelyPattern(List<String> names, String column) {
        return names.stream()
                .filter(name -> name.matches("\\D*\\d.*"))
                .map(name -> new DataSource.Across(column, name.replaceFirst("\\d.*", ""), ""))
                .distinct()
                .limit(100)
                .filter(across -> names.stream()
                                .filter(name -> valueIn(name, across) != null)
                                .count()
                        > 2)
                .map(across -> across.before() + "*")
                .findFirst()
                .orElse(null);
    }

    /** What a column's name has in place of the *, if that reads as an age or a year. */
    static @Nullable String valueIn(String name, DataSource.Across across) {
        String middle = middleOf(name, across);
        if (middle == null) {
            return null;
        }
        // R makes names such as X50.54 and X85. out of bands.
        String value = middle.replaceFirst("^(\\d+)\\.(?!0+$)(\\d+)$", "$1-$2").replaceFirst("^(\\d+)\\.$", "$1+");
        boolean reads = across.column().equals("year")
                ? Cells.years(value) != null || WITHOUT_CENTURY.matcher(value).matches()
                : Cells.ages(value) != null;
        return reads ? value : null;
    }

    private static @Nullable String middleOf(String name, DataSource.Across across) {
        Matcher parts = Pattern.compile("(?isu)" + Pattern.quote(Spelling.composed(across.before())) + "[ _]*(.+?)[ _]*"
                        + Pattern.quote(Spelling.composed(across.after())))
                .matcher(Spelling.composed(name));
        return parts.matches() ? parts.group(1) : null;
    }

    private void add(String heading, String value, int index, Rows table) throws IOException {
        if (byHeading.computeIfAbsent(heading, key -> new LinkedHashMap<>()).put(value, index) != null) {
            throw new BadFile(say(
                    "source.repeatedAcross",
                    table.headerLine(),
                    Quotes.quoted(table.header().get(index))));
        }
    }
}
