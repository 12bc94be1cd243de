package org.sojourn.analysis.prognosis;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.prognosis.model.Method;
import org.sojourn.analysis.prognosis.model.PrognosisSettings;
import org.sojourn.config.Bounds;
import org.sojourn.config.CaseColumn;
import org.sojourn.config.Codes;
import org.sojourn.config.Context;
import org.sojourn.config.DataKind;
import org.sojourn.config.Key;
import org.sojourn.config.Limits;
import org.sojourn.config.Need;
import org.sojourn.config.Setting;
import org.sojourn.config.Spelling;
import org.sojourn.config.ValueType;
import org.sojourn.registry.Study;
import org.sojourn.stats.Design;
import org.sojourn.survival.ExcessHazard;
import org.sojourn.text.Text;

/** Reads {@code prognosis}. */
final class PrognosisKeys {
    private static final ValueType<List<String>> NAMES =
            new ValueType<>(ValueType.TEXT.list().shape(), PrognosisKeys::names);

    private static final Key<List<Method>> METHODS = Key.of(
                    "methods",
                    ValueType.choice(Method.class).list(),
                    "`cox` needs causes of death; `excess` needs `data.lifeTable`")
            .byDefault("`cox`, and `excess` if there is a life table");
    private static final Key<Setting> MODELS = Key.of("models", NAMES.byName(), "For each model's name, its terms")
            .byDefault("`registry`: stage, if there are several, and age group, or age if there is one group");
    private static final Key<List<String>> CROSS_TABLE =
            Key.of("crossTable", NAMES, "Two columns to tabulate, with at most 50 and 10 values");
    private static final Key<Setting> LEVELS = Key.of(
            "levels",
            ValueType.CODES.byName(),
            "A column's categories, reference first. A level may be a range of whole numbers, such as `1-3`");
    private static final Key<Double> EXPECTED_FACTOR = Key.of(
                    "expectedFactor",
                    ValueType.number(say("prognosis.keys.aboveZero"), Bounds.above(0)),
                    "Multiplies the life table's rates in the excess-hazard model")
            .orElse(1.0);
    private static final Key<Setting> LABELS = Key.of(
                    "labels",
                    ValueType.TEXT.byName(),
                    "What the documents call a column, as within a sentence. Tidy tables keep the column's name")
            .byDefault("the column's name");
    private static final Key<List<Double>> CUTS = Key.of(
                    "cuts", ValueType.TIMES, "Years at which the periods of follow-up meet")
            .orElse(List.of(1.0, 2.0, 3.0, 4.0));
    private static final Key<List<Double>> HORIZONS = Key.of(
                    "horizons", ValueType.TIMES, "Years by which deaths are predicted")
            .orElse(List.of(5.0, 10.0));

    static final Key<Setting> SECTION = Key.section(
            "prognosis",
            "Fits hazard ratios for features at diagnosis",
            METHODS,
            MODELS,
            CROSS_TABLE,
            LEVELS,
            EXPECTED_FACTOR,
            LABELS,
            CUTS,
            HORIZONS);

    private static final Set<String> NOT_TERMS =
            Set.of(Design.INTERCEPT, ExcessHazard.FOLLOW_UP, "follow_up_months", "exit_date", "status");

    private PrognosisKeys() {}

