package org.sojourn.analysis.incidence.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.Registries;
import org.sojourn.analysis.cumulative.model.CumulativeIncidence;
import org.sojourn.analysis.cumulative.model.CumulativeSettings;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.stats.Estimate;

class ModelChoiceTest {
    private static final Range AGES = new Range(50, 69);
    private static final Range YEARS = new Range(2000, 2009);

    /** Counts without noise, from a log rate in decades from age 60 and the year 2005. */
    private static Registry registry(DoubleBinaryOperator logRate) {
        List<Case> cases = YEARS.values().stream()
                .flatMap(year -> AGES.values().stream()
                        .map(age -> Registries.diagnoses(0, year, age, (int) Math.round(
                                5000 * Math.exp(logRate.applyAsDouble((age - 60) / 10.0, (year - 2005) / 10.0))))))
                .toList();
        return Registries.of(
                Registries.study(AGES, YEARS), 1, cases, Registries.population(1, YEARS, AGES, 1e6), null, null);
    }

    private static AgeChoice choice(DoubleBinaryOperator logRate) {
        Registry registry = registry(logRate);
        return Incidence.fit(
                        registry, Schedule.observed(registry, null), new IncidenceSettings(null, null, false, null))
                .choices()
                .get(0);
    }

    @Test
    void findsTheTrueDegreeAndNoCohortEffect() {
        assertThat(choice((age, year) -> 0.2 * year + 0.3 * age - 0.2 * age * age + 0.1 * age * age * age))
                .extracting(AgeChoice::ageDegree, AgeChoice::cohortDegree)
                .containsExactly(3, 1);
    }

    @Test
    void findsACohortEffect() {
        assertThat(choice((age, year) -> 0.3 * age - 0.1 * Math.pow(year - age, 2))
                        .cohortDegree())
                .isEqualTo(2);
    }

    @Test
    void standardisesToTheWorldAndEuropeanWeights() {
        // Rates of 100, 200, 300 and 400 in the four bands, whose World weights are 5, 4, 4, 3 and European ones 7, 6,
        // 5, 4.
        Population population = Registries.population(1, YEARS, AGES, 1e5);
        Function<Range, Count> counts = age -> new Count(100 * ((age.from() - 45) / 5), 1e5);
        assertThat(new StandardisedRate(Standard.Published.WORLD, population).of(counts))
                .isCloseTo(3700.0 / 16, within(1e-9));
        assertThat(new StandardisedRate(Standard.Published.EUROPEAN, population).of(counts))
                .isCloseTo(5000.0 / 22, within(1e-9));
        assertThat(new StandardisedRate(new Standard.OwnYear(2000), population).of(counts))
                .isCloseTo(250, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void eachStandardHoldsAHundredThousand(Standard.Published standard) {
        assertThat(Arrays.stream(standard.weights(Registries.population(1, YEARS, new Range(0, 99), 1)))
                        .sum())
                .isCloseTo(100_000, within(1e-6));
    }

    @Test
    void cumulativeIncidenceAddsTheBaselineTimesEachAgesRisk() {
        // Area 0 is never invited and has 10 cases a year at each age. Area 1 is invited at 50, with 30 cases and then
        // 5.
        Range ages = new Range(50, 52);
        List<Case> cases = List.of(
                Registries.diagnoses(0, 2000, 50, 10),
                Registries.diagnoses(0, 2000, 51, 10),
                Registries.diagnoses(0, 2000, 52, 10),
                Registries.diagnoses(1, 2000, 50, 30),
                Registries.diagnoses(1, 2000, 51, 5),
                Registries.diagnoses(1, 2000, 52, 10));
        Invitations invitations = new Invitations(
                List.of(new Invitations.Invitation(1, 1950, 2000), new Invitations.Invitation(1, 1949, 1999)), 2000);
        Registry registry = Registries.of(
                Registries.study(ages, Range.of(2000)),
                2,
                cases,
                Registries.population(2, Range.of(2000), ages, 10_000),
                invitations,
                null);
        Programme once = new Programme(Range.of(50), 2);
        CumulativeIncidence.Stage stage = CumulativeIncidence.of(
                        registry,
                        Schedule.observed(registry, once),
                        new CumulativeSettings(List.of(ages), 0, List.of(once)))
                .stages()
                .get(0);
        Estimate ratio = stage.ratio(stage.curves().get(1), stage.curves().get(0), 51, Registries.LEVEL);
        assertThat(stage.curves().get(1).upTo(52).risk()).isCloseTo(0.0045, within(1e-9));
        assertThat(ratio.value()).isCloseTo(1.75, within(1e-7));
        assertThat(ratio.upper()).isCloseTo(1.75 * Math.exp(1.959964 * Math.sqrt(1.0 / 35 + 1.0 / 40)), within(1e-5));
        assertThat(stage.catchUpAge(stage.curves().get(1))).isEmpty();
    }
}
