package org.sojourn.analysis.lifetime.model;

import static org.sojourn.text.Message.say;

import java.util.Arrays;
import org.sojourn.analysis.lifetime.model.Calibration.Adjustment;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.FitException;

/**
 * One basis for deaths, with its calibration in every draw.
 *
 * @param calibrations the estimate's, and then each draw's
 */
record CalibratedBasis(Calibration[] calibrations) {
    static CalibratedBasis stageShift(int draws) {
        Calibration[] none = new Calibration[draws + 1];
        Arrays.fill(none, new Calibration(DeathBasis.STAGE_SHIFT, Estimate.NONE, Double.NaN, 0, 1, Adjustment.NONE));
        return new CalibratedBasis(none);
    }

    /**
     * Matches a ratio of deaths.
     *
     * @param logTargets its logarithm's series
     * @param shares the deaths averted by stage shift, and those left among cancers found, over those without screening
     */
    static CalibratedBasis matching(
            DeathBasis basis, Estimate target, double[] logTargets, PairedDraws.Results shares) {
        double[] shifted = shares.series(0);
        double[] ofFound = shares.series(1);
        Calibration[] all = new Calibration[logTargets.length];
        Arrays.setAll(all, draw -> solve(basis, target, Math.exp(logTargets[draw]), shifted[draw], ofFound[draw]));
        if (!Double.isFinite(all[0].prevented() + all[0].factor())) {
            throw new FitException(say("lifetime.fit.noCalibration", basis));
        }
        return new CalibratedBasis(all);
    }

    /**
     * Ties the observed ratio's draws to the model's. Both take the deaths expected without screening from the same
     * uninvited people, so where chance raises the model's it lowers the ratio, and both errors add to the deaths averted.
     * The model's error takes the place of as much of the ratio's own, whose variance stays as it was.
     *
     * @param logRatios the series of the ratio's logarithm, drawn independently
     * @param logExpected that of the model's deaths without screening among the same people
     */
    static double[] sharingError(double[] logRatios, double[] logExpected) {
        double whole = squaredErrors(logRatios);
        double shared = squaredErrors(logExpected);
        if (!(whole > 0 && shared > 0)) {
            return logRatios;
        }
        double own = Math.sqrt(Math.max(0, 1 - shared / whole));
        double models = Math.sqrt(Math.min(1, whole / shared));
        double[] tied = new double[logRatios.length];
        Arrays.setAll(
                tied,
                draw -> logRatios[0]
                        + own * (logRatios[draw] - logRatios[0])
                        - models * (logExpected[draw] - logExpected[0]));
        return tied;
    }

    private static double squaredErrors(double[] series) {
        return Arrays.stream(series)
                .map(value -> (value - series[0]) * (value - series[0]))
                .sum();
    }

    /** The model's ratio is 1 - shifted - w × ofFound. */
    private static Calibration solve(DeathBasis basis, Estimate target, double ratio, double shifted, double ofFound) {
        double lacking = 1 - ratio - shifted;
        if (lacking < 0) {
            return new Calibration(basis, target, 1 - shifted, 0, (1 - ratio) / shifted, Adjustment.SCALED);
        }
        return lacking > ofFound
                ? new Calibration(basis, target, 1 - shifted, 1, 1, Adjustment.CAPPED)
                : new Calibration(basis, target, 1 - shifted, lacking / ofFound, 1, Adjustment.NONE);
    }

    Calibration estimate() {
        return calibrations[0];
    }

    DeathBasis basis() {
        return estimate().basis();
    }

    /** The series of what is averted, from those of a {@link Surfacing.Toll}'s parts. */
    double[] averted(double[] shifted, double[] ofFound) {
        double[] averted = new double[shifted.length];
        for (int draw = 0; draw < averted.length; draw++) {
            Calibration own = calibrations[draw];
            averted[draw] = own.factor() * (shifted[draw] + own.prevented() * ofFound[draw]);
        }
        return averted;
    }
}
