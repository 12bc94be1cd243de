package org.sojourn.simulate.tumours;

import java.util.function.Consumer;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.sojourn.simulate.tumours.TumourCourse.Route;
import org.sojourn.simulate.tumours.TumourWorld.Benefit;
import org.sojourn.simulate.tumours.TumourWorld.Complication;

/** One person's tumour, with all her luck. Nothing here depends on the policy, so she can be lived through under any. */
public final class Tumour {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final double INDOLENT_PER_PROGRESSIVE = 0.1;
    private static final double SD_OF_LOG_PACE = 0.7;
    private static final double NEVER_ATTENDER_HAZARD = 1.6;
    private static final double FURTHER_PREVENTED = 0.25;
    private static final double STAGE_UNRECORDED = 0.05;

    /** A tumour is fatal with chance 1 - exp(-hazard): 15% if early and 55% if late. */
    private static final double EARLY_HAZARD = -FastMath.log(0.85);

    private static final double LATE_HAZARD = -FastMath.log(0.45);
    private static final double EARLY_YEARS_TO_DEATH = 8;
    private static final double LATE_YEARS_TO_DEATH = 5;

    private final TumourWorld world;
    private final int birthYear;
    private final long key;
    private final double onset;
    private final double spreads;
    private final double surfaces;
    private final double otherDeath;
    private final boolean neverAttends;
    private final double dayOfScreens;
    private final double fatalIfEarly;
    private final double fatalIfLate;

    /** The places of a person's random numbers. Those of her screens follow, two for each age. */
    private enum Lot {
        OTHER_DEATH,
        NEVER_ATTENDS,
        DAY_OF_SCREENS,
        PACE,
        PACE_ANGLE,
        EARLY_TIME,
        SPREADS,
        LATE_TIME,
        RESISTANCE,
        RELAPSE,
        DECLINE,
        PREVENTED,
        RECORDED,
        SCREENS
    }

    private Tumour(TumourWorld world, Generation generation, long key, double onset, boolean indolent) {
        this.world = world;
        this.key = key;
        this.onset = onset;
        birthYear = generation.birthYear();
        otherDeath = generation.otherDeath(exponential(Lot.OTHER_DEATH));
        neverAttends = uniform(Lot.NEVER_ATTENDS) < TumourWorld.NEVER_ATTEND;
        dayOfScreens = uniform(Lot.DAY_OF_SCREENS);
        double slowness = world.has(Complication.PACES)
                ? FastMath.exp(SD_OF_LOG_PACE * (Luck.normal(key, Lot.PACE.ordinal()) - SD_OF_LOG_PACE / 2))
                : 1;
        double leaving = TumourWorld.SPREAD + TumourWorld.SURFACING_EARLY;
        double movesOn = indolent ? NEVER : onset + slowness * exponential(Lot.EARLY_TIME) / leaving;
        boolean late = uniform(Lot.SPREADS) < TumourWorld.SPREAD / leaving;
        spreads = late ? movesOn : NEVER;
        surfaces = late ? movesOn + slowness * exponential(Lot.LATE_TIME) / TumourWorld.SURFACING_LATE : movesOn;
        double mildness = Math.sqrt(slowness);
        double hazard = (world.has(Complication.TREATMENT) && !indolent ? generation.treatment(surfaces) : 1)
                * (world.has(Complication.SELECTION) && neverAttends ? NEVER_ATTENDER_HAZARD : 1)
                / mildness;
        double resistance = exponential(Lot.RESISTANCE) / hazard;
        double wait =
                resistance < LATE_HAZARD ? mildness * (exponential(Lot.RELAPSE) + exponential(Lot.DECLINE)) / 2 : NEVER;
        fatalIfEarly = resistance < EARLY_HAZARD ? surfaces + wait * EARLY_YEARS_TO_DEATH : NEVER;
        fatalIfLate = surfaces + wait * LATE_YEARS_TO_DEATH;
    }