    static PrognosisSettings read(Setting section, Context context) {
        List<Method> methods = methods(section, context);
        List<PrognosisSettings.Model> models =
                models(section.get(MODELS).atMost(Limits.SCENARIOS, say("prognosis.keys.models")), context.study());
        Set<String> terms = new LinkedHashSet<>();
        models.forEach(model -> terms.addAll(model.terms()));
        Setting crossTable = section.get(CROSS_TABLE);
        List<String> crossed = names(crossTable);
        if (crossTable.isPresent() && crossed.size() != 2) {
            crossTable.reject(say("prognosis.keys.twoColumns"));
        }
        Set<String> columns = new LinkedHashSet<>(terms);
        columns.addAll(crossed);
        Map<String, Codes> levels = levels(section.get(LEVELS), columns, context.study());
        columns.stream()
                .filter(column -> !PrognosisSettings.isStudyGroup(column))
                .forEach(column -> context.keep(
                        new CaseColumn(column, SECTION.name(), terms.contains(column), levels.get(column))));
        double factor = section.read(EXPECTED_FACTOR);
        context.require(section, say("prognosis.keys.needsFollowUp"), Need.CASES, Need.FOLLOW_UP);
        if (methods.contains(Method.COX)) {
            context.require(section, say("prognosis.keys.needsCauses"), Need.CAUSE_OF_DEATH);
        }
        if (methods.contains(Method.EXCESS)) {
            context.require(section, say("prognosis.keys.needsLifeTable"), Need.LIFE_TABLE);
        }
        Map<String, List<String>> listed = new HashMap<>();
        levels.forEach((column, codes) ->
                listed.put(column, codes.listed().stream().distinct().toList()));
        return new PrognosisSettings(
                methods,
                models,
                Map.copyOf(listed),
                labels(section.get(LABELS), columns),
                section.read(CUTS),
                section.read(HORIZONS),
                factor,
                crossed);
    }

    private static List<Method> methods(Setting section, Context context) {
        List<Method> listed = section.find(METHODS);
        if (listed != null) {
            return listed.stream().distinct().toList();
        }
        return context.has(DataKind.LIFE_TABLE) ? List.of(Method.values()) : List.of(Method.COX);
    }

    private static List<PrognosisSettings.Model> models(Setting section, @Nullable Study study) {
        List<PrognosisSettings.Model> models = new ArrayList<>();
        section.entries().forEach((name, listed) -> {
            List<String> terms = names(listed);
            terms.stream()
                    .filter(NOT_TERMS::contains)
                    .forEach(term -> listed.reject(say("prognosis.keys.notAFeature", term)));
            if (study != null && !study.hasStages() && terms.contains(PrognosisSettings.STAGE)) {
                listed.reject(say("prognosis.keys.needsStages"));
            }
            models.add(new PrognosisSettings.Model(name, terms));
        });
        if (!models.isEmpty() || study == null) {
            return List.copyOf(models);
        }
        List<String> terms = new ArrayList<>();
        if (study.stages().size() > 1) {
            terms.add(PrognosisSettings.STAGE);
        }
        terms.add(study.ageGroups().size() > 1 ? PrognosisSettings.AGE_GROUP : "age");
        return List.of(new PrognosisSettings.Model("registry", List.copyOf(terms)));
    }

    private static List<String> names(Setting listed) {
        Set<String> names = new LinkedHashSet<>();
        for (Setting item : listed.atLeastOneItem()) {
            String name = item.text();
            if (name != null && !names.add(name)) {
                item.reject(say("prognosis.keys.repeatedName"));
            }
        }
        return List.copyOf(names);
    }

    private static Map<String, String> labels(Setting section, Set<String> columns) {
        Map<String, String> labels = new HashMap<>();
        section.entries().forEach((column, given) -> {
            String label = given.text();
            if (!columns.contains(column)) {
                given.reject(unused(column, columns));
            } else if (label == null || label.isBlank() || labels.containsValue(label)) {
                given.reject(say("prognosis.keys.ownLabel"));
            } else {
                labels.put(column, label);
            }
        });
        return Map.copyOf(labels);
    }

    private static Map<String, Codes> levels(Setting section, Set<String> columns, @Nullable Study study) {
        Map<String, Codes> levels = new HashMap<>();
        section.entries().forEach((column, listed) -> {
            Codes codes = requireNonNull(listed.as(ValueType.CODES));
            levels.put(column, codes);
            if (!columns.contains(column)) {
                listed.reject(unused(column, columns));
            } else if (codes.listed().contains("")) {
                listed.reject(say("prognosis.keys.emptyLevel"));
            } else if (study != null && PrognosisSettings.isStudyGroup(column)) {
                List<String> groups = PrognosisSettings.studyGroups(column, study);
                if (!Set.copyOf(groups).equals(Set.copyOf(codes.listed()))) {
                    listed.reject(say("prognosis.keys.studyGroups", String.join(", ", groups)));
                }
            }
        });
        return levels;
    }

    private static Text unused(String column, Set<String> columns) {
        return Text.sentences(say("prognosis.keys.unusedColumn"), Spelling.didYouMean(column, columns));
    }
}
