package org.sojourn.analysis.performance.screening;

import static org.sojourn.text.Message.say;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.model.Indicator;
import org.sojourn.analysis.performance.model.IndicatorType;
import org.sojourn.analysis.performance.model.Omission;
import org.sojourn.analysis.performance.model.PerformanceSettings;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.analysis.performance.model.ScreeningCounts;
import org.sojourn.analysis.performance.model.ScreeningCounts.Counted;
import org.sojourn.analysis.performance.model.ScreeningCounts.Fraction;
import org.sojourn.analysis.performance.screening.RowValues.RowCount;
import org.sojourn.analysis.performance.screening.ScreeningRules.IndicatorRule;
import org.sojourn.config.DataKind;
import org.sojourn.input.OwnFile;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.DataFile;

/** Reads {@code data.screening} and {@code data.eligible} into each indicator's counts. */
public final class ScreeningReader {
    public static final DataKind SCREENING = new DataKind(
            "screening",
            "The programme's counts, or one row per invitation",
            "age count eligible",
            null,
            Long.MAX_VALUE);
    public static final DataKind ELIGIBLE = new DataKind(
            "eligible",
            "The people eligible for screening, by unit and period",
            "age eligible",
            "eligible",
            Long.MAX_VALUE);

    private static final List<String> USUAL_STEPS = List.of("invited", "screened", "positive", "assessed", "cancers");

    private final ScreeningRules rules;
    private final @Nullable Grouping periods;
    private final @Nullable Grouping units;
    private final List<Grouping> breakdowns;
    private final FileSums screening;
    private final @Nullable FileSums eligible;

    private ScreeningReader(ScreeningRules rules, DataFile file, @Nullable DataFile eligibleFile) {
        this.rules = rules;
        PerformanceSettings settings = rules.settings();
        periods = settings.period() == null ? null : grouping(settings.period(), "period");
        units = settings.unit() == null ? null : grouping(settings.unit(), "unit");
        breakdowns = rules.breakdowns().stream()
                .map(column -> grouping(column, settings.by().contains(column) ? "by" : methodKey(column)))
                .toList();
        boolean standardises = !settings.weights().isEmpty();
        screening = new FileSums(file, periods, units, breakdowns, standardises);
        eligible = eligibleFile == null
                ? null
                : new FileSums(
                        eligibleFile,
                        periods,
                        units,
                        breakdowns.stream()
                                .filter(by -> eligibleFile.has(by.column()))
                                .toList(),
                        standardises);
    }

    public static OwnFile<ScreeningCounts> files(ScreeningRules rules) {
        return new OwnFile<>(
                SCREENING,
                ELIGIBLE,
                (file, eligible) -> new ScreeningReader(rules, file, eligible).read(),
                ScreeningOverview::of);
    }

    private String methodKey(String column) {
        return column.equals(rules.settings().deprivation()) ? "deprivation" : "standard";
    }

    private Grouping grouping(String column, String key) {
        return new Grouping(column, key, rules.levels().get(column));
    }

    private ScreeningCounts read() {
        List<IndicatorRule> indicators = rules.indicators().stream()
                .filter(rule -> !rule.optional()
                        || (exists(rule.indicator().numerator())
                                && exists(rule.indicator().denominator())))
                .toList();
        List<IndicatorRule> steps = steps();
        indicators.forEach(rule ->
                attach(rule, "performance.indicators." + rule.indicator().name()));
        steps.forEach(rule -> attach(rule, "performance.cascade"));
        DataFile file = screening.file();
        if (indicators.isEmpty() && file.isSound()) {
            file.refuse(
                    say("screening.noIndicator", Quotes.someQuoted(file.header().names()))
                            .followedBy(Remedy.yaml(
                                    "performance:",
                                    "  counts:",
                                    Remedy.choice("    invited", file.header().names()),
                                    Remedy.choice("    screened", file.header().names()))));
        }
        files().forEach(FileSums::read);
        boolean sound = files().allMatch(sums -> sums.file().isSound());
        Map<String, List<String>> levels = new LinkedHashMap<>();
        breakdowns.forEach(by -> levels.put(by.column(), by.ordered()));
        ScreeningChecks checks = new ScreeningChecks(screening, eligible);
        ScreeningCounts counts = new ScreeningCounts(
                rules.settings(),
                periods == null ? List.of(Place.ALL) : periods.ordered(),
                units == null ? List.of() : units.ordered(),
                levels,
                indicators.stream()
                        .map(rule -> counted(rule, sound ? checks : null))
                        .toList(),
                steps.stream().map(rule -> counted(rule, null)).toList());
        if (sound) {
            checks.noteGaps(indicators, steps);
            checks.noteGroups(
                    Stream.concat(Stream.of(periods, units).flatMap(Stream::ofNullable), breakdowns.stream())
                            .toList(),
                    rules.settings());
            checks.noteUnused(
                    rules, Stream.concat(indicators.stream(), steps.stream()).toList());
        }
        return counts;
    }

