package org.sojourn.analysis.mortality.model;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;
import org.sojourn.survival.ExpectedDeaths;

/** Counts the deaths from the disease that the registry saw, as the model counts them. */
final class ObservedDeaths {
    private ObservedDeaths() {}

    /** The study's years in which follow-up misses no death, or null where there are none. */
    static @Nullable Range completeYears(Study study) {
        int last = study.years().to();
        LocalDate end = study.followUpEnd();
        if (end != null) {
            last = Math.min(last, end.plusDays(1).getYear() - 1);
        }
        Double months = study.censorAfterMonths();
        if (months != null) {
            last = Math.min(last, study.years().from() + (int) (months / FollowUp.MONTHS_PER_YEAR) - 1);
        }
        return last < study.years().from() ? null : new Range(study.years().from(), last);
    }

    /**
     * By year and age group at death, for each of {@link Study#stagesAndAll()}; empty without a complete year. Excess deaths
     * are those of any cause less the life table's.
     */
    static List<Deaths> of(Registry registry, boolean excess) {
        Study study = registry.study();
        Range years = completeYears(study);
        if (years == null) {
            return List.of();
        }
        List<Deaths> stages = study.stagesAndAll().stream()
                .map(stage -> new Deaths(years, study.ageGroups().size()))
                .toList();
        for (Case patient : registry.cases()) {
            FollowUp followUp = patient.followUp();
            if (followUp == null) {
                continue;
            }
            if (excess ? followUp.status().isDeath() : followUp.status() == Status.CANCER) {
                add(stages, study, patient, patient.calendarYearAfter(followUp.years()), patient.count());
            }
            if (excess) {
                double[] expected =
                        ExpectedDeaths.byCalendarYear(patient, followUp, requireNonNull(registry.lifeTable()));
                for (int after = 0; after < expected.length; after++) {
                    add(stages, study, patient, patient.year() + after, -expected[after]);
                }
            }
        }
        return stages;
    }

    private static void add(List<Deaths> stages, Study study, Case patient, int year, double deaths) {
        Deaths all = stages.get(stages.size() - 1);
        int group = study.ageGroupOf(Math.min(Range.OPEN, patient.wholeAge() + year - patient.year()));
        if (all.years().contains(year) && group >= 0) {
            all.add(year, group, deaths);
            if (study.hasStages() && patient.stage() != Case.UNKNOWN_STAGE) {
                stages.get(patient.stage()).add(year, group, deaths);
            }
        }
    }
}
