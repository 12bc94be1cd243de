package org.sojourn.analysis.scenarios.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.Registries;
import org.sojourn.analysis.incidence.model.Differences;
import org.sojourn.analysis.incidence.model.ProjectedCases;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.incidence.model.StageMix;
import org.sojourn.analysis.incidence.model.Trend;
import org.sojourn.cli.Run;
import org.sojourn.programme.Component;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.stats.Estimate;

/** Registries without noise, whose cells hold a multiple of their expected cases, so that the truth is known. */
class StageMixTest {
    private static final int MULTIPLE = 1000;
    private static final Range LAST = Range.of(StagedWorld.AHEAD.to());
    private static final StagedWorld OPPOSITE = new StagedWorld(0.03, -0.03, 0.15, 0.15, 0.4);

    private static Projection project(Registry registry, Differences differences) {
        return StagedWorld.project(registry, StagedWorld.fit(registry), Trend.EXPONENTIAL, differences);
    }

    private static Registry exact(StagedWorld world) {
        return world.registry(mean -> MULTIPLE * mean);
    }

    private static Comparison.Entry entry(Projection projection, int scenario) {
        return Comparison.of(StagedWorld.STUDY, projection, null, new UncertaintySettings(2000, 1, Registries.LEVEL))
                .total(Quantity.Measure.CASES, LAST, scenario);
    }

    private static Registry without(Registry registry, Predicate<Case> dropped) {
        Cases cases = registry.cases();
        return new Registry(
                registry.study(),
                registry.areas(),
                cases.where(row -> !dropped.test(cases.get(row))),
                registry.population(),
                registry.invitations(),
                null);
    }

    /** The error in a relative difference, as a fraction of the true one. */
    private static double error(StagedWorld world, Projection projection, int scenario) {
        List<ProjectedCases> cases = projection.all().cases();
        double found = cases.get(scenario).total(LAST.to(), StagedWorld.AGES)
                / cases.get(0).total(LAST.to(), StagedWorld.AGES);
        return Math.abs((found - 1) / (world.truth(scenario, LAST) / world.truth(0, LAST) - 1) - 1);
    }

    @Test
    void theStagesGiveTheTrueRelativeDifferenceWherePoolingDoesNot() {
        StagedWorld staged = new StagedWorld(0.03, -0.03, 1e-9, 1e-9, 1);
        Projection mixed = project(exact(staged), Differences.STAGES);
        for (int scenario = 1; scenario <= 2; scenario++) {
            assertThat(error(staged, mixed, scenario)).isLessThan(0.05);
            assertThat(error(staged, mixed.pooled(), scenario)).isGreaterThan(0.2);
        }
    }

    @Test
    void casesOfUnknownStageFollowTheMixToo() {
        Projection mixed = project(exact(OPPOSITE), Differences.STAGES);
        for (int scenario = 1; scenario <= 2; scenario++) {
            assertThat(error(OPPOSITE, mixed, scenario)).isLessThan(0.05);
        }
    }

    @Test
    void fullerStagingInYearsOfInvitationIsNotTakenForMoreCases() {
        StagedWorld parallel = new StagedWorld(0.02, 0.02, 0.05, 0.2, 0.4);
        assertThat(error(parallel, project(exact(parallel), Differences.STAGES), 1))
                .isLessThan(0.01);
    }

    @Test
    void theFirstScenarioKeepsItsTotalAndTheTablesAgree() {
        Registry registry = exact(OPPOSITE);
        Projection mixed = project(registry, Differences.STAGES);
        assertThat(entry(mixed, 0).level().value())
                .isCloseTo(
                        entry(project(registry, Differences.POOLED), 0).level().value(), within(1e-6));
        assertThat(entry(mixed, 2).level().value())
                .isCloseTo(mixed.all().cases().get(2).total(LAST.to(), StagedWorld.AGES), within(1e-6));
    }

