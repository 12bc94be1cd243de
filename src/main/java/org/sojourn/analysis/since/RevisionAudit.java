package org.sojourn.analysis.since;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.analysis.netsurvival.model.NetGroup;
import org.sojourn.disclosure.Disclosure;
import org.sojourn.disclosure.LastReport;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;

/**
 * Finds the rows of one table that, less the last report's, would give a small count. They are those revised by a
 * little, those that either report hides, and then enough others that no total gives such a revision away.
 */
final class RevisionAudit {
    private static final double NOTHING = 1e-6;

    private final Disclosure disclosure;
    private final String table;
    private final List<String> keys;

    /** Of each count in a row that both reports have; NaN where either hides it. */
    private final Map<List<String>, double[]> revisions = new LinkedHashMap<>();

    private final Set<List<String>> secret = new LinkedHashSet<>();

    private RevisionAudit(Disclosure disclosure, String table, List<String> keys) {
        this.disclosure = disclosure;
        this.table = table;
        this.keys = keys;
    }

    /** To be called on the first draft. */
    static void withhold(Edition then, Edition now, Draft draft) {
        boolean ofCases = false;
        for (Tidy<?> table : draft.defined()) {
            if (!table.countColumns().isEmpty() && !table.name().startsWith("performance")) {
                RevisionAudit audit = new RevisionAudit(draft.disclosure(), table.name(), table.keyColumns());
                audit.run(then, now, counts(table));
                ofCases |= audit.hidesARevision();
            }
        }
        rowsRead(then, now, draft.disclosure(), ofCases);
        indicators(then, draft.disclosure().lastReport());
    }

    /** The indicators share their counts, so their own audit takes the last report into account. */
    private static void indicators(Edition then, LastReport last) {
        boolean exact = Set.of("", "1").contains(then.settings().get("performance.rounding"));
        for (PublishedRow row : then.totals("performance")) {
            last.add(
                    "performance",
                    row.key(List.of("indicator", "period", "unit", "by", "level")),
                    new LastReport.Row(
                            row.isHidden(),
                            exact ? row.number("numerator") : Double.NaN,
                            exact ? row.number("denominator") : Double.NaN));
        }
        for (PublishedRow row : then.totals("performance-cascade")) {
            last.add(
                    "performance-cascade",
                    row.key(List.of("period", "unit", "step")),
                    new LastReport.Row(row.isHidden(), exact ? row.number("count") : Double.NaN, Double.NaN));
        }
    }

    private static List<ToDoubleFunction<PublishedRow>> counts(Tidy<?> table) {
        List<ToDoubleFunction<PublishedRow>> counts = new ArrayList<>();
        table.countColumns().forEach(column -> counts.add(row -> row.number(column)));
        return counts;
    }

    /** A file may have a row for each person, so its numbers of rows are totals that no audit knows. */
    private static void rowsRead(Edition then, Edition now, Disclosure disclosure, boolean ofCases) {
        RevisionAudit audit = new RevisionAudit(disclosure, "data-read", List.of("data", "outcome"));
        audit.subtract(then, now, List.of(row -> row.number("rows")));
        Set<String> files = audit.secret.stream().map(key -> key.get(0)).collect(Collectors.toCollection(HashSet::new));
        if (ofCases) {
            files.add("cases");
        }
        files.removeAll(List.of("population", "invitations", "lifeTable"));
        now.totals(audit.table).stream()
                .filter(row -> files.contains(row.text("data")))
                .forEach(row -> disclosure.withheld().add(audit.table, row.key(audit.keys)));
    }

    private boolean hidesARevision() {
        return secret.stream().flatMapToDouble(key -> DoubleStream.of(of(key))).anyMatch(this::isSmall);
    }

    private void run(Edition then, Edition now, List<ToDoubleFunction<PublishedRow>> counts) {
        subtract(then, now, counts);
        Map<List<?>, List<List<String>>> lines = lines();
        int before = 0;
        while (secret.size() > before) {
            before = secret.size();
            for (int count = 0; count < counts.size(); count++) {
                for (List<List<String>> line : lines.values()) {
                    protect(line, count);
                }
            }
        }
        secret.forEach(key -> disclosure.withheld().add(table, key));
        keys.forEach(key -> sums(List.of(key), counts.size()));
        sums(keys, counts.size());
    }