    /** Grows the tumours that start up to an age among so many people. Those without a tumour cost nothing. */
    static void grow(
            TumourWorld world, Generation generation, double people, int lastAge, long key, Consumer<Tumour> sink) {
        for (int kind = 0; kind < (world.has(Complication.INDOLENT) ? 2 : 1); kind++) {
            boolean indolent = kind == 1;
            long gaps = Luck.key(key, 2L * kind);
            long persons = Luck.key(key, 2L * kind + 1);
            int count = 0;
            double untilNext = Luck.exponential(gaps, count);
            for (int age = Generation.FIRST_ONSET_AGE; age <= Math.min(lastAge, Generation.LAST_AGE); age++) {
                double expected = people * generation.onset(age) * (indolent ? INDOLENT_PER_PROGRESSIVE : 1);
                while (untilNext < expected) {
                    double onset = generation.birthYear() + age + untilNext / expected;
                    sink.accept(new Tumour(world, generation, Luck.key(persons, count), onset, indolent));
                    untilNext += Luck.exponential(gaps, ++count);
                }
                untilNext -= expected;
            }
        }
    }

    /** Lives her life under some invitations. Null if she dies without a diagnosis. */
    public @Nullable TumourCourse live(Offers offers) {
        double end = Math.min(surfaces, otherDeath);
        int round = 0;
        int screens = 0;
        boolean attended = false;
        while (round < offers.count() && invitedAt(offers.age(round + 1)) < end) {
            int age = offers.age(++round);
            double time = invitedAt(age);
            attended = attends(age);
            if (attended) {
                screens++;
                if (time > onset && Luck.uniform(key, Lot.SCREENS.ordinal() + 2 * age + 1) < TumourWorld.SENSITIVITY) {
                    boolean late = spreads < time;
                    return new TumourCourse(this, time, late, Route.SCREEN, round, screens, fatalIfFound(late));
                }
            }
        }
        if (surfaces >= otherDeath) {
            return null;
        }
        Route route = attended ? Route.INTERVAL : Route.NOT_ATTENDED;
        if (round == 0) {
            route = Route.NOT_INVITED;
        } else if (round == offers.count() && surfaces > invitedAt(offers.age(round)) + offers.interval()) {
            route = Route.AFTER_PROGRAMME;
        }
        return new TumourCourse(this, surfaces, spreads < NEVER, route, round, screens, fatalUnscreened());
    }

    private double fatalUnscreened() {
        return spreads < NEVER ? fatalIfLate : fatalIfEarly;
    }

    private double fatalIfFound(boolean late) {
        if (world.benefit() == Benefit.NONE) {
            return fatalUnscreened();
        }
        if (world.benefit() == Benefit.MORE && uniform(Lot.PREVENTED) < FURTHER_PREVENTED) {
            return NEVER;
        }
        return late ? fatalIfLate : fatalIfEarly;
    }

    /** When she would be screened at an age: on a day of her own, the same in each year. */
    public double invitedAt(int age) {
        return birthYear + age + dayOfScreens;
    }

    /** Whether she would take up an invitation at an age. */
    public boolean attends(int age) {
        return !neverAttends && Luck.uniform(key, Lot.SCREENS.ordinal() + 2 * age) < TumourWorld.OTHERS_ATTEND;
    }

    boolean neverAttends() {
        return neverAttends;
    }

    /** A uniform number that places her in a centre and a fifth of deprivation. It comes before all her other lots. */
    double standing() {
        return Luck.uniform(key, -2);
    }

    public int birthYear() {
        return birthYear;
    }

    public double onset() {
        return onset;
    }

    /** Infinite for an indolent tumour. */
    public double surfaces() {
        return surfaces;
    }

    public double otherDeath() {
        return otherDeath;
    }

    public boolean stageIsRecorded() {
        return uniform(Lot.RECORDED) >= STAGE_UNRECORDED;
    }

    private double uniform(Lot lot) {
        return Luck.uniform(key, lot.ordinal());
    }

    private double exponential(Lot lot) {
        return Luck.exponential(key, lot.ordinal());
    }
}
