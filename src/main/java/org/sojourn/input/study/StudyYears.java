package org.sojourn.input.study;

import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Configuration;
import org.sojourn.config.Demands;
import org.sojourn.config.Need;
import org.sojourn.input.cell.Remedy;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.text.Text;

/**
 * The calendar years for which cases and population are read.
 *
 * @param baseline the incidence model's baseline years, as far as they precede the study
 * @param lastYear the projection's, or else the study's
 * @param allEarlier whether every case from before the study is wanted
 * @param followed whether the cases are followed from diagnosis
 * @param wholeBaseline the baseline years, those within the study included
 * @param cutYears those that the configuration names for the back-test
 * @param deathYears in which deaths from the disease are set against the population
 */
public record StudyYears(
        Range study,
        @Nullable Range baseline,
        int lastYear,
        boolean allEarlier,
        boolean followed,
        @Nullable Range wholeBaseline,
        List<Integer> cutYears,
        @Nullable Range deathYears) {
    public static StudyYears of(Configuration configuration, Study study) {
        Demands demands = configuration.demands();
        Range asked = demands.baselineYears();
        Range years = study.years();
        return new StudyYears(
                years,
                asked == null || asked.from() >= years.from()
                        ? null
                        : new Range(asked.from(), Math.min(asked.to(), years.from() - 1)),
                requireNonNullElse(demands.lastYear(), years.to()),
                configuration.needs().contains(Need.EARLIER_CASES),
                configuration.needs().contains(Need.FOLLOW_UP),
                asked,
                demands.cutYears(),
                demands.deathYears());
    }

    public boolean needsCases(Range period) {
        return countsDeaths(period) || (period.from() <= study.to() && (allEarlier || needsPopulation(period)));
    }

    public boolean countsDeaths(Range period) {
        return deathYears != null && deathYears.overlaps(period);
    }

    public boolean needsPopulation(Range period) {
        return (period.from() <= lastYear && period.to() >= study.from())
                || (baseline != null && baseline.overlaps(period))
                || countsDeaths(period);
    }

    /** Whether the study or the baseline starts with a year, or has just ended. */
    public boolean isEdge(int year) {
        return (deathYears != null && (year == deathYears.from() || year == deathYears.to() + 1))
                || year == study.from()
                || year == study.to() + 1
                || (wholeBaseline != null && (year == wholeBaseline.from() || year == wholeBaseline.to() + 1));
    }

    public boolean needsPopulation(int year) {
        return (deathYears != null && deathYears.contains(year))
                || (year < study.from() ? baseline != null && baseline.contains(year) : year <= lastYear);
    }

    /** The remedy that sets a key such as study.years to the longest run of its years that lacks nothing, if there is one. */
    public static Text narrowed(String key, Range asked, BitSet lacking) {
        Range longest = null;
        for (int from = lacking.nextClearBit(asked.from()); from <= asked.to(); ) {
            int next = lacking.nextSetBit(from);
            Range run = new Range(from, next < 0 ? asked.to() : Math.min(asked.to(), next - 1));
            longest = longest == null || run.size() >= longest.size() ? run : longest;
            from = lacking.nextClearBit(run.to() + 1);
        }
        int dot = key.indexOf('.');
        return longest == null
                ? Text.EMPTY
                : Remedy.yaml(key.substring(0, dot) + ":", "  " + key.substring(dot + 1) + ": " + longest);
    }

    public Range populationSpan() {
        int first = baseline == null ? study.from() : baseline.from();
        return deathYears == null
                ? new Range(first, lastYear)
                : new Range(Math.min(first, deathYears.from()), Math.max(lastYear, deathYears.to()));
    }

    /** The span without any years between the baseline and the study. */
    public List<Integer> populationYears() {
        return populationSpan().values().stream().filter(this::needsPopulation).toList();
    }
}
