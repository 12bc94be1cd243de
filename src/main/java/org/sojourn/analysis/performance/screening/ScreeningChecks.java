package org.sojourn.analysis.performance.screening;

import static org.sojourn.text.Message.say;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.model.Indicator;
import org.sojourn.analysis.performance.model.Omission;
import org.sojourn.analysis.performance.model.PerformanceSettings;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.analysis.performance.model.ScreeningCounts.Fraction;
import org.sojourn.analysis.performance.screening.IndicatorCounter.Gap;
import org.sojourn.analysis.performance.screening.ScreeningRules.IndicatorRule;
import org.sojourn.config.Spelling;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.DataFile;
import org.sojourn.report.Numbers;
import org.sojourn.text.Text;

/** What can be refused or doubted only once both files are added up. */
final class ScreeningChecks {
    /** Sums of fractions that are equal on paper may differ by this share. */
    private static final double SLACK = 1e-12;

    /** Such as 2021/22 or 2021-Q3, which sort into the order of time. */
    private static final Pattern YEAR_FIRST = Pattern.compile("\\d{4}(?:\\W?[QH]?\\d+)*");

    private final FileSums screening;
    private final @Nullable FileSums eligible;
    private final DataFile file;

    ScreeningChecks(FileSums screening, @Nullable FileSums eligible) {
        this.screening = screening;
        this.eligible = eligible;
        file = screening.file();
    }

    /** {@code screened} are the places at which the screening file has rows. */
    void check(IndicatorRule rule, Map<Place, Fraction> fractions, Set<Place> screened) {
        Indicator indicator = rule.indicator();
        boolean twoFiles = eligible != null && eligible.counter(rule) != null;
        if (fractions.values().stream().noneMatch(each -> each.n() > 0 || each.x() > 0)) {
            file.notice(say(
                    "screening.noDenominatorAtAll", file.source().file(), indicator.name(), indicator.denominator()));
            return;
        }
        List<Place> above = places(
                fractions,
                (place, each) ->
                        indicator.isProportion() && each.x() > each.n() * (1 + SLACK) && (each.n() > 0 || !twoFiles));
        if (!above.isEmpty()) {
            refuse(rule, above, fractions);
            return;
        }
        List<Place> bare = places(fractions, (place, each) -> each.n() == 0 && each.x() > 0);
        if (!bare.isEmpty()) {
            file.notice(say(
                    "screening.noDenominator",
                    indicator.name(),
                    indicator.denominator(),
                    names(bare),
                    file.source().file(),
                    file.place(line(screening.lines(rule), bare.get(0)))));
        }
        List<Place> unscreened =
                places(fractions, (place, each) -> !place.isBreakdown() && each.n() > 0 && !screened.contains(place));
        if (eligible != null && screening.counter(rule) != null && !unscreened.isEmpty()) {
            file.notice(say(
                    "screening.onlyEligible",
                    file.source().file(),
                    names(unscreened),
                    eligible.file().source().file(),
                    eligible.file().place(line(eligible.lines(rule), unscreened.get(0))),
                    indicator.name()));
        }
    }

