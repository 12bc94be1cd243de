package org.sojourn.survival;

import java.util.Arrays;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.stats.SeededRandom;

/** A group's deaths, expected deaths and person-time in each year of follow-up. */
public record YearlySurvival(double[] deaths, double[] expected, double[] personYears) {

    public static YearlySurvival empty(int years) {
        return new YearlySurvival(new double[years], new double[years], new double[years]);
    }

    public void add(Case patient, FollowUp followUp, LifeTable table) {
        int count = patient.count();
        table.walk(
                patient,
                followUp.entry(),
                Math.min(followUp.years(), deaths.length),
                (start, end, rate, age, calendarYear) -> {
                    for (int year = (int) start; year < end - FollowUp.ROUNDING; year++) {
                        double years = Math.min(end, year + 1.0) - Math.max(start, year);
                        personYears[year] += count * years;
                        expected[year] += count * years * rate;
                    }
                });
        if (followUp.status().isDeath() && followUp.exitYear() < deaths.length) {
            deaths[followUp.exitYear()] += patient.count();
        }
    }

    public int yearsFollowed() {
        return (int) Arrays.stream(personYears).takeWhile(time -> time > 0).count();
    }

    /** Cumulative relative survival at the end of each year: the product of exp(-(deaths - expected) / person-time). */
    public double[] relativeSurvival(int years) {
        double[] survival = new double[years];
        double excess = 0;
        for (int year = 0; year < years; year++) {
            excess += (deaths[year] - expected[year]) / personYears[year];
            survival[year] = Math.exp(-excess);
        }
        return survival;
    }

    /** With each year's deaths varied as a Poisson count would be. */
    public YearlySurvival draw(SeededRandom chance) {
        return new YearlySurvival(Arrays.stream(deaths).map(chance::poisson).toArray(), expected, personYears);
    }
}
