package org.sojourn.analysis.naturalhistory;


import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.naturalhistory.model.District;
import org.sojourn.analysis.naturalhistory.model.NaturalHistorySettings;
import org.sojourn.analysis.naturalhistory.model.NaturalHistorySettings.Source;
import org.sojourn.analysis.naturalhistory.model.Progression;
import org.sojourn.analysis.naturalhistory.model.Regimen;
import org.sojourn.config.CaseColumn;
import org.sojourn.config.Codes;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Limits;
import org.sojourn.config.Need;
import org.sojourn.config.Setting;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** Reads {@code naturalHistory}. */
public final class NaturalHistoryKeys {
    public static final Key<Setting> SECTION = Key.section("naturalHistory", "");

    private static final Range YEARS = new Range(1, 50);
    private static final Range DRAWS = new Range(100, 100_000);
    private static final double SHORTEST_INTERVAL = 0.25;
    private static final double LONGEST_INTERVAL = 20;
    private static final double HIGHEST_ONSET = 0.2;
    private static final double LARGEST_FACTOR = 20;

    // The choices of Uhry et al. (2011).
    private static final double DEFAULT_INTERVAL = 2;
    private static final double DEFAULT_YEARS_BEFORE = 2;
    private static final int DEFAULT_YEARS = 8;
    private static final int DEFAULT_DRAWS = 4000;
    private static final List<Double> DEFAULT_CUTS = List.of(2.0, 4.0, 6.0);
    private static final List<Double> DEFAULT_OVERDIAGNOSIS = List.of(0.0, 0.1, 0.2);
    private static final List<Double> DEFAULT_INTERVALS = List.of(1.0, 2.0, 3.0);

    private NaturalHistoryKeys() {}

    static NaturalHistorySettings read(Setting section, Context context) {
        double onsetFrom = or(section.get("onsetFromAge").number("an age", age -> age >= 0 && age < Range.OPEN), 0);
        Map<String, District> districts = new LinkedHashMap<>();
        section.get("districts")
                .entries()
                .forEach((name, district) -> districts.put(name, district(district, onsetFrom)));
        Progression given = section.get("given").isPresent() ? given(section.get("given")) : null;
        if (given == null) {
            context.requireFiles(section, "to fit the model, or its rates under \"given\"", List.of(RoundsReader.FILE));
            if (districts.isEmpty()) {
                section.reject("needs districts: each district of the rounds, with its interval and ageAtFirstScreen.");
            }
        }
        Setting comparison = section.get("comparison");
        if (!comparison.isPresent()) {
            return new NaturalHistorySettings(onsetFrom, districts, given, null, null);
        }
        Regimen regimen = new Regimen(
                or(
                        comparison
                                .get("onset")
                                .required("Give the yearly rate of new preclinical cancers, such as 0.0024.")
                                .number(
                                        "a rate per woman and year, such as 0.0024",
                                        rate -> rate > 0 && rate < HIGHEST_ONSET),
                        0),
                age(comparison, onsetFrom),
                or(interval(comparison.get("interval")), DEFAULT_INTERVAL),
                comparison.get("years").wholeNumber(YEARS, DEFAULT_YEARS));
        return new NaturalHistorySettings(onsetFrom, districts, given, regimen, deaths(comparison, context));
    }

    private static District district(Setting section, double onsetFrom) {
        Setting opportunistic = section.get("opportunistic");
        return new District(
                or(interval(section.get("interval").required("Give the years between this district's screens.")), 1),
                age(section, onsetFrom),
                new District.Opportunistic(
                        or(share(opportunistic.get("before")), 0),
                        or(interval(opportunistic.get("yearsBefore")), DEFAULT_YEARS_BEFORE),
                        or(share(opportunistic.get("between")), 0)));
    }

