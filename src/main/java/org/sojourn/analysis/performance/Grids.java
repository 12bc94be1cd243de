package org.sojourn.analysis.performance;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.report.Draft;
import org.sojourn.text.Text;

/** Tables whose lines are laid out here, and whose data are those of a tidy table. */
final class Grids {
    private Grids() {}

    /** The cells must come from {@link ShownPerformance}, since nothing is hidden here. */
    static <R> TableView<R> of(Draft draft, Tidy<?> source, List<R> lines, Text title, Text caption) {
        return new Tidy<>(source.name(), title, lines, draft.wording()).view(title, caption);
    }

    /** As few runs as hold at most so many each, and nearly equal in length. */
    static <T> List<List<T>> split(List<T> all, int most) {
        int runs = (all.size() + most - 1) / most;
        return IntStream.range(0, runs)
                .mapToObj(run -> all.subList(run * all.size() / runs, (run + 1) * all.size() / runs))
                .toList();
    }

    static <T> List<T> last(List<T> all, int most) {
        return all.subList(Math.max(0, all.size() - most), all.size());
    }
}
