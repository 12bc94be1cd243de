package org.sojourn.analysis.performance;

import static org.sojourn.text.Message.say;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.model.Funnel;
import org.sojourn.analysis.performance.model.Indicator;
import org.sojourn.analysis.performance.model.IndicatorResult;
import org.sojourn.analysis.performance.model.IndicatorResult.Inequality;
import org.sojourn.analysis.performance.model.Measurement;
import org.sojourn.analysis.performance.model.Performance.Step;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.analysis.performance.model.Rating;
import org.sojourn.document.Tidy;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.stats.Estimate;

/** The six tidy tables. Hidden results keep their rows, but even there hold no value. */
final class PerformanceTables {
    private static final double NONE = Double.NaN;

    record Row(Indicator indicator, Measurement measurement) {
        Place place() {
            return measurement.place();
        }
    }

    record FunnelRow(Indicator indicator, String period, Funnel.Unit unit) {}

    record DispersionRow(Indicator indicator, String period, int units, double phi, double tau2) {}

    record TrendRow(Indicator indicator, String unit, Estimate slope) {}

    record InequalityRow(Indicator indicator, Inequality index) {}

    private final ShownPerformance shown;
    private final Tidy<Row> results;
    private final Tidy<FunnelRow> funnels;
    private final Tidy<DispersionRow> dispersion;
    private final Tidy<TrendRow> trends;
    private final Tidy<InequalityRow> inequality;
    private final Tidy<Step> cascade;

    PerformanceTables(Draft draft, ShownPerformance shown) {
        this.shown = shown;
        results = results(draft, shown);
        funnels = funnels(draft, shown);
        dispersion = draft.table(
                        "performance-dispersion",
                        say("performance.tidy.dispersion"),
                        rows(shown, PerformanceTables::dispersionRows))
                .key("indicator", row -> row.indicator().name())
                .key("period", DispersionRow::period)
                .number("units", DispersionRow::units)
                .number("phi", DispersionRow::phi)
                .number("tau2", DispersionRow::tau2)
                .hide(row -> Double.isNaN(row.phi()));
        trends = draft.table(
                        "performance-trend", say("performance.tidy.trend"), rows(shown, PerformanceTables::trendRows))
                .key("indicator", row -> row.indicator().name())
                .key("unit", TrendRow::unit)
                .estimate("estimate", TrendRow::slope)
                .hide(row -> shown.hidesTrend(row.indicator(), row.unit()));
        inequality = draft.table(
                        "performance-inequality",
                        say("performance.tidy.inequality"),
                        rows(shown, PerformanceTables::inequalityRows))
                .key("indicator", row -> row.indicator().name())
                .key("period", row -> row.index().period())
                .key("unit", row -> row.index().unit())
                .estimate("slope", row -> row.index().slope())
                .estimate("relative", row -> row.index().relative())
                .hide(row -> shown.hidesInequality(
                        row.indicator(), row.index().period(), row.index().unit()));
        cascade = draft.table(
                        "performance-cascade",
                        say("performance.tidy.cascade"),
                        shown.results().cascade())
                .key("period", Step::period)
                .key("unit", Step::unit)
                .key("step", Step::step)
                .count("count", Step::count)
                .number("per_1000", Step::per1000)
                .hide(shown::hides);
    }

    ShownPerformance shown() {
        return shown;
    }

    Tidy<Row> results() {
        return results;
    }

    Tidy<FunnelRow> funnels() {
        return funnels;
    }

    Tidy<DispersionRow> dispersion() {
        return dispersion;
    }

    Tidy<TrendRow> trends() {
        return trends;
    }

    Tidy<InequalityRow> inequality() {
        return inequality;
    }

    Tidy<Step> cascade() {
        return cascade;
    }

