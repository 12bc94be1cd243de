package org.sojourn.analysis.prevention;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.sojourn.analysis.prevention.model.LeadTimes;
import org.sojourn.analysis.prevention.model.PreventionSettings;
import org.sojourn.analysis.prevention.model.RiskModel;
import org.sojourn.config.Bounds;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Limits;
import org.sojourn.config.Notation;
import org.sojourn.config.Setting;
import org.sojourn.config.ValueType;
import org.sojourn.registry.Range;
import org.sojourn.stats.Estimate;

/** Reads {@code preventedFraction}. */
final class PreventedFractionKeys {
    private static final ValueType<Double> RELATIVE_RISK =
            ValueType.number(say("prevention.expected.risk"), Bounds.above(0).atMost(10));
    private static final ValueType<Double> LEAD_TIME =
            ValueType.number(say("prevention.expected.leadTime"), Bounds.from(0).atMost(30));

    private static final Key<Double> RISK = Key.of("risk", RELATIVE_RISK, "The relative risk of death with screening")
            .required();
    private static final Key<Double> LOWER =
            Key.of("lower", RELATIVE_RISK, "The risk's lower 95% limit; give both limits or neither");
    private static final Key<Double> UPPER = Key.of("upper", RELATIVE_RISK, "The risk's upper 95% limit");
    private static final Key<Integer> DELAY = Key.of(
                    "delay", ValueType.whole(Notation.AGES), "Years before the effect begins")
            .orElse(RiskModel.USUAL_DELAY);

    private static final Key<Integer> EFFECT_ENDS = Key.of(
                    "effectEnds", ValueType.whole(Notation.AGES), "Years after which the effect has ended")
            .orElse(15);
    private static final Key<Setting> MODELS = Key.of(
                    "models",
                    RELATIVE_RISK
                            .or(ValueType.section(List.of(RISK, LOWER, UPPER, DELAY)))
                            .byName()
                            .byName(),
                    "For each name, bands of age at screening, such as `50-54`. A band holds a risk, or keys of its own")
            .byDefault("Cox's four models of breast screening, with a notice");
    private static final Key<Integer> DEATHS_ALL_AGES = Key.of(
            "deathsAllAges",
            ValueType.whole(new Range(1, 999_999_999)),
            "Deaths at every age, those on file included; adds the row `all ages`");
    private static final Key<List<Range>> SCREENING_AGES = Key.of(
                    "screeningAges", ValueType.AGES.list(), "One range for each programme")
            .byDefault("the span of the models' bands");
    private static final Key<Setting> LEAD_TIMES = Key.of(
                    "leadTimes",
                    LEAD_TIME.byName(),
                    "Years of lead time, by band of age at diagnosis; the nearest band serves at other ages")
            .byDefault("`{40-49: 1.7, 50-59: 3.3, 60-69: 3.8}`");
    private static final Key<List<Range>> AGE_GROUPS = Key.of(
                    "ageGroups",
                    ValueType.AGES.list(),
                    "Groups of age at death. Deaths outside them are left out, with a notice")
            .byDefault("the file's bands; for single ages, five-year groups up to 85+");
    private static final Key<Integer> DRAWS = Key.of(
                    "draws", ValueType.whole(new Range(100, 100_000)), "Simulations for the intervals, 100 to 100000")
            .orElse(10_000);
    private static final Key<String> SOURCE =
            Key.of("source", ValueType.TEXT, "A credit, printed above the counts and risks");

    static final Key<Setting> SECTION = Key.section(
            "preventedFraction",
            "Estimates the share of deaths that screening would prevent",
            EFFECT_ENDS,
            MODELS,
            DEATHS_ALL_AGES,
            SCREENING_AGES,
            LEAD_TIMES,
            AGE_GROUPS,
            DRAWS,
            SOURCE);

    private PreventedFractionKeys() {}

    static PreventionSettings read(Setting section, Context context) {
        int effectEnds = section.read(EFFECT_ENDS);
        List<RiskModel> models = models(section.get(MODELS).atMost(Limits.SCENARIOS, say("prevention.models")));
        checkDelays(section, models, effectEnds);
        Integer deathsAllAges = section.find(DEATHS_ALL_AGES);
        PreventionSettings settings = new PreventionSettings(
                models,
                screeningAges(
                        section.get(SCREENING_AGES).atMost(Limits.SCENARIOS, say("prevention.programmes")), models),
                effectEnds,
                leadTimes(section.get(LEAD_TIMES)),
                ageGroups(section.get(AGE_GROUPS)),
                deathsAllAges,
                section.read(DRAWS),
                section.find(SOURCE));
        if (!context.has(DeathReader.FILE)) {
            section.reject(say("prevention.needsFile"));
        }
        return settings;
    }

