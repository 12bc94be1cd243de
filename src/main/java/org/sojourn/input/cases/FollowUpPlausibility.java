package org.sojourn.input.cases;

import static org.sojourn.text.Message.say;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.sojourn.input.source.DataFile;
import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;
import org.sojourn.text.Numeral;
import org.sojourn.text.People;

/** Signs of follow-up in the wrong unit that show only in the cases as a whole. */
public final class FollowUpPlausibility {
    /** Fewer cases or deaths than this could look odd by chance. */
    private static final int ENOUGH = 30;

    /** Months are 12 times years and days 30 times months, while patients seldom differ fourfold from the population. */
    private static final double FAR = 4;

    /** The calendar shows in the longest follow-up of each year of diagnosis only over several years. */
    private static final int ENOUGH_YEARS = 5;

    private final NavigableMap<Integer, double[]> longestMonthsByYear = new TreeMap<>();
    private long cases;

    /** Takes note of a follow-up given in months, before any censoring. */
    void add(Case diagnosis, double years) {
        double[] longest = longestMonthsByYear.computeIfAbsent(diagnosis.year(), absent -> new double[1]);
        longest[0] = Math.max(longest[0], years * FollowUp.MONTHS_PER_YEAR);
        cases += diagnosis.count();
    }

    /** Looks at a longest follow-up that is far shorter than the calendar allows, and would fit it as years. */
    void checkShortFollowUp(DataFile file, Study study, LocalDate reportDate) {
        if (cases < ENOUGH) {
            return;
        }
        int first = longestMonthsByYear.firstKey();
        LocalDate end = study.followUpEnd();
        int last = end == null ? longestMonthsByYear.lastKey() : end.getYear();
        double months = longestMonthsByYear.values().stream()
                .mapToDouble(longest -> longest[0])
                .max()
                .orElseThrow();
        if (months * FAR >= (last - first) * FollowUp.MONTHS_PER_YEAR || months > reportDate.getYear() + 1 - first) {
            return;
        }
        if (endsTogetherAsYears()) {
            file.reject(say("cases.followUpInYears").followedBy(FollowUpUnit.MONTHS.remedy(file, FollowUpUnit.YEARS)));
        } else {
            file.notice(say(
                    "cases.shortFollowUp",
                    file.source().file(),
                    new Numeral(String.format(Locale.ROOT, "%.1f", months)),
                    first,
                    last));
        }
    }

    /** Whether, read as years, the longest follow-up ends at one time for three in four of the years of diagnosis. */
    private boolean endsTogetherAsYears() {
        double[] ends = longestMonthsByYear.entrySet().stream()
                .mapToDouble(year -> year.getKey() + year.getValue()[0])
                .toArray();
        double latest = Arrays.stream(ends).max().orElseThrow();
        return ends.length >= ENOUGH_YEARS
                && 4 * Arrays.stream(ends).filter(end -> end >= latest - 1).count() >= 3L * ends.length;
    }

    /** Notes where deaths are far from those that the life table expects over the same follow-up. */
    public static void compareDeaths(DataFile file, Cases cases, LifeTable table) {
        double expected = 0;
        long deaths = 0;
        long otherCauses = 0;
        for (Case patient : cases) {
            FollowUp followUp = patient.followUp();
            if (followUp != null) {
                expected += patient.count() * table.cumulativeHazard(patient, followUp.entry(), followUp.years());
                deaths += followUp.status().isDeath() ? patient.count() : 0;
                otherCauses += followUp.status() == Status.OTHER ? patient.count() : 0;
            }
        }
        Numeral against = new Numeral(String.format(Locale.ROOT, "%,.1f", expected));
        if (otherCauses >= ENOUGH && otherCauses > FAR * expected) {
            file.notice(say("cases.manyDeaths", new People((double) otherCauses), against));
        } else if (expected >= ENOUGH && deaths * FAR < expected) {
            file.notice(say("cases.fewDeaths", new People((double) deaths), against));
        }
    }
}
