package org.sojourn.analysis.performance;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.model.Indicator;
import org.sojourn.analysis.performance.model.NumberRange;
import org.sojourn.analysis.performance.model.PerformanceSettings;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.analysis.performance.model.Preset;
import org.sojourn.document.TableView;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/** How one indicator and its values read. All its values have the same decimals. */
public record IndicatorWords(Indicator indicator, Text name, int decimals) {
    static final Text HIDDEN = Text.verbatim(TableView.HIDDEN);

    /** {@code typical} is the programme's latest result, if any. */
    public static IndicatorWords of(Indicator indicator, PerformanceSettings settings, Estimate typical) {
        double size = typical.value() * indicator.per();
        boolean precise = size < 10 && (typical.upper() - typical.lower()) * indicator.per() < 0.1;
        int decimals = size >= 200 ? 0 : size >= 2 && !precise ? 1 : size > 0 && size < 0.1 ? 3 : 2;
        String label = indicator.label();
        Text name = label != null
                ? Text.verbatim(label)
                : indicator.fromPreset()
                        ? say("performance.indicator", indicator.name(), preset(settings))
                        : column(indicator.name());
        return new IndicatorWords(indicator, name, decimals);
    }

    static String preset(PerformanceSettings settings) {
        Preset preset = settings.preset();
        return preset == null ? "" : Names.key(preset);
    }

    /** A name from a file or the configuration, as a heading. */
    static Text column(String name) {
        return Text.verbatim(name.replace('_', ' ')).capital();
    }

    /** A group of a breakdown, such as an age band. */
    static Text level(String name) {
        return group(name.matches("[0-9.]+-[0-9.]+") ? name.replace('-', '–') : name)
                .capital();
    }

    /** A unit or a level. */
    static Text group(String name) {
        return name.equals(Place.UNKNOWN) ? say("performance.unknown") : Text.verbatim(name);
    }

    /** Empty without a period column. */
    public static Text period(String period) {
        return period.equals(Place.ALL) ? Text.EMPTY : Text.verbatim(period);
    }

    private String scale() {
        return indicator.per() == 1 ? "one" : indicator.per() == 100 && indicator.isProportion() ? "percent" : "per";
    }

    /** The name with its scale: "Participation, %". */
    public Text heading() {
        return say("performance.heading", name, scale(), Numbers.plain(indicator.per()));
    }

    Estimate scaled(Estimate estimate) {
        return estimate.map(value -> value * indicator.per());
    }

    Text number(double value) {
        return Numbers.fixed(value * indicator.per(), decimals);
    }

    Text cell(Estimate estimate) {
        return Numbers.cell(scaled(estimate), decimals);
    }

    Text changeCell(Estimate change) {
        return Numbers.change(scaled(change), decimals);
    }

    /** "6.1 per 1,000". */
    Text amount(double value) {
        return withScale(number(value));
    }

    private Text withScale(Text number) {
        return say("performance.amount", number, scale(), Numbers.plain(indicator.per()));
    }

    /** "74.2% (73.8 to 74.6)". */
    Text phrase(Estimate estimate) {
        return Text.sentences(amount(estimate.value()), Numbers.limits(estimate, this::number));
    }

    /** The size of a difference, without its sign: "1.2 percentage points (0.5 to 1.9)". */
    Text size(Estimate difference) {
        Estimate size = scaled(difference.value() < 0 ? difference.map(value -> -value) : difference);
        return Text.sentences(
                say(
                        "performance.points",
                        Numbers.visible(size.value(), decimals),
                        scale(),
                        Numbers.plain(indicator.per())),
                Numbers.limits(size, limit -> Numbers.visible(limit, decimals)));
    }

    /** A difference that may take either sign. */
    Text signed(Estimate difference) {
        Estimate both = scaled(difference);
        return Text.sentences(
                say(
                        "performance.points",
                        Numbers.signed(both.value(), decimals),
                        scale(),
                        Numbers.plain(indicator.per())),
                Numbers.limits(both, limit -> Numbers.signed(limit, decimals)));
    }

    static Text range(@Nullable NumberRange range) {
        if (range == null) {
            return Text.EMPTY;
        }
        if (Double.isInfinite(range.to())) {
            return say("performance.range.from", range.strict(), Numbers.plain(range.from()));
        }
        return Double.isInfinite(range.from())
                ? say("performance.range.to", range.strict(), Numbers.plain(range.to()))
                : say("performance.range", Numbers.plain(range.from()), Numbers.plain(range.to()));
    }

    /** The ends of the acceptable and desirable levels that a value can cross, on the documents' scale. */
    List<Double> thresholds() {
        return Stream.of(indicator.acceptable(), indicator.desirable())
                .filter(Objects::nonNull)
                .flatMap(range -> Stream.of(range.from(), range.to()))
                .filter(end -> Double.isFinite(end) && end > 0 && !(indicator.isProportion() && end >= indicator.per()))
                .distinct()
                .toList();
    }

    boolean spansLevel(Estimate estimate) {
        Estimate shown = scaled(estimate);
        return thresholds().stream().anyMatch(end -> shown.lower() < end && end < shown.upper());
    }
}