    private static Progression given(Setting section) {
        double sensitivity = or(
                section.get("sensitivity")
                        .required("Give the share of preclinical cancers that a screen finds.")
                        .number("a fraction above 0, up to 1", share -> share > 0 && share <= 1),
                1);
        if (section.get("surfacing").isPresent()) {
            return Progression.withoutNodes(rate(section, "surfacing"), sensitivity);
        }
        return new Progression(
                rate(section, "spread"),
                rate(section, "surfacingNegative"),
                rate(section, "surfacingPositive"),
                sensitivity);
    }

    private static NaturalHistorySettings.@Nullable Deaths deaths(Setting comparison, Context context) {
        List<Double> cuts = comparison.get("cuts").risingYears(DEFAULT_CUTS);
        List<Double> overdiagnosis = list(
                comparison.get("overdiagnosis"),
                item -> item.number("a fraction from 0 to below 1", share -> share >= 0 && share < 1),
                DEFAULT_OVERDIAGNOSIS);
        List<Double> intervals = list(comparison.get("intervals"), NaturalHistoryKeys::interval, DEFAULT_INTERVALS);
        int draws = comparison.get("draws").wholeNumber(DRAWS, DEFAULT_DRAWS);
        Setting screened = comparison.get("screened");
        Setting listed = comparison.get("references");
        if (!screened.isPresent() && !listed.isPresent()) {
            return null;
        }
        List<Source> references = new ArrayList<>();
        listed.entries().forEach((name, reference) -> references.add(source(name, reference, context)));
        Source ofScreened = source("screened", screened.required("Say which cases were found by screening."), context);
        context.require(comparison, "to compare deaths", Need.CASES, Need.FOLLOW_UP, Need.LIFE_TABLE);
        Study study = context.study();
        if (references.isEmpty()) {
            comparison.reject("needs at least one population under references.");
        } else if (study != null && study.stages().size() != 2) {
            comparison.reject("needs exactly two groups in study.stages: node-negative first, then node-positive.");
        }
        return new NaturalHistorySettings.Deaths(
                ofScreened, List.copyOf(references), cuts, overdiagnosis, intervals, draws);
    }

    private static Source source(String name, Setting section, Context context) {
        Map<String, Predicate<String>> where = new LinkedHashMap<>();
        section.get("where")
                .required("Name a column and the values that belong to this population.")
                .entries()
                .forEach((column, values) -> {
                    Codes codes = new Codes();
                    codes.add(values);
                    where.put(column, text -> codes.meaningOf(text) != null);
                    context.keep(new CaseColumn(column, "naturalHistory", false, null));
                });
        return new Source(
                name,
                where,
                or(
                        section.get("expectedFactor")
                                .number(
                                        "a factor above 0, such as 0.8",
                                        factor -> factor > 0 && factor < LARGEST_FACTOR),
                        1));
    }

    private static List<Double> list(
            Setting listed, Function<Setting, @Nullable Double> reader, List<Double> otherwise) {
        return listed.isPresent()
                ? listed.atMost(Limits.SCENARIOS, "values").atLeastOneItem().stream()
                        .map(item -> or(reader.apply(item), 0))
                        .distinct()
                        .sorted()
                        .toList()
                : otherwise;
    }

    private static double age(Setting section, double onsetFrom) {
        return or(
                section.get("ageAtFirstScreen")
                        .required("Give the mean age at the first screen.")
                        .number("an age above onsetFromAge", age -> age > onsetFrom && age < Range.OPEN),
                0);
    }

    private static double rate(Setting section, String key) {
        return or(
                section.get(key)
                        .required("Give spread, surfacingNegative and surfacingPositive, or just surfacing.")
                        .number("a yearly rate above 0", rate -> rate > 0),
                1);
    }

    private static @Nullable Double interval(Setting years) {
        return years.number(
                "a number of years from " + SHORTEST_INTERVAL + " to " + (int) LONGEST_INTERVAL,
                value -> value >= SHORTEST_INTERVAL && value <= LONGEST_INTERVAL);
    }

    private static @Nullable Double share(Setting share) {
        return share.number("a fraction from 0 to 1", value -> value >= 0 && value <= 1);
    }

    private static double or(@Nullable Double value, double otherwise) {
        return value == null ? otherwise : value;
    }
}
