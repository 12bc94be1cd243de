package org.sojourn.analysis.performance.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.model.IndicatorResult.Inequality;
import org.sojourn.analysis.performance.model.Performance.Step;
import org.sojourn.analysis.performance.model.ScreeningCounts.Counted;
import org.sojourn.analysis.performance.model.ScreeningCounts.Fraction;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Estimate;

/** From counts to results. */
public final class PerformanceModel {
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,15}(?:\\.\\d+)?");

    private final ScreeningCounts counts;
    private final PerformanceSettings settings;
    private final Confidence confidence;
    private final CountLimits limits;
    private final boolean numericPeriods;
    private final List<String> programmeAndUnits = new ArrayList<>(List.of(Place.ALL));

    private PerformanceModel(ScreeningCounts counts, Confidence confidence) {
        this.counts = counts;
        this.confidence = confidence;
        settings = counts.settings();
        limits = new CountLimits(confidence);
        numericPeriods = counts.periods().stream().allMatch(NUMBER.asMatchPredicate());
        programmeAndUnits.addAll(counts.units());
    }

    public static Performance of(ScreeningCounts counts, Confidence confidence) {
        PerformanceModel model = new PerformanceModel(counts, confidence);
        Map<String, List<String>> levels = new LinkedHashMap<>();
        counts.settings().by().forEach(by -> levels.put(by, model.levels(by)));
        return new Performance(
                counts.settings(),
                counts.periods(),
                model.numericPeriods,
                counts.units(),
                levels,
                counts.indicators().stream().map(model::result).toList(),
                counts.steps().stream().map(step -> step.indicator().name()).toList(),
                model.cascade());
    }

    private List<String> levels(String column) {
        return counts.levels().getOrDefault(column, List.of());
    }

    private Map<Place, Fraction> rounded(Indicator indicator, Map<Place, Fraction> fractions) {
        if (settings.rounding() == 1) {
            return fractions;
        }
        boolean both = indicator.isProportion();
        Map<Place, Fraction> rounded = new HashMap<>();
        fractions.forEach((place, own) ->
                rounded.put(place, new Fraction(round(own.x()), both ? round(own.n()) : own.n())));
        return rounded;
    }

    private double round(double count) {
        return settings.rounding() * Math.floor(count / settings.rounding() + 0.5);
    }

    private IndicatorResult result(Counted counted) {
        Indicator indicator = counted.indicator();
        Map<Place, Fraction> fractions = rounded(indicator, counted.fractions());
        List<Map<Place, Fraction>> byAge =
                counted.byAge().stream().map(group -> rounded(indicator, group)).toList();
        Map<Place, Measurement> measurements = new LinkedHashMap<>();
        List<Funnel> funnels = new ArrayList<>();
        List<Inequality> inequalities = new ArrayList<>();
        String previous = null;
        for (String period : counts.periods()) {
            for (String unit : programmeAndUnits) {
                for (Place place : places(period, unit)) {
                    if (fractions.containsKey(place)) {
                        Measurement before = previous == null ? null : measurements.get(place.inPeriod(previous));
                        measurements.put(place, measure(indicator, place, fractions, byAge, before));
                    }
                }
                inequality(indicator, Place.of(period, unit), fractions).ifPresent(inequalities::add);
            }
            funnel(indicator, period, fractions).ifPresent(funnels::add);
            previous = period;
        }
        return new IndicatorResult(
                indicator,
                Collections.unmodifiableMap(measurements),
                List.copyOf(funnels),
                trends(indicator, fractions),
                List.copyOf(inequalities),
                counted.omissions(),
                counted.skipped());
    }

    private List<Place> places(String period, String unit) {
        List<Place> places = new ArrayList<>(List.of(Place.of(period, unit)));
        settings.by().forEach(by -> levels(by).forEach(level -> places.add(new Place(period, unit, by, level))));
        return places;
    }

    private Measurement measure(
            Indicator indicator,
            Place place,
            Map<Place, Fraction> fractions,
            List<Map<Place, Fraction>> byAge,
            @Nullable Measurement before) {
        Fraction own = fractions.getOrDefault(place, Fraction.EMPTY);
        Estimate estimate = limits.of(indicator.type(), own);
        List<Fraction> groups = byAge.stream()
                .map(group -> group.getOrDefault(place, Fraction.EMPTY))
                .toList();
        Estimate standardised = limits.standardised(indicator.type(), groups, settings.weights());
        return new Measurement(
                place,
                own.x(),
                own.n(),
                estimate,
                indicator.rate(own.x(), own.n()),
                standardised,
                before == null ? Estimate.NONE : CountLimits.change(before.estimate(), estimate));
    }

    private List<Fraction> groups(Place whole, String by, Map<Place, Fraction> fractions) {
        return levels(by).stream()
                .filter(level -> !level.equals(Place.UNKNOWN))
                .map(level ->
                        fractions.getOrDefault(new Place(whole.period(), whole.unit(), by, level), Fraction.EMPTY))
                .toList();
    }

    private Optional<Inequality> inequality(Indicator indicator, Place place, Map<Place, Fraction> fractions) {
        String by = settings.deprivation();
        if (by == null) {
            return Optional.empty();
        }
        WeightedSlope ranks = WeightedSlope.overRanks(groups(place, by, fractions));
        return Optional.of(ranks.estimate(indicator.type(), confidence))
                .filter(Estimate::exists)
                .map(slope ->
                        new Inequality(place.period(), place.unit(), slope, slope.map(end -> end / ranks.pooled())));
    }

    private Optional<Funnel> funnel(Indicator indicator, String period, Map<Place, Fraction> fractions) {
        Map<String, Fraction> units = new LinkedHashMap<>();
        for (String unit : counts.units()) {
            Fraction own = fractions.getOrDefault(Place.of(period, unit), Fraction.EMPTY);
            if (own.n() > 0 && !unit.equals(Place.UNKNOWN)) {
                units.put(unit, own);
            }
        }
        return Optional.ofNullable(FunnelFit.of(period, indicator.type(), units));
    }

    private Map<String, Estimate> trends(Indicator indicator, Map<Place, Fraction> fractions) {
        Map<String, Estimate> trends = new LinkedHashMap<>();
        for (String unit : programmeAndUnits) {
            WeightedSlope line = new WeightedSlope();
            for (int at = 0; at < counts.periods().size(); at++) {
                String period = counts.periods().get(at);
                line.add(
                        numericPeriods ? Double.parseDouble(period) : at,
                        fractions.getOrDefault(Place.of(period, unit), Fraction.EMPTY));
            }
            Estimate slope = line.estimate(indicator.type(), confidence);
            if (slope.exists()) {
                trends.put(unit, slope);
            }
        }
        return Collections.unmodifiableMap(trends);
    }

    private List<Step> cascade() {
        Map<String, Map<Place, Fraction>> steps = new LinkedHashMap<>();
        counts.steps().forEach(step -> steps.put(step.indicator().name(), rounded(step.indicator(), step.fractions())));
        List<Step> cascade = new ArrayList<>();
        for (String period : counts.periods()) {
            for (String unit : programmeAndUnits) {
                steps.forEach((name, fractions) -> {
                    Fraction own = fractions.get(Place.of(period, unit));
                    if (own != null) {
                        cascade.add(new Step(period, unit, name, own.x(), own.n()));
                    }
                });
            }
        }
        return List.copyOf(cascade);
    }
}
