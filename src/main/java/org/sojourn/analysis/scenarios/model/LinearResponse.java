package org.sojourn.analysis.scenarios.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.incidence.model.ProjectedCases;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.incidence.model.Projector;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.analysis.incidence.model.TrendLayer;
import org.sojourn.analysis.mortality.model.DeathModel;
import org.sojourn.analysis.mortality.model.DeathSum;
import org.sojourn.analysis.mortality.model.DeathVariants;
import org.sojourn.analysis.mortality.model.Deaths;
import org.sojourn.analysis.othercause.model.OtherCauses;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.Fit;
import org.sojourn.stats.SeededRandom;

/**
 * How one stage's cases and deaths respond to the errors in its models' estimates.
 *
 * <p>The errors are independent standard normal along the principal axes of each fit, and the log of every count is
 * taken as linear in them. Normal draws put through the cure model itself can fall off its likelihood's curved ridge,
 * and give deaths that the data rule out. Deaths change little along the ridge, so their
 * linear response is accurate, and it costs one projection an axis rather than one a draw.
 */
final class LinearResponse {
    /** The slopes are taken over a step of this length, at most, in the coefficients. */
    private static final double STEP = 1e-4;

    private final Layout layout;
    private final double[] estimate;

    /** The change in each count's log per standard deviation along each axis. */
    private final List<double[]> slopes;

    /** The same for the errors of an adaptive trend, whose deviates all stages share. */
    private final List<double[]> bends;

    /** Where the counts of each measure, scenario and year stand in one array. */
    record Layout(int scenarios, Range years) {
        int size() {
            return Quantity.Measure.values().length * scenarios * years.size();
        }

        int at(Quantity.Measure measure, int scenario, int year) {
            return (measure.ordinal() * scenarios + scenario) * years.size() + year - years.from();
        }

        double[] counts(Range ages, List<ProjectedCases> cases, @Nullable List<Deaths> deaths) {
            double[] counts = new double[size()];
            for (int scenario = 0; scenario < scenarios; scenario++) {
                for (int year = years.from(); year <= years.to(); year++) {
                    counts[at(Quantity.Measure.CASES, scenario, year)] =
                            cases.get(scenario).total(year, ages);
                    if (deaths != null) {
                        counts[at(Quantity.Measure.DEATHS, scenario, year)] =
                                deaths.get(scenario).get(year, DeathSum.WITHIN);
                        counts[at(Quantity.Measure.OLDER_DEATHS, scenario, year)] =
                                deaths.get(scenario).get(year, DeathSum.OLDER);
                    }
                }
            }
            return counts;
        }
    }

    /** The counts after a step of so many standard deviations along one axis. */
    private record Nudge(double deviations, Supplier<double[]> counts) {}

    /** For a stage with a model of deaths, or for all cases, which have none of their own. */
    LinearResponse(Study study, Projection projection, int stage, @Nullable DeathModel model) {
        layout = new Layout(projection.personYears().size(), projection.years());
        Range ages = study.ages();
        Projector projector = projection.stages().get(stage).projector();
        List<ProjectedCases> cases = projection.stages().get(stage).cases();
        DeathSum sum = model == null || stage == model.stages().size()
                ? null
                : model.stages().get(stage);
        DeathVariants deaths = sum == null ? null : sum.variants();
        Function<List<ProjectedCases>, double[]> withCases =
                changed -> layout.counts(ages, changed, deaths == null ? null : deaths.withCases(changed));
        List<Nudge> nudges = new ArrayList<>(along(
                projector.model().fit(),
                projector.model().extraSpread(),
                coefficients -> withCases.apply(projector.project(coefficients, projection.personYears()))));
        for (Stratum stratum : Stratum.all(study.ageGroups())) {
            double spread = projector.assumedSpread(stratum);
            if (spread > 0) {
                nudges.add(new Nudge(
                        STEP / spread,
                        () -> withCases.apply(cases.stream()
                                .map(scenario -> scenario.scaled(stratum, Math.exp(STEP)))
                                .toList())));
            }
        }
        if (model != null && sum != null && deaths != null) {
            nudges.addAll(along(
                    sum.model().fit(), 1, coefficients -> layout.counts(ages, cases, deaths.withCure(coefficients))));
            OtherCauses causes = model.otherCauses();
            for (int i = 0;
                    causes != null
                            && i < study.ageGroups().size() * causes.periods().size();
                    i++) {
                int group = i / causes.periods().size();
                int period = i % causes.periods().size();
                // A log ratio's variance is one over its deaths.
                double observed = causes.observed()[stage][group][period];
                if (observed > 0) {
                    nudges.add(new Nudge(
                            STEP * Math.sqrt(observed),
                            () -> layout.counts(ages, cases, deaths.withOtherCauses(group, period, Math.exp(STEP)))));
                }
            }
        }
        estimate = layout.counts(ages, cases, deaths == null ? null : deaths.exact());
        double[] start = layout.counts(ages, cases, deaths == null ? null : deaths.unchanged());
        slopes = nudges.parallelStream().map(nudge -> slope(start, nudge)).toList();
        bends = alongLayer(projector.layer(), cases, withCases).parallelStream()
                .map(nudge -> slope(start, nudge))
                .toList();
    }

