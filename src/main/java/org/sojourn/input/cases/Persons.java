package org.sojourn.input.cases;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sojourn.input.cell.CellType;
import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Outset;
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
            .thenComparingInt(Case::count)
            .thenComparing(
                    Case::outset,
                    Comparator.comparingDouble(Outset::entry)
                            .thenComparingInt(Outset::stratum)
                            .thenComparingDouble(Outset::exactAge));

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

    /** Whether a long id has been shortened to the likes of 1.23457E+11. */
    static boolean isRounded(String id) {
        return id.length() > 6 && (id.charAt(1) == '.' || id.charAt(1) == ',') && id.startsWith("E+", id.length() - 4);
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
        if (repeated.length == 0) {
            ids = new long[0];
            return 0;
        }
        int[] repeatedRows = IntStream.range(0, size)
                .filter(row -> Arrays.binarySearch(repeated, ids[row]) >= 0)
                .toArray();
        int[] persons = IntStream.of(repeatedRows)
                .map(row -> Arrays.binarySearch(repeated, ids[row]))
                .toArray();
        // Make room before the cases are copied.
        ids = new long[0];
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

    /** Sorted. The hashes are their own places in an open table, which is far quicker than sorting them all. */
    private long[] repeatedIds() {
        long[] table = new long[size + size / 2 + 1];
        LongStream.Builder repeated = LongStream.builder();
        for (int row = 0; row < size; row++) {
            long id = ids[row];
            int place = (int) (((id >>> 32) * table.length) >>> 32);
            while (table[place] != NO_ID && table[place] != id) {
                place = place + 1 == table.length ? 0 : place + 1;
            }
            if (id != NO_ID && table[place] == id) {
                repeated.add(id);
            } else if (id != NO_ID) {
                table[place] = id;
            }
        }
        return repeated.build().sorted().distinct().toArray();
    }
}
