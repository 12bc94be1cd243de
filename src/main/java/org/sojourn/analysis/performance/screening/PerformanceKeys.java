package org.sojourn.analysis.performance.screening;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.incidence.model.Standard;
import org.sojourn.analysis.performance.model.NumberRange;
import org.sojourn.analysis.performance.model.PerformanceSettings;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.analysis.performance.model.Preset;
import org.sojourn.analysis.performance.model.ScreeningCounts;
import org.sojourn.analysis.performance.screening.ScreeningRules.CountRule;
import org.sojourn.analysis.performance.screening.ScreeningRules.IndicatorRule;
import org.sojourn.config.Bounds;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.config.Spelling;
import org.sojourn.config.ValueType;
import org.sojourn.input.cell.Remedy;
import org.sojourn.registry.Range;
import org.sojourn.text.Text;

/** Declares and reads {@code performance}. */
public final class PerformanceKeys {
    private static final ValueType<List<String>> NAMES = ValueType.TEXT.list();
    private static final ValueType<Standard.Published> PUBLISHED = ValueType.choice(Standard.Published.class);
    private static final ValueType<List<Double>> WEIGHTS =
            ValueType.number(say("screening.keys.aboveZero"), Bounds.above(0)).list();

    private static final Key<Preset> PRESET = Key.of(
            "preset",
            ValueType.choice(Preset.class),
            "`breast`, `bowel` or `cervix`: chooses the wording, and adds each usual indicator whose counts exist");
    private static final Key<String> UNIT =
            Key.of("unit", ValueType.TEXT, "The column of the centres or areas to compare");
    private static final Key<String> PERIOD = Key.of("period", ValueType.TEXT, "The column of the years or rounds");
    private static final Key<List<String>> BY =
            Key.of("by", NAMES, "Columns to break the results down by. Each is crossed with unit and period only");
    private static final Key<Setting> LEVELS = Key.of(
                    "levels", ValueType.CODES.byName(), "A column's groups, in order. They may be ranges")
            .byDefault("its values, sorted");
    private static final Key<String> DEPRIVATION = Key.of(
            "deprivation",
            ValueType.TEXT,
            "A column whose groups run from the most deprived; adds indices of inequality");
    private static final Key<Setting> STANDARD = Key.of(
            "standard",
            PUBLISHED.or(WEIGHTS),
            "Adds values standardised over `levels.age`: `world`, `european`, `european2013`, or a weight for each group");
    private static final Key<Setting> COUNTS = Key.of(
                    "counts",
                    NAMES.or(IndicatorKeys.CONDITIONS).byName(),
                    "Each count, as columns to add up or as conditions that rows must meet")
            .byDefault("the column of that name");
    private static final Key<List<String>> CASCADE = Key.of("cascade", NAMES, "Counts to show per 1,000 of the first")
            .byDefault("`invited`, with any of `screened`, `positive`, `assessed`, `cancers`");
    private static final Key<String> SOURCE =
            Key.of("source", ValueType.TEXT, "Who set the acceptable and desirable levels");
    private static final Key<Boolean> UNIT_REPORTS = Key.of(
                    "unitReports", ValueType.FLAG, "Also write a report for each unit, with the others unnamed")
            .orElse(false);
    private static final Key<Integer> ROUNDING = Key.of(
                    "rounding",
                    ValueType.whole(new Range(1, 1000)),
                    "Rounds counts to a multiple of this before anything is computed")
            .orElse(1);

    public static final Key<Setting> SECTION = Key.section(
            "performance",
            "How the programme ran: its indicators by period, unit and group",
            PRESET,
            UNIT,
            PERIOD,
            BY,
            LEVELS,
            DEPRIVATION,
            STANDARD,
            COUNTS,
            IndicatorKeys.INDICATORS,
            CASCADE,
            SOURCE,
            UNIT_REPORTS,
            ROUNDING);

    private PerformanceKeys() {}

