package org.sojourn.survival;

import java.util.List;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.LogLikelihood;

/** The sum of log(expected + excess hazard) over deaths, less the excess hazard accumulated by all. */
record ExcessLikelihood(List<Cell> cells) implements LogLikelihood.Exact {
    /**
     * The patients with the same terms, in one period.
     *
     * @param expected the distinct expected hazards at which they died
     * @param deaths the number who died at each
     */
    record Cell(DesignRow row, double years, double[] expected, double[] deaths) {}

    @Override
    public Derivatives derivatives(double[] coefficients) {
        double value = 0;
        double[] gradient = new double[coefficients.length];
        double[][] information = new double[coefficients.length][coefficients.length];
        for (Cell cell : cells) {
            double excess = Math.exp(cell.row().times(coefficients));
            double slope = -cell.years() * excess;
            double curvature = -slope;
            value += slope;
            for (int i = 0; i < cell.deaths().length; i++) {
                double hazard = cell.expected()[i] + excess;
                double share = excess / hazard;
                value += cell.deaths()[i] * Math.log(hazard);
                slope += cell.deaths()[i] * share;
                curvature -= cell.deaths()[i] * share * (1 - share);
            }
            cell.row().addTo(gradient, slope);
            cell.row().addOuter(cell.row(), information, curvature);
        }
        return new Derivatives(value, gradient, information);
    }
}