    /** Stages that share one trend and split each count by chance tell nothing that their total does not. */
    @Test
    void withParallelTrendsTheIntervalIsAboutAsWideAsThePooledOne() {
        Registry registry = exact(new StagedWorld(0, 0, 1e-9, 1e-9, 1));
        Estimate mixed = entry(project(registry, Differences.STAGES), 1).relative();
        Estimate pooled = entry(project(registry, Differences.POOLED), 1).relative();
        assertThat(mixed.upper() - mixed.lower()).isCloseTo(pooled.upper() - pooled.lower(), withinPercentage(15));
    }

    @Test
    void withoutCasesOfUnknownStageTheGroupsAloneAreSummed() {
        Registry staged = without(exact(OPPOSITE), one -> one.stage() == Case.UNKNOWN_STAGE);
        Projection projection = project(staged, Differences.STAGES);
        assertThat(projection.byStage()).isTrue();
        assertThat(entry(projection, 1).difference().hasInterval()).isTrue();
    }

    @Test
    void aStageThatCannotBeProjectedLeavesTheDifferencesPooled() {
        Schedule schedule = Schedule.observed(exact(OPPOSITE), StagedWorld.PROGRAMME);
        Registry gap =
                without(exact(OPPOSITE), one -> one.stage() == 1 && schedule.component(one) == Component.NOT_INVITED);
        Projection projection = project(gap, Differences.STAGES);
        assertThat(projection.byStage()).isFalse();
        assertThat(entry(projection, 2).difference().exists()).isTrue();
    }

    @Test
    void theReportWarnsOfAShiftOnlyWhileDifferencesArePooled(@TempDir Path folder) throws IOException {
        StringBuilder cases = new StringBuilder("year,age,stage,count\n");
        StringBuilder population = new StringBuilder("year,age,person_years\n");
        StringBuilder invitations = new StringBuilder("year,birth_year\n");
        for (int year = 2000; year <= 2006; year++) {
            for (int age = 50; age <= 53; age++) {
                population.append(year + "," + age + ",100000\n");
                if (year <= 2005) {
                    cases.append(year + "," + age + ",1," + (200 + 20 * (year - 2000)) + "\n");
                    cases.append(year + "," + age + ",2," + (200 - 20 * (year - 2000)) + "\n");
                }
            }
            invitations.append(year >= 2003 && year <= 2005 ? year + "," + (year - 52) + "\n" : "");
        }
        Files.writeString(folder.resolve("c.csv"), cases);
        Files.writeString(folder.resolve("p.csv"), population);
        Files.writeString(folder.resolve("i.csv"), invitations);
        for (String method : List.of("pooled", "stages")) {
            Path configuration = Files.writeString(folder.resolve(method + ".yaml"), """
                    report: {formats: [html]}
                    data: {cases: c.csv, population: p.csv, invitations: i.csv}
                    study: {ages: 50-53, ageGroups: [50-53], years: 2000-2005, stages: {early: [1], late: [2]}}
                    programme: {ages: 52-53}
                    incidence: {ageDegree: 1}
                    projection:
                      targetYear: 2006
                      scenarios: [{name: A, ages: 52-53}, {name: B, stop: true}]
                      differences:\s""" + method);
            Run run = Run.of(configuration, folder.resolve(method));
            assertThat(run.exit()).as(run.err()).isZero();
            assertThat(run.htmlText().contains("Setting projection.differences to stages"))
                    .isEqualTo(method.equals("pooled"));
        }
    }

    @Test
    void onlyTrendsWellApartAreAShift() {
        assertThat(StageMix.isShifting(
                        project(exact(OPPOSITE), Differences.POOLED).groups()))
                .isTrue();
        Registry close = exact(new StagedWorld(0.02, 0.01, 0.3, 0.1, 1));
        assertThat(StageMix.isShifting(project(close, Differences.POOLED).groups()))
                .isFalse();
    }
}
