package org.sojourn.simulate;

import java.time.LocalDate;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.fitting.PolynomialCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoints;
import org.apache.commons.math3.util.FastMath;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Scenario;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/**
 * Breast cancer in the Finnish programme, as published. Values that the papers do not print are marked as ours.
 *
 * <ul>
 *   <li>2006: Seppänen, Heinävaara and Hakulinen, Influence of alternative mammographic screening scenarios on breast
 *       cancer incidence predictions (Finland).
 *   <li>2008: the same authors, Predicting impacts of mass-screening policy changes on breast cancer mortality.
 * </ul>
 */
final class Finland {
    static final Study STUDY = new Study(
            new Range(40, 74),
            List.of(new Range(40, 49), new Range(50, 59), new Range(60, 74)),
            new Range(1987, 2001),
            LocalDate.of(2002, 12, 31),
            null,
            List.of("localised", "non-localised"));
    /** From the first year before screening to the last of the forecast. */
    static final Range YEARS = new Range(1975, 2012);

    static final Programme PROGRAMME = new Programme(new Range(50, 59), 2);
    static final int CHANGE_YEAR = 2005;
    static final List<Scenario> SCENARIOS = List.of(
            new Scenario("A", new Range(50, 59)),
            new Scenario("B", new Range(50, 65)),
            new Scenario("C", new Range(50, 69)),
            new Scenario("D", new Range(40, 65)),
            new Scenario("E", null));
    /** Ours: each region's incidence against the average. */
    static final List<Double> REGION_RISKS = List.of(1.12, 1.04, 1.0, 0.94, 0.9);

    private static final int TREND_ORIGIN = 2003;
    private static final int PROFILE_YEAR = 1995;
    private static final List<Integer> PROFILE_AGES = List.of(45, 55, 65);
    private static final List<Integer> OTHER_CAUSE_PERIODS = List.of(0, 1, 2, 5, 9);
    private static final int AGE_DEGREE = 4;
    private static final int AGE_BAND = 5;
    private static final double PER_100_000 = 1e-5;
    /** The component of the baseline, and those that the 2006 paper could not estimate. */
    private static final double NO_EFFECT = 1;
    /**
     * Ours. The 2006 paper's cases of all stages in 2012 exceed its weighted stages by 6 to 7%, as unknown stage grew more
     * common. Here its share is constant, so both stages are raised to meet the total.
     */
    private static final double RAISED_TO_TOTAL = 1.074;
    /** Ours: the change in log mean survival with each year of age within an age group. */
    private static final double SURVIVAL_PER_YEAR_OF_AGE = -0.005;
    /** Ours: deaths come less early after a diagnosis in an invitation year. */
    private static final List<Double> SHAPE_BY_INVITATION = List.of(1.0, 1.15, 1.05);

    private Finland() {}

    static List<TrueStage> stages() {
        return List.of(localised(), nonLocalised());
    }

    private static TrueStage localised() {
        double weight = 1.12; // 2008, "Predicting mortality"
        double incidenceTrend = 0.030; // ours
        double survivalTrend = 0.06; // ours
        // 2006, table 2: the rates of 2012, each over the mean relative risk of its ages in that scenario
        double[] uninvitedRates = {79.2, 136.0, 167.0, 212.1 / 1.162, 193.8 / 1.08, 173.2 / 0.91, 175.6 / 0.91};
        // 2006, table 1
        double[][] relativeRisks = {
            {NO_EFFECT, NO_EFFECT, NO_EFFECT},
            {2.15, 2.49, 4.06},
            {0.86, 0.71, 0.65},
            {1.63, 1.93, 2.28},
            {0.88, 0.65, 0.54},
            {NO_EFFECT, 1.64, 1.08},
            {NO_EFFECT, NO_EFFECT, 0.91},
            {0.85, 1.56, 1.31}
        };
        // 2008, table III: the uninvited at each age, then each phase at age 65. The shapes are ours.
        TrueSurvival survival = survival(
                new TrueSurvival.Cure(List.of(0.825, 0.767, 0.726), List.of(0.726, 0.820, 0.795)),
                List.of(9.2, 14.7, 14.3),
                List.of(14.3, 11.9, 10.5, 7.9, 8.9),
                survivalTrend,
                List.of(2.0, 1.9, 1.7));
        // 2008, table IV
        double[][] otherCause = {
            {0.46, 0.45, 0.77, 1.00, 1.41}, {0.20, 0.85, 0.94, 1.14, 0.88}, {0.63, 0.73, 0.92, 0.99, 1.03}
        };
        return new TrueStage(
                STUDY.stages().get(0),
                weight,
                incidence(uninvitedRates, weight, incidenceTrend, relativeRisks),
                survival,
                new TrueOtherCause(OTHER_CAUSE_PERIODS, otherCause));
    }

