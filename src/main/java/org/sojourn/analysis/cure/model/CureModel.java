package org.sojourn.analysis.cure.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.Distribution;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.Fit;
import org.sojourn.stats.LikelihoodRegion;
import org.sojourn.stats.Logistic;
import org.sojourn.stats.Maximiser;

/** A fitted mixture cure model: one stage, one distribution. */
public final class CureModel {
    /**
     * The starts, as shares of those still alive at the end of follow-up who are taken to be cured. The likelihood is
     * nearly flat along cure against mean survival and can have several maxima, so they lie far apart on that ridge.
     */
    private static final double[] STARTING_SHARES = {0.95, 0.6, 0.15};

    private static final double LEAST_AT_RISK = 10;
    private static final int SCOUTING_EXITS = 20_000;
    private static final double SAME_MAXIMUM = 1e-3;

    private final CureLikelihood likelihood;
    private final double[] firstStart;
    private final Fit fit;
    private final boolean identified;

    /** The likelihood-ratio test of one term in one predictor. */
    public record TermTest(CurePart part, CureTerm term, ChiSquareTest test) {}

    /**
     * What the model says of one profile. Where it is not identified there are no intervals.
     *
     * @param meanSurvival of the uncured, in years
     */
    public record Outlook(Estimate cured, Estimate meanSurvival, double timeToCure, boolean identified) {}

    CureModel(CureLikelihood likelihood, Patients patients) {
        this.likelihood = likelihood;
        List<double[]> starts = starts(likelihood.form(), patients);
        firstStart = starts.get(0);
        fit = Maximiser.bestOf(likelihood, scouted(likelihood, starts));
        identified = likelihood.isIdentifiedBy(fit);
    }

    /**
     * In a large registry, the starts are first followed on a part of it. Those that meet there are followed once, and one
     * that runs to an edge, which it could not leave again, starts afresh.
     */
    private static List<double[]> scouted(CureLikelihood whole, List<double[]> starts) {
        CureLikelihood part = whole.thinnedTo(SCOUTING_EXITS);
        if (part == whole) {
            return starts;
        }
        List<double[]> scouted = new ArrayList<>();
        List<Double> reached = new ArrayList<>();
        for (double[] start : starts) {
            Fit fit = Double.isFinite(part.value(start)) ? Maximiser.maximise(part, start) : null;
            if (fit == null || !part.isIdentifiedBy(fit) || !Double.isFinite(whole.value(fit.coefficients()))) {
                scouted.add(start);
            } else if (reached.stream().noneMatch(other -> Math.abs(other - fit.logLikelihood()) < SAME_MAXIMUM)) {
                reached.add(fit.logLikelihood());
                scouted.add(fit.coefficients());
            }
        }
        return scouted;
    }

    /** Each start's mean makes an exponential curve pass through the end of the observed one. */
    private static List<double[]> starts(CureForm form, Patients patients) {
        ObservedSurvival observed = patients.overall();
        double end = Math.max(
                observed.curve().lastTimeWith(LEAST_AT_RISK), observed.curve().lastTime() / 2);
        double alive = Math.min(0.995, Math.max(0.02, observed.at(end)));
        return Arrays.stream(STARTING_SHARES)
                .map(share -> share * alive)
                .mapToObj(cured ->
                        form.start(cured, Math.max(end, Exit.MONTH) / -Math.log((alive - cured) / (1 - cured))))
                .toList();
    }

    public CureForm form() {
        return likelihood.form();
    }

    public Distribution distribution() {
        return form().distribution();
    }

    public Fit fit() {
        return fit;
    }

    /** False where, for some patients, the fit runs to an edge such as no cure at all, or the likelihood is flat. */
    public boolean identified() {
        return identified;
    }

    public Mixtures mixtures() {
        return Mixtures.exact(distribution(), fit.coefficients());
    }

    public Outlook outlook(Profile profile, Confidence confidence) {
        List<DesignRow> rows = form().rows(profile);
        boolean known = rows.stream().allMatch(fit::identifies);
        Mixture mixture = mixtures().of(rows);
        Estimate logOdds = known
                ? fit.estimate(rows.get(CurePart.CURED.ordinal()), confidence)
                : Estimate.withoutInterval(mixture.logOddsCured());
        Estimate logMean = known
                ? fit.estimate(rows.get(CurePart.MEAN.ordinal()), confidence)
                : Estimate.withoutInterval(mixture.logMean());
        return new Outlook(logOdds.map(Logistic::probability), logMean.map(Math::exp), mixture.timeToCure(), known);
    }

    /** The region of u, added to every log odds of cure, and v, added to every log mean. */
    public LikelihoodRegion region(Confidence confidence) {
        return LikelihoodRegion.trace(likelihood.around(fit.coefficients()), confidence);
    }

    List<TermTest> termTests() {
        List<Supplier<TermTest>> tests = new ArrayList<>();
        for (CurePart part : form().parts()) {
            form().terms(part).forEach(term -> tests.add(() -> test(part, term)));
        }
        return tests.parallelStream().map(Supplier::get).toList();
    }

    private TermTest test(CurePart part, CureTerm term) {
        CureForm simpler = form().without(part, term);
        // A start at the edge would stay there, so a fit that is not identified lends none alone.
        List<double[]> starts = new ArrayList<>(List.of(simpler.carryOver(form(), fit.coefficients())));
        CureLikelihood nested = likelihood.under(simpler);
        if (!identified || !Double.isFinite(nested.value(starts.get(0)))) {
            starts.add(simpler.carryOver(form(), firstStart));
        }
        return new TermTest(part, term, ChiSquareTest.likelihoodRatio(fit, Maximiser.bestOf(nested, starts)));
    }
}
