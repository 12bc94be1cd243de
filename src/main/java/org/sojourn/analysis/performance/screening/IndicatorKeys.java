package org.sojourn.analysis.performance.screening;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.model.Indicator;
import org.sojourn.analysis.performance.model.IndicatorType;
import org.sojourn.analysis.performance.model.NumberRange;
import org.sojourn.analysis.performance.screening.ScreeningRules.Background;
import org.sojourn.analysis.performance.screening.ScreeningRules.Condition;
import org.sojourn.analysis.performance.screening.ScreeningRules.IndicatorRule;
import org.sojourn.config.Bounds;
import org.sojourn.config.Codes;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.config.Shape;
import org.sojourn.config.Spelling;
import org.sojourn.config.ValueType;
import org.sojourn.text.Text;

/** Declares and reads {@code performance.indicators}, over those of the preset. */
final class IndicatorKeys {
    private static final Key<Codes> NOT =
            Key.of("not", ValueType.CODES, "The values to leave out").required();
    static final ValueType<Setting> CONDITIONS =
            ValueType.CODES.or(ValueType.section(List.of(NOT))).byName();

    private static final ValueType<NumberRange> LEVEL =
            new ValueType<>(Shape.Plain.TEXT, setting -> setting.value(say("screening.keys.range"), RangeText::range));
    private static final ValueType<Double> POSITIVE =
            ValueType.number(say("screening.keys.aboveZero"), Bounds.above(0));

    private static final Key<String> LABEL =
            Key.of("label", ValueType.TEXT, "What the documents call it").byDefault("the preset's words, or its name");
    private static final Key<String> NUMERATOR =
            Key.of("numerator", ValueType.TEXT, "A count").byDefault("the preset's");
    private static final Key<String> DENOMINATOR =
            Key.of("denominator", ValueType.TEXT, "A count").byDefault("the preset's");
    private static final Key<Setting> WHERE = Key.of("where", CONDITIONS, "Conditions on the rows to keep");
    private static final Key<IndicatorType> TYPE = Key.of(
                    "type",
                    ValueType.choice(IndicatorType.class),
                    "`proportion`, or `ratio` for person-years, expected cases or whatever may exceed 1")
            .orElse(IndicatorType.PROPORTION);
    private static final Key<Double> PER = Key.of("per", POSITIVE, "The scale of the documents and of the two levels")
            .byDefault("`100`; `1` for a ratio");
    private static final Key<NumberRange> ACCEPTABLE =
            Key.of("acceptable", LEVEL, "A range, such as `70+`, `0-4.5` or, strictly, `under 7` and `over 70`");
    private static final Key<NumberRange> DESIRABLE = Key.of("desirable", LEVEL, "Likewise");
    private static final Key<Setting> BACKGROUND = Key.of(
            "background",
            POSITIVE.byName(),
            "Yearly incidence per 100,000 by range of `age`. It turns a denominator of person-years into expected cases");
    private static final Key<String> MISSING = Key.of(
                    "missing",
                    ValueType.word(List.of("keep", "exclude")),
                    "`exclude` drops from both counts the rows that lack a value that its conditions test")
            .orElse("keep");

    static final Key<Setting> INDICATORS = Key.of(
            "indicators",
            ValueType.section(List.of(
                            LABEL,
                            NUMERATOR,
                            DENOMINATOR,
                            WHERE,
                            TYPE,
                            PER,
                            ACCEPTABLE,
                            DESIRABLE,
                            BACKGROUND,
                            MISSING))
                    .byName(),
            "Your own indicators by name, and single keys of the preset's");

