package org.sojourn.analysis.lifetime.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;

/**
 * The people born in one year, in those areas of a region that have invited them alike.
 *
 * @param area one of those areas
 * @param onFile the ages at which they were invited
 * @param ages those at which they are in view
 * @param personYears by age
 */
record RealCohort(int region, int birthYear, int area, BitSet onFile, Range ages, double[] personYears) {
    /** Those within the study's ages in some years. */
    static List<RealCohort> during(Registry registry, Range years) {
        Population population = requireNonNull(registry.population());
        Invitations invitations = requireNonNull(registry.invitations());
        int lowest = registry.study().ages().from();
        int highest = Math.min(registry.study().ages().to(), Sojourns.END - 1);
        int[] placeOfAge = new int[highest + 1];
        Arrays.setAll(placeOfAge, age -> Range.indexOf(population.ages(), age));
        Map<List<Object>, RealCohort> cohorts = new LinkedHashMap<>();
        for (int born = years.from() - highest; born <= years.to() - lowest; born++) {
            Range ages = new Range(Math.max(lowest, years.from() - born), Math.min(highest, years.to() - born));
            for (int area = 0; area < population.areaCount(); area++) {
                BitSet onFile = invitations.agesInvited(area, born);
                List<Object> key = List.of(population.regionOf(area), born, onFile);
                RealCohort cohort = cohorts.get(key);
                if (cohort == null) {
                    cohort = new RealCohort(
                            population.regionOf(area), born, area, onFile, ages, new double[highest + 1]);
                    cohorts.put(key, cohort);
                }
                for (int age = ages.from(); age <= ages.to(); age++) {
                    cohort.personYears()[age] +=
                            placeOfAge[age] < 0 ? 0 : population.personYears(area, born + age, placeOfAge[age]);
                }
            }
        }
        return List.copyOf(cohorts.values());
    }

    /** The ages at which a schedule invites them, as far as they are in view. */
    BitSet invited(Schedule schedule) {
        BitSet invited = new BitSet();
        for (int age = 0; age <= ages.to(); age++) {
            invited.set(age, schedule.component(area, birthYear + age, age).isInvitationYear());
        }
        return invited;
    }
}
