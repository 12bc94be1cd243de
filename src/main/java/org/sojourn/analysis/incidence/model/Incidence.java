package org.sojourn.analysis.incidence.model;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.stats.FitException;

/**
 * The incidence models of a registry.
 *
 * @param stages one for each stage group, then one for all cases, unknown stage included
 * @param choices in the same order; empty where no tests of age and cohort were asked for
 */
public record Incidence(
        IncidenceSettings settings, Population population, List<Stage> stages, List<AgeChoice> choices) {
    /**
     * One stage's model.
     *
     * @param interaction whether the components' relative risks differ between age groups
     */
    public record Stage(IncidenceModel model, ChiSquareTest interaction) {}

    public static Incidence fit(Registry registry, Schedule schedule, IncidenceSettings settings) {
        Study study = registry.study();
        Population population = requireNonNull(registry.population(), "incidence needs a population");
        IncidenceForm form = IncidenceForm.of(study, study.ageGroups(), population);
        List<String> names = study.stagesAndAll();
        List<AgeChoice> choices = new ArrayList<>();
        if (settings.ageDegree() == null || settings.baselineYears() != null) {
            Range years = Objects.requireNonNullElse(settings.baselineYears(), study.years());
            List<List<Observation>> baseline = Observation.byStage(registry, schedule, years);
            for (int stage = 0; stage < names.size(); stage++) {
                choices.add(AgeChoice.of(names.get(stage), years, form, baseline.get(stage), settings.ageDegree()));
            }
        }
        List<List<Observation>> seen = Observation.byStage(registry, schedule, study.years());
        List<Stage> stages = new ArrayList<>();
        for (int stage = 0; stage < names.size(); stage++) {
            int degree = settings.ageDegree() == null ? choices.get(stage).ageDegree() : settings.ageDegree();
            IncidenceModel model =
                    new IncidenceModel(names.get(stage), form.withDegrees(degree, 1), seen.get(stage), 0);
            stages.add(new Stage(model, model.interactionTest()));
        }
        return new Incidence(settings, population, List.copyOf(stages), List.copyOf(choices));
    }

    /** Two models without their tests: of the first stage group, and of all the others together. */
    public static List<IncidenceModel> ofFirstStageAndOthers(
            Registry registry, Schedule schedule, IncidenceSettings settings) {
        Study study = registry.study();
        IncidenceForm form = IncidenceForm.of(study, study.ageGroups(), requireNonNull(registry.population()));
        Range baseline = Objects.requireNonNullElse(settings.baselineYears(), study.years());
        List<List<Observation>> seen = firstAndOthers(registry, schedule, study.years());
        List<IncidenceModel> models = new ArrayList<>();
        for (List<String> stages : List.of(
                study.stages().subList(0, 1),
                study.stages().subList(1, study.stages().size()))) {
            String name = String.join(", ", stages);
            int degree = settings.ageDegree() == null
                    ? AgeChoice.of(
                                    name,
                                    baseline,
                                    form,
                                    firstAndOthers(registry, schedule, baseline).get(models.size()),
                                    null)
                            .ageDegree()
                    : settings.ageDegree();
            models.add(new IncidenceModel(name, form.withDegrees(degree, 1), seen.get(models.size()), 0));
        }
        return List.copyOf(models);
    }

    private static List<List<Observation>> firstAndOthers(Registry registry, Schedule schedule, Range years) {
        List<List<Observation>> byStage = Observation.byStage(registry, schedule, years);
        List<Observation> others = new ArrayList<>();
        for (Observation first : byStage.get(0)) {
            double cases = 0;
            for (int stage = 1; stage < registry.study().stages().size(); stage++) {
                cases += byStage.get(stage).get(others.size()).count().cases();
            }
            others.add(
                    new Observation(first.cell(), new Count(cases, first.count().personYears())));
        }
        return List.of(byStage.get(0), others);
    }

    public List<IncidenceModel> models() {
        return stages.stream().map(Stage::model).toList();
    }

    /** The model of all cases. */
    public IncidenceModel all() {
        return stages.get(stages.size() - 1).model();
    }

    /** Each model refitted with a random intercept for area. */
    public List<AreaVariation> withRandomIntercept(Registry registry, Schedule schedule) {
        if (population.areaCount() <= population.regions().size()) {
            throw new FitException(say("incidence.fit.fewAreas"));
        }
        return AreaVariation.of(registry, schedule, models());
    }
}
