package org.sojourn.analysis.observedeffect.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.Registries.LEVEL;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.sojourn.Registries;
import org.sojourn.analysis.observedeffect.model.TableEffect.Count;
import org.sojourn.analysis.observedeffect.model.TableEffect.Group;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;
import org.sojourn.stats.Design;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.Fit;
import org.sojourn.stats.FitException;
import org.sojourn.stats.PoissonRegression;

class ObservedEffectTest {
    private static final Range AGES = new Range(50, 55);
    private static final Range YEARS = new Range(2000, 2005);
    private static final int NEVER = 3000;

    private record Spot(int area, int year, int age, int lag, boolean invited) {}

    /** Each area invites all the ages from its year on. */
    private static List<Spot> spots(int... starts) {
        List<Spot> spots = new ArrayList<>();
        for (int area = 0; area < starts.length; area++) {
            for (int year : YEARS.values()) {
                for (int age : AGES.values()) {
                    for (int lag = 0; year + lag <= YEARS.to() && age + lag <= AGES.to(); lag++) {
                        spots.add(new Spot(area, year, age, lag, year >= starts[area]));
                    }
                }
            }
        }
        return spots;
    }

    private static Registry registry(ToIntFunction<Spot> deaths, int... starts) {
        List<Case> cases = spots(starts).stream()
                .map(spot -> new Case(
                        spot.area(),
                        spot.year(),
                        10,
                        Range.of(spot.age()),
                        0,
                        null,
                        deaths.applyAsInt(spot),
                        new FollowUp(spot.lag() + 0.5, Status.CANCER, false)))
                .toList();
        List<Invitations.Invitation> invitations = new ArrayList<>();
        for (int area = 0; area < starts.length; area++) {
            for (int year = starts[area]; year <= YEARS.to(); year++) {
                for (int age : AGES.values()) {
                    invitations.add(new Invitations.Invitation(area, year - age, year));
                }
            }
        }
        return Registries.of(
                new Study(AGES, List.of(AGES), YEARS, LocalDate.of(2005, 12, 31), null, List.of(Study.ALL)),
                starts.length,
                cases,
                Registries.population(starts.length, YEARS, AGES, 1000),
                new Invitations(invitations, YEARS.to()),
                null);
    }

    private static int sevenForTen(Spot spot) {
        return spot.invited() ? 7 : 10;
    }

    @Test
    void sevenDeathsInEachInvitedCellAgainstTenGiveSevenTenths() {
        RegistryEffect effect = RegistryEffect.of(registry(ObservedEffectTest::sevenForTen, 2003, NEVER), YEARS, LEVEL);
        // Invited cells: 3 years by 6 ages at lag 0, 2 by 5 at lag 1, and 1 by 4 at lag 2.
        assertThat(effect.all().observed()).isEqualTo(7 * 32);
        assertThat(effect.all().expected()).isCloseTo(320, within(1e-6));
        assertThat(effect.all().averted().value()).isCloseTo(96, within(1e-6));
        assertThat(effect.all().supported()).isCloseTo(1, within(1e-9));
        assertThat(effect.byYear())
                .extracting(level -> Math.round(level.deaths().expected()))
                .containsExactly(60L, 110L, 150L);
        assertThat(effect.invited().stream()
                        .mapToDouble(RegistryEffect.InvitedDeaths::expected)
                        .sum())
                .isCloseTo(320, within(1e-6));
        assertThat(effect.isWeak()).isFalse();
    }

    @Test
    void leadTimeChangesNothing() {
        // Each invited death of lag 0 after the first year is diagnosed a year earlier, at lag 1.
        ToIntFunction<Spot> advanced = spot -> !spot.invited() || spot.lag() > 1
                ? 10
                : spot.lag() == 1 ? 20 : spot.year() == 2003 || spot.age() == 50 ? 10 : 0;
        assertThat(RegistryEffect.of(registry(advanced, 2003, NEVER), YEARS, LEVEL)
                        .all()
                        .ratio()
                        .value())
                .isCloseTo(1, within(1e-8));
    }

    @Test
    void aProgrammeThatBeganEverywhereAtOnceHasNoSupport() {
        DeathRatio all = RegistryEffect.of(registry(ObservedEffectTest::sevenForTen, 2003, 2003), YEARS, LEVEL)
                .all();
        assertThat(all.supported()).isZero();
        assertThat(all.lacksSupport()).isTrue();
    }

