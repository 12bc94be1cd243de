package org.sojourn.analysis.prognosis.model;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.sojourn.registry.Attribute;
import org.sojourn.registry.Cases;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;

/**
 * A feature of the registry's cases.
 *
 * @param levels its categories, reference first; empty for a number
 * @param byRow the number, or an index into the levels; NaN where missing
 */
record Variable(String name, List<String> levels, IntToDoubleFunction byRow) {
    /** Numbers stay numbers unless the settings give their levels. */
    static Variable of(String name, Registry registry, PrognosisSettings settings) {
        if (PrognosisSettings.isStudyGroup(name) || settings.levels().containsKey(name)) {
            return categorical(name, registry, settings);
        }
        Attribute column = registry.cases().attribute(name);
        boolean numeric =
                column.values().stream().allMatch(value -> value.isMissing() || !Double.isNaN(value.number()));
        return numeric
                ? new Variable(
                        name,
                        List.of(),
                        row -> column.values().get(column.code(row)).number())
                : categorical(name, registry, settings);
    }

    static Variable categorical(String name, Registry registry, PrognosisSettings settings) {
        Cases cases = registry.cases();
        if (PrognosisSettings.isStudyGroup(name)) {
            Study study = registry.study();
            List<String> groups = PrognosisSettings.studyGroups(name, study);
            return coded(
                    name,
                    settings.levels().getOrDefault(name, groups),
                    groups,
                    name.equals(PrognosisSettings.STAGE)
                            ? row -> cases.get(row).stage()
                            : row -> study.ageGroupOf(cases.get(row).age().from()));
        }
        Attribute column = cases.attribute(name);
        List<String> sorted = column.values().stream()
                .filter(value -> !value.isMissing())
                .sorted(Comparator.comparingDouble(Attribute.Value::number).thenComparing(Attribute.Value::level))
                .map(Attribute.Value::level)
                .distinct()
                .toList();
        return coded(
                name,
                settings.levels().getOrDefault(name, sorted),
                column.values().stream().map(Attribute.Value::level).toList(),
                column::code);
    }

    private static Variable coded(
            String name, List<String> levels, List<String> levelOfCode, IntUnaryOperator codeOfRow) {
        Map<String, Integer> places = new HashMap<>();
        levels.forEach(level -> places.put(level, places.size()));
        int[] placeOfCode = levelOfCode.stream()
                .mapToInt(level -> places.getOrDefault(level, -1))
                .toArray();
        return new Variable(name, levels, row -> {
            int code = codeOfRow.applyAsInt(row);
            return code < 0 || placeOfCode[code] < 0 ? Double.NaN : placeOfCode[code];
        });
    }
}
