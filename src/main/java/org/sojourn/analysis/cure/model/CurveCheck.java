package org.sojourn.analysis.cure.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.KaplanMeier;

/**
 * A cure model's curves beside the observed ones.
 *
 * @param curves for each age group with patients, then for all ages
 * @param residuals Cox-Snell residuals, the cumulative hazards from entry to exit, which lie on the diagonal where the model fits
 */
public record CurveCheck(List<Comparison> curves, List<Residual> residuals) {
    /** Curves end where fewer are at risk, since the observed one is then mostly noise. */
    public static final int LEAST_AT_RISK = 10;

    private static final int TIMES = 60;
    private static final int RESIDUALS = 30;

    /**
     * Survival in some ages.
     *
     * @param ages null for all
     * @param cured the mean cure fraction of these patients
     */
    public record Comparison(@Nullable Range ages, double cured, List<Moment> moments) {}

    /** Survival at one time; the model's is the mean over the patients, and {@code deaths} are those so far. */
    public record Moment(double years, double observed, double modelled, double deaths) {}

    /** The observed cumulative hazard of the residuals, at one residual. */
    public record Residual(double residual, double cumulativeHazard, double deaths) {}

    public Comparison allAges() {
        return curves.get(curves.size() - 1);
    }

    /** With the observed values left out wherever a step would show fewer deaths than a minimum. */
    public CurveCheck inStepsOf(int minimum) {
        return new CurveCheck(
                curves.stream()
                        .map(curve -> new Comparison(
                                curve.ages(),
                                curve.cured(),
                                thinned(
                                        curve.moments(),
                                        minimum,
                                        Moment::deaths,
                                        moment -> new Moment(
                                                moment.years(), Double.NaN, moment.modelled(), moment.deaths()))))
                        .toList(),
                thinned(
                        residuals,
                        minimum,
                        Residual::deaths,
                        point -> new Residual(point.residual(), Double.NaN, point.deaths())));
    }

    private static <P> List<P> thinned(
            List<P> points, int minimum, ToDoubleFunction<P> deaths, UnaryOperator<P> blank) {
        List<P> thinned = new ArrayList<>();
        double shown = 0;
        double all = deaths.applyAsDouble(points.get(points.size() - 1));
        for (P point : points) {
            double soFar = deaths.applyAsDouble(point);
            boolean safe = soFar == shown || (soFar - shown >= minimum && (soFar == all || all - soFar >= minimum));
            thinned.add(safe ? point : blank.apply(point));
            shown = safe ? soFar : shown;
        }
        return thinned;
    }

    static CurveCheck of(CureModel model, Patients patients, Study study) {
        Mixtures source = Mixtures.tabulated(model.distribution(), model.fit().coefficients());
        List<Mixture> mixtures = patients.groups().stream()
                .map(group -> source.of(model.form().rows(group.profile())))
                .toList();
        List<Comparison> curves = new ArrayList<>();
        for (int group = 0; group < study.ageGroups().size(); group++) {
            if (patients.survival().get(group).curve().lastTime() > 0) {
                curves.add(compare(
                        study.ageGroups().get(group), patients.survival().get(group), patients, mixtures));
            }
        }
        curves.add(compare(null, patients.overall(), patients, mixtures));
        return new CurveCheck(List.copyOf(curves), residuals(patients, mixtures));
    }

    private static Comparison compare(
            @Nullable Range ages, ObservedSurvival observed, Patients patients, List<Mixture> mixtures) {
        double end = observed.curve().lastTimeWith(LEAST_AT_RISK);
        double[] times = IntStream.rangeClosed(0, end > 0 ? TIMES : 0)
                .mapToDouble(step -> end * ((double) step / TIMES))
                .toArray();
        double[] alive = new double[times.length];
        double cured = 0;
        for (int i = 0; i < mixtures.size(); i++) {
            Patients.Group group = patients.groups().get(i);
            if (ages == null || ages.contains((int) group.profile().age())) {
                double size = group.size();
                cured += size * mixtures.get(i).cured();
                for (int step = 0; step < times.length; step++) {
                    alive[step] += size * mixtures.get(i).survival(times[step]);
                }
            }
        }
        return new Comparison(
                ages,
                cured / alive[0],
                IntStream.range(0, times.length)
                        .mapToObj(step -> new Moment(
                                times[step],
                                observed.at(times[step]),
                                alive[step] / alive[0],
                                observed.curve().eventsBy(times[step])))
                        .toList());
    }

    private static List<Residual> residuals(Patients patients, List<Mixture> mixtures) {
        KaplanMeier.Builder builder = new KaplanMeier.Builder();
        for (int i = 0; i < mixtures.size(); i++) {
            for (Patients.Tally tally : patients.groups().get(i).tallies()) {
                Exit exit = tally.course().exit();
                builder.add(
                        tally.background()
                                - Math.log(mixtures.get(i).survival(exit.time()))
                                - tally.course().hazardBeforeEntry(mixtures.get(i)),
                        exit.isDeath(),
                        tally.count());
            }
        }
        KaplanMeier residuals = builder.build();
        double end = residuals.lastTimeWith(LEAST_AT_RISK);
        return IntStream.rangeClosed(0, end > 0 ? RESIDUALS : 0)
                .mapToDouble(step -> end * ((double) step / RESIDUALS))
                .mapToObj(residual -> new Residual(
                        residual,
                        residuals.at(residual) > 0 ? -Math.log(residuals.at(residual)) : Double.NaN,
                        residuals.eventsBy(residual)))
                .toList();
    }
}
