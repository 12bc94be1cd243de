package org.sojourn.analysis.prognosis.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.stats.CoxRegression;
import org.sojourn.stats.Design;
import org.sojourn.stats.Fit;
import org.sojourn.stats.PeriodInteraction;
import org.sojourn.survival.ExcessHazard;
import org.sojourn.survival.Periods;

/** A fitted model of either method, as far as its results need it. */
interface Regression {
    Fit fit();

    /** The place among the coefficients of a column of the design. */
    int place(int column);

    ChiSquareTest proportionality(String term);

    /** Those whom it was fitted to. */
    List<Patient> patients();

    /** Each patient's chance of a death that the method counts, by a time. */
    ToDoubleFunction<Patient> riskBy(double years);

    /** Cox regression on deaths from the cancer. */
    record Cox(
            List<Patient> patients,
            Design<Patient> design,
            List<CoxRegression> byPeriod,
            CoxRegression likelihood,
            Fit fit)
            implements Regression {
        static Cox of(Sample sample, Design<Patient> design, Periods periods) {
            CoxRegression likelihood = CoxRegression.of(
                    design.size() - 1,
                    sample.patients().stream()
                            .map(patient -> new CoxRegression.Exit(
                                    design.row(patient).withoutFirst(),
                                    patient.followUp().entry(),
                                    patient.followUp().years(),
                                    patient.deaths(Method.COX) > 0,
                                    patient.count()))
                            .toList());
            List<CoxRegression> parts = IntStream.range(0, periods.size())
                    .mapToObj(period -> likelihood.between(
                            periods.start(period) + FollowUp.ROUNDING, periods.end(period) + FollowUp.ROUNDING))
                    .toList();
            return new Cox(sample.patients(), design, parts, likelihood, likelihood.fit());
        }

        @Override
        public int place(int column) {
            return column - 1;
        }

        @Override
        public ChiSquareTest proportionality(String term) {
            return PeriodInteraction.test(
                    byPeriod,
                    fit,
                    Arrays.stream(design.columnsOf(term)).map(this::place).toArray());
        }

        @Override
        public ToDoubleFunction<Patient> riskBy(double years) {
            double[] coefficients = fit.coefficients();
            double baseline = likelihood.baselineHazard(coefficients, years);
            return patient -> -Math.expm1(
                    -baseline * Math.exp(design.row(patient).withoutFirst().times(coefficients)));
        }
    }

    /** The excess-hazard model, whose risks are of death from any cause. */
    record Excess(List<Patient> patients, ExcessHazard<Patient> model, LifeTable table, double expectedFactor)
            implements Regression {
        @Override
        public Fit fit() {
            return model.fit();
        }

        @Override
        public int place(int column) {
            return column;
        }

        @Override
        public ChiSquareTest proportionality(String term) {
            return model.proportionality(term);
        }

        @Override
        public ToDoubleFunction<Patient> riskBy(double years) {
            double[] coefficients = fit().coefficients();
            return patient -> {
                double expected = table.cumulativeHazard(patient.found(), years);
                return 1 - Math.exp(-expectedFactor * expected) * model.relativeSurvival(patient, years, coefficients);
            };
        }
    }
}
