package org.sojourn.input.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.DataSource;
import org.sojourn.config.Spelling;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.table.Rows;
import org.sojourn.input.totals.Totals;
import org.sojourn.text.Text;

/**
 * One entry of {@code data}, open for reading. A reader asks for its columns by our names, then loops on {@link #next}.
 * A file that cannot be opened, or lacks a column, has its problem recorded and gives no rows.
 */
public final class DataFile implements AutoCloseable {
    private static final int NONE = Header.NONE;

    private final DataSource source;
    private final InputLog findings;
    private final Header header;
    private final long mostRows;
    private final List<RowFilter> filters = new ArrayList<>();
    private final Map<Text, long[]> leftOut = new HashMap<>();
    private final Map<String, Column<?>> columns = new LinkedHashMap<>();
    private Totals totals;
    private @Nullable Rows rows;
    private @Nullable Checksum checksum;
    private final boolean isStacked;
    private int part;
    private int scans;
    private long rowsRead;
    private long rowsKept;
    private String sha256 = "";
    private boolean readable = true;
    private boolean sound = true;

    public DataFile(DataSource source, InputLog findings) {
        this.source = source;
        this.findings = findings;
        isStacked = source.parts().size() > 1;
        mostRows = source.kind().mostRows();
        try {
            rows = Parts.open(source);
        } catch (IOException e) {
            refuse(e);
        }
        header = new Header(source, rows == null ? List.of() : rows.header());
        if (rows != null && header.names().isEmpty()) {
            refuse("is empty.");
        }
        source.where()
                .forEach((column, wanted) ->
                        filters.add(new RowFilter(this, column, named(column, "where"), wanted, true)));
        source.whereNot()
                .forEach((column, unwanted) ->
                        filters.add(new RowFilter(this, column, named(column, "where"), unwanted, false)));
        source.columns().values().stream()
                .flatMap(name -> source.firstOf().getOrDefault(name, List.of(name)).stream())
                .forEach(column -> named(column, "columns"));
        source.missing().keySet().forEach(column -> named(column, "missing"));
        source.codes().keySet().stream()
                .filter(column -> !source.columns().containsKey(column) && !has(column))
                .forEach(column -> named(column, "codes"));
        totals = new Totals(this, header, false);
    }

    /** Starts again from the first row, now seeking totals however large the file is. */
    public void rewindWithoutTotals() {
        totals = new Totals(this, header, true);
        leftOut.clear();
        rowsRead = 0;
        rowsKept = 0;
        readable = true;
        try {
            requireNonNull(rows).close();
            rows = Parts.open(source);
        } catch (IOException e) {
            refuse(e);
        }
    }

    /** Shows the whole rows, from the first, in a pass of their own, until {@code goOn} gives false. Columns read those rows meanwhile. */
    public void scan(Predicate<Rows> goOn) {
        Rows interrupted = rows;
        int interruptedPart = part;
        try (Rows again = Parts.open(source)) {
            rows = again;
            scans++;
            boolean more = true;
            while (more && advance(again)) {
                more = again.width() != header.names().size() || goOn.test(again);
            }
        } catch (IOException e) {
            refuse(e);
        } finally {
            scans -= rows == interrupted ? 0 : 1;
            rows = interrupted;
            part = interruptedPart;
        }
    }

    /** Likewise for the rows of the current file or sheet alone. */
    public void scanPart(Predicate<Rows> goOn) {
        int wanted = part;
        scan(row -> part < wanted || (part == wanted && goOn.test(row)));
    }

    private boolean advance(Rows row) throws IOException {
        boolean more = row.next();
        if (more && isStacked) {
            part = Parts.partOf(row.line());
        }
        return more;
    }

    private void refuse(IOException fault) {
        readable = false;
        sound = false;
        Parts.report(fault, source, findings);
    }

    /** Short lines that say how the file was understood; complete once it is read. */
    public List<String> understanding() {
        List<String> lines = new ArrayList<>(rows == null ? List.of() : rows.understanding());
        columns.forEach((ours, column) -> lines.add(ours + ": " + column.description()));
        return lines;
    }

    
    public String name(int index) {
        return header.names().get(index);
    }

    public DataSource source() {
        return source;
    }

    /** The entry's place in the configuration, such as data.cases. */
    public String key() {
        return "data." + source.kind().key();
    }

    private int named(String column, String setting) {
        int index = indexOf(column);
        if (index == NONE) {
            lacks(InputLog.quoted(column) + ", which " + key() + "." + setting + " names."
                    + Spelling.suggestion(column, header.names()));
        }
        return index;
    }

