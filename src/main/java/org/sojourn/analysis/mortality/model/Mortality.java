package org.sojourn.analysis.mortality.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.analysis.cure.model.Cure;
import org.sojourn.analysis.incidence.model.ProjectedCases;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.programme.Phase;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.LikelihoodRegion;

/**
 * Incidence-based mortality: deaths, within the study's ages, among cases diagnosed from its first year on.
 *
 * @param stages for each stage group, unweighted, and then their weighted sum
 * @param regions for each stage group
 * @param observed like {@code stages}, for the years of complete follow-up; empty where there are none
 */
public record Mortality(
        MortalitySettings settings,
        DeathModel model,
        List<Stage> stages,
        List<LikelihoodRegion> regions,
        List<Deaths> observed,
        List<ThinEvidence> thin) {
    /** Survival in a phase and age group rests on little where fewer deaths were seen. */
    public static final int FEW_DEATHS = 10;

    /** A scenario leans on a phase where it holds this share of an age group's projected cases. */
    private static final double LEANING_SHARE = 0.05;

    /**
     * One stage's deaths.
     *
     * @param scenarios for each scenario
     */
    public record Stage(String name, List<Course> scenarios) {}

    /**
     * Deaths under one scenario.
     *
     * @param deaths by age group at death, as are the likelihood-region bounds {@code lower} and {@code upper}
     */
    public record Course(Deaths deaths, Deaths lower, Deaths upper, Deaths byAgeAtDiagnosis, Deaths byPhase) {}

    /** A phase that holds a share of a scenario's projected cases in an age group, and in which few deaths were seen. */
    public record ThinEvidence(int scenario, String stage, Range ageGroup, Phase phase, double share, double deaths) {}

    public static Mortality project(
            Registry registry,
            Schedule observed,
            Projection projection,
            Cure cure,
            DeathModel.Survival survival,
            MortalitySettings settings,
            Confidence confidence) {
        Study study = registry.study();
        DeathModel model = DeathModel.of(registry, observed, projection, survival, settings);
        List<LikelihoodRegion> regions = regions(model, confidence);
        List<ThinEvidence> thin = IntStream.range(0, study.stages().size())
                .boxed()
                .flatMap(stage ->
                        thinEvidence(
                                cure.stages().get(stage),
                                projection.stages().get(stage).cases(),
                                study)
                                .stream())
                .toList();
        return new Mortality(
                settings,
                model,
                courses(study, model, regions),
                regions,
                ObservedDeaths.of(registry, cure.settings().relative()),
                thin);
    }

    public static List<LikelihoodRegion> regions(DeathModel model, Confidence confidence) {
        return model.stages().parallelStream()
                .map(stage -> stage.model().region(confidence))
                .toList();
    }

    /** For each stage group, and then their weighted sum. */
    public static List<Stage> courses(Study study, DeathModel model, List<LikelihoodRegion> regions) {
        List<Stage> stages = new ArrayList<>();
        for (int stage = 0; stage < study.stages().size(); stage++) {
            stages.add(
                    new Stage(study.stages().get(stage), courses(model.stages().get(stage), regions.get(stage))));
        }
        if (study.hasStages()) {
            stages.add(weightedSum(stages, model.weights()));
        }
        return List.copyOf(stages);
    }

    /** From the study's first to the target year. */
    public Range years() {
        return model.years();
    }

    public Stage all() {
        return stages.get(stages.size() - 1);
    }

    private static List<Course> courses(DeathSum sum, LikelihoodRegion region) {
        List<Deaths> deaths = sum.byAgeAtDeath();
        List<Deaths> byAge = sum.byAgeAtDiagnosis();
        List<Deaths> byPhase = sum.byPhase();
        List<List<Deaths>> border = sum.around(region);
        List<Course> courses = new ArrayList<>();
        for (int scenario = 0; scenario < deaths.size(); scenario++) {
            Deaths lower = deaths.get(scenario);
            Deaths upper = deaths.get(scenario);
            for (List<Deaths> point : border) {
                lower = lower.with(point.get(scenario), Math::min);
                upper = upper.with(point.get(scenario), Math::max);
            }
            courses.add(new Course(deaths.get(scenario), lower, upper, byAge.get(scenario), byPhase.get(scenario)));
        }
        return courses;
    }

    private static Stage weightedSum(List<Stage> stages, StageWeights weights) {
        List<Course> sums = new ArrayList<>();
        for (int i = 0; i < stages.get(0).scenarios().size(); i++) {
            int scenario = i;
            Function<Function<Course, Deaths>, Deaths> sum = part -> Deaths.weightedSum(
                    stages.stream()
                            .map(stage -> part.apply(stage.scenarios().get(scenario)))
                            .toList(),
                    weights);
            sums.add(new Course(
                    sum.apply(Course::deaths),
                    sum.apply(Course::lower),
                    sum.apply(Course::upper),
                    sum.apply(Course::byAgeAtDiagnosis),
                    sum.apply(Course::byPhase)));
        }
        return new Stage(Study.ALL, sums);
    }

    private static List<ThinEvidence> thinEvidence(Cure.Stage cure, List<ProjectedCases> projected, Study study) {
        List<ThinEvidence> thin = new ArrayList<>();
        for (Range ages : study.ageGroups()) {
            for (Phase phase : Phase.ALL) {
                double deaths = cure.evidence().stream()
                        .filter(seen -> seen.ageGroup().equals(ages) && seen.phase() == phase)
                        .mapToDouble(Cure.Evidence::deaths)
                        .sum();
                for (int scenario = 0; scenario < projected.size() && deaths < FEW_DEATHS; scenario++) {
                    ProjectedCases cases = projected.get(scenario);
                    double share = cases.total(ages, component -> component.phase() == phase)
                            / cases.total(ages, component -> true);
                    if (share >= LEANING_SHARE) {
                        thin.add(new ThinEvidence(scenario, cure.name(), ages, phase, share, deaths));
                    }
                }
            }
        }
        return thin;
    }
}
