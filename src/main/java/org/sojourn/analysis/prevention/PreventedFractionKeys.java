package org.sojourn.analysis.prevention;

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
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Limits;
import org.sojourn.config.Notation;
import org.sojourn.config.Setting;
import org.sojourn.registry.Range;
import org.sojourn.stats.Estimate;

/** Reads {@code preventedFraction}. */
public final class PreventedFractionKeys {
    public static final Key<Setting> SECTION = Key.section("preventedFraction", "");

    private static final int DEFAULT_EFFECT_ENDS = 15;
    private static final int DEFAULT_DRAWS = 10_000;
    private static final Range DRAWS = new Range(100, 100_000);
    private static final double LONGEST_LEAD_TIME = 30;
    private static final double HIGHEST_RISK = 10;

    private PreventedFractionKeys() {}

    static PreventionSettings read(Setting section, Context context) {
        int effectEnds = section.get("effectEnds").wholeNumber(Notation.AGES, DEFAULT_EFFECT_ENDS);
        List<RiskModel> models = models(section.get("models").atMost(Limits.SCENARIOS, "models"));
        checkDelays(section, models, effectEnds);
        int deathsAllAges = section.get("deathsAllAges").wholeNumber(new Range(1, 999_999_999), 0);
        PreventionSettings settings = new PreventionSettings(
                models,
                screeningAges(section.get("screeningAges").atMost(Limits.SCENARIOS, "programmes"), models),
                effectEnds,
                leadTimes(section.get("leadTimes")),
                ageGroups(section.get("ageGroups")),
                deathsAllAges == 0 ? null : deathsAllAges,
                section.get("draws").wholeNumber(DRAWS, DEFAULT_DRAWS),
                section.get("source").text());
        if (!context.has(DeathReader.FILE)) {
            section.reject("needs data.deaths, with the ages at death and at diagnosis or detectability.");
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
            section.reject("names no model. Give at least one, or leave the key out.");
        }
        return List.copyOf(models);
    }

    private static RiskModel.Band band(Range ages, Setting band) {
        if (!band.isSection()) {
            return new RiskModel.Band(ages, Estimate.withoutInterval(risk(band)), RiskModel.USUAL_DELAY);
        }
        Estimate risk = new Estimate(
                risk(band.get("risk").required("Give the relative risk of death, such as 0.76.")),
                risk(band.get("lower")),
                risk(band.get("upper")));
        int delay = band.get("delay").wholeNumber(Notation.AGES, RiskModel.USUAL_DELAY);
        if (band.get("lower").isPresent() != band.get("upper").isPresent()) {
            band.reject("has only one of lower and upper. Give both 95% limits of the risk, or neither.");
        } else if (risk.excludes(risk.value())) {
            band.reject("has a risk that does not lie between lower and upper.");
        }
        return new RiskModel.Band(ages, risk, delay);
    }

    private static double risk(Setting setting) {
        return Objects.requireNonNullElse(
                setting.number(
                        "a relative risk above 0 and at most 10, such as 0.76",
                        risk -> risk > 0 && risk <= HIGHEST_RISK),
                Double.NaN);
    }

    private static void checkDelays(Setting section, List<RiskModel> models, int effectEnds) {
        for (RiskModel model : models) {
            model.bands().stream()
                    .filter(band -> band.delay() > effectEnds)
                    .forEach(band -> section.get("effectEnds")
                            .reject("is " + effectEnds + " years, but " + model.name() + " has a delay of "
                                    + band.delay() + " at " + band.ages()
                                    + ", so the effect would end before it begins."));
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
                item.reject("repeats " + ages + ". Keep one.");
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
            Double years = setting.number(
                    "a lead time from 0 to 30 years, such as 3.3", time -> time >= 0 && time <= LONGEST_LEAD_TIME);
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
                entry.reject("is not a band of ages. Write each band like \"" + example + "\".");
            } else {
                addApart(bands, ages, entry);
            }
        });
        if (section.entries().isEmpty()) {
            section.reject("has no band of ages. Give at least one, like \"" + example + "\".");
        }
        return bands;
    }

    private static void addApart(Map<Range, Setting> bands, Range ages, Setting setting) {
        bands.keySet().stream()
                .filter(ages::overlaps)
                .findFirst()
                .ifPresent(other -> setting.reject("overlaps " + other + ". Each age belongs in one band."));
        bands.put(ages, setting);
    }
}
