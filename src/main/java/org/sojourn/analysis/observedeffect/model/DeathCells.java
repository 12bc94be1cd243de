package org.sojourn.analysis.observedeffect.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;

/** A registry's deaths and person-years, by area, birth cohort, year of diagnosis and year of death. */
final class DeathCells {
    private final Study study;
    private final Range years;
    private final Population population;
    private final int firstBirthYear;
    private final @Nullable CohortLine[][] lines;
    private final List<Cell> cells = new ArrayList<>();
    private final int[][] firstCell;
    private final double[] uninvitedDeaths;
    private final boolean[][] support;
    private int cohortsLeftOut;
    private long deathsLeftOut;
    private long deathsWithoutPeople;
    private int firstInvitation = CohortLine.NEVER;

    /** All areas together. Those of one cohort and year of death follow each other, by year of diagnosis. */
    record Cell(int birthYear, int diagnosed, int died) {
        int age() {
            return diagnosed - birthYear;
        }

        int lag() {
            return died - diagnosed;
        }
    }

    DeathCells(Registry registry, Range years) {
        this.years = years;
        study = registry.study();
        population = requireNonNull(registry.population());
        firstBirthYear = years.from() - study.ages().to();
        int cohorts = years.to() - study.ages().from() - firstBirthYear + 1;
        firstCell = new int[cohorts][years.size()];
        for (int birthYear = firstBirthYear; birthYear < firstBirthYear + cohorts; birthYear++) {
            Range seen = inView(birthYear);
            for (int died = seen.from(); died <= seen.to(); died++) {
                firstCell[birthYear - firstBirthYear][died - years.from()] = cells.size();
                for (int diagnosed = seen.from(); diagnosed <= died; diagnosed++) {
                    cells.add(new Cell(birthYear, diagnosed, died));
                }
            }
        }
        uninvitedDeaths = new double[cells.size()];
        support = new boolean[study.ageGroups().size()][years.size()];
        lines = new CohortLine[population.areaCount()][cohorts];
        addPeople(requireNonNull(registry.invitations()));
        Cases deaths = registry.deaths();
        for (Cases cases : deaths == null ? List.of(registry.earlier(), registry.cases()) : List.of(deaths)) {
            cases.forEach(this::addDeath);
        }
        findSupport();
    }

    private void addPeople(Invitations invitations) {
        int[] ageIndex = IntStream.rangeClosed(0, study.ages().to())
                .map(age -> Range.indexOf(population.ages(), age))
                .toArray();
        for (int area = 0; area < lines.length; area++) {
            for (int cohort = 0; cohort < lines[area].length; cohort++) {
                int birthYear = firstBirthYear + cohort;
                Range seen = inView(birthYear);
                int firstAge = invitations.agesInvited(area, birthYear).nextSetBit(0);
                int first = firstAge < 0 ? CohortLine.NEVER : birthYear + firstAge;
                firstInvitation = Math.min(firstInvitation, first);
                if (first < seen.from()) {
                    // Lead time has moved some of their diagnoses out of view.
                    cohortsLeftOut++;
                    continue;
                }
                CohortLine line =
                        new CohortLine(area, birthYear, first > seen.to() ? CohortLine.NEVER : first, years.size());
                for (int year = seen.from(); year <= seen.to(); year++) {
                    int age = ageIndex[year - birthYear];
                    line.personYears()[year - years.from()] = age < 0 ? 0 : population.personYears(area, year, age);
                }
                lines[area][cohort] = line;
            }
        }
    }

    private void addDeath(Case patient) {
        FollowUp followUp = patient.followUp();
        if (followUp == null || followUp.status() != Status.CANCER) {
            return;
        }
        int birthYear = patient.year() - patient.age().from();
        int died = patient.calendarYearAfter(followUp.years());
        if (patient.year() < years.from()
                || died > years.to()
                || !study.ages().contains(patient.age())
                || !study.ages().contains(died - birthYear)) {
            return;
        }
        CohortLine line = lines[patient.area()][birthYear - firstBirthYear];
        if (line == null) {
            deathsLeftOut += patient.count();
        } else if (!(line.personYears()[died - years.from()] > 0)) {
            deathsWithoutPeople += patient.count();
        } else if (patient.year() >= line.firstInvited()) {
            line.invitedDeaths()[died - years.from()] += patient.count();
        } else {
            line.uninvitedDeaths()[died - years.from()] += patient.count();
            uninvitedDeaths[index(birthYear, patient.year(), died)] += patient.count();
        }
    }

    private void findSupport() {
        for (CohortLine line : byRegion()) {
            Range seen = inView(line.birthYear());
            for (int died = seen.from(); died <= seen.to(); died++) {
                if (line.personYears()[died - years.from()] > 0) {
                    for (int year = seen.from(); year <= Math.min(died, line.firstInvited() - 1); year++) {
                        support[study.ageGroupOf(year - line.birthYear())][year - years.from()] = true;
                    }
                }
            }
        }
    }

    /** The years in which a cohort is within the study's ages. */
    Range inView(int birthYear) {
        return new Range(
                Math.max(years.from(), birthYear + study.ages().from()),
                Math.min(years.to(), birthYear + study.ages().to()));
    }

    int index(int birthYear, int diagnosed, int died) {
        return firstCell[birthYear - firstBirthYear][died - years.from()]
                + diagnosed
                - Math.max(years.from(), birthYear + study.ages().from());
    }

    List<CohortLine> byArea() {
        return Arrays.stream(lines)
                .flatMap(Arrays::stream)
                .filter(Objects::nonNull)
                .toList();
    }

    List<CohortLine> byRegion() {
        Map<List<Integer>, CohortLine> merged = new LinkedHashMap<>();
        for (CohortLine line : byArea()) {
            int region = population.regionOf(line.stratum());
            merged.computeIfAbsent(
                            List.of(region, line.birthYear(), line.firstInvited()),
                            absent -> new CohortLine(region, line.birthYear(), line.firstInvited(), years.size()))
                    .add(line);
        }
        return List.copyOf(merged.values());
    }

    /** Whether anybody of the cell's age group was uninvited in its year of diagnosis. */
    boolean isSupported(Cell cell) {
        return support[study.ageGroupOf(cell.age())][cell.diagnosed() - years.from()];
    }

    Study study() {
        return study;
    }

    Range years() {
        return years;
    }

    List<Cell> cells() {
        return cells;
    }

    /** For each of {@link #cells()}. Not to be changed. */
    double[] uninvitedDeaths() {
        return uninvitedDeaths;
    }

    /** The first year in which any cohort in view was invited. */
    int firstInvitation() {
        return firstInvitation;
    }

    RegistryEffect.LeftOut leftOut() {
        return new RegistryEffect.LeftOut(cohortsLeftOut, deathsLeftOut, deathsWithoutPeople);
    }
}
