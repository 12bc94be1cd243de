package org.sojourn.input.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.DataKind;
import org.sojourn.config.DataSource;
import org.sojourn.config.Spelling;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.table.Rows;
import org.sojourn.input.table.SettingNeeded;
import org.sojourn.input.totals.Totals;

/** A table with years or ages across its columns, given as one row for each of its rows and those. */
public final class WideRows extends ForwardingRows {
    private static final Set<String> INVITED = Set.of("1", "1.0", "1,0", "x", "yes", "y", "true");
    private static final Set<String> NOT_INVITED = Set.of("", "0", "0.0", "0,0", "no", "n", "false", "-", ".", "na");

    private final Rows table;
    private final DataKind kind;
    private final List<Integer> labels;
    private final String noun;
    private final List<String> header = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    /** The years or ages. */
    private final List<String> values = new ArrayList<>();

    /** For each heading that is read, its column at each of the values. */
    private final List<List<Integer>> measures = new ArrayList<>();

    private int at;

    private WideRows(Rows table, DataSource source, Spread spread) throws IOException {
        this.table = table;
        kind = source.kind();
        // A column named as the amounts are holds their total.
        labels = spread.labels().stream()
                .filter(index -> !table.header().get(index).equalsIgnoreCase(kind.amount()))
                .toList();
        boolean periods = spread.byHeading().values().stream()
                .flatMap(columns -> columns.keySet().stream())
                .anyMatch(value -> value.length() > 4);
        noun = spread.across().startsWith("age") ? "age" : periods ? "period" : "year";
        labels.forEach(index -> header.add(table.header().get(index)));
        header.add(spread.across());
        chooseMeasures(new LinkedHashMap<>(spread.byHeading()), source.form().heading());
        noteColumns(spread.unclear());
        at = values.size();
    }

    /** The table's own rows, unless years or ages run across its columns. */
    static Rows ifWide(Rows table, DataSource source) throws IOException {
        Spread spread = Spread.of(table, source);
        return spread == null ? table : new WideRows(table, source, spread);
    }

    private void chooseMeasures(Map<String, Map<String, Integer>> byHeading, @Nullable String heading)
            throws IOException {
        List<String> headings = byHeading.keySet().stream()
                .map(words -> words.isEmpty() ? "value" : words)
                .toList();
        String offered = InputLog.some(headings.stream().map(InputLog::quoted).toList());
        byHeading.keySet().removeIf(words -> heading != null && !hasWords(words, heading));
        String only = kind.amount();
        if (headings.isEmpty()) {
            throw new IOException("its columns each name several years. Give a column for each year or period");
        }
        if (byHeading.isEmpty() || (only != null && byHeading.size() > 1)) {
            throw new SettingNeeded(
                    "years run across its columns, under the headings " + offered
                            + ". Set \"heading\" to words that mark just one of them, so that nothing counts twice",
                    "heading: " + Remedy.oneOf(headings));
        }
        values.addAll(byHeading.values().iterator().next().keySet());
        for (Map.Entry<String, Map<String, Integer>> measure : byHeading.entrySet()) {
            if (!measure.getValue().keySet().equals(Set.copyOf(values))) {
                throw new IOException("its headings " + offered
                        + " do not all have the same years. Remove the columns that are not needed");
            }
            header.add(only != null ? only : measure.getKey().isEmpty() ? "value" : measure.getKey());
            measures.add(values.stream().map(measure.getValue()::get).toList());
        }
    }

    private static boolean hasWords(String text, String words) {
        return Pattern.compile("(?<!\\p{L})" + Pattern.quote(Spelling.plainCode(words)) + "(?!\\p{L})")
                .matcher(Spelling.plainCode(text))
                .find();
    }

    private void noteColumns(List<String> unclear) {
        Set<Integer> read = new HashSet<>(labels);
        measures.forEach(read::addAll);
        List<String> unread = IntStream.range(0, table.header().size())
                .filter(index -> !read.contains(index))
                .mapToObj(index -> InputLog.quoted(table.header().get(index)))
                .toList();
        notices.add("has " + InputLog.count(values.size(), noun) + " across its columns, read from "
                + InputLog.quoted(table.header().get(measures.get(0).get(0)))
                + (values.size() > 1 ? " onwards." : ".")
                + (unread.isEmpty()
                        ? ""
                        : " Totals and other columns were left out, so that nothing counts twice: "
                                + InputLog.some(unread) + "."));
        if (!unclear.isEmpty()) {
            notices.add("has columns that fit \"across\" but name no " + noun
                    + ", so any amounts in them are not counted: "
                    + InputLog.some(unclear.stream().map(InputLog::quoted).toList()) + ".");
        }
    }

    @Override
    public boolean next() throws IOException {
        do {
            if (++at >= values.size()) {
                if (!table.next()) {
                    return false;
                }
                at = 0;
            }
            if (table.width() != table.header().size()) {
                throw new IOException("line " + line() + " has " + InputLog.count(table.width(), "cell")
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
            throw new IOException("line " + line() + ", column " + InputLog.quoted(columnOf(index)) + " holds "
                    + InputLog.quoted(cell(index))
                    + ". Mark an invited cohort with 1 or x, and others with 0 or an empty cell");
        }
        return invited;
    }

    public static boolean marksNotInvited(String cell) {
        return NOT_INVITED.contains(Spelling.plainCode(cell));
    }

    @Override
    Rows inner() {
        return table;
    }

    @Override
    int origin(int index) {
        if (index == labels.size()) {
            return MADE_HERE;
        }
        return index < labels.size()
                ? labels.get(index)
                : measures.get(index - labels.size() - 1).get(at);
    }

    @Override
    public String cell(int index) {
        return index == labels.size() ? values.get(at) : super.cell(index);
    }

    /** The year or age comes from the name of its first measure. */
    @Override
    public String columnOf(int index) {
        return super.columnOf(index == labels.size() ? index + 1 : index);
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public List<String> understanding() {
        return Stream.concat(
                        table.understanding().stream(),
                        Stream.of(InputLog.count(values.size(), noun) + " across the columns; each counts as a row"))
                .toList();
    }

    @Override
    public List<String> notices() {
        return Stream.concat(table.notices().stream(), notices.stream()).toList();
    }
}