    private Stream<FileSums> files() {
        return Stream.of(screening, eligible).flatMap(Stream::ofNullable);
    }

    private boolean exists(String count) {
        return supplier(count) != screening
                || rules.counts().containsKey(count)
                || screening.file().has(count);
    }

    private FileSums supplier(String count) {
        return eligible != null && count.equals(ELIGIBLE.key()) ? eligible : screening;
    }

    private List<IndicatorRule> steps() {
        List<String> usual = USUAL_STEPS.stream().filter(this::exists).toList();
        boolean hasUsual = usual.size() > 1 && exists(USUAL_STEPS.get(0));
        List<String> steps = Objects.requireNonNullElse(rules.cascade(), hasUsual ? usual : List.of());
        return steps.stream()
                .map(step -> new Indicator(
                        step,
                        null,
                        false,
                        step,
                        steps.get(0),
                        IndicatorType.PROPORTION,
                        1000,
                        null,
                        null,
                        false,
                        false))
                .map(step -> new IndicatorRule(step, List.of(), List.of(), false))
                .toList();
    }

    private void attach(IndicatorRule rule, String key) {
        files().forEach(sums -> {
            RowCount numerator = count(sums, rule.indicator().numerator(), key);
            RowCount denominator = count(sums, rule.indicator().denominator(), key);
            if (numerator != null || denominator != null) {
                sums.add(rule, new IndicatorCounter(sums.file(), sums.row(), rule, numerator, denominator));
            }
        });
    }

    private @Nullable RowCount count(FileSums sums, String name, String key) {
        String askedBy = rules.counts().containsKey(name) ? "performance.counts." + name : key;
        return supplier(name) == sums ? sums.row().count(name, rules.count(name), askedBy) : null;
    }

    private Counted counted(IndicatorRule rule, @Nullable ScreeningChecks checks) {
        List<String> skipped = rules.breakdowns().stream()
                .filter(column -> eligible != null
                        && eligible.counter(rule) != null
                        && !eligible.file().has(column))
                .toList();
        Map<Place, Fraction> fractions = fractions(rule, skipped, FileSums.ALL_AGES);
        if (checks != null) {
            checks.check(
                    rule,
                    fractions,
                    screening
                            .fractions(rule, rules.breakdowns(), FileSums.ALL_AGES)
                            .keySet());
        }
        List<Map<Place, Fraction>> byAge = breakdowns.stream()
                .filter(by -> by.column().equals(ScreeningCounts.AGE)
                        && !rules.settings().weights().isEmpty())
                .flatMap(ages -> ages.listed().stream().map(ages::find))
                .map(age -> age < 0 || skipped.contains(ScreeningCounts.AGE)
                        ? Map.<Place, Fraction>of()
                        : fractions(rule, skipped, age))
                .toList();
        List<Omission> omissions = files().flatMap(sums -> Stream.ofNullable(sums.counter(rule)))
                .flatMap(counter -> counter.omissions().stream())
                .toList();
        return new Counted(rule.indicator(), fractions, byAge, omissions, skipped);
    }

    private Map<Place, Fraction> fractions(IndicatorRule rule, List<String> skipped, int age) {
        Map<Place, Fraction> fractions = new LinkedHashMap<>();
        files().forEach(sums -> sums.fractions(rule, skipped, age)
                .forEach((place, own) -> fractions.merge(place, own, Fraction::plus)));
        return Collections.unmodifiableMap(fractions);
    }
}
