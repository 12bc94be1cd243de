package org.sojourn.analysis.netsurvival;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.sojourn.analysis.netsurvival.model.NetGroup;
import org.sojourn.analysis.netsurvival.model.NetSurvival;
import org.sojourn.analysis.netsurvival.model.NetSurvival.Row;
import org.sojourn.analysis.netsurvival.model.NetValue;
import org.sojourn.disclosure.CaseFilter;
import org.sojourn.disclosure.Disclosure;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;

/**
 * What {@code minimumCount} hides. Observed survival gives away the deaths so far, so they are audited like the cases,
 * and a group's values move only in steps of at least the minimum.
 */
final class NetDisclosure {
    private final Draft draft;
    private final Disclosure disclosure;
    private final NetSurvival result;
    private final Map<NetGroup, List<Row>> byGroup;
    private final Set<Row> hidden = new HashSet<>();

    NetDisclosure(Draft draft, NetSurvival result, Study study) {
        this.draft = draft;
        this.result = result;
        disclosure = draft.disclosure();
        byGroup = grouped(Row::group);
        if (!disclosure.isActive()) {
            return;
        }
        List<String> longColumns = NetTables.longColumns(result);
        List<String> columns = result.settings().by().stream()
                .filter(column -> !longColumns.contains(column))
                .toList();
        grouped(row -> List.of(row.group().window(), row.years())).forEach((table, rows) -> {
            (columns.isEmpty() ? List.of(Study.ALL) : columns)
                    .forEach(column -> audit(table + column, rows, column, study));
            longColumns.forEach(column -> auditTotalsOnly(table + column, rows, column));
        });
        byGroup.forEach((group, rows) -> {
            if (isHiddenElsewhere(group)) {
                hidden.addAll(rows);
            }
        });
        byGroup.forEach((group, rows) -> {
            if (!group.isStandardised()) {
                hideSmallSteps(rows);
            }
        });
        // A standardised value rests on the same people as that of all ages.
        byGroup.forEach((group, rows) -> {
            List<Row> allAges = rowsOf(group.aged(Study.ALL));
            for (int at = 0; group.isStandardised() && at < rows.size(); at++) {
                if (hides(allAges.get(at))) {
                    hidden.add(rows.get(at));
                }
            }
        });
    }

    private <K> Map<K, List<Row>> grouped(Function<Row, K> key) {
        return result.rows().stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private void audit(String universe, List<Row> table, String column, Study study) {
        List<Row> rows = table.stream()
                .filter(row -> !row.group().isStandardised()
                        && (row.group().isAllLevels() || row.group().by().equals(column)))
                .toList();
        Function<Row, List<?>> place = row -> List.of(
                study.hasStages() ? row.group().stage() : "",
                column.equals(Study.ALL)
                        ? ""
                        : row.group().isAllLevels()
                                ? Study.ALL
                                : List.of(row.group().level()),
                row.group().ageGroup());
        audit(universe, rows, place);
    }

    /** Many levels by stage and age make too many small cells to audit, so each level shows only its total. */
    private void auditTotalsOnly(String universe, List<Row> table, String column) {
        List<Row> totals = new ArrayList<>();
        for (Row row : table) {
            NetGroup group = row.group();
            if (group.by().equals(column) && !group.isStandardised()) {
                (group.isAllStages() && group.isAllAges() ? totals : hidden).add(row);
            }
        }
        audit(universe, totals, row -> List.of(List.of(row.group().level())));
    }

    private void audit(String universe, List<Row> rows, Function<Row, List<?>> place) {
        List<ToDoubleFunction<Row>> counts =
                List.of(row -> row.value().cases(), row -> row.value().deaths());
        for (int count = 0; count < counts.size(); count++) {
            rows.stream()
                    .filter(disclosure.within(universe + count, rows, counts.get(count), place))
                    .forEach(hidden::add);
        }
    }

    /** Other sections count a cohort's cases too. */
    private boolean isHiddenElsewhere(NetGroup group) {
        return !group.window().isPeriod()
                && group.isAllLevels()
                && !group.isStandardised()
                && draft.caseGroups()
                        .hides(
                                group.stage(),
                                (group.isAllAges()
                                                ? CaseFilter.ALL
                                                : draft.caseGroups().inAgeGroup(group.ageGroup()))
                                        .status(any -> true)
                                        .year(group.window().years()::contains));
    }

    private void hideSmallSteps(List<Row> rows) {
        NetValue last = rows.get(rows.size() - 1).value();
        double cases = 0;
        double deaths = 0;
        for (Row row : rows) {
            NetValue value = row.value();
            if (hides(row)
                    || disclosure.isSmall(value.cases() - cases)
                    || isSmallStep(disclosure, deaths, value, last)) {
                hidden.add(row);
            } else {
                cases = value.cases();
                deaths = value.deaths();
            }
        }
    }

    private static boolean isSmallStep(Disclosure disclosure, double deathsShown, NetValue value, NetValue next) {
        return value.exists()
                && (disclosure.isSmall(value.deaths() - deathsShown)
                        || disclosure.isSmall(next.deaths() - value.deaths())
                        || disclosure.isSmall(value.cases() - value.deaths()));
    }

    boolean hides(Row row) {
        return hidden.contains(row);
    }

    List<Row> rowsOf(NetGroup group) {
        return byGroup.getOrDefault(group, List.of());
    }

    /** The points that may be drawn. */
    List<NetValue> curve(NetGroup group) {
        Map<Boolean, List<NetValue>> tabulated = rowsOf(group).stream()
                .collect(Collectors.partitioningBy(this::hides, Collectors.mapping(Row::value, Collectors.toList())));
        return thinned(
                disclosure,
                result.curves().getOrDefault(group, List.of()),
                tabulated.getOrDefault(false, List.of()),
                tabulated.getOrDefault(true, List.of()));
    }

    /** Keeps a point if it repeats no secret, and has no small step from the one before or to the next in the table. */
    static List<NetValue> thinned(
            Disclosure disclosure, List<NetValue> curve, List<NetValue> shown, List<NetValue> secret) {
        List<NetValue> points = new ArrayList<>();
        double deaths = 0;
        for (NetValue point : curve) {
            NetValue next = shown.stream()
                    .filter(value -> value.months() >= point.months())
                    .findFirst()
                    .orElse(null);
            if (point.exists()
                    && next != null
                    && (point.months() == 0
                            || point.months() == next.months()
                            || (!isSmallStep(disclosure, deaths, point, next)
                                    && secret.stream().noneMatch(value -> value.deaths() == point.deaths())))) {
                points.add(point);
                deaths = point.deaths();
            }
        }
        return points.size() > 1 ? points : List.of();
    }
}