    private static List<Nudge> along(Fit fit, double extraSpread, Function<double[], double[]> counts) {
        List<Nudge> nudges = new ArrayList<>();
        for (double[] axis : fit.axes()) {
            double deviations = STEP
                    / Math.sqrt(Arrays.stream(axis).map(part -> part * part).sum());
            double[] coefficients = fit.coefficients();
            DesignRow.of(axis).addTo(coefficients, deviations);
            nudges.add(new Nudge(deviations / extraSpread, () -> counts.apply(coefficients)));
        }
        return nudges;
    }

    private static List<Nudge> alongLayer(
            @Nullable TrendLayer layer, List<ProjectedCases> cases, Function<List<ProjectedCases>, double[]> counts) {
        return layer == null
                ? List.of()
                : layer.errors().stream()
                        .map(error -> new Nudge(
                                STEP,
                                () -> counts.apply(cases.stream()
                                        .map(scenario -> layer.moved(scenario, error, STEP))
                                        .toList())))
                        .toList();
    }

    private static double[] slope(double[] start, Nudge nudge) {
        double[] moved = nudge.counts().get();
        return IntStream.range(0, start.length)
                .mapToDouble(i -> start[i] > 0 ? Math.log(moved[i] / start[i]) / nudge.deviations() : 0)
                .toArray();
    }

    Layout layout() {
        return layout;
    }

    double[] estimate() {
        return estimate.clone();
    }

    /** One draw of the adaptive trend's errors, for every stage's {@link #draw}; empty under another trend. */
    double[] drawBends(SeededRandom chance) {
        return DoubleStream.generate(chance::normal).limit(bends.size()).toArray();
    }

    /** Every scenario's counts under one draw of the errors. */
    double[] draw(SeededRandom chance, double[] bent) {
        double[] counts = new double[estimate.length];
        int axis = 0;
        // Two at a time halves the passes over the counts, and adds in the same order.
        for (; axis + 1 < slopes.size(); axis += 2) {
            double error = chance.normal();
            double nextError = chance.normal();
            double[] slope = slopes.get(axis);
            double[] nextSlope = slopes.get(axis + 1);
            for (int i = 0; i < counts.length; i++) {
                counts[i] = counts[i] + error * slope[i] + nextError * nextSlope[i];
            }
        }
        if (axis < slopes.size()) {
            add(counts, chance.normal(), slopes.get(axis));
        }
        for (int bend = 0; bend < bent.length; bend++) {
            add(counts, bent[bend], bends.get(bend));
        }
        for (int i = 0; i < counts.length; i++) {
            counts[i] = estimate[i] == 0 ? 0 : estimate[i] * Math.exp(counts[i]);
        }
        return counts;
    }

    private static void add(double[] logs, double error, double[] slope) {
        for (int i = 0; i < logs.length; i++) {
            logs[i] += error * slope[i];
        }
    }
}