    private static final List<Indicator> PRESET = List.of(
            preset("coverage", "screened", "eligible", 100),
            preset("participation", "screened", "invited", 100),
            preset("inadequate", "inadequate", "screened", 100),
            preset("recall", "positive", "screened", 100),
            preset("assessment", "assessed", "positive", 100),
            preset("timeliness", "timely", "assessed", 100),
            preset("predictive_value", "cancers", "positive", 100),
            preset("detection", "cancers", "screened", 1000),
            preset("precursor_detection", "precursors", "screened", 1000),
            preset("interval_cancers", "interval_cancers", "screened", 1000),
            preset("invasive", "invasive", "cancers", 100),
            preset("small_tumours", "small", "invasive", 100),
            preset("node_negative", "node_negative", "invasive", 100),
            preset("proportional_incidence", "interval_cancers", "expected", 1));

    private IndicatorKeys() {}

    private static Indicator preset(String name, String numerator, String denominator, double per) {
        IndicatorType type = per == 1 ? IndicatorType.RATIO : IndicatorType.PROPORTION;
        return new Indicator(name, null, true, numerator, denominator, type, per, null, null, false, false);
    }

    /** The preset's first, then the user's own. */
    static List<IndicatorRule> read(Setting section, boolean withPreset) {
        Map<String, IndicatorRule> rules = new LinkedHashMap<>();
        if (withPreset) {
            PRESET.forEach(each -> rules.put(each.name(), new IndicatorRule(each, List.of(), List.of(), true)));
        }
        List<String> presets = List.copyOf(rules.keySet());
        section.entries().forEach((name, entry) -> {
            IndicatorRule preset = rules.get(name);
            if (preset == null) {
                Text advice = Text.sentences(say("screening.keys.giveCount"), Spelling.didYouMean(name, presets));
                entry.get(NUMERATOR).required(advice);
                entry.get(DENOMINATOR).required(advice);
            }
            rules.put(name, rule(name, entry, preset == null ? null : preset.indicator()));
        });
        return List.copyOf(rules.values());
    }

    private static IndicatorRule rule(String name, Setting entry, @Nullable Indicator preset) {
        List<Background> background = background(entry.get(BACKGROUND));
        IndicatorType usual = preset == null ? IndicatorType.PROPORTION : preset.type();
        IndicatorType type = entry.read(TYPE, background.isEmpty() ? usual : IndicatorType.RATIO);
        if (!background.isEmpty() && type != IndicatorType.RATIO) {
            entry.get(TYPE).reject(say("screening.keys.backgroundIsRatio"));
        }
        // Only the preset's scale of 1,000 is its own; the others follow from the type.
        boolean perThousand = preset != null && preset.per() == 1000 && background.isEmpty();
        double perOfType = type == IndicatorType.RATIO ? 1 : 100;
        Indicator indicator = new Indicator(
                name,
                entry.find(LABEL),
                preset != null,
                entry.read(NUMERATOR, preset == null ? "" : preset.numerator()),
                entry.read(DENOMINATOR, preset == null ? "" : preset.denominator()),
                type,
                entry.read(PER, perThousand ? 1000 : perOfType),
                entry.find(ACCEPTABLE),
                entry.find(DESIRABLE),
                !background.isEmpty(),
                entry.read(MISSING).equals("exclude"));
        return new IndicatorRule(
                indicator,
                conditions(entry.get(WHERE), "performance.indicators." + name + ".where"),
                background,
                false);
    }

    private static List<Background> background(Setting section) {
        List<Background> rates = new ArrayList<>();
        section.entries().forEach((written, entry) -> {
            NumberRange ages = RangeText.band(written);
            Double rate = entry.as(POSITIVE);
            if (ages == null || rates.stream().anyMatch(other -> RangeText.overlap(other.ages(), ages))) {
                entry.reject(say("screening.keys.backgroundAges"));
            } else if (rate != null) {
                rates.add(new Background(ages, rate));
            }
        });
        return List.copyOf(rates);
    }

    static List<Condition> conditions(Setting section, String key) {
        List<Condition> conditions = new ArrayList<>();
        section.entries().forEach((column, values) -> {
            Setting listed = values.isSection() ? values.get(NOT).required(say("screening.keys.giveNot")) : values;
            conditions.add(new Condition(key, column, new ValueCodes(listed), values.isSection()));
        });
        return List.copyOf(conditions);
    }
}
