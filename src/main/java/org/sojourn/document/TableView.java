package org.sojourn.document;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.Table.Cell;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

/** Lays some rows of a {@link Tidy} table out for readers: labelled, grouped, and perhaps spread across columns. */
public final class TableView<R> {
    /** Stands where there is no value; a footnote says why. */
    public static final String DASH = "–";

    /** Stands where a value is hidden to protect individuals. */
    public static final String HIDDEN = "×";

    private final Tidy<R> source;
    private final Wording wording;
    private final String title;
    private final String caption;
    private final List<Measure<R>> labels = new ArrayList<>();
    private final List<Measure<R>> fixed = new ArrayList<>();
    private final List<Measure<R>> spread = new ArrayList<>();
    private final List<String> footnotes = new ArrayList<>();
    private Predicate<R> included = row -> true;
    private Comparator<R> order = Comparator.comparingInt(row -> 0);
    private Predicate<R> total = row -> false;
    private Function<R, String> group = row -> "";
    private @Nullable Function<R, String> across;
    private String wholeGroup = "";
    private @Nullable String wholeColumn;
    private String dashMeans;
    private boolean ofUnits;
    private ToIntFunction<R> scenario = row -> -1;
    private @Nullable Chooser chooser;

    private record Measure<R>(Table.Column header, Function<R, Cell> cell, boolean open) {}

    /** The rows of the tidy table that make one line, by the column they spread to. */
    private record Line<R>(String group, List<Cell> labels, R first, Map<String, R> byColumn) {}

    TableView(Tidy<R> source, Wording wording, Text title, Text caption) {
        this.source = source;
        this.wording = wording;
        dashMeans = wording.of(say("document.noEstimate"));
        this.title = wording.of(title);
        this.caption = wording.of(caption);
    }

    public TableView<R> where(Predicate<R> wanted) {
        included = included.and(wanted);
        return this;
    }

    /** Otherwise the rows keep the tidy table's order. */
    public TableView<R> sorted(Comparator<R> rowOrder) {
        order = rowOrder;
        return this;
    }

    /** Puts the lines under headings. Even a lone one is shown, since it may say what the lines are of. */
    public TableView<R> groups(Function<R, Text> heading) {
        group = heading.andThen(wording::of);
        return this;
    }

    /** The same for the parts of a whole, whose heading says nothing when it is the only one. */
    public TableView<R> groups(Function<R, Text> heading, Text wholeHeading) {
        wholeGroup = wording.of(wholeHeading);
        return groups(heading);
    }

    /** A column of words that names the lines. */
    public TableView<R> label(Text header, Function<R, Text> label) {
        labels.add(new Measure<>(new Table.Column("", wording.of(header), false), label.andThen(this::cellOf), true));
        return this;
    }

    /** Repeats the columns added after this for each value of a heading. */
    public TableView<R> across(Function<R, Text> heading) {
        across = heading.andThen(wording::of);
        return this;
    }

    /** The same for the parts of a whole, whose heading says nothing when it is the only one. */
    public TableView<R> across(Function<R, Text> heading, Text wholeHeading) {
        wholeColumn = wording.of(wholeHeading);
        return across(heading);
    }

    public TableView<R> words(Text header, Function<R, Text> words) {
        return add(new Table.Column("", wording.of(header), false), words.andThen(this::cellOf));
    }

    public TableView<R> number(Text header, Function<R, Text> number) {
        return number(Text.EMPTY, header, number);
    }

    /** Numbers that tell nothing of any count, such as person-years, and so stay where their row is hidden. */
    public TableView<R> open(Text header, Function<R, Text> number) {
        (across == null ? fixed : spread)
                .add(new Measure<>(new Table.Column("", wording.of(header), true), number.andThen(this::cellOf), true));
        return this;
    }

    private TableView<R> add(Table.Column header, Function<R, Cell> cell) {
        (across == null ? fixed : spread).add(new Measure<>(header, cell, !header.numeric()));
        return this;
    }

    public TableView<R> totals(Predicate<R> isTotal) {
        total = isTotal;
        return this;
    }

    /** Says that the first label is a unit's name. */
    public TableView<R> ofUnits() {
        ofUnits = true;
        return this;
    }

    /** Says which scenario the first label stands for, by its index, or -1 for none. */
    public TableView<R> ofScenarios(ToIntFunction<R> index) {
        scenario = index;
        return this;
    }

    /** Lets readers of the web page choose among further rows. */
    public TableView<R> choosing(@Nullable Chooser further) {
        chooser = further;
        return this;
    }

