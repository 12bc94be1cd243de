package org.sojourn.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.sojourn.programme.Component;
import org.sojourn.programme.Phase;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;

/** Published figures are from Seppänen et al. (2006 and 2008) and table 1 of Seppänen's thesis (2008). */
class SyntheticRegistryTest {
    private static final SyntheticRegistry FINLAND = SyntheticRegistry.finland();
    private static final ExpectedOutcomes EXPECTED = FINLAND.expected(30, 1);
    private static final Registry DRAWN = FINLAND.draw(SyntheticRegistry.DEFAULT_SEED);

    @Test
    void theStudyHasThePublishedSize() {
        assertThat(DRAWN.areas()).hasSize(267);
        assertThat(DRAWN.population().regions()).hasSize(5);
        assertThat(personYears(DRAWN)).isCloseTo(9_499_418, withinPercentage(2));
        assertThat((double) DRAWN.cases().total()).isCloseTo(20_853, withinPercentage(3));
        assertThat(count(DRAWN, c -> c.followUp().status() == Status.CANCER)).isCloseTo(3_499, withinPercentage(6));
        assertThat(count(DRAWN, c -> c.stage() == Case.UNKNOWN_STAGE)
                        / DRAWN.cases().total())
                .isCloseTo(0.087, within(0.006));
    }

    @Test
    void theScenariosComeNearThePublishedProjections() {
        Map.of("A", 2429, "B", 2535, "C", 2604, "D", 2520, "E", 2234)
                .forEach((scenario, cases) -> assertThat(EXPECTED.cases(scenario, Study.ALL, 2012))
                        .as(scenario)
                        .isCloseTo(cases, withinPercentage(2)));
        double personYears = DRAWN.population().total(2012, DRAWN.study().ages());
        assertThat(1e5 * EXPECTED.deaths("A", Study.ALL, 2012) / personYears).isCloseTo(42.1, withinPercentage(5));
    }

    /** Only age 65 and the uninvited are typed in, so these test that the effects combine as in the paper's table III. */
    @Test
    void survivalAtOtherAgesFollowsThePublishedTable() {
        TrueSurvival localised = FINLAND.stages().get(0).survival();
        TrueSurvival nonLocalised = FINLAND.stages().get(1).survival();
        assertThat(localised.cured(45, Phase.A)).isCloseTo(0.891, within(0.002));
        assertThat(localised.cured(55, Phase.C)).isCloseTo(0.828, within(0.002));
        assertThat(nonLocalised.cured(55, Phase.B)).isCloseTo(0.473, within(0.002));
        assertThat(localised.meanSurvival(1995, 45, Phase.C)).isCloseTo(5.1, within(0.1));
        assertThat(localised.meanSurvival(1995, 55, Phase.A)).isCloseTo(12.2, within(0.1));
        assertThat(nonLocalised.meanSurvival(1995, 55, Phase.B)).isCloseTo(5.2, within(0.1));
    }

    @Test
    void everyComponentOfTheProgrammeHasCases() {
        Schedule schedule = Schedule.observed(DRAWN, FINLAND.programme());
        assertThat(cases(DRAWN).map(schedule::component).distinct()).containsExactlyInAnyOrderElementsOf(Component.ALL);
    }

    @Test
    void onlyTheSeedChangesTheWomen() {
        assertThat(cases(FINLAND.draw(SyntheticRegistry.DEFAULT_SEED)).toList())
                .isEqualTo(cases(DRAWN).toList());
        assertThat(cases(FINLAND.draw(2)).toList()).isNotEqualTo(cases(DRAWN).toList());
    }

    @Test
    void scaleMultipliesThePopulationAndAreasOnlyDivideIt() {
        Registry other = SyntheticRegistry.finland(2670, 0.1).draw(1);
        assertThat(other.areas()).hasSize(2670).isSorted();
        assertThat(personYears(other)).isCloseTo(personYears(DRAWN) / 10, withinPercentage(0.1));
    }

    @Test
    void aLargeRegistryHasTheExpectedCasesAndDeaths() {
        SyntheticRegistry source = SyntheticRegistry.finland(30, 10);
        Registry large = source.draw(1);
        ExpectedOutcomes expected = source.expected(5, 1);
        for (int stage = 0; stage < 2; stage++) {
            int index = stage;
            String name = large.study().stages().get(stage);
            double cases = expected.cases("A", name, 2001);
            double deaths = expected.deaths("A", name, 2001);
            assertThat(count(large, c -> c.stage() == index && c.year() == 2001))
                    .isCloseTo(cases, within(4 * Math.sqrt(cases)));
            assertThat(count(
                            large,
                            c -> c.stage() == index
                                    && c.followUp().status() == Status.CANCER
                                    && c.calendarYearAfter(c.followUp().years()) == 2001
                                    && c.wholeAge() + 2001 - c.year() <= 74))
                    .isCloseTo(
                            deaths, within(4 * Math.hypot(Math.sqrt(deaths), expected.deathsError("A", name, 2001))));
        }
    }

    @Test
    void scenariosShareTheirWomenAndSoAgreeExactlyBeforeTheChange() {
        for (String scenario : List.of("B", "C", "D", "E")) {
            assertThat(EXPECTED.deaths(scenario, Study.ALL, 2004)).isEqualTo(EXPECTED.deaths("A", Study.ALL, 2004));
            assertThat(EXPECTED.deaths(scenario, Study.ALL, 2006)).isNotEqualTo(EXPECTED.deaths("A", Study.ALL, 2006));
        }
    }

    private static Stream<Case> cases(Registry registry) {
        return StreamSupport.stream(registry.cases().spliterator(), false);
    }

    private static double count(Registry registry, Predicate<Case> wanted) {
        return cases(registry).filter(wanted).count();
    }

    private static double personYears(Registry registry) {
        return registry.study().years().values().stream()
                .mapToDouble(year ->
                        registry.population().total(year, registry.study().ages()))
                .sum();
    }
}
