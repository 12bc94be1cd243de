package org.sojourn.analysis.lifetime.model;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The lifetime model's slow twin: people lived through one by one under its assumptions, with and without screening. It
 * draws times and tosses coins where the model has recursions, and shares no code with it.
 */
final class SimulatedLives {
    static final int FIRST_AGE = 40;
    static final int END = 101;
    static final int OLDEST_STUDIED = 79;
    static final int OLDER_FROM = 60;
    static final double DISCOUNT = 0.03;
    static final LifetimeSettings.Recall RECALL = new LifetimeSettings.Recall(0.08, 0.03);
    static final LifetimeSettings.Costs COSTS = new LifetimeSettings.Costs(2, 10, 90, 300, 900, 700, "");

    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final double PER = 1_000;

    /** The chance of having surfaced by each half year, early and late in turn. Nobody has two such tumours. */
    private static final double[] SURFACED =
            cumulated(4, step -> baseline(step % 2 == 1, FIRST_AGE + (int) step / 4) / 2);

    private static final double[] HAZARD = cumulated(1, step -> otherCauses(FIRST_AGE + (int) step));

    /** What is counted for each person, with screening less without unless the name says otherwise. */
    enum Count {
        INVITATIONS,
        SCREENS,
        FALSE_ALARMS,
        SCREEN_DETECTED,
        OVERDIAGNOSED,
        LATE_AVERTED,
        DEATHS_AVERTED,
        LIFE_YEARS,
        DISCOUNTED_LIFE_YEARS,
        COST,
        UNSCREENED_DIAGNOSES,
        UNSCREENED_LATE,
        UNSCREENED_DEATHS,
        /** Deaths in a trial's view with screening, less its ratio times those without: 0 where the ratio is met. */
        BEYOND_TRIAL
    }

    /** The sojourns are multiplied by {@code youngFactor} for cancers that would surface before {@link #OLDER_FROM}. */
    record Tumours(double earlySojourn, double lateSojourn, double sensitivity, double indolent, double youngFactor) {}

    /** Who is screened when, and the further share of screen-found cancers' deaths that is prevented. */
    record Offer(int[] ages, double attendance, double neverAttend, double prevented) {}

    /** Per 1,000 people, with its standard error. */
    record Mean(double value, double error) {}

    private final Tumours tumours;
    private final Offer offer;
    private final LifetimeSettings.Trial trial;
    private final int people;
    private final SplittableRandom random = new SplittableRandom(1);
    private final double[] person = new double[Count.values().length];
    private final double[] sums = new double[person.length];
    private final double[] squares = new double[person.length];
    private final double[] presentValues;
    private final boolean[] attended;
    private final int[] foundAt;

    SimulatedLives(Tumours tumours, Offer offer, LifetimeSettings.Trial trial, int people) {
        this.tumours = tumours;
        this.offer = offer;
        this.trial = trial;
        this.people = people;
        attended = new boolean[offer.ages().length];
        foundAt = new int[attended.length];
        presentValues = IntStream.rangeClosed(0, 4 * (END - FIRST_AGE))
                .mapToDouble(quarter -> Math.pow(1 + DISCOUNT, -quarter / 4.0))
                .toArray();
        for (int index = 0; index < people; index++) {
            Arrays.fill(person, 0);
            live();
            for (int count = 0; count < person.length; count++) {
                sums[count] += person[count];
                squares[count] += person[count] * person[count];
            }
        }
    }

    /** Cancers a year. They are common, so that few lives are needed. */
    static double baseline(boolean late, int age) {
        int held = Math.min(age, OLDEST_STUDIED);
        return late ? 0.008 * Math.exp(0.005 * (held - 60)) : 0.005 * Math.exp(0.025 * (held - 60));
    }

    static double otherCauses(int age) {
        return 0.002 * Math.exp(0.09 * (age - FIRST_AGE));
    }

    static double fatalShare(boolean late, int age) {
        return (late ? 0.6 : 0.15) + (age < OLDER_FROM ? 0 : 0.15);
    }

    /** The mean of an exponential time. */
    static double yearsToDeath(boolean late) {
        return late ? 3 : 7;
    }

    Mean mean(Count count) {
        double mean = sums[count.ordinal()] / people;
        return new Mean(PER * mean, PER * Math.sqrt((squares[count.ordinal()] / people - mean * mean) / people));
    }

    /** Screens are counted from 0. */
    Mean foundAt(int screen) {
        return new Mean(PER * foundAt[screen] / people, PER * Math.sqrt(foundAt[screen]) / people);
    }

    private static double[] cumulated(int stepsInYear, DoubleUnaryOperator amount) {
        double[] totals = IntStream.range(0, stepsInYear * (END - FIRST_AGE))
                .mapToDouble(amount::applyAsDouble)
                .toArray();
        Arrays.parallelPrefix(totals, Double::sum);
        return totals;
    }

    private static int stepReaching(double[] totals, double amount) {
        int found = Arrays.binarySearch(totals, amount);
        return found >= 0 ? found : -found - 1;
    }