    private int indexOf(String column) {
        List<Integer> found = header.named(column);
        if (found.size() > 1) {
            refuse("has more than one column named " + InputLog.quoted(column) + " on line "
                    + requireNonNull(rows).headerLine() + ". Rename or remove one.");
        }
        return found.isEmpty() ? NONE : found.get(0);
    }

    private int find(String ours) {
        int index = header.find(ours);
        return index == NONE ? NONE : indexOf(header.names().get(index));
    }

    public boolean has(String column) {
        return find(column) != NONE;
    }

    /** Which of some alternative columns to read: one named under {@code columns}, or else the first present. */
    public String choose(String... alternatives) {
        Optional<String> chosen = Stream.of(alternatives)
                .filter(source.columns()::containsKey)
                .findFirst()
                .or(() -> Stream.of(alternatives).filter(this::has).findFirst());
        if (chosen.isEmpty()) {
            lacks(
                    Stream.of(alternatives).map(InputLog::quoted).collect(Collectors.joining(" or "))
                            + ". If it has another name, give that under " + key() + ".columns.",
                    Remedy.of(source, settingFor(alternatives)));
        }
        return chosen.orElse("");
    }

    /** The setting that would supply a column that is lacking. */
    private String[] settingFor(String... alternatives) {
        for (String ours : List.of("year", "age")) {
            String pattern = List.of(alternatives).contains(ours) && source.across() == null
                    ? Spread.likelyPattern(header.names(), ours)
                    : null;
            if (pattern != null) {
                return new String[] {
                    "across: {" + ours + ": " + Yaml.text(pattern) + "}  # if those columns hold the amounts"
                };
            }
        }
        List<String> free = new ArrayList<>(header.names());
        source.kind().columns().stream()
                .map(header::find)
                .filter(index -> index != NONE)
                .forEach(index -> free.remove(name(index)));
        return new String[] {"columns:", "  " + alternatives[0] + ": " + (free.isEmpty() ? "" : Remedy.oneOf(free))};
    }

    public <T> Column<T> column(String name, CellType<T> type) {
        return register(
                name,
                new Column<>(
                        this, find(choose(name)), name, type, source.codes().get(name)));
    }

    private <T> Column<T> register(String name, Column<T> column) {
        if (column.isPresent()) {
            columns.putIfAbsent(name, column);
        }
        return column;
    }

    public <T> @Nullable Column<T> optional(String name, CellType<T> type) {
        return has(name) ? column(name, type) : null;
    }

    /** Any column, by our name or the file's own, that a section of the configuration asks for. */
    public Column<String> further(String name, CellType<String> type, String askedBy) {
        int index = has(name) ? find(name) : indexOf(name);
        if (index == NONE) {
            lacks(InputLog.quoted(name) + ", which " + askedBy + " names." + Spelling.suggestion(name, header.names()));
        }
        return register(name, new Column<>(this, index, name, type, null));
    }

    private void lacks(String column) {
        lacks(column, "");
    }

    private void lacks(String column, String remedy) {
        if (!header.names().isEmpty()) {
            refuse("has no column " + column + " The header on line "
                    + requireNonNull(rows).headerLine() + " has "
                    + header.names().stream().limit(40).map(InputLog::quoted).collect(Collectors.joining(", ")) + "."
                    + remedy);
        }
    }

    /** Moves to the next row that {@code where} keeps. */
    public boolean next() {
        Rows row = rows;
        if (!readable || row == null) {
            return false;
        }
        if (checksum == null) {
            checksum = new Checksum(
                    Stream.concat(source.parts().stream().map(DataSource.Part::path), row.companions().stream())
                            .distinct()
                            .toList());
        }
        try {
            while (advance(row)) {
                rowsRead++;
                if (row.width() != header.names().size()) {
                    rejectRow(
                            "the row has " + InputLog.count(row.width(), "cell"),
                            "but the header has " + header.names().size()
                                    + ". Look for a missing cell, or a delimiter in text without quotes. Start a footnote with #.");
                } else if (!isWanted(row)) {
                    leaveOut("Not selected by the configuration's filter");
                } else if (totals.repeats(row)) {
                    leaveOut("A total of other rows");
                } else if (++rowsKept > mostRows) {
                    refuse("has more than " + InputLog.count(mostRows, "row") + ", the limit for " + key()
                            + ". Group the rows, or keep fewer with \"where\".");
                    return false;
                } else {
                    return true;
                }
            }
            sha256 = checksum.await();
            row.notices().forEach(sentence -> notice(isStacked ? sentence : source.file() + " " + sentence));
            columns.values().forEach(column -> column.notices().forEach(this::notice));
            checkSelection();
        } catch (IOException e) {
            refuse(e);
        }
        readable = false;
        return false;
    }