    private static List<RiskModel> models(Setting section) {
        if (!section.isPresent()) {
            return RiskModel.PUBLISHED;
        }
        List<RiskModel> models = new ArrayList<>();
        section.entries()
                .forEach((name, model) -> models.add(new RiskModel(
                        name,
                        byAges(model, "50-54: {risk: 0.76, delay: 5}").entrySet().stream()
                                .map(entry -> band(entry.getKey(), entry.getValue()))
                                .toList())));
        if (models.isEmpty()) {
            section.reject(say("prevention.noModel"));
        }
        return List.copyOf(models);
    }

    private static RiskModel.Band band(Range ages, Setting band) {
        if (!band.isSection()) {
            return new RiskModel.Band(ages, Estimate.withoutInterval(risk(band)), RiskModel.USUAL_DELAY);
        }
        Estimate risk = new Estimate(
                risk(band.get(RISK).required(say("prevention.giveRisk"))),
                risk(band.get(LOWER)),
                risk(band.get(UPPER)));
        int delay = band.read(DELAY);
        if (band.get(LOWER).isPresent() != band.get(UPPER).isPresent()) {
            band.reject(say("prevention.oneLimit"));
        } else if (risk.excludes(risk.value())) {
            band.reject(say("prevention.outsideLimits"));
        }
        return new RiskModel.Band(ages, risk, delay);
    }

    private static double risk(Setting setting) {
        return Objects.requireNonNullElse(setting.as(RELATIVE_RISK), Double.NaN);
    }

    private static void checkDelays(Setting section, List<RiskModel> models, int effectEnds) {
        for (RiskModel model : models) {
            model.bands().stream()
                    .filter(band -> band.delay() > effectEnds)
                    .forEach(band -> section.get(EFFECT_ENDS)
                            .reject(say("prevention.endsEarly", effectEnds, model.name(), band.delay(), band.ages())));
        }
    }

    /** By default, one programme over all the models' ages. */
    private static List<Range> screeningAges(Setting setting, List<RiskModel> models) {
        if (!setting.isPresent()) {
            return models.stream()
                    .flatMap(model -> model.bands().stream())
                    .map(RiskModel.Band::ages)
                    .reduce((one, other) ->
                            new Range(Math.min(one.from(), other.from()), Math.max(one.to(), other.to())))
                    .stream()
                    .toList();
        }
        Set<Range> programmes = new LinkedHashSet<>();
        for (Setting item : setting.atLeastOneItem()) {
            Range ages = item.ages();
            if (ages != null && !programmes.add(ages)) {
                item.reject(say("prevention.repeats", ages));
            }
        }
        return List.copyOf(programmes);
    }

    private static LeadTimes leadTimes(Setting section) {
        if (!section.isPresent()) {
            return LeadTimes.PUBLISHED;
        }
        List<LeadTimes.Band> bands = new ArrayList<>();
        byAges(section, "50-59: 3.3").forEach((ages, setting) -> {
            Double years = setting.as(LEAD_TIME);
            if (years != null) {
                bands.add(new LeadTimes.Band(ages, years));
            }
        });
        return new LeadTimes(List.copyOf(bands));
    }

    private static List<Range> ageGroups(Setting setting) {
        Map<Range, Setting> groups = new TreeMap<>();
        for (Setting item : setting.atLeastOneItem()) {
            Range ages = item.ages();
            if (ages != null) {
                addApart(groups, ages, item);
            }
        }
        return List.copyOf(groups.keySet());
    }

    /** The entries of a section whose keys are bands of age, in order. */
    private static Map<Range, Setting> byAges(Setting section, String example) {
        Map<Range, Setting> bands = new TreeMap<>();
        section.entries().forEach((key, entry) -> {
            Range ages = Notation.range(key, Notation.AGES);
            if (ages == null) {
                entry.reject(say("prevention.notBand", example));
            } else {
                addApart(bands, ages, entry);
            }
        });
        if (section.entries().isEmpty()) {
            section.reject(say("prevention.noBand", example));
        }
        return bands;
    }

    private static void addApart(Map<Range, Setting> bands, Range ages, Setting setting) {
        bands.keySet().stream()
                .filter(ages::overlaps)
                .findFirst()
                .ifPresent(other -> setting.reject(say("prevention.bandsOverlap", other)));
        bands.put(ages, setting);
    }
}