    public static ScreeningRules read(Setting section, Context context) {
        context.requireFiles(section, say("screening.keys.purpose"), List.of(ScreeningReader.SCREENING));
        Preset preset = section.find(PRESET);
        String unit = section.find(UNIT);
        String period = section.find(PERIOD);
        List<String> by = distinct(section.get(BY));
        String deprivation = section.find(DEPRIVATION);
        if (by.contains(Place.ALL) || by.stream().anyMatch(column -> column.equals(unit) || column.equals(period))) {
            section.get(BY).reject(say("screening.keys.byTaken"));
        }
        Map<String, ValueCodes> levels = new LinkedHashMap<>();
        section.get(LEVELS).entries().forEach((column, listed) -> levels.put(column, new ValueCodes(listed)));
        Setting standard = section.get(STANDARD);
        Standard.Published published =
                standard.isPresent() && standard.items().equals(List.of(standard)) ? standard.as(PUBLISHED) : null;
        PerformanceSettings settings = new PerformanceSettings(
                preset,
                unit,
                period,
                by,
                deprivation,
                published == null ? null : Setting.wordFor(published),
                weights(standard, published, levels.get(ScreeningCounts.AGE)),
                section.find(SOURCE),
                section.read(UNIT_REPORTS),
                section.read(ROUNDING));
        if (settings.unitReports() && !section.get(UNIT).isPresent()) {
            section.get(UNIT_REPORTS).reject(say("screening.keys.reportsNeedUnit"));
        }
        List<IndicatorRule> indicators = IndicatorKeys.read(
                section.get(IndicatorKeys.INDICATORS), section.get(PRESET).isPresent());
        if (indicators.isEmpty()) {
            section.reject(say("screening.keys.noIndicators")
                    .followedBy(
                            Remedy.yaml("performance:", Remedy.choice("  preset", Setting.wordsFor(Preset.class)))));
        }
        ScreeningRules rules = new ScreeningRules(
                settings,
                levels,
                counts(section.get(COUNTS), context),
                indicators,
                section.get(CASCADE).isPresent() ? distinct(section.get(CASCADE)) : null);
        checkLevels(section.get(LEVELS), rules, standard.isPresent());
        return rules;
    }

    private static List<String> distinct(Setting listed) {
        List<String> names = Objects.requireNonNullElse(listed.as(NAMES), List.of());
        if (Set.copyOf(names).size() < names.size()) {
            listed.reject(say("screening.keys.repeated"));
        }
        return names;
    }

    private static Map<String, CountRule> counts(Setting section, Context context) {
        Map<String, CountRule> counts = new LinkedHashMap<>();
        section.entries().forEach((name, entry) -> {
            counts.put(
                    name,
                    entry.isSection()
                            ? new CountRule(List.of(), IndicatorKeys.conditions(entry, "performance.counts." + name))
                            : new CountRule(distinct(entry), List.of()));
            if (name.equals(ScreeningReader.ELIGIBLE.key()) && context.has(ScreeningReader.ELIGIBLE)) {
                entry.reject(say("screening.keys.eligibleTwice"));
            }
        });
        return counts;
    }

    private static void checkLevels(Setting section, ScreeningRules rules, boolean standardises) {
        List<String> grouped = new ArrayList<>(rules.breakdowns());
        Stream.of(rules.settings().unit(), rules.settings().period(), standardises ? ScreeningCounts.AGE : null)
                .filter(Objects::nonNull)
                .forEach(grouped::add);
        rules.levels().forEach((column, codes) -> {
            if (!grouped.contains(column)) {
                section.get(column)
                        .reject(Text.sentences(
                                say("screening.keys.unusedLevels"), Spelling.didYouMean(column, grouped)));
            } else if (codes.listed().contains("")) {
                section.get(column).reject(say("screening.keys.emptyLevel"));
            }
        });
    }

    /** They add up to 1. */
    private static List<Double> weights(
            Setting standard, Standard.@Nullable Published published, @Nullable ValueCodes ages) {
        if (!standard.isPresent() || !standard.isSound()) {
            return List.of();
        }
        if (ages == null) {
            standard.reject(say("screening.keys.standardNeedsAges")
                    .followedBy(Remedy.yaml("performance:", "  levels:", "    age: [50-54, 55-59, 60-64, 65-69]")));
            return List.of();
        }
        List<Double> weights = published == null
                ? Objects.requireNonNullElse(standard.as(WEIGHTS), List.of())
                : IntStream.range(0, ages.listed().size())
                        .mapToObj(at -> weight(published, ages.range(at)))
                        .toList();
        if (weights.size() != ages.listed().size()) {
            standard.reject(say("screening.keys.weightEach", ages.listed().size()));
        } else if (weights.contains(0.0) || ages.listed().stream().anyMatch(Place.UNKNOWN::equalsIgnoreCase)) {
            standard.reject(say("screening.keys.standardAges"));
        }
        double sum = weights.stream().mapToDouble(weight -> weight).sum();
        return weights.stream().map(weight -> weight / sum).toList();
    }

    private static double weight(Standard.Published standard, @Nullable NumberRange ages) {
        return IntStream.rangeClosed(0, Range.OPEN)
                .filter(age -> ages != null && ages.contains(age))
                .mapToDouble(standard::weight)
                .sum();
    }
}
