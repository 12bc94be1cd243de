package org.sojourn.input.source;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Codes;
import org.sojourn.config.DataSource;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.table.Rows;
import org.sojourn.input.totals.AmountTable;
import org.sojourn.input.totals.Totals;
import org.sojourn.registry.Range;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/**
 * One entry of {@code data}, open for reading. A reader asks for its columns by our names, then loops on {@link #next}.
 * A file that cannot be opened, or lacks a column, has its problem recorded and gives no rows.
 */
public final class DataFile implements AmountTable, AutoCloseable {
    private static final Text NOT_SELECTED = say("source.notSelected");
    private static final Text TOTAL = say("source.total");

    private final DataSource source;
    private final InputLog log;
    private final FileProblems problems;
    private final RowCursor cursor;
    private final Header header;
    private final ColumnFinder finder;
    private final RowSelection selection;
    private final Map<Text, long[]> leftOut = new HashMap<>();
    private final Map<String, Column<?>> columns = new LinkedHashMap<>();
    private Totals totals;
    private @Nullable Checksum checksum;
    private long rowsRead;
    private long rowsKept;
    private String sha256 = "";
    private boolean finished;

    public DataFile(DataSource source, InputLog log) {
        this.source = source;
        this.log = log;
        problems = new FileProblems(source, log);
        cursor = new RowCursor(source, problems);
        cursor.open();
        header = new Header(source, cursor.isOpen() ? cursor.row().header() : List.of());
        if (cursor.isOpen() && header.names().isEmpty()) {
            problems.refuse(say("source.empty"));
        }
        finder = new ColumnFinder(
                source, header, header.names().isEmpty() ? 0 : cursor.row().headerLine(), problems);
        selection = new RowSelection(source, finder, cursor);
        finder.checkSettings();
        totals = new Totals(this, header, false);
    }

    @Override
    public DataSource source() {
        return source;
    }

    public Header header() {
        return header;
    }

    @Override
    public String name(int index) {
        return header.names().get(index);
    }

    @Override
    public String nameOf(String ours) {
        int index = header.find(ours);
        return index == Header.NONE ? ours : name(index);
    }

    public boolean has(String column) {
        return finder.has(column);
    }

    /** Which of some alternative columns to read: one named under {@code columns}, or else the first present. */
    public String choose(String... alternatives) {
        return finder.choose(List.of(alternatives));
    }

    public <T> Column<T> column(String name, CellType<T> type) {
        return register(finder.find(choose(name)), name, type, source.codes().get(name));
    }

    public <T> @Nullable Column<T> optional(String name, CellType<T> type) {
        return has(name) ? column(name, type) : null;
    }

    /** Any column, by our name or the file's own, that a section of the configuration asks for. */
    public Column<String> further(String name, CellType<String> type, String askedBy) {
        return register(has(name) ? finder.find(name) : finder.require(name, askedBy), name, type, null);
    }

    /** Likewise, with the entry's {@code codes}, and the setting to show where the column is lacking. */
    public <T> Column<T> further(String name, CellType<T> type, String askedBy, Text remedy) {
        int index = has(name) ? finder.find(name) : finder.require(name, askedBy, remedy);
        return register(index, name, type, source.codes().get(name));
    }

    private <T> Column<T> register(int index, String name, CellType<T> type, @Nullable Codes codes) {
        Column<T> column = new Column<>(this, cursor, index, name, type, codes);
        if (index != Header.NONE) {
            columns.putIfAbsent(name, column);
        }
        return column;
    }

    @Override
    public Supplier<@Nullable Range> bands(String ours, CellType<Range> type) {
        Column<Range> column = optional(ours, type);
        return () -> column == null ? null : column.peek();
    }

