package org.sojourn.analysis.scenarios.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.mortality.model.DeathModel;
import org.sojourn.analysis.mortality.model.StageWeights;
import org.sojourn.analysis.scenarios.model.Quantity.Measure;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.Percentiles;
import org.sojourn.stats.SeededRandom;

/**
 * Every scenario's cases and deaths, and their differences from the first, with all the models' uncertainty. Every
 * scenario is projected from the same draws, so the interval of a difference is paired.
 *
 * @param period from the change year to the target year
 * @param entries for every stage in the target year and the period, and for all cases in each projected year too
 */
public record Comparison(Range targetYear, Range period, int draws, List<Entry> entries) {
    /** A count whose interval spans more than this factor is too uncertain for a linear response to describe. */
    private static final double WIDEST_SPAN = 50;

    private static final Confidence HALF = new Confidence(0.5);

    /**
     * One quantity under one scenario.
     *
     * @param level the expected count
     * @param predicted the same, with the interval for the count that will be seen
     * @param middleHalf the same, with that count's quartiles
     * @param difference in the expected count from the first scenario
     * @param relative the difference as a fraction of the first scenario's level
     */
    public record Entry(
            Quantity quantity,
            int scenario,
            Estimate level,
            Estimate predicted,
            Estimate middleHalf,
            Estimate difference,
            Estimate relative) {}

    /** Without {@code deaths}, only cases are compared. */
    public static Comparison of(
            Study study, Projection projection, @Nullable DeathModel deaths, UncertaintySettings settings) {
        return of(
                study,
                projection,
                deaths,
                projection.years().values().stream().map(Range::of).toList(),
                settings);
    }

    /** With entries for all cases in each of some periods, in place of each projected year. */
    public static Comparison of(
            Study study,
            Projection projection,
            @Nullable DeathModel deaths,
            List<Range> periods,
            UncertaintySettings settings) {
        Range target = Range.of(projection.years().to());
        Range period = new Range(projection.settings().changeYear(), target.to());
        Projection pooled = projection.pooled();
        List<LinearResponse> responses = IntStream.range(0, projection.stages().size())
                .mapToObj(stage -> new LinearResponse(study, pooled, stage, deaths))
                .toList();
        LinearResponse.Layout layout = responses.get(0).layout();
        List<Quantity> quantities = quantities(
                study,
                periods,
                List.of(target, period),
                deaths == null ? List.of(Measure.CASES) : List.of(Measure.values()));
        int[] stageOf = quantities.stream()
                .mapToInt(quantity -> study.stagesAndAll().indexOf(quantity.stage()))
                .toArray();
        MixResponse mix = projection.byStage() ? new MixResponse(study, projection, responses) : null;
        // The last "draw" is the estimate itself.
        double[][][] totals = new double[quantities.size()][layout.scenarios()][settings.draws() + 1];
        SeededRandom chance = new SeededRandom(settings.seed(), "parameters");
        for (int draw = 0; draw <= settings.draws(); draw++) {
            boolean drawn = draw < settings.draws();
            double[] bent = responses.get(0).drawBends(chance);
            List<double[]> counts = responses.stream()
                    .map(response -> drawn ? response.draw(chance, bent) : response.estimate())
                    .toList();
            if (mix != null) {
                mix.replaceAllCases(counts);
            }
            if (deaths != null && study.hasStages()) {
                addUpDeaths(counts, layout, drawn ? deaths.weights().draw(chance) : deaths.weights());
            }
            for (int i = 0; i < quantities.size(); i++) {
                Quantity quantity = quantities.get(i);
                for (int scenario = 0; scenario < layout.scenarios(); scenario++) {
                    for (int year = quantity.years().from();
                            year <= quantity.years().to();
                            year++) {
                        totals[i][scenario][draw] +=
                                counts.get(stageOf[i])[layout.at(quantity.measure(), scenario, year)];
                    }
                }
            }
        }
        boolean converged = deaths == null
                || deaths.stages().stream()
                        .allMatch(stage -> stage.model().fit().converged());
        List<Entry> entries = IntStream.range(0, quantities.size())
                .parallel()
                .mapToObj(i -> entries(
                        quantities.get(i),
                        totals[i],
                        converged || quantities.get(i).measure() == Measure.CASES,
                        projection.stages().get(stageOf[i]).projector().model().extraSpread(),
                        settings))
                .flatMap(List::stream)
                .toList();
        return new Comparison(target, period, settings.draws(), entries);
    }

