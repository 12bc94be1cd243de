package org.sojourn.analysis.lifetime.model;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.analysis.lifetime.model.LifetimeSettings.Costs;
import org.sojourn.analysis.lifetime.model.LifetimeSettings.Recall;
import org.sojourn.analysis.lifetime.model.LifetimeSettings.Trial;

/**
 * 1,000 people followed from the study's lowest age, with the last study year's incidence and life table.
 *
 * @param discounted the same course, with each weight discounted
 */
record LifetimeCohort(LifetimeSettings settings, double[] regionShares, LifeCourse course, LifeCourse discounted) {
    static final double PEOPLE = 1000;
    private static final int LAST_AGE = Sojourns.END - 1;

    /** What {@link #effects} gives for each policy. Each toll has the two parts that calibration combines. */
    enum Effect {
        SCREEN_DETECTED,
        OVERDIAGNOSED,
        LATE_AVERTED,
        COST_OF_CASES,
        DEATHS_SHIFTED,
        DEATHS_OF_FOUND,
        YEARS_SHIFTED,
        YEARS_OF_FOUND,
        DISCOUNTED_DEATHS_SHIFTED,
        DISCOUNTED_DEATHS_OF_FOUND,
        DISCOUNTED_YEARS_SHIFTED,
        DISCOUNTED_YEARS_OF_FOUND;

        static final int COUNT = values().length;

        int of(int policy) {
            return policy * COUNT + ordinal();
        }
    }

    /** What a policy asks of people, whatever it finds. False alarms are NaN without rates of recall. */
    record Visits(double invitations, double screens, double falseAlarms) {
        double cost(Costs costs) {
            return costs.invitation() * invitations
                    + costs.screen() * screens
                    + (Double.isNaN(falseAlarms) ? 0 : costs.falseAlarm() * falseAlarms);
        }
    }

    Visits visits(Policy policy, LifeCourse weights) {
        Uptake uptake = settings.uptake().under(policy);
        double invitations = 0;
        double firstScreens = 0;
        double yetToAttend = uptake.reach();
        for (int age : policy.agesInvited().get(0, Sojourns.END).stream().toArray()) {
            double alive = PEOPLE * weights.atScreen()[age];
            invitations += alive;
            firstScreens += alive * yetToAttend * uptake.perRound();
            yetToAttend *= 1 - uptake.perRound();
        }
        double screens = invitations * uptake.attendance();
        Recall recall = settings.recall();
        return new Visits(
                invitations,
                screens,
                recall == null
                        ? Double.NaN
                        : recall.first() * firstScreens + recall.later() * (screens - firstScreens));
    }

    private Surfacing surfacing(Premises premises) {
        return new Surfacing(
                premises.sojourns(),
                premises.early().mixed(regionShares),
                premises.late().mixed(regionShares));
    }

    /** Each {@link Effect} of each policy. */
    double[] effects(Premises premises, List<Policy> policies) {
        Surfacing surfacing = surfacing(premises);
        List<DeathTiming.Weights> tolls = Stream.of(
                        course.atStep(), course.lifeLeft(), discounted.atStep(), discounted.lifeLeft())
                .map(weights -> premises.deaths().weighted(weights, LAST_AGE))
                .toList();
        Costs costs = settings.costs();
        double[] effects = new double[policies.size() * Effect.COUNT];
        for (int i = 0; i < policies.size(); i++) {
            Policy policy = policies.get(i);
            Detection by = new Detection(
                    premises.sojourns(), policy.agesInvited(), settings.uptake().under(policy));
            Surfacing.Found found = surfacing.found(by);
            Extra extra = extra(surfacing, by, found, course);
            effects[Effect.SCREEN_DETECTED.of(i)] = extra.found();
            effects[Effect.OVERDIAGNOSED.of(i)] = extra.early() + extra.late();
            effects[Effect.LATE_AVERTED.of(i)] -= extra.late();
            if (costs != null) {
                Extra paid = extra(surfacing, by, found, discounted);
                effects[Effect.COST_OF_CASES.of(i)] = costs.earlyCase() * paid.early() + costs.lateCase() * paid.late();
            }
            int place = Effect.DEATHS_SHIFTED.of(i);
            for (DeathTiming.Weights weights : tolls) {
                Surfacing.Toll toll =
                        surfacing.toll(by, weights, premises.sojourns().fromAge(), LAST_AGE);
                effects[place++] = PEOPLE * toll.shifted();
                effects[place++] = PEOPLE * toll.ofFound();
            }
        }
        return effects;
    }

    /** Diagnoses at screens, and those of each stage with screening less those without. */
    private record Extra(double found, double early, double late) {}

    private static Extra extra(Surfacing surfacing, Detection by, Surfacing.Found found, LifeCourse weights) {
        double atScreens = 0;
        double early = 0;
        double late = 0;
        double[] atStep = weights.atStep();
        for (int age = Math.max(0, by.screens.nextSetBit(0)); age < Sojourns.END; age++) {
            double alive = weights.atScreen()[age];
            int step = 2 * age;
            atScreens += alive * (found.early()[age] + found.late()[age]);
            early += alive * found.early()[age]
                    - surfacing.early[age]
                            * (atStep[step] * by.early[step] + atStep[step + 1] * by.early[step + 1])
                            / 2;
            late += alive * found.late()[age]
                    - surfacing.late[age] * (atStep[step] * by.late[step] + atStep[step + 1] * by.late[step + 1]) / 2;
        }
        return new Extra(PEOPLE * atScreens, PEOPLE * early, PEOPLE * late);
    }

    /** Without screening: diagnoses, the late ones among them, and deaths. */
    double[] unscreened(Premises premises) {
        Surfacing surfacing = surfacing(premises);
        double early = 0;
        double late = 0;
        for (int step = 0; step < Sojourns.STEPS; step++) {
            early += course.atStep()[step] * surfacing.early[step / 2] / 2;
            late += course.atStep()[step] * surfacing.late[step / 2] / 2;
        }
        Surfacing.Toll toll = surfacing.toll(
                new Detection(premises.sojourns(), new BitSet(), settings.uptake()),
                premises.deaths().weighted(course.atStep(), LAST_AGE),
                premises.sojourns().fromAge(),
                LAST_AGE);
        return new double[] {PEOPLE * (early + late), PEOPLE * late, PEOPLE * toll.without()};
    }

    /** The shares that {@link CalibratedBasis#matching} takes, had these people been in a trial. */
    double[] shares(Premises premises, Trial trial) {
        BitSet screens = Policy.of(trial.schedule(), false).agesInvited();
        Surfacing.Toll toll = surfacing(premises)
                .toll(
                        new Detection(premises.sojourns(), screens, Uptake.of(trial.attendance())),
                        premises.deaths().weighted(course.atStep(), trial.untilAge()),
                        trial.schedule().ages().from(),
                        trial.untilAge());
        return new double[] {toll.shifted() / toll.without(), toll.ofFound() / toll.without()};
    }
}
