package org.sojourn.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.DataKind;
import org.sojourn.config.DataSource;
import org.sojourn.config.Spelling;
import org.sojourn.input.table.Rows;

/** A table with years across its columns, given as one row for each of its rows and years. */
final class WideRows implements Rows {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)((?:1[89]|2[0-2])\\d\\d)(?:[.,]0+)?(?!\\d)\\*?");
    private static final Set<String> INVITED = Set.of("1", "1.0", "1,0", "x", "yes", "y", "true");
    private static final Set<String> NOT_INVITED = Set.of("", "0", "0.0", "0,0", "no", "n", "false", "-", ".", "na");

    private final Rows table;
    private final DataKind kind;
    private final List<Integer> labels = new ArrayList<>();
    private final List<String> header = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private final List<String> years = new ArrayList<>();

    /** For each heading that is read, its column in each year. */
    private final List<List<Integer>> measures = new ArrayList<>();

    private int at;

    private WideRows(Rows table, DataKind kind) {
        this.table = table;
        this.kind = kind;
    }

    /** The table's own rows, unless it has years across its columns in place of a column that it needs. */
    static Rows ifWide(Rows table, DataSource source) throws IOException {
        String across = lacking(new Header(source, table.header()), source);
        String heading = source.form().heading();
        // One name such as stage_2010 does not make a table of years out of a list of cases.
        int fewest = source.kind() == DataKind.CASES && heading == null ? 2 : 1;
        if (across == null
                || table.header().stream()
                                .filter(name -> YEAR.matcher(name).find())
                                .count()
                        < fewest) {
            if (heading != null) {
                throw new IOException("\"heading\" is set, but no years run across the columns. Remove it");
            }
            return table;
        }
        WideRows wide = new WideRows(table, source.kind());
        wide.readHeader(across, heading);
        return wide;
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

    private void readHeader(String across, @Nullable String heading) throws IOException {
        Map<String, Map<String, Integer>> byHeading = sortColumns();
        List<String> offered = byHeading.keySet().stream()
                .map(words -> Findings.quoted(words.isEmpty() ? "value" : words))
                .toList();
        byHeading.keySet().removeIf(words -> heading != null && !hasWords(words, heading));
        String only = onlyMeasure();
        if (byHeading.isEmpty() || (only != null && byHeading.size() > 1)) {
            throw new IOException(
                    offered.isEmpty()
                            ? "its columns are periods. Give a column for each single year"
                            : "years run across its columns, under the headings " + Findings.some(offered)
                                    + ". Set \"heading\" to words that mark just one of them, so that nothing counts twice");
        }
        header.add(across);
        years.addAll(byHeading.values().iterator().next().keySet());
        for (Map.Entry<String, Map<String, Integer>> measure : byHeading.entrySet()) {
            if (!measure.getValue().keySet().equals(Set.copyOf(years))) {
                throw new IOException("its headings " + Findings.some(offered)
                        + " do not all have the same years. Remove the columns that are not needed");
            }
            header.add(only != null ? only : measure.getKey().isEmpty() ? "value" : measure.getKey());
            measures.add(years.stream().map(measure.getValue()::get).toList());
        }
        noteColumns();
        at = years.size();
    }

    /** Sets the columns of labels apart, and gives the others by the words beside the year, and then by year. */
    private Map<String, Map<String, Integer>> sortColumns() throws IOException {
        Map<String, Map<String, Integer>> byHeading = new LinkedHashMap<>();
        for (int index = 0; index < table.header().size(); index++) {
            String name = table.header().get(index);
            List<String> named =
                    YEAR.matcher(name).results().map(year -> year.group(1)).toList();
            String words = YEAR.matcher(name)
                    .replaceAll(" ")
                    .replaceAll("[\\s_]+", " ")
                    .strip();
            if (named.isEmpty() && !Totals.isTotal(name)) {
                labels.add(index);
                header.add(name);
            } else if (named.size() == 1
                    && byHeading
                                    .computeIfAbsent(words, key -> new LinkedHashMap<>())
                                    .put(named.get(0), index)
                            != null) {
                throw new IOException("line " + headerLine() + " has more than one column " + Findings.quoted(name)
                        + ". Keep one, or put their headings on that line");
            }
        }
        return byHeading;
    }

    /** Our name for the cells, where the kind of data has only one measure; otherwise each heading names a column. */
    private @Nullable String onlyMeasure() {
        return switch (kind) {
            case POPULATION -> "person_years";
            case CASES -> "count";
            case INVITATIONS -> "invited";
            case LIFE_TABLE, MORTALITY, ROUNDS, DEATHS -> null;
        };
    }

    private static boolean hasWords(String text, String words) {
        return Pattern.compile("(?<!\\p{L})" + Pattern.quote(Spelling.plainCode(words)) + "(?!\\p{L})")
                .matcher(Spelling.plainCode(text))
                .find();
    }

    private void noteColumns() {
        Set<Integer> read = new HashSet<>(labels);
        measures.forEach(read::addAll);
        List<String> unread = IntStream.range(0, table.header().size())
                .filter(index -> !read.contains(index))
                .mapToObj(index -> Findings.quoted(table.header().get(index)))
                .toList();
        notices.add("has " + Findings.count(years.size(), "year") + " across its columns, read from "
                + Findings.quoted(table.header().get(measures.get(0).get(0))) + (years.size() > 1 ? " onwards." : ".")
                + (unread.isEmpty()
                        ? ""
                        : " Totals and other columns were left out, so that nothing counts twice: "
                                + Findings.some(unread) + "."));
    }

    @Override
    public boolean next() throws IOException {
        do {
            if (++at >= years.size()) {
                if (!table.next()) {
                    return false;
                }
                at = 0;
            }
            if (table.width() != table.header().size()) {
                throw new IOException("line " + line() + " has " + Findings.count(table.width(), "cell")
                        + ", but the header has " + table.header().size());
            }
        } while (kind == DataKind.INVITATIONS && !isInvited());
        return true;
    }

    private boolean isInvited() throws IOException {
        if (labels.stream().anyMatch(index -> Totals.isSum(table.cell(index)))) {
            if (at == 0) {
                notices.add("has a row of totals on line " + line() + ", which was left out.");
            }
            return false;
        }
        int index = width() - 1;
        boolean invited = INVITED.contains(Spelling.plainCode(cell(index)));
        if (!invited && !marksNotInvited(cell(index))) {
            throw new IOException("line " + line() + ", column " + Findings.quoted(columnOf(index)) + " holds "
                    + Findings.quoted(cell(index))
                    + ". Mark an invited cohort with 1 or x, and others with 0 or an empty cell");
        }
        return invited;
    }

    static boolean marksNotInvited(String cell) {
        return NOT_INVITED.contains(Spelling.plainCode(cell));
    }

    /** The table's column behind one of ours. The year comes from the name of its first measure. */
    private int origin(int index) {
        return index < labels.size()
                ? labels.get(index)
                : measures.get(Math.max(0, index - labels.size() - 1)).get(at);
    }

    @Override
    public String cell(int index) {
        return index == labels.size() ? years.get(at) : table.cell(origin(index));
    }

    @Override
    public String columnOf(int index) {
        return table.header().get(origin(index));
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public long headerLine() {
        return table.headerLine();
    }

    @Override
    public long line() {
        return table.line();
    }

    @Override
    public int width() {
        return header.size();
    }

    @Override
    public List<String> understanding() {
        return Stream.concat(
                        table.understanding().stream(),
                        Stream.of(Findings.count(years.size(), "year") + " across the columns; each counts as a row"))
                .toList();
    }

    @Override
    public List<String> notices() {
        return Stream.concat(table.notices().stream(), notices.stream()).toList();
    }

    @Override
    public void close() throws IOException {
        table.close();
    }

    @Override
    public String label(int index) {
        return index == labels.size() ? "" : table.label(origin(index));
    }

    @Override
    public @Nullable String fault(int index) {
        return index == labels.size() ? null : table.fault(origin(index));
    }

    @Override
    public boolean countsDaysFrom1904() {
        return table.countsDaysFrom1904();
    }

    @Override
    public List<Path> companions() {
        return table.companions();
    }
}
