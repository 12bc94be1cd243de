package org.sojourn.analysis.performance;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sojourn.analysis.performance.model.Funnel;
import org.sojourn.analysis.performance.model.Indicator;
import org.sojourn.analysis.performance.model.IndicatorResult;
import org.sojourn.analysis.performance.model.IndicatorResult.Inequality;
import org.sojourn.analysis.performance.model.Measurement;
import org.sojourn.analysis.performance.model.Omission;
import org.sojourn.analysis.performance.model.Performance;
import org.sojourn.analysis.performance.model.Performance.Step;
import org.sojourn.analysis.performance.model.Place;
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

    /** Hides nothing. */
    public ShownPerformance(Performance all) {
        this.all = all;
        results = all;
    }

    ShownPerformance(Performance all, PerformanceAudit audit) {
        this.all = all;
        results = new Performance(
                all.settings(),
                all.periods(),
                all.numericPeriods(),
                all.units(),
                all.levels(),
                all.indicators().stream().map(result -> shown(result, audit)).toList(),
                all.steps(),
                all.cascade().stream().map(step -> shown(step, audit)).toList());
    }

    public Performance results() {
        return results;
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
     * NONE}, which then does not mean that there is none. The unadjusted limits remain. Where the
     * pooled value must go too, so do the scores, and the funnel is drawn around the programme's value.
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

    /** Its count and share. */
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

    private IndicatorResult shown(IndicatorResult result, PerformanceAudit audit) {
        Indicator indicator = result.indicator();
        String name = indicator.name();
        Map<Place, Measurement> measurements = new LinkedHashMap<>();
        result.measurements().forEach((place, each) -> measurements.put(place, shown(indicator, each, audit)));
        Map<String, Estimate> trends = new LinkedHashMap<>(result.trends());
        trends.keySet()
                .removeIf(unit -> hide(
                        all.periods().stream().anyMatch(period -> audit.bars(indicator, Place.of(period, unit))),
                        Kind.TREND,
                        name,
                        Place.of(Place.ALL, unit)));
        List<Inequality> inequalities = result.inequalities().stream()
                .filter(each -> !hide(
                        audit.barsLevel(
                                indicator,
                                each.period(),
                                each.unit(),
                                all.settings().deprivation()),
                        Kind.INEQUALITY,
                        name,
                        Place.of(each.period(), each.unit())))
                .toList();
        List<Funnel> funnels = result.funnels().stream()
                .filter(each -> {
                    Place place = Place.of(each.period(), Place.ALL);
                    return !hide(hides(indicator, place), Kind.FUNNEL, name, place);
                })
                .map(each -> shown(result, each, audit))
                .filter(each -> !hide(each.units().isEmpty(), Kind.FUNNEL, name, Place.of(each.period(), Place.ALL)))
                .toList();
        // Those who lack a value may be just those who are not in the numerator.
        List<Omission> omissions = result.omissions().stream()
                .map(each -> audit.hidesATotal(indicator) ? new Omission(each.kind(), each.column(), Double.NaN) : each)
                .toList();
        return new IndicatorResult(indicator, measurements, funnels, trends, inequalities, omissions, result.skipped());
    }

    private Measurement shown(Indicator indicator, Measurement each, PerformanceAudit audit) {
        Place place = each.place();
        String name = indicator.name();
        boolean whole = hide(audit.hides(indicator, place), Kind.RESULT, name, place);
        boolean change = each.change().exists()
                && (whole
                        || hides(
                                indicator,
                                place.inPeriod(all.periods().get(all.periods().indexOf(place.period()) - 1))));
        boolean standardised = each.standardised().exists() && (whole || audit.barsStandardising(indicator, place));
        hide(change, Kind.CHANGE, name, place);
        hide(standardised, Kind.STANDARDISED, name, place);
        return new Measurement(
                place,
                whole ? Double.NaN : each.numerator(),
                whole ? Double.NaN : each.denominator(),
                whole ? Estimate.NONE : each.estimate(),
                whole ? null : each.rating(),
                standardised ? Estimate.NONE : each.standardised(),
                change ? Estimate.NONE : each.change());
    }

    private Funnel shown(IndicatorResult result, Funnel funnel, PerformanceAudit audit) {
        Indicator indicator = result.indicator();
        Place programme = Place.of(funnel.period(), Place.ALL);
        List<Funnel.Unit> units = funnel.units().stream()
                .filter(unit -> !hides(indicator, Place.of(funnel.period(), unit.unit())))
                .toList();
        boolean barred = all.units().stream()
                .anyMatch(
                        unit -> !unit.equals(Place.UNKNOWN) && audit.bars(indicator, Place.of(funnel.period(), unit)));
        // The pooled value leaves out those of no known unit, so that the programme's would give them by subtraction.
        boolean noPool = all.settings().rounding() > 1
                ? barred
                : all.units().contains(Place.UNKNOWN)
                        && audit.bars(indicator, Place.of(funnel.period(), Place.UNKNOWN));
        if (!hide(barred || noPool, Kind.ADJUSTMENT, indicator.name(), programme)) {
            return new Funnel(
                    funnel.period(), funnel.type(), funnel.pooled(), funnel.phi(), funnel.tau2(), units, funnel.size());
        }
        double none = Double.NaN;
        return new Funnel(
                funnel.period(),
                funnel.type(),
                noPool ? requireNonNull(result.at(programme)).estimate().value() : funnel.pooled(),
                none,
                none,
                units.stream()
                        .map(unit -> new Funnel.Unit(
                                unit.unit(),
                                unit.numerator(),
                                unit.denominator(),
                                noPool ? none : unit.z(),
                                none,
                                none,
                                none,
                                Funnel.Signal.NONE))
                        .toList(),
                funnel.size());
    }

    private Step shown(Step step, PerformanceAudit audit) {
        return hide(audit.hides(step), Kind.STEP, step.step(), Place.of(step.period(), step.unit()))
                ? new Step(step.period(), step.unit(), step.step(), Double.NaN, Double.NaN)
                : step;
    }
}
