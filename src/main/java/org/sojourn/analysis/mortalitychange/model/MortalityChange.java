package org.sojourn.analysis.mortalitychange.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Estimate;

/**
 * The change in crude mortality between two years, by area.
 *
 * @param ages null for all on file
 */
public record MortalityChange(
        int firstYear, int lastYear, @Nullable Range ages, List<Change> areas, Change total) {
    /** An area's later rate over its earlier one, less 1. There is no estimate without a death in the earlier year. */
    public record Change(AreaMortality.Area area, Estimate relative) {}

    public static MortalityChange of(AreaMortality mortality, MortalityChangeSettings settings, Confidence confidence) {
        List<AreaMortality.Area> areas = mortality.areas();
        AreaMortality.Area total = new AreaMortality.Area(
                Study.ALL,
                areas.stream()
                        .map(AreaMortality.Area::first)
                        .reduce(AreaMortality.Year.EMPTY, AreaMortality.Year::plus),
                areas.stream()
                        .map(AreaMortality.Area::last)
                        .reduce(AreaMortality.Year.EMPTY, AreaMortality.Year::plus));
        return new MortalityChange(
                mortality.firstYear(),
                mortality.lastYear(),
                settings.ages(),
                areas.stream().map(area -> change(area, confidence)).toList(),
                change(total, confidence));
    }

    private static Change change(AreaMortality.Area area, Confidence confidence) {
        return new Change(area, rateRatio(area.first(), area.last(), confidence).map(ratio -> ratio - 1));
    }

    private static Estimate rateRatio(AreaMortality.Year first, AreaMortality.Year last, Confidence confidence) {
        if (first.deaths() == 0) {
            return Estimate.NONE;
        }
        if (last.deaths() == 0) {
            // The exact binomial limit of the odds that a death falls in the later year.
            double odds = Math.pow(confidence.tail(), -1.0 / first.deaths()) - 1;
            return new Estimate(0, 0, odds * first.personYears() / last.personYears());
        }
        return confidence
                .wald(Math.log(last.rate() / first.rate()), Math.sqrt(1.0 / first.deaths() + 1.0 / last.deaths()))
                .map(Math::exp);
    }
}
