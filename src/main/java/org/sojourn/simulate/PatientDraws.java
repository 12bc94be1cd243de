package org.sojourn.simulate;

import java.time.LocalDate;
import java.time.Year;
import java.util.Arrays;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.sojourn.programme.Phase;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Sex;
import org.sojourn.registry.Status;

/** Draws the fates of women who share a stage, a year and age of diagnosis, and a phase of the programme. */
final class PatientDraws {
    private final RandomGenerator random;
    private final Year year;
    private final double cured;
    private final GammaDistribution yearsToCancerDeath;
    private final double[] otherHazardByFollowUpYear;
    private final LocalDate followUpEnd;

    /** What such women share. */
    record Kind(TrueStage stage, int year, int age, Phase phase) {}

    PatientDraws(Kind kind, int ageGroup, LifeTable lifeTable, LocalDate followUpEnd, RandomGenerator random) {
        this.random = random;
        this.followUpEnd = followUpEnd;
        year = Year.of(kind.year());
        TrueSurvival survival = kind.stage().survival();
        cured = survival.cured(kind.age(), kind.phase());
        double shape = survival.shape(kind.age(), kind.phase());
        yearsToCancerDeath = new GammaDistribution(
                random, shape, survival.meanSurvival(kind.year(), kind.age(), kind.phase()) / shape);
        otherHazardByFollowUpYear = new double[followUpEnd.getYear() - kind.year() + 1];
        Arrays.setAll(
                otherHazardByFollowUpYear,
                passed -> kind.stage().otherCause().ratio(ageGroup, passed)
                        * lifeTable.rate(Sex.FEMALE, kind.age() + passed, kind.year() + passed));
    }

    /** A waiting time with mean 1. */
    static double unitExponential(RandomGenerator random) {
        return -FastMath.log(1 - random.nextDouble());
    }

    /** The two causes race, and the earlier one is the cause of death. */
    Fate next() {
        double daysIntoYear = random.nextDouble() * year.length();
        double cancer = random.nextDouble() < cured ? Double.POSITIVE_INFINITY : yearsToCancerDeath.sample();
        double other = yearsToOtherDeath();
        LocalDate newYear = year.atDay(1);
        LocalDate diagnosis = year.atDay(1 + (int) daysIntoYear);
        double death = daysIntoYear + Math.min(cancer, other) * FollowUp.DAYS_PER_YEAR;
        if (death >= followUpEnd.toEpochDay() - newYear.toEpochDay() + 1) {
            return new Fate(diagnosis, followUpEnd, Status.ALIVE);
        }
        return new Fate(diagnosis, newYear.plusDays((long) death), cancer < other ? Status.CANCER : Status.OTHER);
    }

    private double yearsToOtherDeath() {
        double hazardLeft = unitExponential(random);
        for (int passed = 0; passed < otherHazardByFollowUpYear.length; passed++) {
            double hazard = otherHazardByFollowUpYear[passed];
            if (hazardLeft < hazard) {
                return passed + hazardLeft / hazard;
            }
            hazardLeft -= hazard;
        }
        return Double.POSITIVE_INFINITY;
    }
}
