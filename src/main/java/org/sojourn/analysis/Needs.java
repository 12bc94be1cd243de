package org.sojourn.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.sojourn.config.Context;
import org.sojourn.config.DataKind;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.input.OwnFile;
import org.sojourn.input.source.DataFile;
import org.sojourn.text.Text;

/** Where one analysis declares the data and results that it needs. */
public final class Needs {
    private final Context context;
    private final Set<Class<?>> results = new LinkedHashSet<>();
    private final List<OwnFile<?>> files = new ArrayList<>();

    public Needs(Context context) {
        this.context = context;
    }

    /** The rest of the configuration, and the place to say what the registry must hold. */
    public Context context() {
        return context;
    }

    /** A key at the top of the configuration. */
    public Setting section(Key<?> key) {
        return context.section(key);
    }

    /** Has this analysis wait for another, if that is asked for. */
    public Needs result(Class<? extends Analysis<?, ?>> analysis) {
        results.add(analysis);
        return this;
    }

    /** Has a file read, for {@link Inputs#own}. */
    public <T> void file(DataKind kind, Function<DataFile, T> reader, Function<T, List<Text>> overview) {
        files.add(new OwnFile<>(kind, reader, overview));
    }

    /** Likewise, for one that is read together with another. */
    public void file(OwnFile<?> file) {
        files.add(file);
    }

    public Set<Class<?>> results() {
        return results;
    }

    public List<OwnFile<?>> files() {
        return files;
    }
}
