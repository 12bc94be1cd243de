package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Data that strain the models must still end in a readable report. */
class HardDataTest {
    private static final String NO_DEATHS = "None of the stage group’s patients died of the disease";

    private static final String CONFIGURATION = """
            report: {formats: [html, brief]}
            data: {cases: cases.csv, population: population.csv, invitations: invitations.csv, lifeTable: life.csv}
            study:
              ages: 45-64
              ageGroups: [45-49, 50-59, 60-64]
              years: 2000-2007
              stages: {early: [1], late: [2]}
              unknownStage: [0]
            programme: {ages: 50-59}
            incidence: {ageDegree: auto, randomIntercept: true}
            cumulativeIncidence: {minimumPersonYears: 0}
            cure: {distribution: auto}
            otherCause:
            prognosis:
            backTest:
            uncertainty: {draws: 100}
            projection:
              targetYear: 2011
              scenarios: [{name: A, ages: 50-59}, {name: B, ages: 45-64}, {name: C, stop: true}]
            """;

    /** Exit 3 is for a model that has nothing to be fitted to. Estimates that are merely poor give 0, with notices. */
    enum Hardship {
        FEW_HUNDRED_CASES(""),
        TWO_DOZEN_CASES(NO_DEATHS),
        STAGE_WITHOUT_DEATHS(NO_DEATHS),
        STAGE_WITHOUT_CASES("There are no cases in the stage group \"early\""),
        /** Only that group's terms run to infinity. */
        AGE_GROUP_WITHOUT_DEATHS(""),
        /** The cured fraction runs to zero, which is an estimate at its edge. */
        NOBODY_CENSORED(""),
        /** Likewise, or it is not identified. */
        NO_PLATEAU(""),
        /** They count as half a day. */
        DEATHS_ON_THE_DAY_OF_DIAGNOSIS(""),
        /** Every weight is 1. */
        NO_UNKNOWN_STAGE(""),
        /** The risks at the invited ages lack a reference, but the rates can be fitted. */
        EVERYBODY_INVITED(""),
        /** The cured fraction runs to one. */
        HEALTHIER_THAN_THE_POPULATION("");

        private final String failure;

        Hardship(String failure) {
            this.failure = failure;
        }
    }

    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource
    void endsInAReadableReport(Hardship hardship) throws IOException {
        writeDenominators(hardship);
        Random random = new Random(1);
        StringBuilder cases = new StringBuilder("area,year,birth_year,stage,follow_up_months,status\n");
        for (int i = 0; i < (hardship == Hardship.TWO_DOZEN_CASES ? 24 : 400); i++) {
            cases.append(patient(hardship, random));
        }
        Files.writeString(folder.resolve("cases.csv"), cases);
        String configuration = hardship == Hardship.HEALTHIER_THAN_THE_POPULATION
                ? CONFIGURATION.replace("{distribution: auto}", "{survival: relative}")
                : CONFIGURATION;
        Run run = Run.of(Files.writeString(folder.resolve("report.yaml"), configuration), folder.resolve("out"));
        assertThat(run.exit()).as(run.err()).isEqualTo(hardship.failure.isEmpty() ? 0 : 3);
        assertThat(run.err()).contains(hardship.failure);
        assertThat(String.join(" ", run.pdfPages("brief.pdf")).split("cannot\\s+tell"))
                .hasSizeLessThanOrEqualTo(3);
        String text = run.htmlText() + run.pdfPages("brief.pdf") + run.out();
        assertThat(text)
                .contains("Key findings", "Limits of this evaluation")
                .doesNotContain(
                        "{disease}",
                        "{people}",
                        "{level}",
                        "{deaths}",
                        "NaN",
                        "Infinity",
                        "null",
                        "about –",
                        "–%",
                        "– times",
                        "0.0000",
                        "mean no change")
                .doesNotContainPattern("\\d{1,3}(,\\d{3}){3}");
    }

    private static String patient(Hardship hardship, Random random) {
        int year = 2000 + random.nextInt(8);
        int age = 45 + random.nextInt(20);
        int stage = hardship == Hardship.STAGE_WITHOUT_CASES
                ? 2
                : random.nextInt(10) == 0 && hardship != Hardship.NO_UNKNOWN_STAGE ? 0 : 1 + random.nextInt(2);
        double fatal = switch (hardship) {
            case STAGE_WITHOUT_DEATHS -> stage == 1 ? 0 : 0.5;
            case AGE_GROUP_WITHOUT_DEATHS -> age < 50 ? 0 : 0.4;
            case NOBODY_CENSORED, NO_PLATEAU -> 1;
            case HEALTHIER_THAN_THE_POPULATION -> 0.02;
            default -> stage == 1 ? 0.2 : 0.5;
        };
        double death = random.nextDouble() < fatal
                ? -Math.log(random.nextDouble()) * (hardship == Hardship.NO_PLATEAU ? 150 : 30)
                : 1e6;
        if (hardship == Hardship.DEATHS_ON_THE_DAY_OF_DIAGNOSIS && random.nextInt(4) == 0) {
            death = 0;
        }
        double end = hardship == Hardship.NOBODY_CENSORED ? 600 : 12 * (2009.5 - year);
        boolean other = hardship != Hardship.NOBODY_CENSORED
                && hardship != Hardship.HEALTHIER_THAN_THE_POPULATION
                && random.nextInt(15) == 0;
        String status = other ? "other" : death < end ? "cancer" : "alive";
        return String.format(
                Locale.ROOT,
                "area %d,%d,%d,%d,%.2f,%s\n",
                random.nextInt(3),
                year,
                year - age,
                stage,
                Math.min(death, end) * (other ? random.nextDouble() : 1),
                status);
    }

    private void writeDenominators(Hardship hardship) throws IOException {
        StringBuilder population = new StringBuilder("area,year,age,person_years\n");
        StringBuilder invitations = new StringBuilder("area,year,age\n");
        for (int area = 0; area < 3; area++) {
            for (int year = 1990; year <= 2011; year++) {
                for (int age = 45; age <= 64; age++) {
                    population.append("area %d,%d,%d,500\n".formatted(area, year, age));
                    if (year <= 2007
                            && age >= 50
                            && age < 60
                            && age % 2 == 0
                            && (hardship == Hardship.EVERYBODY_INVITED || year >= 2000 + 2 * area)) {
                        invitations.append("area %d,%d,%d\n".formatted(area, year, age));
                    }
                }
            }
        }
        Files.writeString(folder.resolve("population.csv"), population);
        Files.writeString(folder.resolve("invitations.csv"), invitations);
        Files.writeString(folder.resolve("life.csv"), "year,age,rate\n2000-2015,40-110,0.015\n");
    }
}