    private static Tidy<Row> results(Draft draft, ShownPerformance shown) {
        List<Row> rows = shown.results().indicators().stream()
                .flatMap(result ->
                        result.measurements().values().stream().map(each -> new Row(result.indicator(), each)))
                .toList();
        return draft.table("performance", say("performance.tidy.results"), rows)
                .key("indicator", row -> row.indicator().name())
                .key("period", row -> row.place().period())
                .key("unit", row -> row.place().unit())
                .key("by", row -> row.place().by())
                .key("level", row -> row.place().level())
                .count("numerator", row -> row.measurement().numerator())
                .number("denominator", row -> row.measurement().denominator())
                .estimate("estimate", row -> row.measurement().estimate())
                .text("rating", row -> rating(row.measurement().rating()))
                .estimate("standardised", row -> row.measurement().standardised())
                .estimate("change", row -> row.measurement().change())
                .hide(row -> shown.hides(row.indicator(), row.place()))
                .hideIn(row -> shown.hidesChange(row.indicator(), row.place()), name -> name.startsWith("change"))
                .hideIn(
                        row -> shown.hidesStandardised(row.indicator(), row.place()),
                        name -> name.startsWith("standardised"));
    }

    private static String rating(@Nullable Rating rating) {
        return rating == null ? "" : Names.key(rating);
    }

    private static Tidy<FunnelRow> funnels(Draft draft, ShownPerformance shown) {
        return draft.table(
                        "performance-funnel",
                        say("performance.tidy.funnel"),
                        rows(shown, PerformanceTables::funnelRows))
                .key("indicator", row -> row.indicator().name())
                .key("period", FunnelRow::period)
                .key("unit", row -> row.unit().unit())
                .number("z", row -> row.unit().z())
                .number("z_adjusted", row -> row.unit().zAdjusted())
                .number("lower", row -> row.unit().lower())
                .number("upper", row -> row.unit().upper())
                .text(
                        "signal",
                        row -> Double.isNaN(row.unit().zAdjusted())
                                ? ""
                                : Names.key(row.unit().signal()))
                .hide(row -> Double.isNaN(row.unit().z()))
                .hideIn(
                        row -> Double.isNaN(row.unit().zAdjusted()),
                        Set.of("z_adjusted", "lower", "upper", "signal")::contains);
    }

    /** Rows take their keys from all of an indicator's results, and their values from those that are shown. */
    private static <R> List<R> rows(
            ShownPerformance shown, BiFunction<IndicatorResult, IndicatorResult, Stream<R>> rowsOf) {
        List<IndicatorResult> all = shown.withHidden().indicators();
        return IntStream.range(0, all.size())
                .boxed()
                .flatMap(i ->
                        rowsOf.apply(all.get(i), shown.results().indicators().get(i)))
                .toList();
    }

    private static Stream<FunnelRow> funnelRows(IndicatorResult all, IndicatorResult shown) {
        return all.funnels().stream().flatMap(funnel -> {
            Funnel drawn = shown.funnel(funnel.period());
            Map<String, Funnel.Unit> units = new HashMap<>();
            if (drawn != null) {
                drawn.units().forEach(unit -> units.put(unit.unit(), unit));
            }
            return funnel.units().stream()
                    .map(unit -> units.getOrDefault(
                            unit.unit(),
                            new Funnel.Unit(unit.unit(), NONE, NONE, NONE, NONE, NONE, NONE, Funnel.Signal.NONE)))
                    .map(unit -> new FunnelRow(all.indicator(), funnel.period(), unit));
        });
    }

    private static Stream<DispersionRow> dispersionRows(IndicatorResult all, IndicatorResult shown) {
        return all.funnels().stream().map(funnel -> {
            Funnel drawn = shown.funnel(funnel.period());
            return new DispersionRow(
                    all.indicator(),
                    funnel.period(),
                    funnel.units().size(),
                    drawn == null ? NONE : drawn.phi(),
                    drawn == null ? NONE : drawn.tau2());
        });
    }

    private static Stream<TrendRow> trendRows(IndicatorResult all, IndicatorResult shown) {
        return all.trends().keySet().stream()
                .map(unit -> new TrendRow(all.indicator(), unit, shown.trends().getOrDefault(unit, Estimate.NONE)));
    }

    private static Stream<InequalityRow> inequalityRows(IndicatorResult all, IndicatorResult shown) {
        Map<Place, Inequality> indices = new HashMap<>();
        shown.inequalities().forEach(index -> indices.put(Place.of(index.period(), index.unit()), index));
        return all.inequalities().stream()
                .map(index -> indices.getOrDefault(
                        Place.of(index.period(), index.unit()),
                        new Inequality(index.period(), index.unit(), Estimate.NONE, Estimate.NONE)))
                .map(index -> new InequalityRow(all.indicator(), index));
    }
}
