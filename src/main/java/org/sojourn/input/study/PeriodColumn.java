package org.sojourn.input.study;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.source.InputLog;
import org.sojourn.registry.Range;

/** The column "year" of cases or population, which holds single years or periods. */
public final class PeriodColumn {
    private final DataFile file;
    private final StudyYears years;
    private final Column<Range> column;

    /** What each period as written means; null until the file shows one of several years. */
    private @Nullable Map<Range, Range> meanings;

    public PeriodColumn(DataFile file, StudyYears years) {
        this.file = file;
        this.years = years;
        column = file.column("year", CellType.YEARS);
    }

    public Column<Range> cells() {
        return column;
    }

    /** The row's years, or null without complaint. */
    @Nullable
    public Range peek() {
        Range written = column.peek();
        if (written == null || written.size() == 1) {
            return written;
        }
        if (meanings == null) {
            meanings = meanings(scan());
        }
        return meanings.getOrDefault(written, written);
    }

    /** Every period, with a cell that holds it. */
    private SortedMap<Range, String> scan() {
        SortedMap<Range, String> written = new TreeMap<>();
        // The reading proper reports this file's problems.
        try (DataFile again = new DataFile(file.source(), new InputLog())) {
            Column<Range> periods = again.column("year", CellType.YEARS);
            while (again.next()) {
                Range period = periods.peek();
                if (period != null) {
                    written.putIfAbsent(period, periods.text());
                }
            }
        }
        return written;
    }

    /** 1990-1995 before 1995-2000 ends with 1994. The last of such a series ends alike, unless the study ends with it. */
    private Map<Range, Range> meanings(SortedMap<Range, String> written) {
        List<Range> periods =
                written.keySet().stream().filter(period -> period.size() > 1).toList();
        Map<Range, Range> shortened = new HashMap<>();
        for (Range period : periods) {
            boolean precedes = periods.stream().anyMatch(other -> other.from() == period.to());
            boolean follows = periods.stream().anyMatch(other -> other.to() == period.from());
            boolean succeeded = written.keySet().stream().anyMatch(other -> other.from() == period.to() + 1);
            if (precedes
                    || (follows && !succeeded && period.to() != years.study().to())) {
                shortened.put(period, new Range(period.from(), period.to() - 1));
            } else if (follows) {
                file.notice(say("study.periodIncludesEnd", period, file.source().file(), period.to()));
            }
        }
        periods.stream()
                .filter(shortened::containsKey)
                .findFirst()
                .ifPresent(first -> file.notice(say(
                        "study.periodsShareEnds", file.source().file(), first, requireNonNull(shortened.get(first)))));
        rejectOverlaps(written, shortened);
        return shortened;
    }

    /** Moving periods, such as 2015-2019 and 2016-2020, would count the same people several times. */
    private void rejectOverlaps(SortedMap<Range, String> written, Map<Range, Range> shortened) {
        SortedMap<Range, String> overlapping = new TreeMap<>();
        Range kept = null;
        Range clash = null;
        for (Map.Entry<Range, String> entry : written.entrySet()) {
            Range period = shortened.getOrDefault(entry.getKey(), entry.getKey());
            if (!years.needsPopulation(period)) {
                continue;
            }
            if (kept != null && kept.overlaps(period)) {
                clash = clash == null ? kept : clash;
                overlapping.put(period, entry.getValue());
            } else {
                kept = period;
            }
        }
        if (clash != null) {
            column.reject(say("study.periodsOverlap", clash, overlapping.firstKey())
                    .followedBy(Remedy.entry(
                            file.source(),
                            "where: {" + Yaml.text(file.source().columns().getOrDefault("year", "year")) + ": {not: "
                                    + Yaml.list(overlapping.values()) + "}}")));
        }
    }
}
