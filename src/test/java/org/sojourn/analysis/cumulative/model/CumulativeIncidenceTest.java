package org.sojourn.analysis.cumulative.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.Registries;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.stats.Estimate;

/** Area 1 invites at 50, for a round of two years. Rates double in 2001, and average 3 per 1,000 uninvited. */
class CumulativeIncidenceTest {
    private static final Range AGES = new Range(50, 51);
    private static final Programme PROGRAMME = new Programme(Range.of(50), 2);

    /** Takes area 1's cases in 2000 at each age, where area 0 has 20. */
    private static CumulativeIncidence.Stage curves(int at50, int at51) {
        List<Case> cases = new ArrayList<>();
        for (int times = 1; times <= 2; times++) {
            cases.add(Registries.diagnoses(0, 1999 + times, 50, 20 * times));
            cases.add(Registries.diagnoses(0, 1999 + times, 51, 20 * times));
            cases.add(Registries.diagnoses(1, 1999 + times, 50, at50 * times));
            cases.add(Registries.diagnoses(1, 1999 + times, 51, at51 * times));
        }
        List<Invitations.Invitation> invitations = IntStream.rangeClosed(1999, 2001)
                .mapToObj(year -> new Invitations.Invitation(1, year - 50, year))
                .toList();
        Range years = new Range(2000, 2001);
        Registry registry = Registries.of(
                Registries.study(AGES, years),
                2,
                cases,
                Registries.population(2, years, AGES, 10_000),
                new Invitations(invitations, 2001),
                null);
        return CumulativeIncidence.of(
                        registry,
                        Schedule.observed(registry, PROGRAMME),
                        new CumulativeSettings(List.of(AGES), 0, List.of(PROGRAMME)))
                .stages()
                .get(0);
    }

    @Test
    void ratesAddUpAndTheirRatioHasTheDeltaMethodsInterval() {
        CumulativeIncidence.Stage stage = curves(60, 10);
        CumulativeIncidence.Course none = stage.curves().get(0);
        CumulativeIncidence.Course invited = stage.curves().get(1);
        assertThat(none.upTo(51).risk()).isCloseTo(0.006, within(1e-8));
        assertThat(invited.upTo(50).risk()).isCloseTo(0.009, within(1e-8));
        Estimate ratio = stage.ratio(invited, none, 51, Registries.LEVEL);
        assertThat(ratio.value()).isCloseTo(1.75, within(1e-6));
        // The invited rates stand as 6 to 1, and rest on 180 and 30 cases; the uninvited rate rests on 120.
        double variance = (36.0 / 180 + 1.0 / 30) / 49 + 1.0 / 120;
        assertThat(ratio.upper()).isCloseTo(1.75 * Math.exp(1.959964 * Math.sqrt(variance)), within(1e-5));
        assertThat(stage.catchUpAge(invited)).isEmpty();
    }

    @Test
    void noScreeningCatchesUpOnceTheDipOutweighsThePeak() {
        CumulativeIncidence.Stage stage = curves(30, 5);
        assertThat(stage.catchUpAge(stage.curves().get(1))).hasValue(51);
    }
}
