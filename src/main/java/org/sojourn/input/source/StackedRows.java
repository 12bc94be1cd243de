package org.sojourn.input.source;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.DataSource;
import org.sojourn.config.Spelling;
import org.sojourn.input.table.BadFile;
import org.sojourn.input.table.Rows;
import org.sojourn.text.Text;

/** Several files or sheets, one under another, with their columns matched by name. One is open at a time. */
final class StackedRows extends ForwardingRows {
    static final Text ABSENT = say("source.absentColumn");

    private final DataSource source;
    private final List<String> header = new ArrayList<>();
    private final List<int[]> origins = new ArrayList<>();
    private final List<Text> readAs = new ArrayList<>();
    private final List<Text> remarks = new ArrayList<>();
    private final Set<Path> companions = new LinkedHashSet<>();
    private Rows current;
    private int part;
    private String name;

    StackedRows(DataSource source) throws IOException {
        this.source = source;
        for (int at = 0; at < source.parts().size(); at++) {
            try (Rows rows = Parts.open(source, at)) {
                if (rows.header().isEmpty()) {
                    throw new Parts.Unreadable(at, new BadFile(say("source.emptyPart")));
                }
                origins.add(match(rows.header()));
                companions.addAll(rows.companions());
            }
        }
        header.add("part");
        current = Parts.open(source, 0);
        name = Parts.name(source, 0);
    }

    /** Adds a part's new columns, and gives its column for each so far. */
    private int[] match(List<String> names) {
        List<String> plain = new ArrayList<>(names.stream().map(Spelling::plain).toList());
        IntStream.Builder found = IntStream.builder();
        boolean[] taken = new boolean[names.size()];
        for (String known : header) {
            int index = names.contains(known) && !taken[names.indexOf(known)]
                    ? names.indexOf(known)
                    : plain.indexOf(Spelling.plain(known));
            found.add(index < 0 ? MADE_HERE : index);
            if (index >= 0) {
                taken[index] = true;
                plain.set(index, "\0");
            }
        }
        for (int index = 0; index < taken.length; index++) {
            if (!taken[index]) {
                header.add(names.get(index));
                found.add(index);
            }
        }
        return found.build().toArray();
    }

    @Override
    public boolean next() throws IOException {
        while (!advance()) {
            Text place = Parts.place(source, part);
            current.readAs().forEach(line -> readAs.add(say("source.about", place, line)));
            remarks.addAll(current.remarks(place));
            if (part + 1 == source.parts().size()) {
                return false;
            }
            current.close();
            current = Parts.open(source, ++part);
            name = Parts.name(source, part);
        }
        return true;
    }

    private boolean advance() throws IOException {
        try {
            return current.next();
        } catch (IOException e) {
            throw new Parts.Unreadable(part, e);
        }
    }

    @Override
    Rows inner() {
        return current;
    }

    @Override
    int origin(int index) {
        return index < origins.get(part).length ? origins.get(part)[index] : MADE_HERE;
    }

    private boolean isPartColumn(int index) {
        return index == header.size() - 1;
    }

    @Override
    public String cell(int index) {
        return origin(index) != MADE_HERE ? super.cell(index) : isPartColumn(index) ? name : "";
    }

    /** A file also answers to its name without the folders. */
    @Override
    public String label(int index) {
        return isPartColumn(index) && source.files().size() > 1
                ? name.replaceFirst(".*[/\\\\]", "")
                : super.label(index);
    }

    @Override
    public @Nullable Text fault(int index) {
        return origin(index) == MADE_HERE && !isPartColumn(index) ? ABSENT : super.fault(index);
    }

    @Override
    public long line() {
        return Parts.line(part, current.line());
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public List<Text> readAs() {
        return readAs;
    }

    /** Each names its own part. */
    @Override
    public List<Text> remarks(Text file) {
        return remarks;
    }

    @Override
    public List<Path> companions() {
        return List.copyOf(companions);
    }
}