    private static List<Quantity> quantities(
            Study study, List<Range> periods, List<Range> spans, List<Measure> measures) {
        Set<Quantity> quantities = new LinkedHashSet<>();
        for (Range years : spans) {
            measures.forEach(measure ->
                    study.stagesAndAll().forEach(stage -> quantities.add(new Quantity(measure, stage, years))));
        }
        measures.stream()
                .filter(measure -> measure != Measure.OLDER_DEATHS)
                .forEach(measure -> periods.forEach(years -> quantities.add(new Quantity(measure, Study.ALL, years))));
        return List.copyOf(quantities);
    }

    /** All cases have their own model of incidence, but their deaths are the stages' weighted sum. */
    private static void addUpDeaths(List<double[]> counts, LinearResponse.Layout layout, StageWeights weights) {
        double[] all = counts.get(counts.size() - 1);
        for (int stage = 0; stage < counts.size() - 1; stage++) {
            for (int i = layout.at(Measure.DEATHS, 0, layout.years().from()); i < all.length; i++) {
                all[i] += weights.weight(stage) * counts.get(stage)[i];
            }
        }
    }

    private static List<Entry> entries(
            Quantity quantity, double[][] totals, boolean converged, double caseSpread, UncertaintySettings settings) {
        double spread = quantity.measure() == Measure.CASES ? caseSpread : 1;
        double[] first = totals[0];
        List<Entry> entries = new ArrayList<>();
        for (int scenario = 0; scenario < totals.length; scenario++) {
            double[] own = totals[scenario];
            Estimate level = summarise(draw -> own[draw], settings);
            boolean sound = converged && level.upper() <= WIDEST_SPAN * level.lower();
            UnaryOperator<Estimate> checked = estimate -> sound ? estimate : Estimate.withoutInterval(estimate.value());
            SeededRandom chance = new SeededRandom(
                    settings.seed(), quantity.measure() + " " + quantity.stage() + " " + quantity.years());
            boolean comparable = scenario == 0 || entries.get(0).level().hasInterval();
            Estimate difference = summarise(draw -> own[draw] - first[draw], settings);
            Estimate relative = summarise(draw -> own[draw] / first[draw] - 1, settings);
            double[] seen = new double[settings.draws()];
            Arrays.setAll(
                    seen,
                    draw -> sound
                            ? Math.max(0, own[draw] + spread * (chance.poisson(own[draw]) - own[draw]))
                            : own[draw]);
            Percentiles counts = new Percentiles(seen);
            entries.add(new Entry(
                    quantity,
                    scenario,
                    checked.apply(level),
                    checked.apply(counts.around(level.value(), settings.confidence())),
                    checked.apply(counts.around(level.value(), HALF)),
                    comparable ? checked.apply(difference) : Estimate.withoutInterval(difference.value()),
                    comparable ? checked.apply(relative) : Estimate.withoutInterval(relative.value())));
        }
        return entries;
    }

    private static Estimate summarise(IntToDoubleFunction byDraw, UncertaintySettings settings) {
        double[] draws = new double[settings.draws()];
        Arrays.setAll(draws, byDraw);
        return new Percentiles(draws).around(byDraw.applyAsDouble(settings.draws()), settings.confidence());
    }

    public Optional<Entry> find(Quantity quantity, int scenario) {
        return entries.stream()
                .filter(entry ->
                        entry.scenario() == scenario && entry.quantity().equals(quantity))
                .findFirst();
    }

    /** The entry for all cases. */
    public Entry total(Measure measure, Range years, int scenario) {
        return find(new Quantity(measure, Study.ALL, years), scenario).orElseThrow();
    }

    /** What is counted at the study's ages: cases, and deaths if they were projected. */
    public List<Measure> measures() {
        return entries.stream()
                .map(entry -> entry.quantity().measure())
                .filter(measure -> measure != Measure.OLDER_DEATHS)
                .distinct()
                .toList();
    }

    public boolean hasDeaths() {
        return measures().contains(Measure.DEATHS);
    }

    /** Whether an entry is of the target year or the period, which every stage has. */
    public boolean isHeadline(Entry entry) {
        return entry.quantity().years().equals(targetYear)
                || entry.quantity().years().equals(period);
    }
}
