package org.sojourn.disclosure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.sojourn.cli.Run;

/** A synthetic registry of ages 50 to 55 from 2000 to 2008, whose programme has invited at 52 and 54 since 2004. */
record SmallRegistry(List<Patient> patients) {
    static final int LAST_YEAR = 2008;
    private static final List<String> STAGES = List.of("early", "late", "unknown");

    /** @param deathYear 0 for the living */
    record Patient(String stage, int year, int age, int deathYear) {
        int component() {
            int invitedIn = year - age % 2;
            if (age < 52 || invitedIn < 2004) {
                return 0;
            }
            return (age >= 54 && invitedIn >= 2006 ? 3 : 1) + age % 2;
        }

        Patient atEndOf(int last) {
            return new Patient(stage, year, age, deathYear > last ? 0 : deathYear);
        }
    }

    /** @param size the mean number of early cases at one age in one year */
    static SmallRegistry of(long seed, int size) {
        Random random = new Random(seed);
        List<Patient> patients = new ArrayList<>();
        for (int count = 0; count < 2 * 9 * 6 * size; count++) {
            double draw = random.nextDouble();
            int stage = draw < 0.5 ? 0 : draw < 0.9 ? 1 : 2;
            int year = 2000 + random.nextInt(9);
            int death =
                    random.nextDouble() < (stage == 1 ? 0.6 : 0.3) ? year + (int) (2 * random.nextExponential()) : 0;
            patients.add(new Patient(STAGES.get(stage), year, 50 + random.nextInt(6), death).atEndOf(LAST_YEAR));
        }
        return new SmallRegistry(patients);
    }

    /** As it was a year earlier, when some cases had yet to be registered and some deaths to be linked. */
    SmallRegistry aYearBefore(int lateCases, int lateDeaths) {
        List<Patient> known = new ArrayList<>();
        int cases = 0;
        int deaths = 0;
        for (Patient patient : patients) {
            Patient then = patient.atEndOf(LAST_YEAR - 1);
            if (then.year() < LAST_YEAR && cases++ >= lateCases) {
                known.add(then.deathYear() > 0 && deaths++ < lateDeaths ? then.atEndOf(0) : then);
            }
        }
        return new SmallRegistry(known);
    }

    Run publish(Path folder, int lastYear, String report) throws IOException {
        StringBuilder cases = new StringBuilder("age,stage,diagnosis_date,exit_date,status\n");
        Random days = new Random(0);
        for (Patient patient : patients) {
            boolean died = patient.deathYear() > 0;
            cases.append("%d,%s,%d-01-15,%s,%s\n"
                    .formatted(
                            patient.age(),
                            patient.stage(),
                            patient.year(),
                            died
                                    ? "%d-%02d-20".formatted(patient.deathYear(), 1 + days.nextInt(6))
                                    : lastYear + "-12-31",
                            died ? "cancer" : "alive"));
        }
        StringBuilder population = new StringBuilder("year,age,person_years\n");
        StringBuilder invitations = new StringBuilder("year,age\n");
        for (int year = 2000; year <= 2012; year++) {
            for (int age = 50; age <= 55; age++) {
                population.append("%d,%d,10000\n".formatted(year, age));
            }
            if (year >= 2004 && year <= lastYear) {
                invitations.append("%d,52\n%d,54\n".formatted(year, year));
            }
        }
        StringBuilder life = new StringBuilder("year,age,rate\n");
        for (int cell = 0; cell < 13 * 100; cell++) {
            life.append("%d,%d,0.001\n".formatted(2000 + cell / 100, cell % 100));
        }
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("life.csv"), life);
        Files.writeString(folder.resolve("cases.csv"), cases);
        Files.writeString(folder.resolve("population.csv"), population);
        Files.writeString(folder.resolve("invitations.csv"), invitations);
        Path configuration =
                Files.writeString(folder.resolve("report.yaml"), """
                report: {formats: [html], minimumCount: 5, %s}
                data: {cases: cases.csv, population: population.csv, invitations: invitations.csv, lifeTable: life.csv}
                study:
                  ages: 50-55
                  ageGroups: [50-53, 54-55]
                  years: 2000-%d
                  followUpEnd: %d-12-31
                  stages: {early: [early], late: [late]}
                  unknownStage: [unknown]
                programme: {ages: 52-55, interval: 2}
                incidence: {ageDegree: 1}
                cure: {distribution: exponential, cured: [], mean: [], shape: []}
                projection: {targetYear: 2010, trend: linear}
                mortality:
                """.formatted(report, lastYear, lastYear));
        Run run = Run.of(configuration, folder.resolve("out"));
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }
}
