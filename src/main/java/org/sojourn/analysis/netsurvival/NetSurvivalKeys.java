package org.sojourn.analysis.netsurvival;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.netsurvival.model.AgeStandard;
import org.sojourn.analysis.netsurvival.model.AgeStandard.AgeClass;
import org.sojourn.analysis.netsurvival.model.NetSurvivalSettings;
import org.sojourn.config.Bounds;
import org.sojourn.config.CaseColumn;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Need;
import org.sojourn.config.Notation;
import org.sojourn.config.Setting;
import org.sojourn.config.ValueType;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** Reads {@code netSurvival}. */
final class NetSurvivalKeys {
    private static final int LONGEST = 50;
    private static final int MOST_RANGES = 100;
    private static final List<String> ALWAYS_GIVEN = List.of("stage", "age_group", Study.ALL);

    private static final Key<List<Integer>> YEARS = Key.of(
                    "years",
                    ValueType.whole(new Range(1, LONGEST)).list(),
                    "Whole years since diagnosis that are tabulated")
            .orElse(List.of(1, 5, 10));
    private static final Key<List<String>> BY =
            Key.of("by", ValueType.TEXT.list(), "Columns of the cases, each taken separately");
    private static final Key<List<Range>> COHORTS = Key.of(
                    "cohorts", ValueType.YEARS.list(), "Ranges of years of diagnosis")
            .byDefault("`study.years`");
    private static final Key<List<Range>> PERIODS =
            Key.of("periods", ValueType.YEARS.list(), "Ranges of years of follow-up, for the period approach");

    private static final ValueType<String> NAMED = ValueType.word(List.of("icss1", "icss2", "icss3", "none"));
    private static final ValueType<Double> WEIGHT = ValueType.number(say("netsurvival.key.weight"), Bounds.above(0));
    private static final Key<Setting> STANDARD = Key.of(
                    "standard",
                    NAMED.or(WEIGHT.byName()),
                    "`icss1`, `icss2`, `icss3`, `none`, or weights by age range, such as `{0-64: 42, 65+: 58}`")
            .byDefault("`icss1`");

    static final Key<Setting> SECTION = Key.section(
            "netSurvival",
            "Estimates net survival and the crude probabilities of death",
            YEARS,
            BY,
            COHORTS,
            PERIODS,
            STANDARD);

    private NetSurvivalKeys() {}

    static @Nullable NetSurvivalSettings read(Setting section, Context context) {
        context.require(section, say("netsurvival.key.needsFollowUp"), Need.CASES, Need.FOLLOW_UP);
        context.require(section, say("netsurvival.key.needsLifeTable"), Need.LIFE_TABLE);
        List<Integer> years = section.read(YEARS).stream().distinct().sorted().toList();
        List<String> by = section.read(BY, List.of()).stream().distinct().toList();
        for (String column : by) {
            if (ALWAYS_GIVEN.contains(column)) {
                section.get(BY).reject(say("netsurvival.key.alwaysGiven", column));
            } else {
                context.keep(new CaseColumn(column, SECTION.name(), false, null));
            }
        }
        List<Range> cohorts = ranges(section, COHORTS);
        List<Range> periods = ranges(section, PERIODS);
        Study study = context.study();
        AgeStandard standard = standard(section.get(STANDARD), study);
        if (study == null) {
            return null;
        }
        cohorts.stream()
                .filter(cohort -> !study.years().overlaps(cohort))
                .forEach(cohort -> section.get(COHORTS)
                        .reject(say(
                                "netsurvival.key.outsideStudy",
                                cohort.toString(),
                                study.years().toString())));
        return new NetSurvivalSettings(
                years, by, cohorts.isEmpty() ? List.of(study.years()) : cohorts, periods, standard);
    }

    private static List<Range> ranges(Setting section, Key<List<Range>> key) {
        section.get(key).atMost(MOST_RANGES, say("netsurvival.key.ranges"));
        return section.read(key, List.of()).stream().distinct().toList();
    }

    private static AgeStandard standard(Setting given, @Nullable Study study) {
        if (given.isSection()) {
            return ownStandard(given, study);
        }
        return switch (String.valueOf(given.as(NAMED))) {
            case "icss2" -> AgeStandard.ICSS2;
            case "icss3" -> AgeStandard.ICSS3;
            case "none" -> AgeStandard.NONE;
            default -> AgeStandard.ICSS1;
        };
    }

    private static AgeStandard ownStandard(Setting given, @Nullable Study study) {
        List<AgeClass> classes = new ArrayList<>();
        given.entries().forEach((written, entry) -> {
            Range ages = Notation.range(written, Notation.AGES);
            Double weight = entry.required(say("netsurvival.key.giveWeight")).as(WEIGHT);
            if (ages == null) {
                entry.reject(say("netsurvival.key.notAges"));
            } else if (classes.stream().anyMatch(other -> other.ages().overlaps(ages))) {
                entry.reject(say("netsurvival.key.overlaps"));
            } else if (weight != null) {
                classes.add(new AgeClass(ages, weight));
            }
        });
        classes.sort(Comparator.comparing(AgeClass::ages));
        AgeStandard standard = new AgeStandard(AgeStandard.Name.OWN, List.copyOf(classes));
        if (study != null && classes.size() == given.entries().size()) {
            study.ages().values().stream()
                    .filter(age -> Range.indexOf(standard.ranges(), age) < 0)
                    .findFirst()
                    .ifPresent(age -> given.reject(
                            say("netsurvival.key.uncovered", age, study.ages().toString())));
        }
        return standard;
    }
}
