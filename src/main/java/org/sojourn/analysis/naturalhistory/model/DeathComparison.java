package org.sojourn.analysis.naturalhistory.model;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.registry.Registry;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.FitException;
import org.sojourn.stats.Percentiles;
import org.sojourn.stats.SeededRandom;

/**
 * The relative risk of death in a regularly screened population against each reference.
 *
 * @param risks by reference and overdiagnosis, at the regimen's own interval
 * @param byInterval by reference and interval, without overdiagnosis
 */
public record DeathComparison(
        SourceSurvival screened,
        List<SourceSurvival> references,
        List<Risk> risks,
        List<Risk> byInterval,
        List<Sensitivity.Result> sensitivity) {
    /**
     * One relative risk. All its numbers are NaN where so much overdiagnosis is impossible.
     *
     * @param ratio at the fitted values, with percentile limits from the draws
     * @param mean of the draws
     * @param screenedDeaths per 100,000 women, as is {@code referenceDeaths}
     */
    public record Risk(
            String reference,
            double interval,
            double overdiagnosis,
            Estimate ratio,
            double mean,
            double screenedDeaths,
            double referenceDeaths) {}

    /** One value of every parameter. */
    private record Parameters(
            Progression progression, DeathCount.Survival screened, List<DeathCount.Survival> references) {}

    static DeathComparison of(NaturalHistory history, Registry registry, Confidence confidence, long seed) {
        if (!history.byNodeStatus()) {
            throw new FitException(say("naturalhistory.failure.noNodes"));
        }
        NaturalHistorySettings settings = history.settings();
        NaturalHistorySettings.Deaths asked = requireNonNull(settings.deaths());
        Regimen regimen = requireNonNull(settings.regimen());
        Function<NaturalHistorySettings.Source, SourceSurvival> fit =
                source -> new SourceSurvival(registry, source, asked.cuts(), regimen.years());
        SourceSurvival screened = fit.apply(asked.screened());
        List<SourceSurvival> references = asked.references().stream().map(fit).toList();
        List<Parameters> draws = draws(history, screened, references, asked.draws(), seed);
        List<Risk> risks = risks(settings, regimen, references, draws, asked.overdiagnosis(), confidence);
        List<Risk> byInterval = asked.intervals().parallelStream()
                .flatMap(interval ->
                        risks(settings, regimen.every(interval), references, draws, List.of(0.0), confidence).stream())
                .toList();
        return new DeathComparison(
                screened, references, risks, byInterval, new Sensitivity(history, screened, references, fit).results());
    }

    /** The estimates, followed by so many draws. */
    private static List<Parameters> draws(
            NaturalHistory history, SourceSurvival screened, List<SourceSurvival> references, int count, long seed) {
        MarkovModel model = history.model();
        SeededRandom ofModel = new SeededRandom(seed, "natural history");
        SeededRandom ofScreened = new SeededRandom(seed, "screened");
        List<SeededRandom> ofReferences = references.stream()
                .map(reference ->
                        new SeededRandom(seed, "reference " + reference.source().name()))
                .toList();
        List<Parameters> draws = new ArrayList<>();
        for (int draw = 0; draw <= count; draw++) {
            boolean drawn = draw > 0;
            BiFunction<SourceSurvival, SeededRandom, DeathCount.Survival> survival = (source, chance) ->
                    source.at(drawn ? source.fit().draw(chance) : source.fit().coefficients());
            draws.add(new Parameters(
                    drawn && model != null ? model.draw(ofModel) : history.progression(),
                    survival.apply(screened, ofScreened),
                    IntStream.range(0, references.size())
                            .mapToObj(i -> survival.apply(references.get(i), ofReferences.get(i)))
                            .toList()));
        }
        return draws;
    }

    private static List<Risk> risks(
            NaturalHistorySettings settings,
            Regimen regimen,
            List<SourceSurvival> references,
            List<Parameters> draws,
            List<Double> overdiagnosis,
            Confidence confidence) {
        List<PredictedCancers> cancers = draws.stream()
                .map(draw -> PredictedCancers.of(draw.progression(), settings, regimen))
                .toList();
        List<Risk> risks = new ArrayList<>();
        for (int i = 0; i < references.size(); i++) {
            int reference = i;
            String name = references.get(i).source().name();
            Cancers unscreened = regimen.unscreened(references.get(i).negativeShare());
            for (double share : overdiagnosis) {
                IntFunction<DeathCount.Deaths> count = draw -> DeathCount.of(
                        cancers.get(draw),
                        draws.get(draw).screened(),
                        unscreened,
                        draws.get(draw).references().get(reference),
                        share);
                DeathCount.Deaths deaths = count.apply(0);
                if (deaths.possible()) {
                    double[] ratios = IntStream.range(1, draws.size())
                            .mapToDouble(draw -> count.apply(draw).relativeRisk())
                            .toArray();
                    risks.add(new Risk(
                            name,
                            regimen.interval(),
                            share,
                            new Percentiles(ratios).around(deaths.relativeRisk(), confidence),
                            Arrays.stream(ratios).average().orElseThrow(),
                            deaths.screened(),
                            deaths.reference()));
                } else {
                    risks.add(new Risk(
                            name, regimen.interval(), share, Estimate.NONE, Double.NaN, Double.NaN, Double.NaN));
                }
            }
        }
        return risks;
    }
}
