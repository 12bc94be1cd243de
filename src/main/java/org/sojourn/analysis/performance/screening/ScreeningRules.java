package org.sojourn.analysis.performance.screening;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.model.Indicator;
import org.sojourn.analysis.performance.model.NumberRange;
import org.sojourn.analysis.performance.model.PerformanceSettings;
import org.sojourn.analysis.performance.model.ScreeningCounts;

/**
 * The {@code performance} section as read. Which of the preset's indicators there are depends on the files.
 *
 * @param cascade null for the default
 */
public record ScreeningRules(
        PerformanceSettings settings,
        Map<String, ValueCodes> levels,
        Map<String, CountRule> counts,
        List<IndicatorRule> indicators,
        @Nullable List<String> cascade) {

    /** A test of one column; {@code key} is its place in the configuration. */
    record Condition(String key, String column, ValueCodes codes, boolean negated) {}

    /** The columns to add up; or, without any, the conditions that a row must meet. */
    record CountRule(List<String> columns, List<Condition> conditions) {}

    /** Yearly incidence per 100,000 at some ages. */
    record Background(NumberRange ages, double rate) {}

    /** An {@code optional} one is the preset's, untouched, and is left out where its counts do not exist. */
    record IndicatorRule(Indicator indicator, List<Condition> where, List<Background> background, boolean optional) {}

    /** An undefined count is the column of that name. */
    CountRule count(String name) {
        return counts.getOrDefault(name, new CountRule(List.of(name), List.of()));
    }

    /** The columns to break the counts down by: those shown, and those that only a method needs. */
    List<String> breakdowns() {
        return Stream.of(
                        settings.by().stream(),
                        Stream.ofNullable(settings.deprivation()),
                        Stream.of(ScreeningCounts.AGE)
                                .filter(age -> !settings.weights().isEmpty()))
                .flatMap(columns -> columns)
                .distinct()
                .toList();
    }
}
