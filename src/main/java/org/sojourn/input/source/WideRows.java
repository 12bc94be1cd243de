package org.sojourn.input.source;

import static org.sojourn.text.Message.say;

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
import org.sojourn.input.cell.Cells;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.table.BadFile;
import org.sojourn.input.table.Rows;
import org.sojourn.input.table.SettingNeeded;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** A table with years or ages across its columns, given as one row for each of its rows and those. */
public final class WideRows extends ForwardingRows {
    private static final Set<String> INVITED = Set.of("1", "1.0", "1,0", "x", "yes", "y", "true");
    private static final Set<String> NOT_INVITED = Set.of("", "0", "0.0", "0,0", "no", "n", "false", "-", ".", "na");

    private enum Axis {
        AGE,
        PERIOD,
        YEAR
    }

    private final Rows table;
    private final DataKind kind;
    private final List<Integer> labels;
    private final Axis axis;
    private final List<String> header = new ArrayList<>();
    private final List<String> unclear;
    private final List<Long> linesOfTotals = new ArrayList<>();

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
        axis = spread.across().startsWith("age") ? Axis.AGE : periods ? Axis.PERIOD : Axis.YEAR;
        labels.forEach(index -> header.add(table.header().get(index)));
        header.add(spread.across());
        chooseMeasures(new LinkedHashMap<>(spread.byHeading()), source.form().heading());
        unclear = spread.unclear();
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
        Text offered = Quotes.someQuoted(headings);
        byHeading.keySet().removeIf(words -> heading != null && !hasWords(words, heading));
        String only = kind.amount();
        if (headings.isEmpty()) {
            throw new BadFile(say("source.severalYears"));
        }
        if (byHeading.isEmpty() || (only != null && byHeading.size() > 1)) {
            throw new SettingNeeded(say("source.chooseHeading", offered), Remedy.choice("heading", headings));
        }
        values.addAll(byHeading.values().iterator().next().keySet());
        for (Map.Entry<String, Map<String, Integer>> measure : byHeading.entrySet()) {
            if (!measure.getValue().keySet().equals(Set.copyOf(values))) {
                throw new BadFile(say("source.unevenHeadings", offered));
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
                throw new BadFile(say(
                        "source.unevenLine",
                        line(),
                        Numeral.of(table.width()),
                        table.header().size()));
            }
        } while (kind == DataKind.INVITATIONS && !isInvited());
        return true;
    }

    private boolean isInvited() throws IOException {
        if (labels.stream().anyMatch(index -> Cells.isSum(table.cell(index)))) {
            if (at == 0) {
                linesOfTotals.add(line());
            }
            return false;
        }
        int index = width() - 1;
        boolean invited = INVITED.contains(Spelling.plainCode(cell(index)));
        if (!invited && !marksNotInvited(cell(index))) {
            throw new BadFile(
                    say("source.notAMark", line(), Quotes.quoted(columnOf(index)), Quotes.quoted(cell(index))));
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
    public List<Text> readAs() {
        return Stream.concat(table.readAs().stream(), Stream.of(say("source.readAcross", across())))
                .toList();
    }

    private Text across() {
        return say("source.axis", Numeral.of(values.size()), axis);
    }

    @Override
    public List<Text> remarks(Text file) {
        Set<Integer> read = new HashSet<>(labels);
        measures.forEach(read::addAll);
        List<String> unread = IntStream.range(0, table.header().size())
                .filter(index -> !read.contains(index))
                .mapToObj(table.header()::get)
                .toList();
        Text first = Quotes.quoted(table.header().get(measures.get(0).get(0)));
        List<Text> remarks = new ArrayList<>(table.remarks(file));
        remarks.add(Text.sentences(
                say("source.wide", file, across(), first, values.size() > 1),
                unread.isEmpty() ? Text.EMPTY : say("source.unread", Quotes.someQuoted(unread))));
        if (!unclear.isEmpty()) {
            remarks.add(say("source.unclearColumns", file, axis, Quotes.someQuoted(unclear)));
        }
        linesOfTotals.forEach(line -> remarks.add(say("source.rowOfTotals", file, line)));
        return remarks;
    }
}
