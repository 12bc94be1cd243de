package org.sojourn.analysis.netsurvival.model;

import static org.sojourn.registry.FollowUp.MONTHS_PER_YEAR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sojourn.analysis.netsurvival.model.NetSurvival.Row;
import org.sojourn.analysis.netsurvival.model.SumsByGroup.Slice;
import org.sojourn.registry.Attribute;
import org.sojourn.registry.Case;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;

/** Goes through the groups: each window, stage, level of a further column, and age group. */
final class NetEstimator {
    /** Numbers by size, then words, then the unknown. */
    private static final Comparator<String> LEVEL_ORDER = Comparator.<String, Boolean>comparing(
                    NetGroup.UNKNOWN::equals)
            .thenComparingInt(level -> level.chars().allMatch(Character::isDigit) ? level.length() : Integer.MAX_VALUE)
            .thenComparing(Comparator.naturalOrder());

    private final Registry registry;
    private final Study study;
    private final NetSurvivalSettings settings;
    private final AgeStandard standard;
    private final double z;
    private final Map<NetGroup, List<NetValue>> curves = new LinkedHashMap<>();

    NetEstimator(Registry registry, NetSurvivalSettings settings, double z) {
        this.registry = registry;
        this.settings = settings;
        this.z = z;
        study = registry.study();
        standard = settings.standard().within(study.ages());
    }

    NetSurvival estimate() {
        SumsByGroup everybody = new SumsByGroup(registry, settings);
        List<Row> ofLevels = new ArrayList<>();
        if (settings.by().isEmpty()) {
            everybody.add(IntStream.range(0, registry.cases().rows()));
        }
        for (String column : settings.by()) {
            rowsByLevel(registry.cases().attribute(column)).forEach((level, rows) -> {
                SumsByGroup sums = new SumsByGroup(registry, settings).add(rows.build());
                ofLevels.addAll(rows(sums, column, level));
                if (column.equals(settings.by().get(0))) {
                    everybody.include(sums);
                }
            });
        }
        List<Row> rows = rows(everybody, Study.ALL, Study.ALL);
        rows.addAll(ofLevels);
        List<FollowUpWindow> windows = settings.windows();
        rows.sort(Comparator.comparingInt(row -> windows.indexOf(row.group().window())));
        return new NetSurvival(
                settings, List.copyOf(rows), Collections.unmodifiableMap(curves), everybody.splitsBands());
    }

    private Map<String, IntStream.Builder> rowsByLevel(Attribute column) {
        Map<String, IntStream.Builder> levels = new TreeMap<>(LEVEL_ORDER);
        List<IntStream.Builder> byCode = column.values().stream()
                .map(value -> levels.computeIfAbsent(
                        value.isMissing() ? NetGroup.UNKNOWN : value.level(), absent -> IntStream.builder()))
                .toList();
        for (int row = 0; row < registry.cases().rows(); row++) {
            byCode.get(column.code(row)).add(row);
        }
        return levels;
    }

    private List<Row> rows(SumsByGroup sums, String by, String level) {
        Map<String, Predicate<Slice>> stages = new LinkedHashMap<>();
        stages.put(Study.ALL, slice -> true);
        if (study.hasStages()) {
            study.stages()
                    .forEach(stage -> stages.put(
                            stage, slice -> slice.stage() == study.stages().indexOf(stage)));
            stages.merge(NetGroup.UNKNOWN, slice -> slice.stage() == Case.UNKNOWN_STAGE, Predicate::or);
        }
        List<Row> rows = new ArrayList<>();
        List<FollowUpWindow> windows = settings.windows();
        for (int index = 0; index < windows.size(); index++) {
            int window = index;
            stages.forEach((stage, ofStage) -> addAges(
                    rows,
                    new NetGroup(windows.get(window), stage, by, level, Study.ALL),
                    sums,
                    ofStage.and(slice -> slice.window() == window)));
        }
        return rows;
    }

    private void addAges(List<Row> rows, NetGroup group, SumsByGroup sums, Predicate<Slice> within) {
        MonthSums allAges = sums.total(within);
        if (!allAges.isFollowed()) {
            return;
        }
        tabulate(rows, group, allAges.curve(z));
        for (int index = 0; index < study.ageGroups().size(); index++) {
            int ageGroup = index;
            MonthSums aged = sums.total(within.and(slice -> slice.ageGroup() == ageGroup));
            if (aged.isFollowed()) {
                tabulate(rows, group.aged(study.ageGroups().get(index).toString()), aged.curve(z));
            }
        }

        if (!standard.classes().isEmpty()) {
            standardise(rows, group.aged(NetGroup.STANDARDISED), sums, within);
        }
    }

    private void tabulate(List<Row> rows, NetGroup group, List<NetValue> curve) {
        if (group.isAllLevels() && (group.isAllAges() || group.isAllStages())) {
            curves.put(group, curve);
        }
        settings.years()
                .forEach(years -> rows.add(new Row(group, years, curve.get(years * MONTHS_PER_YEAR), List.of())));
    }

    private void standardise(List<Row> rows, NetGroup group, SumsByGroup sums, Predicate<Slice> within) {
        List<Range> classes = standard.ranges();
        Map<Range, List<NetValue>> known = new HashMap<>();
        for (int years : settings.years()) {
            StandardisedValue mean = StandardisedValue.of(
                    standard,
                    ages -> known.computeIfAbsent(
                                    ages,
                                    absent -> sums.total(
                                                    within.and(slice -> ages.contains(classes.get(slice.ageClass()))))
                                            .curve(z))
                            .get(years * MONTHS_PER_YEAR),
                    z);
            rows.add(new Row(group, years, mean.value(), mean.classes()));
        }
    }
}
