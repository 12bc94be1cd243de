package org.sojourn.incidence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Population;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.stats.ChiSquareTest;

/**
 * The incidence models of a registry.
 *
 * @param stages one for each stage group, then one for all cases, unknown stage included
 */
public record Incidence(Population population, CellTable personYears, List<Stage> stages) {
    /**
     * One stage's model.
     *
     * @param interaction whether the components' relative risks differ between age groups
     */
    public record Stage(IncidenceModel model, ChiSquareTest interaction) {}

    public static Incidence fit(Registry registry, Schedule schedule, IncidenceSettings settings) {
        Study study = registry.study();
        Population population = requireNonNull(registry.population(), "incidence needs a population");
        CellTable personYears = CellTable.personYears(population, schedule, study.years());
        List<CellTable> cases = CellTable.cases(study, registry.cases(), population, schedule, study.years());
        IncidenceForm form = new IncidenceForm(
                study.centreYear(),
                study.centreAge(),
                study.ageGroups(),
                population.regions(),
                requireNonNull(settings.ageDegree()));
        List<Stage> stages = new ArrayList<>();
        for (int stage = 0; stage < cases.size(); stage++) {
            IncidenceModel model = new IncidenceModel(
                    study.stagesAndAll().get(stage), form, Observation.of(cases.get(stage), personYears), 0);
            stages.add(new Stage(model, model.interactionTest()));
        }
        return new Incidence(population, personYears, List.copyOf(stages));
    }

    public List<IncidenceModel> models() {
        return stages.stream().map(Stage::model).toList();
    }

    /** The model of all cases. */
    public IncidenceModel all() {
        return stages.get(stages.size() - 1).model();
    }
}
