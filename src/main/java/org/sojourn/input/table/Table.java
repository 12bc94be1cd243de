package org.sojourn.input.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.FileForm;

/** The table in a file, without its titles, blank rows and footnotes. */
public final class Table implements Rows {
    private static final int LONGEST_QUOTE = 100;
    private static final int MOST_CHARACTERS_AHEAD = 4_000_000;
    private static final Pattern LIFE_TABLE =
            Pattern.compile("Life tables \\((period|cohort)[^)]*\\),? (Females|Males)?");

    private final RowSource source;
    private final Deque<Preamble.Line> ahead = new ArrayDeque<>();
    private final List<String> header = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private Preamble.@Nullable Line held;
    private long headerLine;
    private int width;
    private long rows;
    private long blanks;
    private boolean afterBlank;
    private boolean ended;
    private String sexInTitle = "";

    private Table(RowSource source) {
        this.source = source;
    }

    /** Opens a file; {@code isKnown} tells the names that mark its header. */
    public static Table open(Path path, FileForm form, Predicate<String> isKnown) throws IOException {
        Table table = new Table(Formats.open(path, form, isKnown));
        try {
            table.readHeader(isKnown);
            return table;
        } catch (IOException e) {
            table.close();
            throw e;
        }
    }

    private void readHeader(Predicate<String> isKnown) throws IOException {
        List<Preamble.Line> lines = new ArrayList<>();
        for (long size = 0; lines.size() < Preamble.ROWS && size < MOST_CHARACTERS_AHEAD && advance(); ) {
            lines.add(current());
            size += current().text().length();
        }
        if (lines.isEmpty()) {
            return;
        }
        int at = Preamble.header(lines, isKnown);
        headerLine = lines.get(at).number();
        header.addAll(lines.get(at).cells());
        ahead.addAll(lines.subList(at + 1, lines.size()));
        if (!ahead.isEmpty()
                && ahead.getFirst().text().matches("[-=+ ]{5,}")
                && ahead.getFirst().text().contains("--")) {
            ahead.removeFirst();
            blanks++;
        }
        if (hasRowNumbers()) {
            header.add(0, "");
        }
        width = header.size();
        for (int index = 0; index < width; index++) {
            if (header.get(index).isEmpty()) {
                header.set(index, "column " + (index + 1));
            }
        }
        readTitles(lines.subList(0, at));
    }

    /** R's write.table numbers the rows and gives that column no place in the header. */
    private boolean hasRowNumbers() {
        int number = 0;
        for (Preamble.Line line : ahead) {
            List<String> cells = line.cells();
            if (Preamble.startsFootnotes(line, header.size())) {
                break;
            }
            if (cells.size() != header.size() + 1
                    || cells.get(header.size()).isEmpty()
                    || !cells.get(0).equals(String.valueOf(++number))) {
                return false;
            }
        }
        return number > 2 && !header.get(0).equalsIgnoreCase("id");
    }

    private void readTitles(List<Preamble.Line> titles) throws IOException {
        for (Preamble.Line title : titles) {
            if (Preamble.looksLikeData(title, width)) {
                throw new IOException("line " + title.number()
                        + " looks like data or a second header, but is above the header on line " + headerLine
                        + ". Give the table one header, above its rows");
            }
            Matcher lifeTable = LIFE_TABLE.matcher(title.text());
            if (lifeTable.find()) {
                if (lifeTable.group(1).equals("cohort")) {
                    throw new IOException(
                            "it is a cohort life table, whose years are years of birth. Use the period table");
                }
                if (lifeTable.group(2) != null && header.stream().noneMatch("sex"::equalsIgnoreCase)) {
                    sexInTitle = lifeTable.group(2).equals("Males") ? "male" : "female";
                    header.add("sex");
                }
            }
        }
        if (!titles.isEmpty()) {
            noteSkipped(titles.size(), "above its header", titles.get(0));
        }
    }

    private void noteSkipped(long count, String place, Preamble.Line first) {
        String text = first.text().replaceAll("\\p{Cntrl}", " ");
        notices.add("has " + count + (count == 1 ? " line" : " lines") + " of text " + place + ", skipped from line "
                + first.number() + ": \""
                + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\".");
    }

    private boolean advance() throws IOException {
        afterBlank = false;
        while (!ended && source.next()) {
            if (++rows > Limits.ROWS) {
                throw Limits.exceeded("it has", Limits.ROWS, "rows");
            }
            if (source.width() > Limits.COLUMNS) {
                throw Limits.exceeded("line " + source.line() + " has", Limits.COLUMNS, "columns");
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
        return new Preamble.Line(
                source.line(),
                IntStream.range(0, source.width()).mapToObj(source::cell).toList(),
                afterBlank);
    }

    private boolean step() throws IOException {
        held = ahead.pollFirst();
        return held != null || advance();
    }

    @Override
    public boolean next() throws IOException {
        if (!step()) {
            return false;
        }
        if (storedWidth() == width
                && (!stored(width - 1).isEmpty() || (width > 2 && !stored(1).isEmpty()))) {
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
                throw new IOException("line " + first.number() + " is text among the rows, which go on at line "
                        + line.number() + ". Remove it, and keep one table in a file");
            }
        }
        noteSkipped(count, "below its rows", first);
        return false;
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
    public List<String> understanding() {
        return List.of(
                source.format(),
                "Header on line " + headerLine + (blanks == 0 ? "" : "; blank rows skipped: " + blanks)
                        + (sexInTitle.isEmpty() ? "" : "; sex taken from the title: " + sexInTitle));
    }

    @Override
    public List<String> notices() {
        return Stream.concat(source.assumptions().stream(), notices.stream()).toList();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
