package org.sojourn.analysis.lifetime.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sojourn.analysis.observedeffect.model.RegistryEffect;
import org.sojourn.registry.Registry;

/** The cohorts and years of death behind the observed ratio, for the model's own ratio among the same people. */
final class InvitedCells {
    private final List<Part> parts = new ArrayList<>();
    private final Uptake uptake;

    /** {@code expected} are the cohort's deaths at that age without invitation. */
    private record Part(RealCohort cohort, int firstAge, int age, double expected) {}

    InvitedCells(Registry registry, RegistryEffect effect, Uptake uptake) {
        this.uptake = uptake;
        Map<List<Integer>, List<RealCohort>> alike = RealCohort.during(registry, effect.years()).stream()
                .collect(Collectors.groupingBy(cohort -> List.of(
                        cohort.region(), cohort.birthYear(), cohort.onFile().nextSetBit(0))));
        for (RegistryEffect.InvitedDeaths cell : effect.invited()) {
            int age = cell.yearOfDeath() - cell.birthYear();
            if (age >= Sojourns.END || age < cell.firstInvitedAge()) {
                continue;
            }
            // Areas that began together may have gone on differently, and share the deaths by person-years.
            List<RealCohort> cohorts =
                    alike.getOrDefault(List.of(cell.region(), cell.birthYear(), cell.firstInvitedAge()), List.of());
            double people = cohorts.stream()
                    .mapToDouble(cohort -> cohort.personYears()[age])
                    .sum();
            for (RealCohort cohort : cohorts) {
                if (cohort.personYears()[age] > 0) {
                    parts.add(new Part(
                            cohort, cell.firstInvitedAge(), age, cell.expected() * cohort.personYears()[age] / people));
                }
            }
        }
    }

    /** The shares that {@link CalibratedBasis#matching} takes, and then the mean log of the deaths without screening. */
    double[] shares(Premises premises) {
        CohortRuns runs = new CohortRuns(premises, uptake);
        Map<Integer, DeathTiming.Weights> deaths = new HashMap<>();
        double expected = 0;
        double shifted = 0;
        double ofFound = 0;
        double logWithout = 0;
        for (Part part : parts) {
            Surfacing.Toll toll = runs.surfacing(part.cohort())
                    .toll(
                            runs.detection(part.cohort().onFile()),
                            deaths.computeIfAbsent(part.age(), premises.deaths()::during),
                            part.firstAge(),
                            part.age());
            expected += part.expected();
            if (toll.without() > 0) {
                shifted += part.expected() * toll.shifted() / toll.without();
                ofFound += part.expected() * toll.ofFound() / toll.without();
                logWithout += part.expected() * Math.log(toll.without());
            }
        }
        return new double[] {shifted / expected, ofFound / expected, logWithout / expected};
    }
}
