package org.sojourn.programme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.Registries;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;

class ScheduleTest {
    private static final int BORN = 1940;
    private static final Programme BIENNIAL = new Programme(new Range(50, 59), 2);

    private static String coded(String invitedAt, int lastOnFile, Programme programme, Range planned, int changeYear) {
        List<Invitations.Invitation> invitations = Stream.of(invitedAt.split(" "))
                .filter(age -> !age.isEmpty())
                .map(age -> new Invitations.Invitation(0, BORN, BORN + Integer.parseInt(age)))
                .toList();
        Registry registry = Registries.of(
                Registries.study(new Range(50, 74), new Range(1985, lastOnFile)),
                1,
                List.of(),
                null,
                new Invitations(invitations, lastOnFile),
                null);
        Schedule schedule = Schedule.planned(registry, programme, new Scenario("test", planned), changeYear, BORN + 74);
        return IntStream.rangeClosed(50, 74)
                .mapToObj(age -> "" + schedule.component(0, BORN + age, age).number())
                .collect(Collectors.joining());
    }

    /** The first two are from appendix A of Seppänen et al. (2006). */
    @ParameterizedTest
    @CsvSource({
        "50 52 54 56 58 60 62 64, 1234343434343434555556666",
        "50 52 59 61 63 65, 1234777771234343455555666",
        "50 52 54 56 61 63 65, 1234343477734343455555666",
        "50 56, 1277773455555666666666666",
        "50 51, 1345555566666666666666666"
    })
    void codesInvitationsOnFile(String invitedAt, String expected) {
        assertThat(coded(invitedAt, 2014, BIENNIAL, null, 2015)).isEqualTo(expected);
    }

    @Test
    void aCohortKeepsItsRhythmAndPlansMakeNoBreak() {
        // On file to age 53. Invited on at 55, 57 and 59, then again from 2004, at 64, under ages 50-69.
        assertThat(coded("51 53", 1993, BIENNIAL, new Range(50, 69), 2004)).isEqualTo("0123434343455534343455555");
    }

    @Test
    void stoppingInvitesNobodyFromTheChangeYear() {
        assertThat(coded("50", 1990, BIENNIAL, null, 1994)).isEqualTo("1234555556666666666666666");
    }

    @Test
    void roundsLastTheProgrammesInterval() {
        assertThat(coded("", 1989, new Programme(new Range(50, 59), 3), new Range(50, 59), 1990))
                .isEqualTo("1223443443445555566666666");
    }
}
