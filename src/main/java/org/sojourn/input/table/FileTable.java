package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.FileForm;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** The table in a file, without its titles, blank rows and footnotes. */
public final class FileTable implements Rows {
    private static final int LONGEST_QUOTE = 100;
    private static final int MOST_CHARACTERS_AHEAD = 4_000_000;
    private static final int FILLED_IN_A_ROW = 3;

    /** The last rows of old and new Excel sheets. */
    private static final List<Long> SHEET_ENDS = List.of(1L << 16, 1L << 20);

    private static final Pattern LIFE_TABLE =
            Pattern.compile("Life tables \\((period|cohort)[^)]*\\),? (Females|Males)?");

    private final RowSource source;
    private final Deque<Preamble.Line> ahead = new ArrayDeque<>();
    private final List<String> header = new ArrayList<>();

    /** Each is given the file's name. */
    private final List<UnaryOperator<Text>> remarks = new ArrayList<>();

    private Preamble.@Nullable Line held;
    private long headerLine;
    private int width;
    private long lastLine;
    private long blanks;
    private boolean afterBlank;
    private boolean ended;
    private String sexInTitle = "";

    private FileTable(RowSource source) {
        this.source = source;
    }

    /** Opens a file; {@code isKnown} tells the names that mark its header. */
    public static FileTable open(Path path, FileForm form, Predicate<String> isKnown) throws IOException {
        FileTable table = new FileTable(Formats.open(path, form, isKnown));
        try {
            table.readHeader(isKnown);
            return table;
        } catch (IOException e) {
            table.close();
            throw e;
        }
    }

    private void readHeader(Predicate<String> isKnown) throws IOException {
        if (source.isBareTable()) {
            if (advance()) {
                headerLine = source.line();
                header.addAll(current().cells());
                width = header.size();
            }
            return;
        }
        List<Preamble.Line> lines = new ArrayList<>();
        for (long size = 0; lines.size() < Preamble.ROWS && size < MOST_CHARACTERS_AHEAD && advance(); ) {
            Preamble.Line line = current();
            lines.add(line);
            for (String cell : line.cells()) {
                size += cell.length();
            }
        }
        if (lines.isEmpty()) {
            return;
        }
        int at = Preamble.header(lines, isKnown);
        headerLine = lines.get(at).number();
        header.addAll(lines.get(at).cells());
        ahead.addAll(lines.subList(at + 1, lines.size()));
        if (!ahead.isEmpty() && ahead.getFirst().isRule()) {
            ahead.removeFirst();
            blanks++;
        }
        if (!ahead.isEmpty() && ahead.getFirst().cells().size() != header.size() && !source.omitsEmptyCells()) {
            fitHeader();
        }
        width = header.size();
        for (int index = 0; index < width; index++) {
            if (header.get(index).isEmpty()) {
                header.set(index, "column " + (index + 1));
            }
        }
        readTitles(lines.subList(0, at));
    }

    /** Mends a header that is one cell shorter or longer than all of the first rows, where the cause is plain. */
    private void fitHeader() {
        int size = header.size();
        List<List<String>> rows = ahead.stream()
                .takeWhile(line -> !Preamble.startsFootnotes(line, size))
                .map(Preamble.Line::cells)
                .toList();
        if (rows.size() < 3) {
            return;
        }
        if (rows.stream().allMatch(row -> row.size() == size - 1)
                && header.get(size - 1).isEmpty()) {
            header.remove(size - 1);
        } else if (rows.stream()
                .allMatch(row -> row.size() == size + 1 && row.get(size).isEmpty())) {
            header.add("");
        } else if (rows.stream()
                        .allMatch(row -> row.size() == size + 1 && row.get(0).matches("\\d+"))
                && isKey(rows, 0)
                && (isKey(rows, 1) || !header.get(0).equalsIgnoreCase("id"))) {
            header.add(0, "");
            remarks.add(name -> say("table.rowNumbers", name));
        }
    }

    private static boolean isKey(List<List<String>> rows, int column) {
        return rows.stream().map(row -> row.get(column)).distinct().count() == rows.size();
    }

