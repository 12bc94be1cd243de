package org.sojourn.report;

import static org.sojourn.text.Message.say;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/** The changes that one or several options would make to the same count, in one phrase. */
final class Amounts {
    private Amounts() {}

    /** "about 900 to 1,500 more diagnoses (perhaps 600 to 1,900)": the best estimates, then the outermost limits. */
    static Text of(List<Estimate> changes, Text things, int mostDecimals, boolean withLimits) {
        if (changes.isEmpty()) {
            return say("report.change.unknown", things);
        }
        if (changes.stream().allMatch(Changes::isNone)) {
            return say("report.change.none", things);
        }
        if (changes.stream().allMatch(change -> Changes.isNone(change) || Changes.isNegligible(change))) {
            return say("report.change.negligible", things);
        }
        DoubleSummaryStatistics limits = limits(changes);
        if (limits.getMin() * limits.getMax() <= 0) {
            return say("report.amount.either", between(changes, mostDecimals), things);
        }
        DoubleFunction<Text> format = format(changes, mostDecimals);
        boolean fewer = limits.getMax() < 0;
        Text interval = Text.EMPTY;
        if (withLimits) {
            interval = changes.stream().allMatch(Estimate::hasInterval)
                    ? say(
                            "report.amount.limits",
                            changes.size() > 1,
                            format.apply(fewer ? limits.getMax() : limits.getMin()),
                            format.apply(fewer ? limits.getMin() : limits.getMax()))
                    : say("report.change.noInterval");
        }
        return Text.sentences(say("report.change.planned", span(changes, format), fewer, things), interval);
    }

    /** The same for changes that follow from a plan, and so have no interval. */
    static Text planned(List<Estimate> changes, Text things) {
        DoubleSummaryStatistics limits = limits(changes);
        if (changes.stream().allMatch(Changes::isNone)) {
            return say("report.change.asMany", things);
        }
        DoubleFunction<Text> format = value ->
                Math.abs(value) < 10 ? Numbers.whole(Math.abs(value)) : Numbers.significant(Math.abs(value), 2);
        return limits.getMin() * limits.getMax() < 0
                ? say("report.amount.either", between(limits, format), things)
                : say("report.change.planned", span(changes, format), limits.getMin() < 0, things);
    }

    /** "between 16 fewer and 1 more". */
    static Text between(List<Estimate> changes, int mostDecimals) {
        return between(limits(changes), format(changes, mostDecimals));
    }

    private static Text between(DoubleSummaryStatistics limits, DoubleFunction<Text> format) {
        return say(
                "report.amount.between",
                say("report.change.direction", format.apply(limits.getMin()), limits.getMin() < 0),
                say("report.change.direction", format.apply(limits.getMax()), limits.getMax() < 0));
    }

    private static Text span(List<Estimate> changes, DoubleFunction<Text> format) {
        DoubleSummaryStatistics sizes =
                changes.stream().mapToDouble(change -> Math.abs(change.value())).summaryStatistics();
        Text least = format.apply(sizes.getMin());
        Text most = format.apply(sizes.getMax());
        return least.equals(most) ? least : say("report.amount.span", least, most);
    }

    private static DoubleSummaryStatistics limits(List<Estimate> changes) {
        return changes.stream()
                .flatMapToDouble(change -> change.hasInterval()
                        ? DoubleStream.of(change.lower(), change.value(), change.upper())
                        : DoubleStream.of(change.value()))
                .summaryStatistics();
    }

    /** A size, as coarse as the widest interval asks, but never without its first digit. */
    private static DoubleFunction<Text> format(List<Estimate> changes, int mostDecimals) {
        int coarsest = changes.stream()
                .mapToInt(change -> Numbers.supportedDecimals(change, mostDecimals))
                .min()
                .orElse(mostDecimals);
        return value -> {
            double size = Math.abs(value);
            int firstDigit = size < 1 ? 0 : -(int) Math.log10(size);
            return Numbers.visible(size, Math.max(coarsest, firstDigit));
        };
    }
}
