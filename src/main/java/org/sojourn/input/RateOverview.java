package org.sojourn.input;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Case;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.text.Text;

/** Cases, person-years and crude rates by period and age group, to hold against a registry's own tables. */
final class RateOverview {
    private static final int MOST_PERIODS = 8;
    private static final int USUAL_LENGTH = 5;
    private static final String ROW = "%-10s %-7s %12s %16s %12s";

    private RateOverview() {}

    static List<Text> of(Registry registry) {
        Study study = registry.study();
        Population people = registry.population();
        List<Range> periods = periods(study.years(), people);
        long[][] cases = new long[periods.size()][study.ageGroups().size()];
        for (Case found : registry.cases()) {
            cases[Range.indexOf(periods, found.year())][
                    study.ageGroupOf(found.age().from())] += found.count();
        }
        List<Text> lines = new ArrayList<>();
        lines.add(row(
                say("input.years"),
                say("input.ages"),
                say("input.cases"),
                people == null ? "" : say("input.personYears"),
                people == null ? "" : say("input.rate")));
        for (Range years : withTotal(periods, study.years())) {
            for (Range ages : withTotal(study.ageGroups(), study.ages())) {
                long count = 0;
                for (int period = 0; period < cases.length; period++) {
                    for (int group = 0; group < cases[period].length; group++) {
                        boolean within = years.contains(periods.get(period))
                                && ages.contains(study.ageGroups().get(group));
                        count += within ? cases[period][group] : 0;
                    }
                }
                double time = people == null
                        ? 0
                        : years.values().stream()
                                .mapToDouble(year -> people.total(year, ages))
                                .sum();
                lines.add(row(
                        years,
                        ages,
                        format("%,d", count),
                        people == null ? "" : format("%,.0f", time),
                        time == 0 ? "" : format("%,.1f", 100_000 * count / time)));
            }
        }
        return lines;
    }

    /** The data's own periods; or, where there are many single years, five at a time. */
    private static List<Range> periods(Range study, @Nullable Population people) {
        List<Range> own =
                people == null ? study.values().stream().map(Range::of).toList() : people.periods(study);
        if (own.size() <= MOST_PERIODS || own.size() < study.size()) {
            return own;
        }
        return own.stream()
                .map(year -> year.from() / USUAL_LENGTH * USUAL_LENGTH)
                .distinct()
                .map(from -> new Range(Math.max(from, study.from()), Math.min(from + USUAL_LENGTH - 1, study.to())))
                .toList();
    }

    private static List<Range> withTotal(List<Range> parts, Range whole) {
        return Stream.concat(parts.stream(), Stream.of(whole)).distinct().toList();
    }

    private static Text row(Object... cells) {
        return Text.verbatim(format(ROW, cells).stripTrailing());
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
