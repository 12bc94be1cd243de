package org.sojourn.analysis.performance.screening;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.performance.model.Indicator;
import org.sojourn.analysis.performance.model.PerformanceSettings;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.analysis.performance.model.ScreeningCounts;
import org.sojourn.analysis.performance.model.ScreeningCounts.Counted;
import org.sojourn.analysis.performance.model.ScreeningCounts.Fraction;
import org.sojourn.input.cell.Quotes;
import org.sojourn.report.Numbers;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** What {@code check} says of the screening files, to compare with the programme's own figures. */
final class ScreeningOverview {
    private ScreeningOverview() {}

    static List<Text> of(ScreeningCounts counts) {
        List<Text> lines = new ArrayList<>();
        PerformanceSettings settings = counts.settings();
        if (settings.period() != null) {
            lines.add(groups(settings.period(), counts.periods()));
        }
        if (settings.unit() != null) {
            lines.add(groups(settings.unit(), counts.units()));
        }
        counts.levels().forEach((column, levels) -> lines.add(groups(column, levels)));
        for (Counted counted : counts.indicators()) {
            Indicator indicator = counted.indicator();
            Fraction all = counts.periods().stream()
                    .map(period -> counted.fractions().getOrDefault(Place.of(period, Place.ALL), Fraction.EMPTY))
                    .reduce(Fraction.EMPTY, Fraction::plus);
            lines.add(say(
                    "screening.overview.indicator",
                    indicator.name(),
                    amount(all.x()),
                    indicator.numerator(),
                    amount(all.n()),
                    indicator.expectedCases()
                            ? say("screening.overview.expected")
                            : Text.verbatim(indicator.denominator()),
                    all.n() > 0 ? Numbers.significant(indicator.per() * all.value(), 3) : Text.EMPTY,
                    Numbers.plain(indicator.per())));
        }
        return lines;
    }

    private static Text amount(double amount) {
        return Numbers.fixed(amount, amount == Math.rint(amount) ? 0 : 1);
    }

    private static Text groups(String column, List<String> names) {
        return say("screening.overview.groups", column, Numeral.of(names.size()), Quotes.some(names));
    }
}