    public boolean isWanted(Rows row) {
        boolean wanted = true;
        for (int i = 0; i < filters.size(); i++) {
            wanted &= filters.get(i).keeps(row);
        }
        return wanted;
    }

    private void checkSelection() {
        if (rowsRead == 0) {
            reject("has a header but no rows.");
        } else if (rowsKept == 0 && sound) {
            String[] lines = Stream.concat(Stream.of("where:"), filters.stream().flatMap(RowFilter::remedy))
                    .toArray(String[]::new);
            reject("no row matches " + key() + ".where. "
                    + filters.stream().map(RowFilter::valuesSeen).collect(Collectors.joining(" "))
                    + (lines.length == 1 ? "" : Remedy.of(source, lines)));
        }
        for (RowFilter filter : filters) {
            if (!filter.unmatched().isEmpty()) {
                findings.notice("The filter on " + source.file() + " asks for " + InputLog.some(filter.unmatched())
                        + " in column " + InputLog.quoted(filter.column()) + ", which no row has.");
            }
        }
    }

    String cell(int index) {
        return requireNonNull(rows).cell(index);
    }

    String label(int index) {
        return requireNonNull(rows).label(index);
    }

    @Nullable
    String fault(int index) {
        return requireNonNull(rows).fault(index);
    }

    /** Whether the cell holds an error instead of a value; if so, the reading proper records that. */
    boolean rejectFault(int index) {
        String fault = fault(index);
        if (fault != null && scans == 0) {
            rejectCell(index, fault);
        }
        return fault != null;
    }

    public boolean countsDaysFrom1904() {
        return requireNonNull(rows).countsDaysFrom1904();
    }

    /** Which of the stacked files or sheets the row is in. */
    int part() {
        return part;
    }

    /** Identifies the current row, for {@link #rejectLine} and {@link #place}. */
    public long line() {
        return requireNonNull(rows).line();
    }

    /** Such as "line 12". */
    public String place(long line) {
        return "line " + Parts.lineInPart(line) + (isStacked ? " of " + Parts.place(source, Parts.partOf(line)) : "");
    }

    
    public void leaveOut(CharSequence reason) {
        leftOut.computeIfAbsent(Text.of(reason), key -> new long[1])[0]++;
    }

    void rejectCell(int index, CharSequence cause) {
        rejectCell(index, cause, values -> "");
    }

    /** {@code remedy} is given all the values that were rejected for this cause. */
    void rejectCell(int index, CharSequence cause, Function<List<String>, String> remedy) {
        String shown = cell(index).isEmpty() ? label(index) : cell(index);
        rejectValue(line(), requireNonNull(rows).columnOf(index), shown, cause, remedy);
    }

    /** Records a problem with the current row; {@code cause} follows {@code subject} and is the same for all of its kind. */
    public void rejectRow(CharSequence subject, CharSequence cause) {
        rejectLine(line(), subject, cause);
    }

    /** Records a problem with a value of a column, at the line where it first occurs. */
    public void rejectValue(
            long line, String column, String value, CharSequence cause, Function<List<String>, String> remedy) {
        sound = false;
        findings.problem(
                Parts.place(source, Parts.partOf(line)),
                Parts.lineInPart(line),
                column,
                value,
                cause.toString(),
                remedy);
    }

    public void rejectLine(long line, CharSequence subject, CharSequence cause) {
        rejectValue(line, "", subject.toString(), cause, values -> "");
    }

    /** Records a problem with the file as a whole. */
    public void reject(CharSequence cause) {
        sound = false;
        findings.problem(source.file(), cause.toString());
    }

    /** Records a problem that makes the rows unreadable. */
    public void refuse(CharSequence cause) {
        readable = false;
        reject(cause);
    }

    public void notice(CharSequence sentence) {
        findings.notice(sentence);
    }

    /** Whether no problem has been found. Checks of completeness are pointless after one. */
    public boolean isSound() {
        return sound;
    }

    public FileSummary summary() {
        List<FileSummary.LeftOut> reasons = leftOut.entrySet().stream()
                .map(entry -> new FileSummary.LeftOut(entry.getKey(), entry.getValue()[0]))
                .sorted(Comparator.comparing(out -> out.reason().toString()))
                .toList();
        long unused = reasons.stream().mapToLong(FileSummary.LeftOut::rows).sum();
        return new FileSummary(source.kind(), source.file(), sha256, rowsRead, rowsRead - unused, reasons);
    }

    @Override
    public void close() {
        if (checksum != null) {
            checksum.cancel();
        }
        try {
            if (rows != null) {
                rows.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
