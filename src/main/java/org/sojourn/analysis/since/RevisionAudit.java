package org.sojourn.analysis.since;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.netsurvival.model.NetGroup;
import org.sojourn.disclosure.Disclosure;
import org.sojourn.disclosure.Group;
import org.sojourn.disclosure.LastReport;
import org.sojourn.disclosure.Withheld;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;

/**
 * Finds the counts of one table that, less the last report's, would give a small one. Where a count is of a known group,
 * the group is made secret, and the audit of all tables chooses what else to hide. Otherwise its row is hidden, with
 * enough others that no total gives the revision away.
 */
final class RevisionAudit {
    private static final double NOTHING = 1e-6;

    private final Disclosure disclosure;
    private final Withheld withheld;
    private final String table;
    private final List<String> keys;
    private final List<String> columns;

    /** The counts of each row that both reports have. */
    private final Map<List<String>, List<Cell>> rows = new LinkedHashMap<>();

    private final Set<Cell> secret = new LinkedHashSet<>();

    /**
     * @param revision NaN where either report hides the count
     * @param group the people counted, where they are known
     */
    private record Cell(
            List<String> key,
            String column,
            double revision,
            @Nullable Group group) {}

    private RevisionAudit(Disclosure disclosure, String table, List<String> keys, List<String> columns) {
        this.disclosure = disclosure;
        withheld = disclosure.withheld();
        this.table = table;
        this.keys = keys;
        this.columns = columns;
    }

    /** To be called on the first draft. */
    static void withhold(Edition then, Edition now, Draft draft, boolean withRegistry) {
        if (withRegistry) {
            draft.disclosure().earlier().counted(draft.caseGroups(), then.lastYear(), then.lastDeathYear());
        }
        OptionalInt lastDeaths = then.latest("cure-deaths", "level");
        boolean windowMoved = !lastDeaths.equals(now.latest("cure-deaths", "level"));
        if (windowMoved) {
            lastDeaths.ifPresent(year -> recentDeaths(then, year, draft.disclosure()));
        }
        for (Tidy<?> table : draft.defined()) {
            if (!table.countColumns().isEmpty()
                    && !table.name().startsWith("performance")
                    && !(windowMoved && table.name().equals("cure-fits"))) {
                new RevisionAudit(draft.disclosure(), table.name(), table.keyColumns(), table.countColumns())
                        .run(then, now);
            }
        }
        new RevisionAudit(draft.disclosure(), "data-read", List.of("data", "outcome"), List.of("rows"))
                .rowsRead(then, now);
        indicators(then, draft.disclosure().lastReport());
    }

