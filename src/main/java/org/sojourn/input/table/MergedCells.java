package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/**
 * Fills each merged range of a sheet with its value. Merging is also used for looks, so titles, footnotes and a header's
 * names are not repeated, and a row that only makes the one above it taller stays blank.
 */
final class MergedCells {
    private static final int MOST_RANGES = 2_000_000;
    private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d{1,9})(?::([A-Z]+)(\\d{1,9}))?");

    private record Range(int top, int bottom, int left, int right) {}

    private record Filled(Range range, String value) {}

    private final List<Range> ranges = new ArrayList<>();
    private final List<Filled> open = new ArrayList<>();
    private final Predicate<String> isKnown;
    private int reached;
    private long firstFilled;
    private long firstLeftBlank;

    /** A sheet lists its ranges after its rows, so they take a pass of their own. */
    MergedCells(WorkbookArchive archive, String part, Predicate<String> isKnown) throws IOException {
        this.isKnown = isKnown;
        if (archive.mayMerge(part)) {
            try (XmlPart xml = archive.stream(part)) {
                while (xml.next()) {
                    if (xml.is("mergeCell")) {
                        add(xml.attribute("ref"));
                    }
                }
            }
            ranges.sort(Comparator.comparingInt(Range::top));
        }
    }

    private void add(String reference) throws IOException {
        Matcher corners = RANGE.matcher(reference.replace("$", ""));
        if (!corners.matches()) {
            throw WorkbookArchive.damaged();
        }
        if (ranges.size() == MOST_RANGES) {
            throw FileLimits.exceeded(say("table.limit.mergedRanges", Numeral.of(MOST_RANGES)));
        }
        if (corners.group(3) != null) {
            Range range = new Range(
                    Integer.parseInt(corners.group(2)),
                    Integer.parseInt(corners.group(4)),
                    SheetReader.column(corners.group(1)),
                    SheetReader.column(corners.group(3)));
            if (range.bottom() < range.top() || range.right() < range.left()) {
                throw WorkbookArchive.damaged();
            }
            ranges.add(range);
        }
    }

    /** Changes a row in place; rows must come in order. */
    void fill(long line, List<String> cells) throws IOException {
        open.removeIf(one -> one.range().bottom() < line);
        for (; reached < ranges.size() && ranges.get(reached).top() <= line; reached++) {
            Range range = ranges.get(reached);
            if (range.bottom() >= line) {
                boolean stored = range.top() == line && range.left() < cells.size();
                open.add(new Filled(range, stored ? cells.get(range.left()) : ""));
            }
        }
        if (open.isEmpty()) {
            return;
        }
        clearHidden(line, cells);
        Preamble.Line own = new Preamble.Line(line, cells, false);
        boolean inherits = open.stream()
                .anyMatch(one -> one.range().top() < line && !one.value().isEmpty());
        if (cells.isEmpty()) {
            firstLeftBlank = firstLeftBlank == 0 && inherits ? line : firstLeftBlank;
        } else if (inherits) {
            open.forEach(one -> spread(line, cells, one));
        } else if (own.filled().size() > 1 && isHeader(own)) {
            lowerTallNames(line, cells);
        } else if (own.filled().size() > 1 && !Preamble.startsFootnotes(own, Integer.MAX_VALUE)) {
            open.forEach(one -> spread(line, cells, one));
        }
    }

    /** Some programs keep the values that a merge hides. */
    private void clearHidden(long line, List<String> cells) throws IOException {
        BitSet covered = new BitSet();
        for (Filled one : open) {
            Range range = one.range();
            int overlap = covered.nextSetBit(range.left());
            if (overlap >= 0 && overlap <= range.right()) {
                throw new BadFile(say("table.merged.overlap", line));
            }
            covered.set(range.left(), range.right() + 1);
            int first = range.left() + (range.top() == line ? 1 : 0);
            for (int column = first; column <= range.right() && column < cells.size(); column++) {
                cells.set(column, "");
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
    }

    private boolean isHeader(Preamble.Line row) {
        return row.number() <= Preamble.ROWS
                && row.numbers() == 0
                && row.filled().stream().anyMatch(isKnown);
    }

    /** Where a heading spans columns that have names below it, tall names are left to that lower row. */
    private void lowerTallNames(long line, List<String> cells) {
        if (open.stream().anyMatch(one -> one.range().bottom() == line)) {
            for (Filled one : open) {
                if (one.range().bottom() > line && !one.value().isEmpty()) {
                    cells.set(one.range().left(), "");
                }
            }
        }
    }

    private void spread(long line, List<String> cells, Filled one) {
        Range range = one.range();
        for (int column = range.left(); column <= range.right() && !one.value().isEmpty(); column++) {
            SheetReader.put(cells, column, one.value());
            firstFilled = firstFilled == 0 ? line : firstFilled;
        }
    }

    /** See {@link RowSource#assumptions}. */
    List<Text> assumptions(Text name) {
        List<Text> assumptions = new ArrayList<>();
        if (firstFilled > 0) {
            assumptions.add(say("table.merged.filled", name, firstFilled));
        }
        if (firstLeftBlank > 0) {
            assumptions.add(say("table.merged.blank", name, firstLeftBlank));
        }
        return assumptions;
    }
}
