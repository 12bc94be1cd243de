package org.sojourn.programme;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Case;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;

/** The programme component of every area, year and age: invitations on file, then those that a scenario plans. */
public final class Schedule {
    /** A round after more uncovered years than this is a first round again. */
    private static final int LONGEST_GAP_WITHIN_PROGRAMME = 4;

    private static final int YEARS_SOON_AFTER = 5;
    private static final int NEVER = -1;

    private final int firstBirthYear;
    private final Component @Nullable [][][] byAreaCohortAndAge;

    private Schedule(int firstBirthYear, Component @Nullable [][][] byAreaCohortAndAge) {
        this.firstBirthYear = firstBirthYear;
        this.byAreaCohortAndAge = byAreaCohortAndAge;
    }

    /** The study's years, as the invitations on file code them. Without invitations nobody is ever invited. */
    public static Schedule observed(Registry registry, @Nullable Programme programme) {
        int lastYear = registry.study().years().to();
        return planned(registry, programme, new Scenario("", null), lastYear + 1, lastYear);
    }

    /** The study's years and those up to {@code lastYear}, with a scenario in force from {@code changeYear}. */
    public static Schedule planned(
            Registry registry, @Nullable Programme programme, Scenario scenario, int changeYear, int lastYear) {
        Invitations invitations = registry.invitations();
        if (invitations == null || programme == null) {
            return new Schedule(0, null);
        }
        Study study = registry.study();
        int lastOnFile = Math.max(invitations.lastYear(), study.years().to());
        Population population = registry.population();
        int firstYear = Math.min(
                study.years().from(),
                population == null ? lastYear : population.years().from());
        int firstBirthYear = firstYear - study.ages().to();
        int cohorts = lastYear - study.ages().from() - firstBirthYear + 1;
        Component[][][] coded = new Component[registry.areas().size()][cohorts][];
        for (int cohort = 0; cohort < cohorts; cohort++) {
            int birthYear = firstBirthYear + cohort;
            IntFunction<@Nullable Range> plan = age -> {
                int year = birthYear + age;
                return year <= lastOnFile ? null : year < changeYear ? programme.ages() : scenario.ages();
            };
            IntUnaryOperator interval = age -> birthYear + age <= lastOnFile || birthYear + age < changeYear
                    ? programme.interval()
                    : scenario.intervalUnder(programme);
            // Areas mostly invite alike, so each history is coded once.
            Map<BitSet, Component[]> byHistory = new HashMap<>();
            for (int area = 0; area < coded.length; area++) {
                coded[area][cohort] = byHistory.computeIfAbsent(
                        invitations.agesInvited(area, birthYear),
                        onFile -> code(onFile, plan, interval, study.ages().to()));
            }
        }
        return new Schedule(firstBirthYear, coded);
    }

    /** The components by age, from birth, of a cohort that is invited regularly throughout a programme's ages. */
    public static List<Component> regular(Programme programme, int lastAge) {
        return List.of(code(new BitSet(), age -> programme.ages(), age -> programme.interval(), lastAge));
    }

    public Component component(int area, int year, int age) {
        return byAreaCohortAndAge == null
                ? Component.NOT_INVITED
                : byAreaCohortAndAge[area][year - age - firstBirthYear][age];
    }

    public Component component(Case diagnosis) {
        return component(diagnosis.area(), diagnosis.year(), diagnosis.age().from());
    }

    /** Codes one cohort by age; {@code plan} and {@code intervals} give the policy in force when the cohort has a given age. */
    private static Component[] code(
            BitSet onFile, IntFunction<@Nullable Range> plan, IntUnaryOperator intervals, int lastAge) {
        Component[] components = new Component[lastAge + 1];
        int last = NEVER;
        boolean firstRound = false;
        for (int age = 0; age <= lastAge; age++) {
            int interval = intervals.applyAsInt(age);
            int uncovered = age - last - interval;
            if (onFile.get(age) || isDue(plan.apply(age), age, last, interval)) {
                firstRound = last == NEVER || uncovered > LONGEST_GAP_WITHIN_PROGRAMME;
                last = age;
                components[age] = firstRound ? Component.FIRST_INVITATION : Component.SUBSEQUENT_INVITATION;
            } else if (last == NEVER) {
                components[age] = Component.NOT_INVITED;
            } else if (uncovered < 0) {
                components[age] = firstRound ? Component.FIRST_ROUND_LATER : Component.SUBSEQUENT_ROUND_LATER;
            } else if (onFile.nextSetBit(age) >= 0) {
                components[age] = Component.BREAK;
            } else {
                components[age] = uncovered < YEARS_SOON_AFTER ? Component.SOON_AFTER : Component.LONG_AFTER;
            }
        }
        return components;
    }

    private static boolean isDue(@Nullable Range ages, int age, int last, int interval) {
        if (ages == null || !ages.contains(age)) {
            return false;
        }
        if (last != NEVER && age - last <= interval) {
            return age - last == interval;
        }
        return (age - ages.from()) % interval == 0;
    }
}
