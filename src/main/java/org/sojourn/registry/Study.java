package org.sojourn.registry;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who is studied, and in which groups.
 *
 * @param ageGroups ascending, covering {@code ages} without gap or overlap
 * @param stages the names of the stage groups; just {@link #ALL} where stages are not told apart
 * @param exactAge whether expected hazards change at each birthday and New Year, rather than with each year of follow-up
 */
public record Study(
        Range ages,
        List<Range> ageGroups,
        Range years,
        @Nullable LocalDate followUpEnd,
        @Nullable Double censorAfterMonths,
        List<String> stages,
        boolean exactAge) {
    /** The name of a total over stages or age groups. */
    public static final String ALL = "all";

    private static final int VERY_OLD = 100;

    public Study {
        ageGroups = List.copyOf(ageGroups);
        stages = List.copyOf(stages);
    }

    public Study(
            Range ages,
            List<Range> ageGroups,
            Range years,
            @Nullable LocalDate followUpEnd,
            @Nullable Double censorAfterMonths,
            List<String> stages) {
        this(ages, ageGroups, years, followUpEnd, censorAfterMonths, stages, false);
    }

    public Study during(Range otherYears) {
        return new Study(ages, ageGroups, otherYears, followUpEnd, censorAfterMonths, stages, exactAge);
    }

    public boolean hasStages() {
        return !stages.equals(List.of(ALL));
    }

    /** The stage groups followed by {@link #ALL}, which is listed once. */
    public List<String> stagesAndAll() {
        return hasStages() ? Stream.concat(stages.stream(), Stream.of(ALL)).toList() : stages;
    }

    /** The year from which the models count years. */
    public int centreYear() {
        return (int) years.midpoint();
    }

    /** The age from which the models count ages. */
    public int centreAge() {
        return (ages.from() + Math.min(ages.to(), Math.max(ages.from(), VERY_OLD))) / 2;
    }

    /** The index of the age group that holds the age, or -1. */
    public int ageGroupOf(int age) {
        return Range.indexOf(ageGroups, age);
    }
}