    /** The footnote shown if any cell is a dash. */
    public TableView<R> dash(Text meaning) {
        dashMeans = wording.of(meaning);
        return this;
    }

    public TableView<R> footnote(Text footnote) {
        footnotes.add(wording.of(footnote));
        return this;
    }

    /** A column of numbers under a header that it shares with its neighbours. */
    public TableView<R> number(Text over, Text header, Function<R, Text> number) {
        return add(new Table.Column(wording.of(over), wording.of(header), true), number.andThen(this::cellOf));
    }

    private Cell cellOf(Text text) {
        return text instanceof Detailed both
                ? new Cell(wording.of(both.value()), wording.of(both.detail()))
                : Cell.of(wording.of(text));
    }

    public Table table() {
        List<R> rows = source.rows().stream().filter(included).sorted(order).toList();
        List<String> headings = rows.stream().map(this::columnOf).distinct().toList();
        List<Table.Column> columns = new ArrayList<>();
        Stream.concat(labels.stream(), fixed.stream()).forEach(measure -> columns.add(measure.header()));
        for (String heading : headings) {
            for (Measure<R> measure : spread) {
                Table.Column header = measure.header();
                if (headings.size() == 1 && heading.equals(wholeColumn)) {
                    columns.add(header);
                } else {
                    columns.add(
                            spread.size() == 1
                                    ? new Table.Column(header.label(), heading, header.numeric())
                                    : new Table.Column(heading, header.label(), header.numeric()));
                }
            }
        }
        Map<String, List<Line<R>>> groups = lines(rows);
        List<Table.Row> body = new ArrayList<>();
        groups.forEach((heading, lines) -> {
            if (groups.size() > 1 || !heading.equals(wholeGroup)) {
                body.add(new Table.Row(Table.RowKind.GROUP, List.of(Cell.of(heading))));
            }
            lines.forEach(line -> body.add(row(line, headings)));
        });
        List<String> notes = new ArrayList<>();
        if (body.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> cell.text().equals(DASH))) {
            notes.add(DASH + " " + dashMeans);
        }
        if (body.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> cell.text().equals(HIDDEN))) {
            notes.add(HIDDEN + " " + wording.of(say("document.hidden")));
        }
        notes.addAll(footnotes);
        Map<String, Integer> scenarios = new LinkedHashMap<>();
        rows.stream()
                .filter(row -> scenario.applyAsInt(row) >= 0)
                .forEach(row ->
                        scenarios.putIfAbsent(labels.get(0).cell().apply(row).text(), scenario.applyAsInt(row)));
        return new Table(title, caption, columns, body, notes, source.name(), ofUnits, scenarios, chooser);
    }

    private String columnOf(R row) {
        return across == null ? "" : across.apply(row);
    }

    private Map<String, List<Line<R>>> lines(List<R> rows) {
        Map<String, List<Line<R>>> groups = new LinkedHashMap<>();
        for (R row : rows) {
            String heading = group.apply(row);
            List<Cell> names =
                    labels.stream().map(label -> label.cell().apply(row)).toList();
            List<Line<R>> lines = groups.computeIfAbsent(heading, absent -> new ArrayList<>());
            Line<R> line = lines.stream()
                    .filter(known ->
                            known.labels().equals(names) && !known.byColumn().containsKey(columnOf(row)))
                    .findFirst()
                    .orElse(null);
            if (line == null) {
                line = new Line<>(heading, names, row, new LinkedHashMap<>());
                lines.add(line);
            }
            line.byColumn().put(columnOf(row), row);
        }
        return groups;
    }

    private Table.Row row(Line<R> line, List<String> headings) {
        List<Cell> cells = new ArrayList<>(line.labels());
        R shown = line.byColumn().values().stream()
                .filter(row -> !source.hides(row))
                .findFirst()
                .orElse(line.first());
        fixed.forEach(measure -> cells.add(cell(measure, shown)));
        for (String heading : headings) {
            R row = line.byColumn().get(heading);
            spread.forEach(measure -> cells.add(row == null ? Cell.of(DASH) : cell(measure, row)));
        }
        return new Table.Row(total.test(line.first()) ? Table.RowKind.TOTAL : Table.RowKind.BODY, cells);
    }

    private Cell cell(Measure<R> measure, R row) {
        return source.hides(row) && !measure.open()
                ? Cell.of(HIDDEN)
                : measure.cell().apply(row);
    }
}
