package org.sojourn.starter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.input.cell.Cells;

/**
 * Columns whose names differ only in an age, or only in a year.
 *
 * @param labels the age or year in each one's name
 */
record WideColumns(boolean ofAges, String prefix, String suffix, List<ColumnSurvey> columns, List<String> labels) {
    private static final Pattern YEAR = Pattern.compile("(\\D*+)((?:1[89]|2[01])\\d\\d(?:-\\d{2,4})?)((?:\\D.*)?)");
    private static final Pattern SHORT_PERIOD = Pattern.compile("(\\D*+)(\\d\\d-\\d\\d)(\\D*+)");
    private static final Pattern AGE = Pattern.compile("(\\D*+)(\\d.*?)(\\D*+)");

    /** Bands such as 58-62 are periods where the rows are ages. */
    static List<WideColumns> find(List<ColumnSurvey> columns, boolean hasAges, boolean hasYears) {
        List<WideColumns> found = new ArrayList<>();
        if (!hasYears) {
            found.addAll(groups(columns, YEAR, false));
        }
        if (found.isEmpty() && hasAges && !hasYears) {
            found.addAll(groups(columns, SHORT_PERIOD, false));
        }
        if (found.isEmpty() && !hasAges) {
            found.addAll(groups(columns, AGE, true));
        }
        return found;
    }

    private static List<WideColumns> groups(List<ColumnSurvey> columns, Pattern form, boolean ofAges) {
        Set<List<String>> frames = new LinkedHashSet<>();
        for (ColumnSurvey column : columns) {
            Matcher name = form.matcher(column.name());
            if (name.matches() && !column.name().matches("column \\d+")) {
                frames.add(List.of(name.group(1), ""));
                frames.add(List.of(name.group(1), name.group(3)));
            }
        }
        List<WideColumns> groups = new ArrayList<>();
        frames.stream()
                .map(frame -> framed(columns, ofAges, frame.get(0), frame.get(1)))
                .filter(group -> group.columns.size() >= (ofAges ? 3 : 1))
                .sorted(Comparator.comparingInt(group -> -group.columns.size()))
                .forEach(group -> {
                    if (groups.stream().allMatch(kept -> Collections.disjoint(kept.columns, group.columns))) {
                        groups.add(group);
                    }
                });
        return groups;
    }

    private static WideColumns framed(List<ColumnSurvey> columns, boolean ofAges, String prefix, String suffix) {
        List<ColumnSurvey> members = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (ColumnSurvey column : columns) {
            String name = column.name();
            if (name.length() > prefix.length() + suffix.length() && name.startsWith(prefix) && name.endsWith(suffix)) {
                String label = name.substring(prefix.length(), name.length() - suffix.length());
                if (ofAges ? Cells.ages(label) != null : Cells.years(label) != null || TwoDigitYears.matches(label)) {
                    members.add(column);
                    labels.add(label);
                }
            }
        }
        return new WideColumns(ofAges, prefix, suffix, members, labels);
    }

    String pattern() {
        return prefix + "*" + suffix;
    }

    /** Whether the words around the age or year name this amount. */
    boolean isNamed(ColumnMeaning amount) {
        return amount.isNamed((prefix + suffix).replaceAll("(?i)age[ds]?|year(?!s)", ""));
    }

    boolean isOfRates() {
        return ColumnMeaning.plain(prefix + suffix).matches(".*(rate|asr|percent).*");
    }
}
