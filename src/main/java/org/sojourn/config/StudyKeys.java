package org.sojourn.config;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** Reads {@code study}. */
final class StudyKeys {

    private StudyKeys() {}

    /** Gives null where there is no study or its ages or years are wrong. Adds the stages' codes to {@code stageCodes}. */
    static @Nullable Study read(Setting section, boolean hasCases, Codes stageCodes) {
        if (hasCases) {
            section.required("Give its ages and years, such as \"study: {ages: 40-74, years: 1987-2001}\".");
        }
        if (!section.isPresent()) {
            return null;
        }
        Range ages = section.get("ages")
                .required("Give the ages at diagnosis to study, such as 40-74.")
                .ages();
        List<Range> groups = ageGroups(section.get("ageGroups").atMost(Limits.AGE_GROUPS, "groups"), ages);
        Range years = section.get("years")
                .required("Give the years of diagnosis to study, such as 1987-2001.")
                .years();
        if (years != null && years.size() > Limits.STUDY_YEARS) {
            section.get("years")
                    .reject("spans " + years.size() + " years, but the limit is " + Limits.STUDY_YEARS + ".");
        }
        LocalDate followUpEnd = section.get("followUpEnd").date();
        if (followUpEnd != null && years != null && followUpEnd.getYear() < years.from()) {
            section.get("followUpEnd")
                    .reject("is before the study's years, " + years + ", so nobody would be followed.");
        }
        Double censorAfter =
                section.get("censorAfterMonths").number("a number of months above zero", months -> months > 0);
        List<String> stages = stages(section.get("stages"), section.get("unknownStage"), stageCodes);
        boolean exactAge = section.get("exactAge").isTrue();
        return ages == null || years == null
                ? null
                : new Study(
                        ages,
                        groups.isEmpty() ? List.of(ages) : groups,
                        years,
                        followUpEnd,
                        censorAfter,
                        stages,
                        exactAge);
    }

    private static List<Range> ageGroups(Setting listed, @Nullable Range ages) {
        List<Range> groups = new ArrayList<>();
        for (Setting item : listed.atLeastOneItem()) {
            Range group = item.ages();
            if (group != null) {
                groups.add(group);
            }
        }
        Collections.sort(groups);
        if (ages == null || groups.isEmpty() || !listed.isSound()) {
            return groups;
        }
        for (int i = 1; i < groups.size(); i++) {
            Range before = groups.get(i - 1);
            Range group = groups.get(i);
            if (group.from() != before.to() + 1) {
                listed.reject(before + " and " + group + (before.overlaps(group) ? " overlap" : " leave a gap")
                        + ". Ranges include both ends, and each age belongs to one group.");
            }
        }
        Range covered =
                new Range(groups.get(0).from(), groups.get(groups.size() - 1).to());
        if (!covered.equals(ages)) {
            listed.reject("cover " + covered + ", but must cover exactly study.ages, " + ages + ".");
        }
        return groups;
    }

    private static List<String> stages(Setting stages, Setting unknown, Codes codes) {
        if (!stages.isPresent()) {
            if (unknown.isPresent()) {
                unknown.reject("needs study.stages. Without stage groups the stage is not read.");
            }
            return List.of(Study.ALL);
        }
        Set<String> taken = new HashSet<>(List.of("", Study.ALL, Configuration.UNKNOWN_STAGE));
        stages.entries().forEach((name, listed) -> {
            codes.add(listed, name);
            if (!taken.add(name.toLowerCase(Locale.ROOT))) {
                listed.reject(
                        "needs another name. Each group has its own; \"all\" is the total, and codes of unknown stage"
                                + " go under study.unknownStage.");
            }
        });
        if (!unknown.items().isEmpty()) {
            codes.add(unknown, Configuration.UNKNOWN_STAGE);
        }
        if (stages.entries().isEmpty() || stages.entries().size() > Limits.STAGES) {
            stages.reject(
                    "must name from 1 to " + Limits.STAGES + " groups with their codes, such as \"localised: [1]\".");
        }
        return List.copyOf(stages.entries().keySet());
    }
}
