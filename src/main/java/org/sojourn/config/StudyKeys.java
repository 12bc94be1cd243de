package org.sojourn.config;

import static org.sojourn.text.Message.say;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** Reads {@code study}. */
final class StudyKeys {

    private static final Key<Range> AGES = Key.of(
                    "ages", ValueType.AGES, "Ages at diagnosis. Other cases are left out and counted")
            .required();
    private static final Key<List<Range>> AGE_GROUPS = Key.of(
                    "ageGroups", ValueType.AGES.list(), "Must cover `ages` without gap or overlap")
            .byDefault("one group");
    private static final Key<Range> YEARS = Key.of(
                    "years", ValueType.YEARS, "Years of diagnosis. Other cases are left out and counted")
            .required();
    private static final Key<LocalDate> FOLLOW_UP_END =
            Key.of("followUpEnd", ValueType.DATE, "Follow-up is censored after this date");
    private static final Key<Double> CENSOR_AFTER = Key.of(
            "censorAfterMonths",
            ValueType.number(say("config.months"), Bounds.above(0)),
            "Follow-up is censored at this length");
    private static final Key<Setting> STAGES = Key.of(
                    "stages",
                    ValueType.CODES.byName(),
                    "Each group's name and [codes](data.md#choosing-rows-and-naming-columns). `all` and `unknown` are reserved names")
            .byDefault("stage is not read");
    private static final Key<Codes> UNKNOWN_STAGE = Key.of("unknownStage", ValueType.CODES, "Codes of unknown stage");
    private static final Key<Boolean> EXACT_AGE = Key.of(
                    "exactAge",
                    ValueType.FLAG,
                    "Expected death rates change at each birthday and New Year, rather than with each year of follow-up")
            .orElse(false);

    static final Key<Setting> SECTION = Key.section(
            "study",
            "Who is studied, and in which groups",
            AGES,
            AGE_GROUPS,
            YEARS,
            FOLLOW_UP_END,
            CENSOR_AFTER,
            STAGES,
            UNKNOWN_STAGE,
            EXACT_AGE);

    private StudyKeys() {}

    /** Gives null where there is no study or its ages or years are wrong. Adds the stages' codes to {@code stageCodes}. */
    static @Nullable Study read(Setting section, boolean hasCases, Codes stageCodes) {
        if (hasCases) {
            section.required(say("config.giveStudy"));
        }
        if (!section.isPresent()) {
            return null;
        }
        Range ages = section.get(AGES).required(say("config.giveAges")).ages();
        List<Range> groups = ageGroups(section.get(AGE_GROUPS).atMost(Limits.AGE_GROUPS, say("config.groups")), ages);
        Range years = section.get(YEARS).required(say("config.giveYears")).years();
        if (years != null && years.size() > Limits.STUDY_YEARS) {
            section.get(YEARS).reject(say("config.tooManyYears", years.size(), Limits.STUDY_YEARS));
        }
        LocalDate followUpEnd = section.find(FOLLOW_UP_END);
        if (followUpEnd != null && years != null && followUpEnd.getYear() < years.from()) {
            section.get(FOLLOW_UP_END).reject(say("config.followUpEndsEarly", years));
        }
        Double censorAfter = section.find(CENSOR_AFTER);
        List<String> stages = stages(section.get(STAGES), section.get(UNKNOWN_STAGE), stageCodes);
        boolean exactAge = section.read(EXACT_AGE);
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
        List<Range> groups = new ArrayList<>(Objects.requireNonNullElse(listed.as(AGE_GROUPS.type()), List.of()));
        Collections.sort(groups);
        if (ages == null || groups.isEmpty() || !listed.isSound()) {
            return groups;
        }
        for (int i = 1; i < groups.size(); i++) {
            Range before = groups.get(i - 1);
            Range group = groups.get(i);
            if (group.from() != before.to() + 1) {
                listed.reject(say("config.groupsDoNotMeet", before, group, before.overlaps(group)));
            }
        }
        Range covered =
                new Range(groups.get(0).from(), groups.get(groups.size() - 1).to());
        if (!covered.equals(ages)) {
            listed.reject(say("config.groupsDoNotCover", covered, ages));
        }
        return groups;
    }

    private static List<String> stages(Setting stages, Setting unknown, Codes codes) {
        if (!stages.isPresent()) {
            if (unknown.isPresent()) {
                unknown.reject(say("config.needsStages"));
            }
            return List.of(Study.ALL);
        }
        Set<String> taken = new HashSet<>(List.of("", Study.ALL, Configuration.UNKNOWN_STAGE));
        stages.entries().forEach((name, listed) -> {
            codes.add(listed, name);
            if (!taken.add(name.toLowerCase(Locale.ROOT))) {
                listed.reject(say("config.stageNameTaken"));
            }
        });
        if (!unknown.items().isEmpty()) {
            codes.add(unknown, Configuration.UNKNOWN_STAGE);
        }
        if (stages.entries().isEmpty() || stages.entries().size() > Limits.STAGES) {
            stages.reject(say("config.stageCount", Limits.STAGES));
        }
        return List.copyOf(stages.entries().keySet());
    }
}
