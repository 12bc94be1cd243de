package org.sojourn.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Configuration;
import org.sojourn.config.Need;
import org.sojourn.incidence.IncidenceSettings;
import org.sojourn.incidence.ProjectionSettings;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/**
 * The calendar years for which cases and population are read.
 *
 * @param baseline the incidence model's baseline years, as far as they precede the study
 * @param lastYear the projection's, or else the study's
 * @param allEarlier whether every case from before the study is wanted
 */
record StudyYears(Range study, @Nullable Range baseline, int lastYear, boolean allEarlier) {
    static StudyYears of(Configuration configuration, Study study) {
        IncidenceSettings incidence = configuration.analyses().incidence();
        ProjectionSettings projection = configuration.analyses().projection();
        Range asked = incidence == null ? null : incidence.baselineYears();
        Range years = study.years();
        return new StudyYears(
                years,
                asked == null || asked.from() >= years.from()
                        ? null
                        : new Range(asked.from(), Math.min(asked.to(), years.from() - 1)),
                projection == null ? years.to() : projection.targetYear(),
                configuration.needs().contains(Need.EARLIER_CASES));
    }

    boolean needsCases(int year) {
        return year <= study.to() && (allEarlier || needsPopulation(year));
    }

    boolean needsPopulation(int year) {
        return year < study.from() ? baseline != null && baseline.contains(year) : year <= lastYear;
    }

    Range populationSpan() {
        return new Range(baseline == null ? study.from() : baseline.from(), lastYear);
    }

    /** The span without any years between the baseline and the study. */
    List<Integer> populationYears() {
        return populationSpan().values().stream().filter(this::needsPopulation).toList();
    }
}
