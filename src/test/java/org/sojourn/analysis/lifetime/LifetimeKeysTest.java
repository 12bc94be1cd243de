package org.sojourn.analysis.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.analysis.lifetime.model.LifetimeSettings;
import org.sojourn.analysis.lifetime.model.Policy;
import org.sojourn.config.InvalidInputException;
import org.sojourn.evaluation.Plan;

class LifetimeKeysTest {
    @TempDir
    Path folder;

    private String programmeAges = "50-69";

    private LifetimeSettings read(String lifetime, String scenarios) throws IOException {
        String text = """
                data: {cases: c.csv, population: p.csv, invitations: i.csv, lifeTable: l.csv}
                study: {ages: 40-74, years: 1987-2001, stages: {early: [1], late: [2]}}
                programme: {ages: %s}
                """.formatted(programmeAges) + "lifetime: {" + lifetime + "}\n"
                + (scenarios == null ? "" : "projection: {scenarios: [" + scenarios + "]}");
        return Plan.read(Files.writeString(folder.resolve("report.yaml"), text)).settings(LifetimeAnalysis.class);
    }

    @Test
    void theScenariosAreThePoliciesAndTheSearchAddsOthers() throws IOException {
        LifetimeSettings settings = read(
                "attendance: 0.75, search: {from: [50, 70], to: [69, 74]}",
                "{name: now, ages: 50-69}, {name: rare, ages: 50-58, interval: 4}, {name: stop, stop: true}");
        assertThat(settings.neverAttend()).isEqualTo(0.125);
        assertThat(settings.policies())
                .extracting(Policy::name)
                .containsExactly("now", "rare", "stop", "50-74/2", "70-74/2");
        assertThat(settings.policies().get(1).agesInvited().stream()).containsExactly(50, 54, 58);
        assertThat(settings.policies().get(2).schedule()).isEmpty();
    }

    @Test
    void aScheduleJoinsItsParts() throws IOException {
        Policy policy = read(
                        "attendance: 1, policies: [{name: a, schedule: [{ages: 50-54}, {ages: 47-49, interval: 1}]}]",
                        null)
                .policies()
                .get(0);
        assertThat(policy.agesInvited().stream()).containsExactly(47, 48, 49, 50, 52, 54);
    }

    @Test
    void aProgrammeBelowTheStudysAgesIsRefused() {
        programmeAges = "35-69";
        InvalidInputException refusal =
                catchThrowableOfType(InvalidInputException.class, () -> read("attendance: 1", null));
        assertThat(refusal.problems()).singleElement().asString().contains("from age 35", "Lower study.ages");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            discount: 0 | | lifetime.attendance | who have attended
            attendance: 0 | | lifetime.attendance | above 0
            attendance: 1, policies: [{name: a, ages: 50-69, attendance: 1.2}] | | .attendance | at most 1
            attendance: 1, trial: {ages: 35-69, interval: 2, attendance: 1, untilAge: 79, estimate: 0.8} | | trial.ages | study.ages starts at 40
            attendance: 80 | | lifetime.attendance | 0.8 for 80%
            attendance: 0.8, neverAttend: 0.3 | | lifetime.neverAttend | at most 0.2,
            attendance: 1, policies: [{name: a, ages: 35-69}] | | .ages | study.ages starts at 40
            attendance: 1, search: {from: 35, to: 69} | | search.from | study.ages starts at 40
            attendance: 1, search: {from: 70, to: 69} | | lifetime.search | makes no policy
            attendance: 1 | {name: a, ages: 35-69} | .ages | study.ages starts at 40
            attendance: 1 | {name: a, ages: 50-69, interval: 1.5} | .interval | whole number
            attendance: 1, policies: [{name: a, schedule: [{ages: 40-50}, {ages: 50-69}]}] | | .ages | overlaps
            attendance: 1, policies: [{name: a, ages: 50-69, interval: 2, schedule: [{ages: 40-49}]}] | | .schedule | beside ages
            attendance: 1, given: {sensitivity: 85} | | given.sensitivity | from 0.01 to 1
            attendance: 1, given: {indolent: {estimate: 0.1, lower: 0.2, upper: 0.3}} | | given.indolent | between lower and upper
            attendance: 1, sojournFactor: {young: 0.6} | | sojournFactor.young | range of ages
            attendance: 1, trial: {ages: 50-69, interval: 2, attendance: 1, untilAge: 10, estimate: 0.8} | | untilAge | above 50
            attendance: 1, costs: {screen: 50, falseAlarm: 200} | | costs.falseAlarm | lifetime.recall
            """)
    void aMistakeIsNamedOnceWithItsCause(String lifetime, String scenarios, String place, String cause) {
        InvalidInputException refusal =
                catchThrowableOfType(InvalidInputException.class, () -> read(lifetime, scenarios));
        assertThat(refusal.problems()).singleElement().asString().contains(place, cause);
    }
}
