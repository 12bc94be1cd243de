package org.sojourn.analysis.prevention.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.registry.Range;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Percentiles;

/** Adds up the deaths prevented, in the observed counts and in each draw alike. */
final class PreventedFractions {
    private final DetectableDeaths deaths;
    private final PreventionSettings settings;
    private final Confidence confidence;
    private final Draws draws;
    private final Map<DetectableDeaths.Tally, double[]> counts = new LinkedHashMap<>();
    private final double[] countsAtOtherAges;

    PreventedFractions(DetectableDeaths deaths, PreventionSettings settings, Confidence confidence, Draws draws) {
        this.deaths = deaths;
        this.settings = settings;
        this.confidence = confidence;
        this.draws = draws;
        deaths.cells().stream().filter(cell -> cell.deaths() > 0).forEach(cell -> counts.put(cell, draws.counts(cell)));
        Integer allAges = settings.deathsAllAges();
        countsAtOtherAges = draws.countsAtOtherAges(allAges == null ? 0 : allAges - deaths.total());
    }

    /** A result for each programme. */
    List<Prevention.Result> under(RiskModel model) {
        Map<RiskModel.Band, double[]> risks =
                model.bands().stream().collect(Collectors.toMap(band -> band, draws::risks));
        return settings.screeningAges().stream()
                .map(programme -> result(model, programme, risks))
                .toList();
    }

    private Prevention.Result result(RiskModel model, Range programme, Map<RiskModel.Band, double[]> risks) {
        List<Sum> byAge = deaths.ageGroups().stream().map(group -> new Sum()).toList();
        Sum all = new Sum();
        counts.forEach((cell, drawn) -> {
            Optional<RiskModel.Band> acting = actingOn(cell, model, programme);
            for (Sum sum : List.of(byAge.get(deaths.ageGroups().indexOf(cell.ageGroup())), all)) {
                sum.addDeaths(cell.deaths(), drawn);
                acting.ifPresent(band -> sum.addPrevented(
                        cell.deaths(), drawn, band.risk().value(), Objects.requireNonNull(risks.get(band))));
            }
        });
        Prevention.Share inGroups = all.share();
        Integer allAges = settings.deathsAllAges();
        if (allAges != null) {
            all.addDeaths(allAges - deaths.total(), countsAtOtherAges);
        }
        return new Prevention.Result(
                model,
                programme,
                byAge.stream().map(Sum::share).toList(),
                inGroups,
                allAges == null ? null : all.share());
    }

    /** The model's band whose risk applies to these deaths, if the programme reaches them. */
    private Optional<RiskModel.Band> actingOn(DetectableDeaths.Tally cell, RiskModel model, Range programme) {
        Range detectable = cell.band();
        if (detectable == null) {
            return Optional.empty();
        }
        return model.bandHolding(detectable).filter(band -> {
            Range screened = deaths.screenedBand(detectable, band);
            int years = cell.ageGroup().from() - screened.from();
            return programme.contains(screened) && years >= band.delay() && years <= settings.effectEnds();
        });
    }

    private final class Sum {
        private final double[] drawnDeaths = new double[draws.size()];
        private final double[] drawnPrevented = new double[draws.size()];
        private long observed;
        private double prevented;

        void addDeaths(long count, double[] drawn) {
            observed += count;
            Arrays.setAll(drawnDeaths, draw -> drawnDeaths[draw] + drawn[draw]);
        }

        void addPrevented(long count, double[] drawn, double risk, double[] drawnRisks) {
            prevented += (1 - risk) * count;
            Arrays.setAll(drawnPrevented, draw -> drawnPrevented[draw] + (1 - drawnRisks[draw]) * drawn[draw]);
        }

        Prevention.Share share() {
            double[] fractions = new double[draws.size()];
            Arrays.setAll(fractions, draw -> drawnPrevented[draw] / drawnDeaths[draw]);
            return new Prevention.Share(
                    observed, prevented, new Percentiles(fractions).around(prevented / observed, confidence));
        }
    }
}
