package org.sojourn.analysis.lifetime.model;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.analysis.incidence.model.IncidenceForm;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Design;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.Fit;
import org.sojourn.stats.SeededRandom;

/** The natural history fitted to a registry's risks, with draws of it and of the regressions that it rests on. */
final class FittedHistory {
    private final LifetimeSettings settings;
    private final Confidence confidence;
    private final long seed;
    private final TumourFit fit;
    private final PairedDraws draws;

    FittedHistory(
            StageIncidence incidence,
            RiskTargets targets,
            UninvitedSurvival survival,
            LifetimeSettings settings,
            Confidence confidence,
            long seed) {
        this.settings = settings;
        this.confidence = confidence;
        this.seed = seed;
        double[][] early = drawn(incidence.models().get(0).fit(), "early incidence");
        double[][] late = drawn(incidence.models().get(1).fit(), "late incidence");
        double[][] earlyCure = drawn(survival.models().get(0).fit(), "early survival");
        double[][] lateCure = drawn(survival.models().get(1).fit(), "late survival");
        BaselineRates earlyRates = incidence.rates(0, early[0]);
        BaselineRates lateRates = incidence.rates(1, late[0]);
        Function<double[], Sojourns> history =
                point -> Sojourns.at(point, survival.study().ages().from(), settings.sojournFactors());
        Function<double[], double[]> risks = point ->
                targets.modelled(new CohortRuns(history.apply(point), earlyRates, lateRates, settings.uptake()));
        double[] estimated = targets.estimated();
        TumourFitter fitter =
                new TumourFitter(point -> targets.distance(risks.apply(point), estimated), settings.given());
        double[][] points = refitted(fitter, targets, early, late);

        Sojourns sojourns = history.apply(points[0]);
        DeathTiming deaths = survival.timing(earlyCure[0], lateCure[0]);
        draws = new PairedDraws(new Premises(sojourns, earlyRates, lateRates, deaths), settings.draws(), confidence);
        draws.varyQuadratically(points, point -> new Premises(history.apply(point), earlyRates, lateRates, deaths));
        draws.varyLinearly(
                early,
                background(incidence, 0),
                at -> new Premises(sojourns, incidence.rates(0, at), lateRates, deaths));
        draws.varyLinearly(
                late,
                background(incidence, 1),
                at -> new Premises(sojourns, earlyRates, incidence.rates(1, at), deaths));
        draws.varyLinearly(
                earlyCure,
                IntStream.range(0, earlyCure[0].length),
                at -> new Premises(sojourns, earlyRates, lateRates, survival.timing(at, lateCure[0])));
        draws.varyLinearly(
                lateCure,
                IntStream.range(0, lateCure[0].length),
                at -> new Premises(sojourns, earlyRates, lateRates, survival.timing(earlyCure[0], at)));

        Map<TumourParameter, Estimate> parameters = new EnumMap<>(TumourParameter.class);
        for (TumourParameter one : TumourParameter.values()) {
            parameters.put(one, draws.estimate(draws.series(draw -> one.in(points[draw]))));
        }
        parameters.putAll(settings.given());
        fit = new TumourFit(
                parameters, targets.beside(risks.apply(points[0]), confidence), fitter.test(), fitter.atEdge());
    }

    private static IntStream background(StageIncidence incidence, int stage) {
        List<Design.Name> names = incidence.models().get(stage).design().names();
        return IntStream.range(0, names.size()).filter(i -> !names.get(i).term().equals(IncidenceForm.COMPONENT));
    }

    private double[][] drawn(Fit of, String name) {
        SeededRandom chance = new SeededRandom(seed, "lifetime " + name);
        double[][] drawn = new double[settings.draws() + 1][];
        Arrays.setAll(drawn, draw -> draw == 0 ? of.coefficients() : of.draw(chance));
        return drawn;
    }

    /** Each draw of the risks and of the given parameters has its own fit. A misfit widens the errors of the risks. */
    private double[][] refitted(TumourFitter fitter, RiskTargets targets, double[][] early, double[][] late) {
        Map<TumourParameter, double[]> given = new EnumMap<>(TumourParameter.class);
        settings.given().forEach((one, value) -> given.put(one, between(value.map(one::scaled), one.key())));
        double[] estimated = targets.estimated();
        double widening = Math.sqrt(fitter.scale());
        double[][] points = new double[early.length][];
        points[0] = fitter.point();
        for (int draw = 1; draw < points.length; draw++) {
            double[] start = fitter.point();
            for (Map.Entry<TumourParameter, double[]> entry : given.entrySet()) {
                start[entry.getKey().ordinal()] = entry.getKey().limited(entry.getValue()[draw]);
            }
            double[] errors = targets.distance(targets.among(early[draw], late[draw]), estimated);
            Arrays.setAll(errors, risk -> widening * errors[risk]);
            points[draw] = fitter.refit(start, errors);
        }
        return points;
    }

    /** A series from two half normals that have these limits; constant where there are none. */
    double[] between(Estimate limits, String name) {
        SeededRandom chance = new SeededRandom(seed, "lifetime " + name);
        double z = confidence.z();
        double[] series = new double[settings.draws() + 1];
        Arrays.fill(series, limits.value());
        for (int draw = 1; limits.hasInterval() && draw < series.length; draw++) {
            double error = chance.normal() / z;
            series[draw] += Math.abs(error) * ((error < 0 ? limits.lower() : limits.upper()) - limits.value());
        }
        return series;
    }

    TumourFit fit() {
        return fit;
    }

    PairedDraws draws() {
        return draws;
    }
}
