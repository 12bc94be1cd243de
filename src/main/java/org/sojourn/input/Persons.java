package org.sojourn.input;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Sex;

/** Finds the people listed more than once, and keeps follow-up only for their first cancer. */
final class Persons {
    /** Earliest first; on one day, or in one year, the longest follow-up, and then the latest listed known stage. */
    private static final Comparator<Case> FIRST_CANCER = Comparator.comparingInt(Case::year)
            .thenComparingInt(Case::dayOfYear)
            .thenComparing(
                    Case::followUp,
                    Comparator.nullsLast(
                            Comparator.comparingDouble(FollowUp::years).reversed()))
            .thenComparing(Case::age)
            .thenComparing(Comparator.comparingInt(Case::stage).reversed())
            .thenComparing(
                    Case::followUp,
                    Comparator.nullsLast(Comparator.comparing(FollowUp::status).thenComparing(FollowUp::cutOff)))
            .thenComparingInt(Case::area)
            .thenComparing(Case::sex, Comparator.nullsLast(Comparator.<Sex>naturalOrder()))
            .thenComparingInt(Case::count);

    private static final long NO_ID = 0;

    /** By row, a 64-bit hash of the id: ten million strings would not fit, and two hashes clash in 1 such file of 370,000. */
    private long[] ids = new long[16];

    private int size;

    /** Adds the id of the next row of cases. */
    void add(String id) {
        if (size == ids.length) {
            ids = Arrays.copyOf(ids, size + size / 2);
        }
        ids[size++] = CellType.isMissing(id) ? NO_ID : hash(id);
    }

    /** Folds each character in with the SplitMix64 finaliser. */
    private static long hash(String id) {
        long hash = 0;
        for (int at = 0; at < id.length(); at++) {
            hash += 0x9e3779b97f4a7c15L + id.charAt(at);
            hash = (hash ^ (hash >>> 30)) * 0xbf58476d1ce4e5b9L;
            hash = (hash ^ (hash >>> 27)) * 0x94d049bb133111ebL;
            hash ^= hash >>> 31;
        }
        return hash;
    }

    /** Takes every later cancer out of survival, and gives their number. To be called once, after the last row. */
    int dropLaterCancers(Cases.Builder cases) {
        long[] repeated = repeatedIds();
        int[] repeatedRows = IntStream.range(0, size)
                .filter(row -> Arrays.binarySearch(repeated, ids[row]) >= 0)
                .toArray();
        int[] persons = IntStream.of(repeatedRows)
                .map(row -> Arrays.binarySearch(repeated, ids[row]))
                .toArray();
        // Make room before the cases are copied.
        ids = new long[0];
        if (repeated.length == 0) {
            return 0;
        }
        Cases rows = cases.build();
        int[] firstRow = new int[repeated.length];
        Arrays.fill(firstRow, -1);
        for (int i = 0; i < repeatedRows.length; i++) {
            int row = repeatedRows[i];
            int other = firstRow[persons[i]];
            boolean first = other < 0 || FIRST_CANCER.compare(rows.get(row), rows.get(other)) < 0;
            if (first) {
                firstRow[persons[i]] = row;
            }
            if (other >= 0) {
                cases.dropFollowUp(first ? other : row);
            }
        }
        return repeatedRows.length - repeated.length;
    }

    private long[] repeatedIds() {
        long[] sorted = Arrays.copyOf(ids, size);
        Arrays.sort(sorted);
        return IntStream.range(1, size)
                .filter(i -> sorted[i] != NO_ID && sorted[i] == sorted[i - 1] && (i == 1 || sorted[i] != sorted[i - 2]))
                .mapToLong(i -> sorted[i])
                .toArray();
    }
}