    /** Those that meet a test, less any that only repeat another: a unit's groups, or the total of the units. */
    private static List<Place> places(Map<Place, Fraction> fractions, BiPredicate<Place, Fraction> test) {
        List<Place> all = fractions.entrySet().stream()
                .filter(entry -> test.test(entry.getKey(), entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        Set<Place> found = Set.copyOf(all);
        boolean anyUnit = all.stream().anyMatch(place -> !place.isProgramme());
        return all.stream()
                .filter(place -> !(anyUnit && place.isProgramme()))
                .filter(place -> !place.isBreakdown() || !found.contains(Place.of(place.period(), place.unit())))
                .toList();
    }

    private static long line(Map<Place, Long> lines, Place place) {
        return lines.getOrDefault(Place.of(place.period(), place.unit()), 0L);
    }

    private void refuse(IndicatorRule rule, List<Place> above, Map<Place, Fraction> fractions) {
        Indicator indicator = rule.indicator();
        Text cause = say("screening.aboveOne", indicator.name())
                .followedBy(Remedy.yaml(
                        "performance:",
                        "  indicators:",
                        "    " + Yaml.text(indicator.name()) + ":",
                        "      type: ratio",
                        "      per: "
                                + BigDecimal.valueOf(indicator.per())
                                        .stripTrailingZeros()
                                        .toPlainString()));
        Map<Place, Long> lines = screening.lines(rule);
        for (Place place : above) {
            Fraction own = fractions.getOrDefault(place, Fraction.EMPTY);
            file.rejectLine(
                    line(lines, place),
                    say(
                            "screening.excess",
                            Numbers.plain(own.x()),
                            indicator.numerator(),
                            Numbers.plain(own.n()),
                            indicator.denominator(),
                            name(place)),
                    cause);
        }
    }

    private static Text names(List<Place> places) {
        return Quotes.some(places.stream().map(ScreeningChecks::name).toList());
    }

    private static Text name(Place place) {
        String name = Stream.of(
                        place.unit(),
                        place.period(),
                        place.isBreakdown() ? place.by() + " " + place.level() : Place.ALL)
                .filter(part -> !part.equals(Place.ALL))
                .collect(Collectors.joining(", "));
        return name.isEmpty() ? say("screening.programme") : Quotes.quoted(name);
    }

    /** One notice for each column with gaps, however many indicators it touches. */
    void noteGaps(List<IndicatorRule> indicators, List<IndicatorRule> steps) {
        for (FileSums sums : eligible == null ? List.of(screening) : List.of(screening, eligible)) {
            Map<Gap, Set<String>> touched = new LinkedHashMap<>();
            Stream.concat(indicators.stream(), steps.stream())
                    .forEach(rule -> Stream.ofNullable(sums.counter(rule))
                            .flatMap(IndicatorCounter::gaps)
                            .forEach(gap -> touched.computeIfAbsent(gap, absent -> new LinkedHashSet<>())
                                    .add(
                                            steps.contains(rule)
                                                    ? "cascade"
                                                    : rule.indicator().name())));
            DataFile own = sums.file();
            touched.forEach((gap, names) -> own.notice(
                    gap.kind() == Omission.Kind.NO_NUMBER
                            ? say(
                                    "screening.noNumber",
                                    own.source().file(),
                                    Quotes.quoted(own.nameOf(gap.column())),
                                    own.place(gap.line()),
                                    Quotes.some(names))
                            : say(
                                    "screening.noBackground",
                                    own.source().file(),
                                    own.place(gap.line()),
                                    Quotes.some(names))));
        }
    }

    void noteGroups(List<Grouping> groupings, PerformanceSettings settings) {
        for (Grouping grouping : groupings) {
            List<String> names = grouping.ordered();
            Text column = Quotes.quoted(grouping.column());
            boolean isPeriod = grouping.column().equals(settings.period());
            if (!grouping.hasSureOrder() && names.size() > 1) {
                if (isPeriod && !names.stream().allMatch(YEAR_FIRST.asMatchPredicate())) {
                    file.notice(say("screening.periodOrder", Quotes.someQuoted(names), grouping.column()));
                } else if (grouping.column().equals(settings.deprivation())) {
                    file.notice(say("screening.deprivationOrder", Quotes.someQuoted(names), grouping.column()));
                }
            }
            List<String> absent = grouping.listed().stream()
                    .filter(level -> !names.contains(level))
                    .toList();
            if (!absent.isEmpty()) {
                file.notice(say("screening.absentLevels", Quotes.someQuoted(absent), grouping.column()));
            }
            names.stream()
                    .collect(Collectors.groupingBy(ScreeningChecks::plain, TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .filter(alike -> alike.size() > 1)
                    .findFirst()
                    .ifPresent(alike ->
                            file.notice(say("screening.alike", column, Quotes.someQuoted(alike), grouping.column())));
        }
    }

    private static String plain(String name) {
        return Spelling.plainCode(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("\\s+|\\.$", "");
    }

    /** A count that nothing uses may be a misspelling of one that the preset knows. */
    void noteUnused(ScreeningRules rules, List<IndicatorRule> all) {
        Set<String> unused = new LinkedHashSet<>(rules.counts().keySet());
        if (eligible != null) {
            unused.add(ScreeningReader.ELIGIBLE.key());
        }
        all.forEach(rule -> unused.removeAll(
                List.of(rule.indicator().numerator(), rule.indicator().denominator())));
        if (!unused.isEmpty()) {
            file.notice(say("screening.unusedCounts", Quotes.someQuoted(unused)));
        }
    }
}
