package org.sojourn.analysis.performance;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.model.Funnel;
import org.sojourn.analysis.performance.model.Indicator;
import org.sojourn.analysis.performance.model.IndicatorResult;
import org.sojourn.analysis.performance.model.IndicatorResult.Inequality;
import org.sojourn.analysis.performance.model.Measurement;
import org.sojourn.analysis.performance.model.Performance;
import org.sojourn.analysis.performance.model.Performance.Step;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.disclosure.Disclosure;
import org.sojourn.stats.Estimate;

/**
 * The results that may be published. {@link #results()} has every place of the model's, with NaN, {@link
 * Estimate#NONE} or null for each hidden value, so nothing drawn from it can show one. The other methods tell a hidden
 * value from one that the data do not give.
 */
public final class ShownPerformance {
    private enum Kind {
        RESULT,
        CHANGE,
        STANDARDISED,
        FUNNEL,
        ADJUSTMENT,
        TREND,
        INEQUALITY,
        STEP
    }

    private record Hidden(Kind kind, String name, Place place) {}

    private final Set<Hidden> hidden = new HashSet<>();
    private final Performance all;
    private final Performance results;
    private final Disclosure disclosure;

    public ShownPerformance(Performance all, Disclosure disclosure) {
        this.all = all;
        this.disclosure = disclosure;
        results = !disclosure.isActive()
                ? all
                : new Performance(
                        all.settings(),
                        all.periods(),
                        all.numericPeriods(),
                        all.units(),
                        all.levels(),
                        all.indicators().stream().map(this::shown).toList(),
                        all.steps(),
                        all.cascade().stream().map(this::shown).toList());
    }

    public Performance results() {
        return results;
    }

    public boolean hidesAny() {
        return !hidden.isEmpty();
    }

    /** Both counts, and all that is computed from them. Such a unit is also left out of its funnel. */
    public boolean hides(Indicator indicator, Place place) {
        return is(Kind.RESULT, indicator.name(), place);
    }

    public boolean hidesChange(Indicator indicator, Place place) {
        return is(Kind.CHANGE, indicator.name(), place);
    }

    public boolean hidesStandardised(Indicator indicator, Place place) {
        return is(Kind.STANDARDISED, indicator.name(), place);
    }

    /** The whole funnel, which is then not among the results. */
    public boolean hidesFunnel(Indicator indicator, String period) {
        return is(Kind.FUNNEL, indicator.name(), Place.of(period, Place.ALL));
    }

    /**
     * Whether φ, τ² and so the adjusted scores, limits and signals are hidden. They are NaN, and each signal is {@code
     * NONE}, which then does not mean that there is none. The unadjusted limits and scores remain.
     */
    public boolean hidesAdjustment(Indicator indicator, String period) {
        return is(Kind.ADJUSTMENT, indicator.name(), Place.of(period, Place.ALL));
    }

    /** A hidden trend is not among the results. */
    public boolean hidesTrend(Indicator indicator, String unit) {
        return is(Kind.TREND, indicator.name(), Place.of(Place.ALL, unit));
    }

    /** A hidden index is not among the results. */
    public boolean hidesInequality(Indicator indicator, String period, String unit) {
        return is(Kind.INEQUALITY, indicator.name(), Place.of(period, unit));
    }

    /** Its count and share. A step that is shown may still lack its share, where the first step is hidden. */
    public boolean hides(Step step) {
        return is(Kind.STEP, step.step(), Place.of(step.period(), step.unit()));
    }

    /** For the keys of the tidy tables' hidden rows only. */
    Performance withHidden() {
        return all;
    }

    private boolean is(Kind kind, String name, Place place) {
        return hidden.contains(new Hidden(kind, name, place));
    }

    private boolean hide(boolean secret, Kind kind, String name, Place place) {
        if (secret) {
            hidden.add(new Hidden(kind, name, place));
        }
        return secret;
    }

