package org.sojourn.starter;

import java.util.Collection;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.input.cell.Cells;
import org.sojourn.registry.Range;

/** Years and periods without a century, such as 87 and 58-62. */
final class TwoDigitYears {
    private static final int CENTURY = 100;
    private static final Pattern SHORT = Pattern.compile("(\\d\\d?)(?:-(\\d\\d))?");

    private final int first;

    /** The labels are taken as one run of years, which starts after their longest gap and not in the future. */
    TwoDigitYears(Collection<String> labels, int thisYear) {
        TreeSet<Integer> seen = new TreeSet<>();
        labels.stream()
                .map(SHORT::matcher)
                .filter(Matcher::matches)
                .forEach(label -> seen.add(Integer.valueOf(label.group(1))));
        int start = 0;
        int longest = 0;
        int before = seen.isEmpty() ? 0 : seen.last() - CENTURY;
        for (int year : seen) {
            if (year - before > longest) {
                longest = year - before;
                start = year;
            }
            before = year;
        }
        first = thisYear - Math.floorMod(thisYear - start, CENTURY);
    }

    static boolean matches(String label) {
        return SHORT.matcher(label).matches();
    }

    Range century() {
        return new Range(first, first + CENTURY - 1);
    }

    /** The years of a label with two digits or four; null for any other. */
    @Nullable
    Range read(String label) {
        Matcher years = SHORT.matcher(label);
        if (!years.matches()) {
            return Cells.years(label);
        }
        int from = next(first, years.group(1));
        return new Range(from, years.group(2) == null ? from : next(from, years.group(2)));
    }

    private static int next(int earliest, String digits) {
        return earliest + Math.floorMod(Integer.parseInt(digits) - earliest, CENTURY);
    }
}