    @Test
    void cohortsInvitedBeforeTheYearsAreLeftOut() {
        RegistryEffect effect =
                RegistryEffect.of(registry(ObservedEffectTest::sevenForTen, 2003, NEVER), new Range(2004, 2005), LEVEL);
        // Aged 50 to 54 in 2003. There remain age 50 in 2004, with three cells, and in 2005, with one.
        assertThat(effect.leftOut().cohorts()).isEqualTo(5);
        assertThat(effect.all().observed()).isEqualTo(7 * 4);
    }

    @Test
    void tooFewUninvitedDeathsAreNamed() {
        assertThatThrownBy(() -> RegistryEffect.of(
                        registry(spot -> spot.age() == 50 && spot.lag() == 0 ? 1 : 0, 2003, NEVER), YEARS, LEVEL))
                .isInstanceOf(FitException.class)
                .hasMessageContaining("Fewer than 50 uninvited");
    }

    @Test
    void profilingOutTheAreasEqualsTheFullRegression() {
        int[] starts = {2002, 2004, NEVER};
        ToIntFunction<Spot> deaths =
                spot -> 1 + spot.area() + new Random(31L * spot.hashCode() * spot.hashCode()).nextInt(9);
        List<Spot> uninvited =
                spots(starts).stream().filter(spot -> !spot.invited()).toList();
        Design<Spot> design = Design.over(uninvited)
                .categorical("lag", List.of(0, 1, 2, 3, 4, 5), Spot::lag)
                .categorical("area", List.of(0, 1, 2), Spot::area)
                .powers("age", 1, 4, spot -> spot.age() - 52)
                .powers("year", 1, 2, spot -> spot.year() - 2002)
                .linear("both", spot -> (spot.age() - 52.5) * Math.log(1 + spot.lag()))
                .build();
        Fit fit = new PoissonRegression(
                        design,
                        uninvited,
                        uninvited.stream().mapToDouble(deaths::applyAsInt).toArray(),
                        uninvited.stream().mapToDouble(spot -> 1).toArray())
                .fit();
        double[] sum = new double[design.size()];
        spots(starts).stream()
                .filter(Spot::invited)
                .map(design::row)
                .forEach(row -> row.addTo(sum, Math.exp(row.times(fit.coefficients()))));

        DeathRatio byArea = RegistryEffect.of(registry(deaths, starts), YEARS, LEVEL)
                .sensitivity()
                .get(0)
                .deaths();
        assertThat(byArea.expected()).isCloseTo(sum[0], within(1e-5));
        assertThat(Math.sqrt(byArea.expectedLogVariance()))
                .isCloseTo(fit.standardError(DesignRow.of(sum)) / sum[0], within(1e-5));
    }

    @Test
    void fourGroupsAtOneAgeGiveTheRatioOfRatios() {
        DeathRatio all = TableEffect.of(
                        List.of(
                                new Count(AGES, Group.INVITED, 30, 1000),
                                new Count(AGES, Group.CONTROL, 80, 2000),
                                new Count(AGES, Group.INVITED_BEFORE, 60, 1000),
                                new Count(AGES, Group.CONTROL_BEFORE, 100, 2000)),
                        LEVEL)
                .all();
        assertThat(all.ratio().value()).isCloseTo((30.0 / 40) / (60.0 / 50), within(1e-8));
        assertThat(all.logVariance()).isCloseTo(1.0 / 30 + 1.0 / 80 + 1.0 / 60 + 1.0 / 100, within(1e-5));
        // exp(2 × 1.96 × 0.269) = 2.87.
        assertThat(all.isImprecise()).isTrue();
    }

    @Test
    void twoGroupsGiveTheRateRatio() {
        DeathRatio all = TableEffect.of(
                        List.of(
                                new Count(AGES, Group.INVITED, 300, 1e5),
                                new Count(AGES, Group.INVITED_BEFORE, 800, 2e5)),
                        LEVEL)
                .all();
        assertThat(all.expected()).isCloseTo(400, within(1e-5));
        // The variance of 400 - 300 is 300 + 400² / 800.
        assertThat(all.averted().upper()).isCloseTo(100 + 1.959964 * Math.sqrt(500), within(1e-3));
    }

    @Test
    void thoseWhoAttendCarryTheWholeDifference() {
        Attenders attenders = new Attenders(0.8, 1.25);
        assertThat(attenders.ratio(new Estimate(0.7, 0.2, 1)))
                .usingRecursiveComparison()
                .withComparatorForType((a, b) -> Math.abs(a - b) < 1e-9 ? 0 : 1, Double.class)
                .isEqualTo(new Estimate(0.6, 0, 1));
        assertThat(attenders.ratio(new Estimate(0.2, 0.1, 0.4)).exists()).isFalse();
    }
}