    private void readTitles(List<Preamble.Line> titles) throws IOException {
        for (Preamble.Line title : titles) {
            if (Preamble.looksLikeData(title, width)) {
                throw new BadFile(say("table.dataAboveHeader", title.number(), headerLine));
            }
            Matcher lifeTable = LIFE_TABLE.matcher(title.text());
            if (lifeTable.find()) {
                if (lifeTable.group(1).equals("cohort")) {
                    throw new BadFile(say("table.cohortLifeTable"));
                }
                if (lifeTable.group(2) != null && header.stream().noneMatch("sex"::equalsIgnoreCase)) {
                    sexInTitle = lifeTable.group(2).equals("Males") ? "male" : "female";
                    header.add("sex");
                }
            }
        }
        if (!titles.isEmpty()) {
            remarks.add(name ->
                    say("table.titles", name, titles.size(), titles.get(0).number(), start(titles.get(0))));
        }
    }

    private static String start(Preamble.Line line) {
        String text = line.text().replaceAll("\\p{Cntrl}", " ");
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }

    private boolean advance() throws IOException {
        afterBlank = false;
        while (!ended && source.next()) {

            if (source.width() > FileLimits.COLUMNS) {
                throw FileLimits.exceeded(
                        say("table.limit.lineColumns", source.line(), Numeral.of(FileLimits.COLUMNS)));
            }
            if (!source.isBlank()) {
                return true;
            }
            blanks++;
            afterBlank = true;
        }
        ended = true;
        return false;
    }

    private Preamble.Line current() {
        List<String> cells = new ArrayList<>();
        for (int index = 0; index < source.width(); index++) {
            cells.add(source.cell(index));
        }
        return new Preamble.Line(source.line(), cells, afterBlank);
    }

    private boolean step() throws IOException {
        held = ahead.pollFirst();
        return held != null || advance();
    }

    @Override
    public boolean next() throws IOException {
        if (!step()) {
            if (SHEET_ENDS.contains(lastLine)) {
                remarks.add(name -> say("table.sheetEnd", name, lastLine));
            }
            return false;
        }
        lastLine = line();
        if (source.isBareTable() || isFilled()) {
            return true;
        }
        Preamble.Line first = held == null ? current() : held;
        if (!Preamble.startsFootnotes(first, width)) {
            return true;
        }
        long count = 1;
        for (; step(); count++) {
            Preamble.Line line = held == null ? current() : held;
            if (!Preamble.startsFootnotes(line, width)
                    && line.numbers() > 0
                    && line.filled().size() > 1) {
                throw new BadFile(say("table.textAmongRows", first.number(), line.number()));
            }
        }
        long skipped = count;
        remarks.add(name -> say("table.footnotes", name, skipped, first.number(), start(first)));
        return false;
    }

    /** Whether the row is too full to be a footnote, which spares nearly every row a closer look. */
    private boolean isFilled() {
        int stored = storedWidth();
        if (stored == width && !stored(stored - 1).isEmpty()) {
            return true;
        }
        int filled = 0;
        for (int index = 0; index < stored && filled < FILLED_IN_A_ROW; index++) {
            filled += stored(index).isEmpty() ? 0 : 1;
        }
        return filled == FILLED_IN_A_ROW && (stored == width || source.omitsEmptyCells());
    }

    private int storedWidth() {
        return held == null ? source.width() : held.cells().size();
    }

    private String stored(int index) {
        return held == null ? source.cell(index) : held.cells().get(index);
    }

    @Override
    public int width() {
        int stored = storedWidth();
        return (stored < width && source.omitsEmptyCells() ? width : stored) + header.size() - width;
    }

    @Override
    public String cell(int index) {
        if (index >= width) {
            return sexInTitle;
        }
        return index < storedWidth() ? stored(index) : "";
    }

    @Override
    public long line() {
        return held == null ? source.line() : held.number();
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public long headerLine() {
        return headerLine;
    }

    @Override
    public List<Text> readAs() {
        return List.of(source.format(), say("table.header", headerLine, blanks, sexInTitle));
    }

    @Override
    public List<Text> remarks(Text name) {
        return Stream.concat(source.assumptions(name).stream(), remarks.stream().map(remark -> remark.apply(name)))
                .toList();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    @Override
    public String label(int index) {
        return index < width ? source.label(index, cell(index)) : "";
    }

    @Override
    public @Nullable Text fault(int index) {
        return source.fault(cell(index));
    }

    @Override
    public boolean countsDaysFrom1904() {
        return source.countsDaysFrom1904();
    }

    @Override
    public List<Path> companions() {
        return source.companions();
    }
}
