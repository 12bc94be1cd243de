package org.sojourn.analysis.observedeffect.model;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.sojourn.analysis.incidence.model.Cell;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.analysis.mortality.model.DeathModel;
import org.sojourn.programme.Component;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;

/** The ratio of deaths in the invited cells that the models of incidence and cure imply. */
public final class ImpliedRatio {
    private ImpliedRatio() {}

    /**
     * Fitted cases times their chance of death, over the same had they all been uninvited. NaN where the models do not
     * cover the cells: some lie outside the study's years, or their ages have no uninvited reference.
     */
    public static double of(
            RegistryEffect effect, Registry registry, Schedule schedule, Incidence incidence, DeathModel deaths) {
        Range modelled = registry.study().years();
        if (effect.years().to() > modelled.to()
                || effect.invited().stream()
                        .anyMatch(line -> line.birthYear() + line.firstInvitedAge() < modelled.from())) {
            return Double.NaN;
        }
        Map<Cell, Double> exposure = invitedPersonYears(effect.years(), registry, schedule);
        double invited = 0;
        double uninvited = 0;
        for (int stage = 0; stage < deaths.stages().size(); stage++) {
            IncidenceModel model = incidence.models().get(stage);
            BiFunction<Integer, Integer, double[]> survival =
                    deaths.stages().get(stage).chancesOfDeath(effect.years().to());
            double[] coefficients = model.fit().coefficients();
            Map<List<Integer>, double[]> chances = new HashMap<>();
            for (Map.Entry<Cell, Double> entry : exposure.entrySet()) {
                Cell cell = entry.getKey();
                Stratum stratum = Stratum.of(cell, model.form().ageGroups());
                if (model.isFitted(stratum) && !model.hasRelativeRisk(stratum)) {
                    return Double.NaN;
                }
                double[] chance = chances.computeIfAbsent(
                        List.of(cell.period().from(), cell.age().from()),
                        key -> survival.apply(key.get(0), key.get(1)));
                double weight = deaths.weights().weight(stage) * entry.getValue();
                ToDoubleFunction<Cell> dying = as -> weight
                        * Math.exp(model.design().row(as).times(coefficients))
                        * chance[as.component().phase().ordinal()];
                invited += dying.applyAsDouble(cell);
                uninvited +=
                        dying.applyAsDouble(new Cell(cell.region(), cell.period(), cell.age(), Component.NOT_INVITED));
            }
        }
        return invited / uninvited;
    }

    /** At diagnosis, without the cohorts that the observed ratio leaves out. */
    private static Map<Cell, Double> invitedPersonYears(Range years, Registry registry, Schedule schedule) {
        Population population = requireNonNull(registry.population());
        Invitations invitations = requireNonNull(registry.invitations());
        Range ages = registry.study().ages();
        Map<Cell, Double> exposure = new LinkedHashMap<>();
        for (int area = 0; area < population.areaCount(); area++) {
            for (int born = years.from() - ages.to(); born <= years.to() - ages.from(); born++) {
                int first = invitations.agesInvited(area, born).nextSetBit(0);
                boolean counted = first >= ages.from() && born + first >= years.from();
                for (int age = first; counted && age <= Math.min(ages.to(), years.to() - born); age++) {
                    int year = born + age;
                    exposure.merge(
                            new Cell(
                                    population.regionOf(area),
                                    Range.of(year),
                                    Range.of(age),
                                    schedule.component(area, year, age)),
                            population.personYears(area, year, Range.indexOf(population.ages(), age)),
                            Double::sum);
                }
            }
        }
        return exposure;
    }
}
