package org.sojourn.analysis.mortality.model;

import java.util.stream.IntStream;
import org.sojourn.analysis.cure.model.Mixture;
import org.sojourn.registry.FollowUp;
import org.sojourn.stats.Curve;

/**
 * The calendar months after a diagnosis in the middle of one: (0, 0.5], (0.5, 1.5], ... months of follow-up. With a
 * twelfth of a year's cases diagnosed in each month, a month of follow-up falls in two calendar years at most.
 */
final class Months {
    private static final int PER_YEAR = FollowUp.MONTHS_PER_YEAR;
    private static final double[] LOG_ENDS = IntStream.range(0, PER_YEAR * 400)
            .mapToDouble(month -> Math.log(end(month)))
            .toArray();

    private Months() {}

    /** In years since diagnosis. */
    static double end(int month) {
        return (month + 0.5) / PER_YEAR;
    }

    static double middle(int month) {
        return month == 0 ? end(0) / 2 : (double) month / PER_YEAR;
    }

    /**
     * The chance that a case dies of the disease in the year of diagnosis, the next year, and so on.
     *
     * @param otherSurvival from other causes, at the middle of each month
     * @param firstWanted the years before this one are left at zero
     */
    static double[] deathsByYear(Mixture mixture, double[] otherSurvival, int firstWanted, int years) {
        double[] deaths = new double[years];
        Curve curve = mixture.curve();
        double logMean = mixture.logMean();
        double perMonthOfDiagnosis = mixture.uncured() / PER_YEAR;
        int first = Math.max(0, firstWanted - 1);
        double before = first == 0 ? 1 : curve.survival(LOG_ENDS[first * PER_YEAR - 1] - logMean);
        double carried = 0;
        for (int year = first; year < years; year++) {
            double all = 0;
            double nextYear = 0;
            for (int offset = 0; offset < PER_YEAR; offset++) {
                int month = year * PER_YEAR + offset;
                double after = curve.survival(LOG_ENDS[month] - logMean);
                double dying = (before - after) * otherSurvival[month];
                // Those diagnosed in the last `offset` months of a year have passed New Year by now.
                all += PER_YEAR * dying;
                nextYear += offset * dying;
                before = after;
            }
            deaths[year] = year < firstWanted ? 0 : perMonthOfDiagnosis * (carried + all - nextYear);
            carried = nextYear;
        }
        return deaths;
    }
}
