package org.sojourn.survival;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.KaplanMeier;

/**
 * A cure model's curves beside the observed ones.
 *
 * @param curves for each age group with patients, then for all ages
 * @param residuals Cox-Snell residuals, which lie on the diagonal where the model fits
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

    /** Survival at one time; the model's is the mean over the patients. */
    public record Moment(double years, double observed, double modelled) {}

    /** The observed cumulative hazard of the residuals, at one residual. */
    public record Residual(double residual, double cumulativeHazard) {}

    public Comparison allAges() {
        return curves.get(curves.size() - 1);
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
                        .mapToObj(step -> new Moment(times[step], observed.at(times[step]), alive[step] / alive[0]))
                        .toList());
    }

    private static List<Residual> residuals(Patients patients, List<Mixture> mixtures) {
        KaplanMeier.Builder builder = new KaplanMeier.Builder();
        for (int i = 0; i < mixtures.size(); i++) {
            for (Patients.Tally tally : patients.groups().get(i).tallies()) {
                Exit exit = tally.course().exit();
                builder.add(
                        tally.background() - Math.log(mixtures.get(i).survival(exit.time())),
                        exit.isDeath(),
                        tally.count());
            }
        }
        KaplanMeier residuals = builder.build();
        double end = residuals.lastTimeWith(LEAST_AT_RISK);
        return IntStream.rangeClosed(0, end > 0 ? RESIDUALS : 0)
                .mapToDouble(step -> end * ((double) step / RESIDUALS))
                .mapToObj(residual -> new Residual(residual, -Math.log(residuals.at(residual))))
                .toList();
    }
}
