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

/** Columns set apart by spaces. Where a cell is empty or holds spaces, its place under the header decides. */
final class AlignedRows extends ListedRows {
    private final TextFile file;
    private final BufferedReader reader;
    private final Delimiter delimiter;
    private final List<MatchResult> header;

    AlignedRows(TextFile file, Delimiter delimiter, String header) {
        this.file = file;
        reader = new BufferedReader(file);
        this.delimiter = delimiter;
        this.header = delimiter.spans(header);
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
            cells.set(under[0], word.group());
        }
        return cells;
    }

    @Override
    public String format() {
        return file.format() + delimiter.description();
    }

    @Override
    public List<String> assumptions() {
        return file.assumptions();
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
