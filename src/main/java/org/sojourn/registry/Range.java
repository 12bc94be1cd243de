package org.sojourn.registry;

import java.util.List;
import java.util.stream.IntStream;

/** Ages or years from one whole number to another, both included. */
public record Range(int from, int to) implements Comparable<Range> {
    /** The upper end of an open age group such as 85+. */
    public static final int OPEN = 130;

    /** How far above its start an open age group is placed, since it has no midpoint. */
    private static final int OPEN_MIDPOINT_OFFSET = 5;

    public Range {
        if (from > to) {
            throw new IllegalArgumentException(from + "-" + to + " runs backwards");
        }
    }

    public static Range of(int single) {
        return new Range(single, single);
    }

    /** The index of the range that holds the value, or -1. */
    public static int indexOf(List<Range> ranges, int value) {
        for (int i = 0; i < ranges.size(); i++) {
            if (ranges.get(i).contains(value)) {
                return i;
            }
        }
        return -1;
    }

    public boolean isOpen() {
        return to == OPEN && from < OPEN;
    }

    public int size() {
        return to - from + 1;
    }

    public double midpoint() {
        return isOpen() ? from + OPEN_MIDPOINT_OFFSET : (from + to) / 2.0;
    }

    public boolean contains(int value) {
        return from <= value && value <= to;
    }

    public boolean contains(Range other) {
        return from <= other.from && other.to <= to;
    }

    public boolean overlaps(Range other) {
        return from <= other.to && other.from <= to;
    }

    public List<Integer> values() {
        return IntStream.rangeClosed(from, to).boxed().toList();
    }

    @Override
    public int compareTo(Range other) {
        return from != other.from ? Integer.compare(from, other.from) : Integer.compare(to, other.to);
    }

    /** As configurations and tidy tables write it: 50-59, 85+ or 2012. */
    @Override
    public String toString() {
        if (isOpen()) {
            return from + "+";
        }
        return from == to ? Integer.toString(from) : from + "-" + to;
    }
}
