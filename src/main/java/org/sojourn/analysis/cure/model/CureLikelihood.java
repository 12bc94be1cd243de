package org.sojourn.analysis.cure.model;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.Fit;
import org.sojourn.stats.LogLikelihood;

/** The cure model's log-likelihood, summed over the patterns of covariates that its terms tell apart. */
public final class CureLikelihood implements LogLikelihood {
    /** Beyond this log shape a curve is a step or a spike, and its special functions lose their precision. */
    private static final double FURTHEST_LOG_SHAPE = 6;

    private static final int FEWEST_PATTERNS = 50;

    private final CureForm form;
    private final List<Pattern> patterns;

    private record Pattern(Profile profile, List<DesignRow> rows, ExitCounts exits) {}

    private CureLikelihood(CureForm form, List<Pattern> patterns) {
        this.form = form;
        this.patterns = patterns;
    }

    public static CureLikelihood of(CureForm form, Patients patients) {
        UnaryOperator<Profile> simplifier = form.simplifier();
        SortedMap<Profile, SortedMap<Exit, Double>> merged = new TreeMap<>();
        for (Patients.Group group : patients.groups()) {
            SortedMap<Exit, Double> exits =
                    merged.computeIfAbsent(simplifier.apply(group.profile()), absent -> new TreeMap<>());
            for (Patients.Tally tally : group.tallies()) {
                exits.merge(tally.course().exit(), tally.count(), Double::sum);
                if (tally.course().entry() > 0) {
                    // Dividing by S(entry) undoes a censoring there.
                    exits.merge(new Exit(Exit.Kind.CENSORED, tally.course().entry(), 0), -tally.count(), Double::sum);
                }
            }
        }
        return new CureLikelihood(
                form,
                merged.entrySet().stream()
                        .map(entry -> new Pattern(
                                entry.getKey(), form.rows(entry.getKey()), new ExitCounts(entry.getValue())))
                        .toList());
    }

    /** The same data under a form that has no further terms. */
    CureLikelihood under(CureForm simpler) {
        return new CureLikelihood(
                simpler,
                patterns.stream()
                        .map(pattern ->
                                new Pattern(pattern.profile(), simpler.rows(pattern.profile()), pattern.exits()))
                        .toList());
    }

    /** Evenly spaced patterns with about so many kinds of exit in all; this itself where it has not far more. */
    CureLikelihood thinnedTo(int exits) {
        int stride =
                patterns.stream().mapToInt(pattern -> pattern.exits().size()).sum() / exits;
        return stride < 2 || patterns.size() / stride < FEWEST_PATTERNS
                ? this
                : new CureLikelihood(
                        form,
                        IntStream.range(0, patterns.size() / stride)
                                .mapToObj(i -> patterns.get(i * stride))
                                .toList());
    }

    CureForm form() {
        return form;
    }

    /** Whether the fit pins down every predictor of every patient. */
    boolean isIdentifiedBy(Fit fit) {
        return patterns.stream().flatMap(pattern -> pattern.rows().stream()).allMatch(fit::identifies);
    }

    /** As a function of u, added to every log odds of cure, and v, added to every log mean. */
    DoubleBinaryOperator around(double[] coefficients) {
        Mixtures source = Mixtures.tabulated(form.distribution(), coefficients);
        List<Mixture> mixtures =
                patterns.stream().map(pattern -> source.of(pattern.rows())).toList();
        return (u, v) -> {
            double sum = 0;
            for (int i = 0; i < patterns.size(); i++) {
                sum += patterns.get(i).exits().logLikelihood(mixtures.get(i).shifted(u, v));
            }
            return sum;
        };
    }

    @Override
    public double value(double[] coefficients) {
        Mixtures mixtures = Mixtures.exact(form.distribution(), coefficients);
        double sum = 0;
        for (Pattern pattern : patterns) {
            if (!(Math.abs(predictor(pattern, CurePart.SHAPE, coefficients)) <= FURTHEST_LOG_SHAPE)) {
                return Double.NaN;
            }
            sum += pattern.exits().logLikelihood(mixtures.of(pattern.rows()));
        }
        return sum;
    }

    @Override
    public Derivatives derivatives(double[] coefficients) {
        double value = 0;
        double[] gradient = new double[coefficients.length];
        double[][] information = new double[coefficients.length][coefficients.length];
        ExitCounts.Scores own = new ExitCounts.Scores();
        Mixtures mixtures = Mixtures.exact(form.distribution(), coefficients);
        for (Pattern pattern : patterns) {
            if (!(Math.abs(predictor(pattern, CurePart.SHAPE, coefficients)) <= FURTHEST_LOG_SHAPE)) {
                return new Derivatives(Double.NaN, gradient, information);
            }
            List<DesignRow> rows = pattern.rows();
            value += pattern.exits().logLikelihood(mixtures.of(rows), own);
            for (int i = 0; i < rows.size(); i++) {
                DesignRow row = rows.get(i);
                row.addTo(gradient, own.gradient[i]);
                row.addUpperSquare(information, own.information[i][i]);
                for (int j = i + 1; j < rows.size(); j++) {
                    row.addOuter(rows.get(j), information, own.information[i][j]);
                }
            }
        }
        return new Derivatives(value, gradient, DesignRow.mirrored(information));
    }

    private static double predictor(Pattern pattern, CurePart part, double[] coefficients) {
        return pattern.rows().get(part.ordinal()).times(coefficients);
    }
}
