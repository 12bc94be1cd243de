package org.sojourn.analysis.incidence.model;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.stats.FitException;

/**
 * Cases projected under every scenario.
 *
 * @param years those after the study, up to the target year
 * @param personYears for each scenario
 * @param stages in the order of the incidence models
 * @param byStage whether the differences in all cases come from the {@link StageMix}
 */
public record Projection(
        ProjectionSettings settings, Range years, List<CellTable> personYears, List<Stage> stages, boolean byStage) {
    /** With pooled differences. */
    public Projection(ProjectionSettings settings, Range years, List<CellTable> personYears, List<Stage> stages) {
        this(settings, years, personYears, stages, false);
    }

    /**
     * One stage's projection.
     *
     * @param cases for each scenario
     */
    public record Stage(Projector projector, List<ProjectedCases> cases) {
        public String name() {
            return projector.model().stage();
        }
    }

    public static Projection of(
            Registry registry, @Nullable Programme programme, Incidence incidence, ProjectionSettings settings) {
        Population population = incidence.population();
        if (population.periods(registry.study().years()).size() < 2) {
            throw new FitException(
                    say("incidence.fit.onePeriod", registry.study().years()));
        }
        Range years = new Range(registry.study().years().to() + 1, settings.targetYear());
        List<CellTable> personYears = settings.scenarios().stream()
                .map(scenario -> Schedule.planned(registry, programme, scenario, settings.changeYear(), years.to()))
                .map(schedule -> CellTable.personYears(population, schedule, years))
                .toList();
        List<Stage> stages = new ArrayList<>();
        for (IncidenceModel model : incidence.models()) {
            Projector projector = new Projector(model, settings, population.ages(), years);
            stages.add(new Stage(projector, projector.project(model.fit().coefficients(), personYears)));
        }
        Projection pooled = new Projection(settings, years, personYears, List.copyOf(stages));
        return settings.differences() == Differences.STAGES && pooled.comparesStages()
                ? StageMix.applyTo(pooled, registry.study().ages())
                : pooled;
    }

    /** Whether there are both scenarios to compare and a mix of stages, without which {@link Differences} is idle. */
    public boolean comparesStages() {
        return personYears.size() > 1 && groups().size() > 1;
    }

    /** With all cases from their own model in every scenario. */
    public Projection pooled() {
        Projector projector = all().projector();
        return byStage ? withAll(projector.project(projector.model().fit().coefficients(), personYears), false) : this;
    }

    Projection withAll(List<ProjectedCases> cases, boolean fromStages) {
        List<Stage> changed = new ArrayList<>(groups());
        changed.add(new Stage(all().projector(), cases));
        return new Projection(settings, years, personYears, List.copyOf(changed), fromStages);
    }

    /** The stages without {@link #all()}. */
    public List<Stage> groups() {
        return stages.subList(0, stages.size() - 1);
    }

    public Stage all() {
        return stages.get(stages.size() - 1);
    }

    /** The first scenario's cases under any trend. */
    public ProjectedCases under(Trend trend, Stage stage) {
        if (trend == settings.trend()) {
            return stage.cases().get(0);
        }
        Projector projector = new Projector(
                stage.projector().model(),
                settings.firstUnder(trend),
                personYears.get(0).ages(),
                years);
        return projector
                .project(projector.model().fit().coefficients(), personYears.subList(0, 1))
                .get(0);
    }

    /** Projected cases with their person-years, which are the same in every scenario. */
    public Count count(ProjectedCases cases, int year, Range ages) {
        return new Count(cases.total(year, ages), personYears().get(0).total(year, ages, component -> true));
    }
}