    /** The last report's "last few years" are not this one's, so their deaths are a sum of this one's yearly deaths. */
    private static void recentDeaths(Edition then, int lastYear, Disclosure disclosure) {
        for (PublishedRow row : then.totals("cure-fits")) {
            double deaths = row.number("recent_deaths");
            IntStream.rangeClosed(lastYear - CureAnalysis.RECENT_YEARS + 1, lastYear)
                    .mapToObj(year -> disclosure
                            .withheld()
                            .groups(
                                    "cure-deaths",
                                    List.of(row.text("stage"), row.text("distribution"), "year", "" + year)))
                    .filter(asked -> !asked.isEmpty() && Double.isFinite(deaths))
                    .map(asked -> asked.get(asked.size() - 1))
                    .reduce(Group::and)
                    .ifPresent(group -> disclosure.earlier().showed(group, deaths));
        }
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

    /** A file may have a row for each person, so its numbers of rows are totals that no audit knows. */
    private void rowsRead(Edition then, Edition now) {
        subtract(then, now);
        Set<String> files =
                secret.stream().map(cell -> cell.key().get(0)).collect(Collectors.toCollection(HashSet::new));
        files.removeAll(List.of("population", "invitations", "lifeTable"));
        secret.stream()
                .filter(cell -> isSmall(cell.revision()))
                .map(Cell::group)
                .filter(Objects::nonNull)
                .forEach(withheld::add);
        for (PublishedRow row : now.totals(table)) {
            // A number that is the study's diagnoses is hidden with them, and only then.
            if (files.contains(row.text("data")) && group(row, 0) == null) {
                withheld.add(table, row.key(keys));
            }
        }
    }

    private void run(Edition then, Edition now) {
        subtract(then, now).forEach(key -> withheld.add(table, key));
        Collection<List<List<String>>> lines = lines().values();
        int before = -1;
        while (secret.size() > before) {
            before = secret.size();
            for (int count = 0; count < columns.size(); count++) {
                for (List<List<String>> line : lines) {
                    protect(cells(line, count));
                }
            }
        }
        for (Cell cell : secret) {
            if (cell.group() == null || cell.group().size() == 0) {
                withheld.add(table, cell.key());
            }
            if (cell.group() == null || Double.isFinite(cell.revision())) {
                groups(cell).forEach(withheld::add);
            }
        }
        keys.forEach(key -> sums(List.of(key)));
        sums(keys);
    }

    /** Returns the rows that the last report hid. */
    private List<List<String>> subtract(Edition then, Edition now) {
        Map<List<String>, PublishedRow> earlier = new HashMap<>();
        then.totals(table).forEach(row -> earlier.put(row.key(keys), row));
        List<List<String>> hiddenBefore = new ArrayList<>();
        for (PublishedRow row : now.totals(table)) {
            List<String> key = row.key(keys);
            PublishedRow old = earlier.get(key);
            if (old != null) {
                rows.put(
                        key,
                        IntStream.range(0, columns.size())
                                .mapToObj(count -> compare(old, row, count))
                                .toList());
                requireNonNull(rows.get(key)).stream()
                        .filter(cell -> isSmall(cell.revision())
                                || (Double.isNaN(cell.revision()) && (old.isHidden() || row.isHidden())))
                        .forEach(this::hide);
                if (old.isHidden()) {
                    hiddenBefore.add(key);
                }
            }
        }
        return hiddenBefore;
    }

    private Cell compare(PublishedRow old, PublishedRow row, int count) {
        String column = columns.get(count);
        Group group = group(row, count);
        double before = old.number(column);
        if (group != null && Double.isFinite(before)) {
            disclosure.earlier().showed(group, before);
        } else if (group != null) {
            disclosure.earlier().hid(group);
            if (!old.isHidden()) {
                disclosure.earlier().keepHidden(group);
            }
        }
        return new Cell(row.key(keys), column, (group == null ? row.number(column) : group.size()) - before, group);
    }

    /** A row asks about its counts last, and in their order. The size tells whether a group is just what was counted. */
    private @Nullable Group group(PublishedRow row, int count) {
        List<Group> asked = withheld.groups(table, row.key(keys));
        double value = row.number(columns.get(count));
        if (row.isHidden()) {
            return columns.size() > 1 && asked.size() == columns.size() ? asked.get(count) : null;
        }
        int place = Math.max(0, asked.size() - columns.size() + count);
        return Stream.concat(asked.stream().skip(place), asked.stream())
                .filter(group -> group.size() == value)
                .findFirst()
                .orElse(null);
    }

    /** Without a group of somebody, the whole row has to go. */
    private void hide(Cell cell) {
        Group group = cell.group();
        if (group != null && group.size() > 0) {
            secret.add(cell);
        } else if (group == null || isSmall(cell.revision())) {
            secret.addAll(requireNonNull(rows.get(cell.key())));
        }
    }

    private List<Cell> cells(List<List<String>> line, int count) {
        return line.stream()
                .map(key -> requireNonNull(rows.get(key)).get(count))
                .toList();
    }

    private Stream<Group> groups(Cell cell) {
        return cell.group() == null ? withheld.groups(table, cell.key()).stream() : Stream.of(cell.group());
    }

    /** Each total, followed by the rows that add up to it in one direction. */
    private Map<List<?>, List<List<String>>> lines() {
        Map<List<?>, List<List<String>>> lines = new LinkedHashMap<>();
        int by = keys.indexOf("by");
        for (List<String> key : rows.keySet()) {
            for (int direction = 0; direction < keys.size(); direction++) {
                List<String> total = new ArrayList<>(key);
                total.set(direction, Study.ALL);
                boolean ofLevels = by >= 0 && keys.get(direction).equals("level");
                if (ofLevels) {
                    total.set(by, Study.ALL);
                }
                if (!total.equals(key) && rows.containsKey(total)) {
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
    private void protect(List<Cell> line) {
        Cell total = line.get(0);
        List<Cell> compared =
                line.stream().filter(cell -> Double.isFinite(cell.revision())).toList();
        List<Cell> shown =
                compared.stream().filter(cell -> !secret.contains(cell)).toList();
        if (compared.contains(total)
                && compared.stream()
                        .allMatch(cell -> cell.group() != null && (cell.group().size() > 0 || cell.revision() == 0))) {
            withholdRest(total, compared);
            withholdRest(total, shown);
            return;
        }
        double rest = shown.stream()
                .mapToDouble(cell -> (cell.equals(total) ? 1 : -1) * cell.revision())
                .sum();
        if (isSmall(rest) || (Math.abs(rest) > NOTHING && shown.size() == line.size() - 1)) {
            shown.stream()
                    .filter(cell -> Math.abs(cell.revision()) > NOTHING)
                    .min(Comparator.<Cell>comparingDouble(cell -> Math.abs(cell.revision()))
                            .thenComparing(total::equals))
                    .ifPresent(this::hide);
        }
    }

    private void withholdRest(Cell total, List<Cell> line) {
        List<Cell> parts = line.stream().filter(cell -> !cell.equals(total)).toList();
        if (isSmall(
                total.revision() - parts.stream().mapToDouble(Cell::revision).sum())) {
            Group rest = parts.stream().flatMap(this::groups).reduce(requireNonNull(total.group()), Group::without);
            // Where the last of them were struck off, the total itself would tell.
            withheld.add(rest.size() > 0 ? rest : requireNonNull(total.group()));
        }
    }

    /** Findings and other tables have totals that this one lacks, where two revisions of 1 would show as one of 2. */
    private void sums(List<String> over) {
        Map<List<String>, List<Cell>> parts = new LinkedHashMap<>();
        for (Cell cell : secret) {
            List<String> place = new ArrayList<>(cell.key());
            // A total stays apart from its own parts.
            over.stream()
                    .map(keys::indexOf)
                    .filter(at -> !cell.key().get(at).equals(Study.ALL))
                    .forEach(at -> place.set(at, ""));
            place.add(cell.column());
            place.add(Boolean.toString(Double.isNaN(cell.revision())));
            parts.computeIfAbsent(place, absent -> new ArrayList<>()).add(cell);
        }
        for (List<Cell> cells : parts.values()) {
            Collection<Group> together = cells.stream()
                    .flatMap(this::groups)
                    .collect(Collectors.toMap(Group::universe, group -> group, Group::and, LinkedHashMap::new))
                    .values();
            together.forEach(disclosure.earlier()::sum);
            if (isSmall(cells.stream().mapToDouble(Cell::revision).sum())) {
                together.forEach(withheld::add);
            }
        }
    }

    private boolean isSmall(double revision) {
        return Math.abs(revision) > NOTHING && disclosure.isSmall(Math.abs(revision));
    }
}