    private void live() {
        double otherDeath = otherDeath();
        attend(otherDeath);
        int step = stepReaching(SURFACED, random.nextDouble());
        if (step < SURFACED.length) {
            progress(ageAt(step), step % 2 == 1, otherDeath);
        }
        step = stepReaching(SURFACED, random.nextDouble() / tumours.indolent());
        double found = step < SURFACED.length ? screen(ageAt(step), NEVER) : NEVER;
        if (found < NEVER) {
            diagnose(found, false, 1);
        }
    }

    private static double ageAt(int step) {
        int halfYears = step / 2;
        return FIRST_AGE + 0.25 + halfYears / 2.0;
    }

    private double otherDeath() {
        double hazard = random.nextExponential();
        int year = stepReaching(HAZARD, hazard);
        if (year == HAZARD.length) {
            return END;
        }
        double before = year == 0 ? 0 : HAZARD[year - 1];
        return FIRST_AGE + year + (hazard - before) / (HAZARD[year] - before);
    }

    private void attend(double otherDeath) {
        boolean willing = random.nextDouble() >= offer.neverAttend();
        double recall = RECALL.first();
        for (int screen = 0; screen < attended.length; screen++) {
            double age = offer.ages()[screen] + 0.5;
            boolean alive = age < otherDeath;
            attended[screen] = alive && willing && random.nextDouble() * (1 - offer.neverAttend()) < offer.attendance();
            if (alive) {
                add(Count.INVITATIONS, 1);
                pay(age, COSTS.invitation());
            }
            if (attended[screen]) {
                add(Count.SCREENS, 1);
                pay(age, COSTS.screen());
                if (random.nextDouble() < recall) {
                    add(Count.FALSE_ALARMS, 1);
                    pay(age, COSTS.falseAlarm());
                }
                recall = RECALL.later();
            }
        }
    }

    /** The age at which a screen finds a tumour that is detectable between two ages. */
    private double screen(double from, double to) {
        for (int screen = 0; screen < attended.length; screen++) {
            double age = offer.ages()[screen] + 0.5;
            if (attended[screen] && from < age && age < to && random.nextDouble() < tumours.sensitivity()) {
                foundAt[screen]++;
                add(Count.SCREEN_DETECTED, 1);
                return age;
            }
        }
        return NEVER;
    }

    private void progress(double surfaces, boolean late, double otherDeath) {
        double factor = surfaces < OLDER_FROM ? tumours.youngFactor() : 1;
        double spreads = late ? surfaces - factor * tumours.lateSojourn() * random.nextExponential() : surfaces;
        double found = screen(spreads - factor * tumours.earlySojourn() * random.nextExponential(), surfaces);
        double luck = random.nextDouble();
        double wait = random.nextExponential();
        double without = fatalAge(surfaces, late, luck, wait);
        double with = without;
        if (surfaces < otherDeath) {
            add(Count.UNSCREENED_DIAGNOSES, 1);
            add(Count.UNSCREENED_LATE, late ? 1 : 0);
        }
        if (found < NEVER) {
            diagnose(found, found > spreads, 1);
            if (surfaces < otherDeath) {
                diagnose(surfaces, late, -1);
            }
            with = random.nextDouble() < offer.prevented() ? NEVER : fatalAge(surfaces, found > spreads, luck, wait);
        }
        add(Count.UNSCREENED_DEATHS, without < otherDeath ? 1 : 0);
        if (with != without) {
            die(with, otherDeath, 1);
            die(without, otherDeath, -1);
        }
        if (surfaces > trial.schedule().ages().from()) {
            double end = Math.min(otherDeath, trial.untilAge() + 1);
            add(
                    Count.BEYOND_TRIAL,
                    (with < end ? 1 : 0) - (without < end ? trial.ratio().value() : 0));
        }
    }

    /** From surfacing, to the nearest half year. */
    private static double fatalAge(double surfaces, boolean late, double luck, double wait) {
        return luck < fatalShare(late, (int) surfaces)
                ? surfaces + Math.rint(2 * wait * yearsToDeath(late)) / 2
                : NEVER;
    }

    /** The sign is 1 for the life with screening, and -1 for that without. */
    private void diagnose(double age, boolean late, int sign) {
        add(Count.OVERDIAGNOSED, sign);
        add(Count.LATE_AVERTED, late ? -sign : 0);
        pay(age, sign * (late ? COSTS.lateCase() : COSTS.earlyCase()));
    }

    private void die(double age, double otherDeath, int sign) {
        if (age < otherDeath) {
            add(Count.DEATHS_AVERTED, -sign);
            add(Count.LIFE_YEARS, -sign * (otherDeath - age));
            double lost = presentValue(age) - Math.pow(1 + DISCOUNT, FIRST_AGE - otherDeath);
            add(Count.DISCOUNTED_LIFE_YEARS, -sign * lost / Math.log1p(DISCOUNT));
            pay(age, sign * COSTS.death());
        }
    }

    private double presentValue(double age) {
        return presentValues[(int) (4 * (age - FIRST_AGE))];
    }

    private void pay(double age, double amount) {
        add(Count.COST, amount * presentValue(age));
    }

    private void add(Count count, double amount) {
        person[count.ordinal()] += amount;
    }
}