    /** The sources are those of {@link #localised}. */
    private static TrueStage nonLocalised() {
        double weight = 1.06;
        double incidenceTrend = 0.029;
        double survivalTrend = 0.055;
        double[] uninvitedRates = {73.3, 110.0, 138.0, 118.7 / 0.866, 124.4 / 0.80, 121.5 / 0.75, 119.8 / 0.75};
        double[][] relativeRisks = {
            {NO_EFFECT, NO_EFFECT, NO_EFFECT},
            {1.36, 1.65, 1.58},
            {0.90, 0.58, 0.56},
            {0.81, 1.22, 0.97},
            {0.62, 0.63, 0.39},
            {NO_EFFECT, 0.83, 0.80},
            {NO_EFFECT, NO_EFFECT, 0.75},
            {1.09, 0.84, 0.80}
        };
        TrueSurvival survival = survival(
                new TrueSurvival.Cure(List.of(0.428, 0.392, 0.350), List.of(0.350, 0.436, 0.428)),
                List.of(8.2, 8.7, 8.2),
                List.of(8.2, 8.3, 4.9, 7.1, 9.2),
                survivalTrend,
                List.of(1.7, 1.6, 1.4));
        double[][] otherCause = {
            {0.89, 1.80, 2.31, 2.00, 2.05}, {1.10, 1.40, 1.17, 1.50, 1.16}, {1.17, 1.13, 1.10, 1.03, 1.05}
        };
        return new TrueStage(
                STUDY.stages().get(1),
                weight,
                incidence(uninvitedRates, weight, incidenceTrend, relativeRisks),
                survival,
                new TrueOtherCause(OTHER_CAUSE_PERIODS, otherCause));
    }

    /** Smooths the last year's recorded rates per 100,000, in five-year bands, and carries them back to the origin. */
    private static TrueIncidence incidence(
            double[] uninvitedRates, double weight, double trend, double[][] relativeRisks) {
        double toOrigin = PER_100_000 * weight * RAISED_TO_TOTAL / (1 + trend * (YEARS.to() - TREND_ORIGIN));
        double centre = STUDY.ages().midpoint();
        WeightedObservedPoints bands = new WeightedObservedPoints();
        for (int band = 0; band < uninvitedRates.length; band++) {
            int youngest = STUDY.ages().from() + AGE_BAND * band;
            bands.add(
                    new Range(youngest, youngest + AGE_BAND - 1).midpoint() - centre,
                    FastMath.log(uninvitedRates[band] * toOrigin));
        }
        UnivariateFunction quartic =
                new PolynomialFunction(PolynomialCurveFitter.create(AGE_DEGREE).fit(bands.toList()));
        return new TrueIncidence(STUDY, age -> quartic.value(age - centre), TREND_ORIGIN, trend, relativeRisks);
    }

    private static TrueSurvival survival(
            TrueSurvival.Cure cure,
            List<Double> uninvitedMeans,
            List<Double> meansByPhase,
            double trend,
            List<Double> shapes) {
        return new TrueSurvival(
                STUDY,
                cure,
                new TrueSurvival.Mean(
                        PROFILE_YEAR, PROFILE_AGES, uninvitedMeans, meansByPhase, trend, SURVIVAL_PER_YEAR_OF_AGE),
                new TrueSurvival.Shape(shapes, SHAPE_BY_INVITATION));
    }
}
