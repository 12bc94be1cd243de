package org.sojourn.input.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.text.Text;

/** Columns set apart by spaces. Where a cell is empty or holds spaces, its place under the header decides. */
final class AlignedRows extends ListedRows {
    private final TextFile file;
    private final BufferedReader reader;
    private final Delimiter delimiter;

    private final List<Span> header = new ArrayList<>();

    private record Span(int start, int end) {}

    /** {@code lines} are the file's first. */
    AlignedRows(TextFile file, Delimiter delimiter, List<String> lines, String headerText) {
        this.file = file;
        reader = new BufferedReader(file);
        this.delimiter = delimiter;
        delimiter.spans(headerText).forEach(name -> header.add(new Span(name.start(), name.end())));
        // R prints the rows' numbers to the left of the first name.
        List<MatchResult> first = lines.stream()
                .skip(lines.indexOf(headerText) + 1L)
                .findFirst()
                .map(delimiter::spans)
                .orElse(List.of());
        if (first.size() > 1
                && first.get(0).end() < header.get(0).start()
                && first.get(0).group().matches("\\d+")) {
            header.add(0, new Span(0, header.get(0).start() - 1));
        }
    }

    @Override
    public boolean next() throws IOException {
        String text = reader.readLine();
        if (text == null) {
            return false;
        }
        List<String> cells = delimiter.split(text);
        if (cells.size() != header.size() && !cells.isEmpty()) {
            cells = Objects.requireNonNullElse(byPlace(text), cells);
        }
        set(line() + 1, cells);
        return true;
    }

    /** Null unless the line reaches the last column and each word lies under exactly one name. */
    private @Nullable List<String> byPlace(String text) {
        if (header.isEmpty() || text.length() <= header.get(header.size() - 1).start()) {
            return null;
        }
        List<String> cells = new ArrayList<>(Collections.nCopies(header.size(), ""));
        for (MatchResult word : delimiter.spans(text)) {
            int[] under = IntStream.range(0, header.size())
                    .filter(index -> header.get(index).start() < word.end()
                            && word.start() < header.get(index).end())
                    .toArray();
            if (under.length != 1 || !cells.get(under[0]).isEmpty()) {
                return null;
            }
            cells.set(under[0], Delimiter.unquoted(word.group()));
        }
        return cells;
    }

    @Override
    public Text format() {
        return file.format(delimiter);
    }

    @Override
    public List<Text> assumptions(Text name) {
        return file.assumptions(name);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