    private void subtract(Edition then, Edition now, List<ToDoubleFunction<PublishedRow>> counts) {
        Map<List<String>, PublishedRow> earlier = new HashMap<>();
        then.totals(table).forEach(row -> earlier.put(row.key(keys), row));
        for (PublishedRow row : now.totals(table)) {
            List<String> key = row.key(keys);
            PublishedRow old = earlier.get(key);
            if (old != null) {
                double[] changes = counts.stream()
                        .mapToDouble(count -> count.applyAsDouble(row) - count.applyAsDouble(old))
                        .toArray();
                revisions.put(key, changes);
                if (old.isHidden() || row.isHidden() || DoubleStream.of(changes).anyMatch(this::isSmall)) {
                    secret.add(key);
                }
            }
        }
    }

    /** Each total, followed by the rows that add up to it in one direction. */
    private Map<List<?>, List<List<String>>> lines() {
        Map<List<?>, List<List<String>>> lines = new LinkedHashMap<>();
        int by = keys.indexOf("by");
        for (List<String> key : revisions.keySet()) {
            for (int direction = 0; direction < keys.size(); direction++) {
                List<String> total = new ArrayList<>(key);
                total.set(direction, Study.ALL);
                boolean ofLevels = by >= 0 && keys.get(direction).equals("level");
                if (ofLevels) {
                    total.set(by, Study.ALL);
                }
                if (!total.equals(key) && revisions.containsKey(total)) {
                    // A standardised row repeats the count of all ages, so the two make a line of their own.
                    boolean twin = key.get(direction).equals(NetGroup.STANDARDISED);
                    lines.computeIfAbsent(
                                    List.of(total, direction, ofLevels ? key.get(by) : "", twin),
                                    absent -> new ArrayList<>(List.of(total)))
                            .add(key);
                }
            }
        }
        return lines;
    }

    /** What the shown rows leave over is the revision of the others, or of those in no row, such as unknown stages. */
    private void protect(List<List<String>> line, int count) {
        List<List<String>> shown = line.stream()
                .filter(key -> !secret.contains(key) && Double.isFinite(of(key)[count]))
                .toList();
        double rest = shown.stream()
                .mapToDouble(key -> (key.equals(line.get(0)) ? 1 : -1) * of(key)[count])
                .sum();
        if (isSmall(rest) || (Math.abs(rest) > NOTHING && shown.size() == line.size() - 1)) {
            shown.stream()
                    .filter(key -> Math.abs(of(key)[count]) > NOTHING)
                    .min(Comparator.<List<String>>comparingDouble(key -> Math.abs(of(key)[count]))
                            .thenComparing(line.get(0)::equals))
                    .ifPresent(secret::add);
        }
    }

    /** Findings and other tables have totals that this one lacks, where two revisions of 1 would show as one of 2. */
    private void sums(List<String> over, int counts) {
        Map<List<String>, List<List<String>>> parts = new LinkedHashMap<>();
        for (List<String> key : secret) {
            List<String> place = new ArrayList<>(key);
            // A total stays apart from its own parts.
            over.stream()
                    .map(keys::indexOf)
                    .filter(at -> !key.get(at).equals(Study.ALL))
                    .forEach(at -> place.set(at, ""));
            parts.computeIfAbsent(place, absent -> new ArrayList<>()).add(key);
        }
        for (List<List<String>> rows : parts.values()) {
            if (IntStream.range(0, counts)
                    .anyMatch(count -> isSmall(rows.stream()
                            .mapToDouble(key -> of(key)[count])
                            .filter(Double::isFinite)
                            .sum()))) {
                disclosure.withheld().addSum(table, rows);
            }
        }
    }

    private double[] of(List<String> key) {
        return requireNonNull(revisions.get(key));
    }

    private boolean isSmall(double revision) {
        return Math.abs(revision) > NOTHING && disclosure.isSmall(Math.abs(revision));
    }
}