    private IndicatorResult shown(IndicatorResult result) {
        Indicator indicator = result.indicator();
        String name = indicator.name();
        for (Measurement each : result.measurements().values()) {
            double x = each.numerator();
            double n = each.denominator();
            boolean small = disclosure.isSmall(x)
                    || (indicator.isProportion() && (disclosure.isSmall(n) || disclosure.isSmall(n - x)));
            hide(small, Kind.RESULT, name, each.place());
        }
        Map<Place, Measurement> measurements = new LinkedHashMap<>();
        result.measurements().forEach((place, each) -> measurements.put(place, shown(indicator, each)));
        Map<String, Estimate> trends = new LinkedHashMap<>(result.trends());
        trends.keySet()
                .removeIf(unit -> hide(
                        all.periods().stream().anyMatch(period -> hides(indicator, Place.of(period, unit))),
                        Kind.TREND,
                        name,
                        Place.of(Place.ALL, unit)));
        List<Inequality> inequalities = result.inequalities().stream()
                .filter(each -> {
                    Place place = Place.of(each.period(), each.unit());
                    boolean secret = hidesLevel(indicator, place, all.settings().deprivation());
                    return !hide(secret, Kind.INEQUALITY, name, place);
                })
                .toList();
        List<Funnel> funnels = result.funnels().stream()
                .filter(each -> {
                    Place place = Place.of(each.period(), Place.ALL);
                    return !hide(hides(indicator, place), Kind.FUNNEL, name, place);
                })
                .map(each -> shown(indicator, each))
                .toList();
        return new IndicatorResult(
                indicator, measurements, funnels, trends, inequalities, result.omissions(), result.skipped());
    }

    private boolean hidesLevel(Indicator indicator, Place place, @Nullable String by) {
        return by != null
                && all.levels().getOrDefault(by, List.of()).stream()
                        .anyMatch(level -> hides(indicator, new Place(place.period(), place.unit(), by, level)));
    }

    private Measurement shown(Indicator indicator, Measurement each) {
        Place place = each.place();
        boolean whole = hides(indicator, place);
        int period = all.periods().indexOf(place.period());
        boolean before =
                period > 0 && hides(indicator, place.inPeriod(all.periods().get(period - 1)));
        boolean change = hide(whole || before, Kind.CHANGE, indicator.name(), place);
        boolean standardised = hide(
                whole || (each.standardised().exists() && hidesLevel(indicator, place, "age")),
                Kind.STANDARDISED,
                indicator.name(),
                place);
        return new Measurement(
                place,
                whole ? Double.NaN : each.numerator(),
                whole ? Double.NaN : each.denominator(),
                whole ? Estimate.NONE : each.estimate(),
                whole ? null : each.rating(),
                standardised ? Estimate.NONE : each.standardised(),
                change ? Estimate.NONE : each.change());
    }

    private Funnel shown(Indicator indicator, Funnel funnel) {
        List<Funnel.Unit> units = funnel.units().stream()
                .filter(unit -> !hides(indicator, Place.of(funnel.period(), unit.unit())))
                .toList();
        boolean lacksUnits = units.size() < funnel.units().size();
        if (!hide(lacksUnits, Kind.ADJUSTMENT, indicator.name(), Place.of(funnel.period(), Place.ALL))) {
            return funnel;
        }
        double none = Double.NaN;
        return new Funnel(
                funnel.period(),
                funnel.type(),
                funnel.pooled(),
                none,
                none,
                units.stream()
                        .map(unit -> new Funnel.Unit(
                                unit.unit(),
                                unit.numerator(),
                                unit.denominator(),
                                unit.z(),
                                none,
                                none,
                                none,
                                Funnel.Signal.NONE))
                        .toList());
    }

    private Step shown(Step step) {
        boolean secret = disclosure.isSmall(step.count()) || disclosure.isSmall(step.outOf() - step.count());
        return hide(secret, Kind.STEP, step.step(), Place.of(step.period(), step.unit()))
                ? new Step(step.period(), step.unit(), step.step(), Double.NaN, Double.NaN)
                : step;
    }
}
