package org.sojourn.analysis.naturalhistory.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sojourn.registry.FollowUp;

/**
 * The cancers of 100,000 women screened regularly, with no screening outside the programme.
 *
 * @param screens in order; the first opens year 1
 * @param between the interval cancers of each year
 */
public record PredictedCancers(List<Screen> screens, List<Cancers> between) {
    public static final double WOMEN = 100_000;

    /** What a screen finds, so many years after the first. */
    public record Screen(double time, Cancers found) {}

    static PredictedCancers of(Progression progression, NaturalHistorySettings settings, Regimen regimen) {
        double interval = regimen.interval();
        Screens course = new Screens(
                new Chain(regimen.onset(), progression),
                new District(interval, regimen.ageAtFirstScreen(), District.Opportunistic.NONE),
                settings.onsetFromAge());
        List<Screen> screens = new ArrayList<>();
        List<Cancers> between = new ArrayList<>(Collections.nCopies(regimen.years(), Cancers.NONE));
        for (int round = 1; (round - 1) * interval < regimen.years() - FollowUp.ROUNDING; round++) {
            double time = (round - 1) * interval;
            screens.add(new Screen(time, course.found(round).times(WOMEN)));
            for (int year = yearOf(time); year < regimen.years() && year < time + interval; year++) {
                Cancers surfacing =
                        course.between(round, Math.max(0, year - time), Math.min(interval, year + 1 - time));
                between.set(year, between.get(year).plus(surfacing.times(WOMEN)));
            }
        }
        return new PredictedCancers(screens, between);
    }

    private static int yearOf(double time) {
        return (int) (time + FollowUp.ROUNDING);
    }

    /** The screen-detected cancers of a year, counted from 0. */
    public Cancers foundIn(int year) {
        return screens.stream()
                .filter(screen -> yearOf(screen.time()) == year)
                .map(Screen::found)
                .reduce(Cancers.NONE, Cancers::plus);
    }

    public Cancers allFound() {
        return screens.stream().map(Screen::found).reduce(Cancers.NONE, Cancers::plus);
    }

    public Cancers allBetween() {
        return between.stream().reduce(Cancers.NONE, Cancers::plus);
    }
}
