package org.sojourn.input.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.input.table.Rows;
import org.sojourn.text.Text;

/** Rows that reshape others, and override only what they change. */
abstract class ForwardingRows implements Rows {
    static final int MADE_HERE = -1;

    abstract Rows inner();

    /** The inner rows' column behind one of ours, or {@link #MADE_HERE}. */
    abstract int origin(int index);

    @Override
    public String cell(int index) {
        return inner().cell(origin(index));
    }

    @Override
    public String label(int index) {
        return origin(index) == MADE_HERE ? "" : inner().label(origin(index));
    }

    @Override
    public @Nullable Text fault(int index) {
        return origin(index) == MADE_HERE ? null : inner().fault(origin(index));
    }

    @Override
    public String columnOf(int index) {
        return origin(index) == MADE_HERE ? header().get(index) : inner().columnOf(origin(index));
    }

    /** A damaged row has as many cells too few or too many as it had. */
    @Override
    public int width() {
        return inner().width() - inner().header().size() + header().size();
    }

    @Override
    public boolean next() throws IOException {
        return inner().next();
    }

    @Override
    public long headerLine() {
        return inner().headerLine();
    }

    @Override
    public long line() {
        return inner().line();
    }

    @Override
    public List<Text> readAs() {
        return inner().readAs();
    }

    @Override
    public List<Text> remarks(Text file) {
        return inner().remarks(file);
    }

    @Override
    public boolean countsDaysFrom1904() {
        return inner().countsDaysFrom1904();
    }

    @Override
    public List<Path> companions() {
        return inner().companions();
    }

    @Override
    public void close() throws IOException {
        inner().close();
    }
}