    /** Moves to the next row that {@code where} keeps. */
    public boolean next() {
        if (finished || !problems.isReadable()) {
            return false;
        }
        Rows row = cursor.row();
        if (checksum == null) {
            checksum = new Checksum(
                    Stream.concat(source.parts().stream().map(DataSource.Part::path), row.companions().stream())
                            .distinct()
                            .toList());
        }
        try {
            while (cursor.advance()) {
                rowsRead++;
                if (row.width() != header.names().size()) {
                    rejectRow(
                            say("source.rowWidth", Numeral.of(row.width())),
                            say("source.headerWidth", header.names().size()));
                } else if (!selection.keeps(row)) {
                    leaveOut(NOT_SELECTED);
                } else if (totals.repeats(row)) {
                    leaveOut(TOTAL);
                } else if (++rowsKept > source.kind().mostRows()) {
                    refuse(say("source.tooManyRows", Numeral.of(source.kind().mostRows()), key()));
                    return false;
                } else {
                    return true;
                }
            }
            sha256 = checksum.await();
            finish();
        } catch (IOException e) {
            problems.refuse(e);
        }
        return false;
    }

    private void finish() {
        finished = true;
        cursor.row().remarks(Text.verbatim(source.file())).forEach(log::notice);
        columns.values().forEach(column -> column.notices().forEach(log::notice));
        if (rowsRead == 0) {
            reject(say("source.noRows"));
        } else if (rowsKept == 0 && isSound()) {
            reject(selection.whyNoneIsKept());
        }
        selection.notices().forEach(log::notice);
    }

    /** Starts again from the first row, now seeking totals however large the file is. */
    public void rewindWithoutTotals() {
        totals = new Totals(this, header, true);
        leftOut.clear();
        rowsRead = 0;
        rowsKept = 0;
        finished = false;
        problems.retry();
        cursor.open();
    }

    /** Columns read the scan's rows meanwhile. */
    @Override
    public void scan(Predicate<Rows> goOn) {
        cursor.scan(header.names().size(), goOn);
    }

    @Override
    public void scanColumn(int index, Predicate<String> goOn) {
        int wanted = cursor.part();
        scan(row -> cursor.part() < wanted || (cursor.part() == wanted && goOn.test(row.cell(index))));
    }

    @Override
    public boolean isWanted(Rows row) {
        return selection.keeps(row);
    }

    @Override
    public boolean countsDaysFrom1904() {
        return cursor.row().countsDaysFrom1904();
    }

    /** Identifies the current row, for {@link #rejectLine} and {@link #place}. */
    public long line() {
        return cursor.row().line();
    }

    /** Such as "line 12". */
    public Text place(long line) {
        Text part = source.parts().size() > 1 ? Parts.place(source, Parts.partOf(line)) : Text.EMPTY;
        return say("source.line", Parts.lineInPart(line), part);
    }

    /** Counts the current row as not used. Keep {@code reason} in a constant, since many rows may have it. */
    public void leaveOut(Text reason) {
        leftOut.computeIfAbsent(reason, key -> new long[1])[0]++;
    }

    /** Records a problem with the current row; {@code cause} follows {@code subject} and is the same for all of its kind. */
    public void rejectRow(Text subject, Text cause) {
        rejectLine(line(), subject, cause);
    }

    public void rejectLine(long line, Text subject, Text cause) {
        problems.rejectValue(line, "", subject.toString(), cause, FileProblems.NO_REMEDY);
    }

    /** Records a problem with a value of a column, at the line where it first occurs. */
    public void rejectValue(long line, String column, String value, Text cause, Function<List<String>, Text> remedy) {
        problems.rejectValue(line, column, value, cause, remedy);
    }

    @Override
    public void reject(Text cause) {
        problems.reject(cause);
    }

    @Override
    public void refuse(Text cause) {
        problems.refuse(cause);
    }

    @Override
    public void notice(Text sentence) {
        log.notice(sentence);
    }

    /** Whether no problem has been found. Checks of completeness are pointless after one. */
    public boolean isSound() {
        return problems.isSound();
    }

    /** Short lines that say how the file was understood; complete once it is read. */
    public List<Text> readAs() {
        List<Text> lines = new ArrayList<>(cursor.isOpen() ? cursor.row().readAs() : List.of());
        columns.values().forEach(column -> lines.add(column.description()));
        return lines;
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
            cursor.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
