package org.sojourn.analysis.since;

import static org.sojourn.text.Message.say;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.registry.Range;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.text.Text;

/** Whether two reports measure the same thing. Each test gives the reason why not, or nothing. */
record Likeness(Edition then, Edition now) {
    /** A census revises a population by less than this. */
    private static final double POPULATION_SHIFT = 0.05;

    /** Late registration changes the sum of all shared years by less than this. */
    private static final double CASES_SHIFT = 0.25;

    /** Why nothing at all can be compared. */
    Optional<Text> otherStudy() {
        String before = then.settings().get("report.disease");
        String after = now.settings().get("report.disease");
        if (differing("report.language").isEmpty() && !holds(before, after) && !holds(after, before)) {
            return Optional.of(say("since.other.disease", before));
        }
        if (then.tables().keySet().stream()
                .noneMatch(name -> !name.equals("data-read") && now.tables().containsKey(name))) {
            return Optional.of(say("since.other.analyses"));
        }
        Range years = then.range("study.years");
        Range present = now.range("study.years");
        if (years != null && present != null && !years.overlaps(present)) {
            return Optional.of(say("since.other.years", Names.range(years)));
        }
        if (!units(then).isEmpty()
                && !units(now).isEmpty()
                && Collections.disjoint(units(then), units(now))
                && differing("performance.unit").isEmpty()) {
            return Optional.of(say("since.other.units"));
        }
        return Optional.empty();
    }

    private static boolean holds(String text, String part) {
        return text.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT));
    }

    private static Set<String> units(Edition edition) {
        return units(edition, row -> true);
    }

    static Set<String> units(Edition edition, Predicate<PublishedRow> among) {
        return edition.totals("performance", "by").stream()
                .filter(among)
                .map(row -> row.text("unit"))
                .filter(unit -> !unit.equals(Place.ALL) && !unit.equals(Place.UNKNOWN))
                .collect(Collectors.toSet());
    }

    /** The same people and the same kind of case. */
    Optional<Text> cases() {
        if (!Objects.equals(then.range("study.ages"), now.range("study.ages"))) {
            return Optional.of(say(
                    "since.unlike.ages",
                    Names.ages(then.settings().get("study.ages")),
                    Names.ages(now.settings().get("study.ages"))));
        }
        return differing("data.cases.where", "data.population.where")
                .or(() -> shift(personYears(then), personYears(now), POPULATION_SHIFT)
                        .map(by -> say("since.unlike.population", by)))
                .or(() -> shift(counts(then), counts(now), CASES_SHIFT).map(by -> say("since.unlike.cases", by)));
    }

    /** Deaths are counted among those diagnosed since the study's first year, so that must be the same too. */
    Optional<Text> deaths() {
        return cases().or(() -> sameStart("study.years")).or(() -> differingFrom("cause-specific", "cure.survival"));
    }

    Optional<Text> sameStart(String path) {
        Range before = yearsAt(then, path);
        Range after = yearsAt(now, path);
        return before == null || after == null || before.from() == after.from()
                ? Optional.empty()
                : Optional.of(say("since.unlike.start", before.from(), after.from()));
    }

    static @Nullable Range yearsAt(Edition edition, String path) {
        Range own = edition.range(path);
        return own != null ? own : edition.range("study.years");
    }

    /** A scenario that goes on with the programme is the same whenever it starts. */
    Optional<Text> scenario(String name) {
        List<String> before = definition(then, name);
        return before.equals(definition(now, name))
                ? differing("programme")
                : Optional.of(say("since.unlike.scenario", name));
    }

    private static List<String> definition(Edition edition, String name) {
        SettingPaths settings = edition.settings();
        return edition.totals("scenarios").stream()
                .filter(row -> row.is("scenario", name))
                .findFirst()
                .map(row -> row.is("ages", settings.get("programme.ages"))
                                && row.is("interval", settings.get("programme.interval"))
                        ? List.<String>of()
                        : row.key(List.of("ages", "interval", "change_year")))
                .orElse(List.of());
    }

    /** The first of some settings that differs. The order of a selection's codes does not matter. */
    Optional<Text> differing(String... paths) {
        return Stream.of(paths)
                .filter(path -> !unordered(then, path).equals(unordered(now, path)))
                .findFirst()
                .map(path -> say("since.unlike.setting", path));
    }

    /** Ignores conditions on the programme's period column, which choose periods and change none of them. */
    Optional<Text> differingWithinPeriods(String... paths) {
        String period = now.settings().get("performance.period");
        return Stream.of(paths)
                .filter(path -> !withinPeriods(then, path, period).equals(withinPeriods(now, path, period)))
                .findFirst()
                .map(path -> say("since.unlike.setting", path));
    }

    private static Map<String, Object> withinPeriods(Edition edition, String path, String period) {
        Map<String, Object> values = unordered(edition, path);
        values.keySet().removeIf(key -> (key + ".").contains(".where." + period + "."));
        return values;
    }

    /** For a setting whose default may be written out. */
    Optional<Text> differingFrom(String fallback, String path) {
        Set<Map<String, String>> usual = Set.of(Map.of(), Map.of(path, fallback));
        return usual.contains(then.settings().under(path))
                        && usual.contains(now.settings().under(path))
                ? Optional.empty()
                : differing(path);
    }

    private static Map<String, Object> unordered(Edition edition, String path) {
        Map<String, Object> values = new HashMap<>();
        edition.settings()
                .under(path)
                .forEach((key, value) -> values.put(
                        key, key.contains(".where") ? edition.settings().items(key) : value));
        return values;
    }

    private static Map<String, Double> personYears(Edition edition) {
        return yearly(edition.totals("population", "age_group"), "person_years", edition.range("study.years"));
    }

    private static Map<String, Double> counts(Edition edition) {
        return yearly(edition.byYear("incidence-observed").values(), "cases", edition.range("study.years"));
    }

    private static Map<String, Double> yearly(Collection<PublishedRow> rows, String column, @Nullable Range years) {
        Map<String, Double> values = new LinkedHashMap<>();
        rows.stream()
                .filter(row -> years != null && years.contains((int) row.number("year")) && row.number(column) >= 0)
                .forEach(row -> values.put(row.text("year"), row.number(column)));
        return values;
    }

    /** The limit, where the sums over the shared years differ by more than it. */
    private static Optional<Text> shift(Map<String, Double> before, Map<String, Double> after, double limit) {
        double first = sumOfShared(before, after);
        return Math.abs(sumOfShared(after, before) - first) > limit * first
                ? Optional.of(Numbers.percent(limit, 0))
                : Optional.empty();
    }

    private static double sumOfShared(Map<String, Double> values, Map<String, Double> other) {
        return values.entrySet().stream()
                .filter(year -> other.containsKey(year.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }
}
