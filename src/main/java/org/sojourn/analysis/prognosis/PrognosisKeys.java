package org.sojourn.analysis.prognosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.prognosis.model.Method;
import org.sojourn.analysis.prognosis.model.PrognosisSettings;
import org.sojourn.config.CaseColumn;
import org.sojourn.config.Codes;
import org.sojourn.config.Context;
import org.sojourn.config.DataKind;
import org.sojourn.config.Key;
import org.sojourn.config.Limits;
import org.sojourn.config.Need;
import org.sojourn.config.Setting;
import org.sojourn.config.Spelling;
import org.sojourn.registry.Study;
import org.sojourn.stats.Design;
import org.sojourn.survival.ExcessHazard;

/** Reads {@code prognosis}. */
public final class PrognosisKeys {
    public static final Key<Setting> SECTION = Key.section("prognosis", "");

    private static final List<Double> DEFAULT_CUTS = List.of(1.0, 2.0, 3.0, 4.0);
    private static final List<Double> DEFAULT_HORIZONS = List.of(5.0, 10.0);
    private static final Set<String> NOT_TERMS =
            Set.of(Design.INTERCEPT, ExcessHazard.FOLLOW_UP, "follow_up_months", "exit_date", "status");

    private PrognosisKeys() {}

    static PrognosisSettings read(Setting section, Context context) {
        List<Method> methods = methods(section.get("methods"), context);
        List<PrognosisSettings.Model> models =
                models(section.get("models").atMost(Limits.SCENARIOS, "models"), context.study());
        Set<String> terms = new LinkedHashSet<>();
        models.forEach(model -> terms.addAll(model.terms()));
        Setting crossTable = section.get("crossTable");
        List<String> crossed = names(crossTable);
        if (crossTable.isPresent() && crossed.size() != 2) {
            crossTable.reject("must name two columns, such as [stage, clinical_stage].");
        }
        Set<String> columns = new LinkedHashSet<>(terms);
        columns.addAll(crossed);
        Map<String, Codes> levels = levels(section.get("levels"), columns, context.study());
        columns.stream()
                .filter(column -> !PrognosisSettings.isStudyGroup(column))
                .forEach(column ->
                        context.keep(new CaseColumn(column, "prognosis", terms.contains(column), levels.get(column))));
        Double factor = section.get("expectedFactor").number("a number above zero", value -> value > 0);
        context.require(section, "with follow-up", Need.CASES, Need.FOLLOW_UP);
        if (methods.contains(Method.COX)) {
            context.require(section, "with causes of death", Need.CAUSE_OF_DEATH);
        }
        if (methods.contains(Method.EXCESS)) {
            context.require(section, "for the excess-hazard model", Need.LIFE_TABLE);
        }
        Map<String, List<String>> listed = new HashMap<>();
        levels.forEach((column, codes) ->
                listed.put(column, codes.listed().stream().distinct().toList()));
        return new PrognosisSettings(
                methods,
                models,
                Map.copyOf(listed),
                labels(section.get("labels"), columns),
                section.get("cuts").risingYears(DEFAULT_CUTS),
                section.get("horizons").risingYears(DEFAULT_HORIZONS),
                factor == null ? 1 : factor,
                crossed);
    }

    private static List<Method> methods(Setting listed, Context context) {
        if (!listed.isPresent()) {
            return context.has(DataKind.LIFE_TABLE) ? List.of(Method.values()) : List.of(Method.COX);
        }
        Set<Method> methods = new LinkedHashSet<>();
        for (Setting item : listed.atLeastOneItem()) {
            Method method = item.choice(Method.class);
            if (method != null) {
                methods.add(method);
            }
        }
        return List.copyOf(methods);
    }

    private static List<PrognosisSettings.Model> models(Setting section, @Nullable Study study) {
        List<PrognosisSettings.Model> models = new ArrayList<>();
        section.entries().forEach((name, listed) -> {
            List<String> terms = names(listed);
            terms.stream()
                    .filter(NOT_TERMS::contains)
                    .forEach(term ->
                            listed.reject("cannot hold \"" + term + "\", which is not a feature at diagnosis."));
            if (study != null && !study.hasStages() && terms.contains(PrognosisSettings.STAGE)) {
                listed.reject(
                        "has the term \"stage\", which needs study.stages. Give the stage groups, or leave the term out.");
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
                item.reject("repeats an earlier name.");
            }
        }
        return List.copyOf(names);
    }

    private static Map<String, String> labels(Setting section, Set<String> columns) {
        Map<String, String> labels = new HashMap<>();
        section.entries().forEach((column, given) -> {
            String label = given.text();
            if (!columns.contains(column)) {
                given.reject("is in no model or cross-table." + Spelling.suggestion(column, columns));
            } else if (label == null || label.isBlank() || labels.containsValue(label)) {
                given.reject("needs a label of its own, such as \"tumour size\".");
            } else {
                labels.put(column, label);
            }
        });
        return Map.copyOf(labels);
    }

    private static Map<String, Codes> levels(Setting section, Set<String> columns, @Nullable Study study) {
        Map<String, Codes> levels = new HashMap<>();
        section.entries().forEach((column, listed) -> {
            Codes codes = new Codes();
            codes.add(listed);
            levels.put(column, codes);
            if (!columns.contains(column)) {
                listed.reject("is in no model or cross-table." + Spelling.suggestion(column, columns));
            } else if (codes.listed().contains("")) {
                listed.reject("cannot list an empty cell, which is a missing value.");
            } else if (study != null && PrognosisSettings.isStudyGroup(column)) {
                List<String> groups = PrognosisSettings.studyGroups(column, study);
                if (!Set.copyOf(groups).equals(Set.copyOf(codes.listed()))) {
                    listed.reject("must list the study's groups, reference first: " + String.join(", ", groups) + ".");
                }
            }
        });
        return levels;
    }
}
