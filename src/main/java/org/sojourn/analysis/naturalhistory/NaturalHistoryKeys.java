package org.sojourn.analysis.naturalhistory;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.naturalhistory.model.District;
import org.sojourn.analysis.naturalhistory.model.NaturalHistorySettings;
import org.sojourn.analysis.naturalhistory.model.NaturalHistorySettings.Source;
import org.sojourn.analysis.naturalhistory.model.Progression;
import org.sojourn.analysis.naturalhistory.model.Regimen;
import org.sojourn.config.Bounds;
import org.sojourn.config.CaseColumn;
import org.sojourn.config.Codes;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Limits;
import org.sojourn.config.Need;
import org.sojourn.config.Setting;
import org.sojourn.config.ValueType;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.text.Text;

/** Reads {@code naturalHistory}. */
final class NaturalHistoryKeys {
    private static final ValueType<Double> SHARE = ValueType.number(say("naturalhistory.keys.share"), Bounds.FRACTION);
    private static final ValueType<Double> RATE = ValueType.number(say("naturalhistory.keys.rate"), Bounds.above(0));
    private static final ValueType<Double> INTERVAL = ValueType.number(
            say("naturalhistory.keys.interval"), Bounds.from(0.25).atMost(20));

    private static final Key<Double> ONSET_FROM_AGE = Key.of(
                    "onsetFromAge",
                    ValueType.number(
                            say("naturalhistory.keys.age"), Bounds.from(0).below(Range.OPEN)),
                    "No cancer begins earlier")
            .orElse(0.0);
    private static final Key<Double> FIRST_AGE = Key.of(
                    "ageAtFirstScreen", ageAbove(0), "The mean age at the first screen")
            .required();

    // The defaults are the choices of Uhry et al. (2011).
    private static final Key<Double> BEFORE = Key.of(
                    "before", SHARE, "The share screened clear `yearsBefore` the first screen")
            .orElse(0.0);
    private static final Key<Double> YEARS_BEFORE = Key.of(
                    "yearsBefore", INTERVAL, "How long before the first screen they were screened")
            .orElse(2.0);
    private static final Key<Double> BETWEEN = Key.of(
                    "between", SHARE, "The share screened halfway through each interval")
            .orElse(0.0);
    private static final Key<Setting> OPPORTUNISTIC =
            Key.section("opportunistic", "Screening outside the programme", BEFORE, YEARS_BEFORE, BETWEEN);
    private static final Key<Double> DISTRICT_INTERVAL =
            Key.of("interval", INTERVAL, "Years between screens").required();
    private static final Key<Setting> DISTRICTS = Key.of(
            "districts",
            ValueType.section(List.of(OPPORTUNISTIC, DISTRICT_INTERVAL, FIRST_AGE))
                    .byName(),
            "Each district of the rounds, by name");

    private static final Key<Double> SENSITIVITY = Key.of(
                    "sensitivity",
                    ValueType.number(
                            say("naturalhistory.keys.sensitivity"),
                            Bounds.above(0).atMost(1)),
                    "The share of preclinical cancers that a screen finds")
            .required();
    private static final Key<Double> SURFACING =
            Key.of("surfacing", RATE, "The rate of becoming clinical, without node status");
    private static final Key<Double> SPREAD = Key.of("spread", RATE, "The rate of spread to the nodes");
    private static final Key<Double> SURFACING_NEGATIVE =
            Key.of("surfacingNegative", RATE, "The rate of becoming clinical while node-negative");
    private static final Key<Double> SURFACING_POSITIVE =
            Key.of("surfacingPositive", RATE, "The rate of becoming clinical while node-positive");
    private static final Key<Setting> GIVEN = Key.section(
                    "given",
                    "Yearly rates that replace the fit: `sensitivity`, with `spread`, `surfacingNegative` and `surfacingPositive`, or with `surfacing`",
                    SENSITIVITY,
                    SURFACING,
                    SPREAD,
                    SURFACING_NEGATIVE,
                    SURFACING_POSITIVE)
            .byDefault("fitted");

    private static final Key<Setting> WHERE = Key.of(
                    "where",
                    ValueType.CODES.byName(),
                    "Columns of the cases, and the values that belong to this population")
            .required();
    private static final Key<Double> EXPECTED_FACTOR = Key.of(
                    "expectedFactor",
                    ValueType.number(
                            say("naturalhistory.keys.factor"), Bounds.above(0).below(20)),
                    "Multiplies the life table's rates for this population")
            .orElse(1.0);
    private static final ValueType<Setting> POPULATION = ValueType.section(List.of(WHERE, EXPECTED_FACTOR));

    private static final Key<Double> ONSET = Key.of(
                    "onset",
                    ValueType.number(
                            say("naturalhistory.keys.onset"), Bounds.above(0).below(0.2)),
                    "New preclinical cancers per woman and year")
            .required();
    private static final Key<Double> REGIMEN_INTERVAL = Key.of(
                    "interval", INTERVAL, "Years between screens, which need not be whole")
            .orElse(2.0);
    private static final Key<Integer> YEARS = Key.of("years", ValueType.whole(new Range(1, 50)), "Years of screening")
            .orElse(8);
    private static final Key<List<Double>> CUTS = Key.of(
                    "cuts", ValueType.TIMES, "Years at which the periods of the survival model meet")
            .orElse(List.of(2.0, 4.0, 6.0));
    private static final Key<List<Double>> OVERDIAGNOSIS = Key.of(
                    "overdiagnosis",
                    sorted(ValueType.number(
                            say("naturalhistory.keys.overdiagnosis"),
                            Bounds.from(0).below(1))),
                    "Overdiagnosed shares of the screen-detected cancers")
            .orElse(List.of(0.0, 0.1, 0.2));
    private static final Key<List<Double>> INTERVALS = Key.of(
                    "intervals", sorted(INTERVAL), "Intervals for which the relative risk is also given")
            .orElse(List.of(1.0, 2.0, 3.0));
    private static final Key<Integer> DRAWS = Key.of(
                    "draws", ValueType.whole(new Range(100, 100_000)), "Draws for the relative risk's interval")
            .orElse(4000);
    private static final Key<Setting> SCREENED = Key.of(
            "screened",
            POPULATION,
            "The cases found by screening. With these and `references` deaths are compared, which needs two groups in `study.stages`, node-negative first");
    private static final Key<Setting> REFERENCES =
            Key.of("references", POPULATION.byName(), "The populations to compare with, by name");
    private static final Key<Setting> COMPARISON = Key.section(
            "comparison",
            "Predicts cancers and deaths with and without screening",
            ONSET,
            FIRST_AGE,
            REGIMEN_INTERVAL,
            YEARS,
            CUTS,
            OVERDIAGNOSIS,
            INTERVALS,
            DRAWS,
            SCREENED,
            REFERENCES);

    static final Key<Setting> SECTION = Key.section(
            "naturalHistory",
            "Fits a model of progression to the screening rounds",
            ONSET_FROM_AGE,
            DISTRICTS,
            GIVEN,
            COMPARISON);

    private NaturalHistoryKeys() {}

    static NaturalHistorySettings read(Setting section, Context context) {
        double onsetFrom = section.read(ONSET_FROM_AGE);
        Map<String, District> districts = new LinkedHashMap<>();
        section.get(DISTRICTS)
                .entries()
                .forEach((name, district) -> districts.put(name, district(district, onsetFrom)));
        Progression given = section.get(GIVEN).isPresent() ? given(section.get(GIVEN)) : null;
        if (given == null) {
            context.requireFiles(section, say("naturalhistory.keys.needsRounds"), List.of(RoundsReader.FILE));
            if (districts.isEmpty()) {
                section.reject(say("naturalhistory.keys.needsDistricts"));
            }
        }
        Setting comparison = section.get(COMPARISON);
        if (!comparison.isPresent()) {
            return new NaturalHistorySettings(onsetFrom, districts, given, null, null);
        }
        Regimen regimen = new Regimen(
                required(comparison, ONSET, say("naturalhistory.keys.giveOnset")),
                firstAge(comparison, onsetFrom),
                comparison.read(REGIMEN_INTERVAL),
                comparison.read(YEARS));
        return new NaturalHistorySettings(onsetFrom, districts, given, regimen, deaths(comparison, context));
    }

    private static District district(Setting section, double onsetFrom) {
        Setting outside = section.get(OPPORTUNISTIC);
        return new District(
                required(section, DISTRICT_INTERVAL, say("naturalhistory.keys.giveInterval")),
                firstAge(section, onsetFrom),
                new District.Opportunistic(outside.read(BEFORE), outside.read(YEARS_BEFORE), outside.read(BETWEEN)));
    }

    private static Progression given(Setting section) {
        double sensitivity = required(section, SENSITIVITY, say("naturalhistory.keys.giveSensitivity"));
        Text advice = say("naturalhistory.keys.giveRates");
        return section.get(SURFACING).isPresent()
                ? Progression.withoutNodes(required(section, SURFACING, advice), sensitivity)
                : new Progression(
                        required(section, SPREAD, advice),
                        required(section, SURFACING_NEGATIVE, advice),
                        required(section, SURFACING_POSITIVE, advice),
                        sensitivity);
    }

    private static NaturalHistorySettings.@Nullable Deaths deaths(Setting comparison, Context context) {
        List<Double> cuts = comparison.read(CUTS);
        List<Double> overdiagnosis = comparison.read(OVERDIAGNOSIS);
        List<Double> intervals = comparison.read(INTERVALS);
        int draws = comparison.read(DRAWS);
        Setting screened = comparison.get(SCREENED);
        Setting listed = comparison.get(REFERENCES);
        if (!screened.isPresent() && !listed.isPresent()) {
            return null;
        }
        List<Source> references = new ArrayList<>();
        listed.entries().forEach((name, reference) -> references.add(source(name, reference, context)));
        Source ofScreened = source("screened", screened.required(say("naturalhistory.keys.giveScreened")), context);
        context.require(comparison, say("naturalhistory.keys.needsCases"), Need.CASES, Need.FOLLOW_UP, Need.LIFE_TABLE);
        Study study = context.study();
        if (references.isEmpty()) {
            comparison.reject(say("naturalhistory.keys.needsReference"));
        } else if (study != null && study.stages().size() != 2) {
            comparison.reject(say("naturalhistory.keys.needsTwoStages"));
        }
        return new NaturalHistorySettings.Deaths(
                ofScreened, List.copyOf(references), cuts, overdiagnosis, intervals, draws);
    }

    private static Source source(String name, Setting section, Context context) {
        Map<String, Predicate<String>> where = new LinkedHashMap<>();
        section.get(WHERE)
                .required(say("naturalhistory.keys.giveWhere"))
                .entries()
                .forEach((column, values) -> {
                    Codes codes = requireNonNull(values.as(ValueType.CODES));
                    where.put(column, text -> codes.meaningOf(text) != null);
                    context.keep(new CaseColumn(column, SECTION.name(), false, null));
                });
        return new Source(name, where, section.read(EXPECTED_FACTOR));
    }

    private static double firstAge(Setting section, double onsetFrom) {
        Setting age = section.get(FIRST_AGE).required(say("naturalhistory.keys.giveAge"));
        return Objects.requireNonNullElse(age.as(ageAbove(onsetFrom)), 0.0);
    }

    /** A value that is missing or wrong has been reported, so its stand-in is never used. */
    private static double required(Setting section, Key<Double> key, Text advice) {
        return Objects.requireNonNullElse(section.get(key).required(advice).as(key.type()), 1.0);
    }

    private static ValueType<Double> ageAbove(double onsetFrom) {
        return ValueType.number(
                say("naturalhistory.keys.firstAge"), Bounds.above(onsetFrom).below(Range.OPEN));
    }

    private static ValueType<List<Double>> sorted(ValueType<Double> item) {
        ValueType<List<Double>> list = item.list();
        return new ValueType<>(
                list.shape(),
                listed ->
                        requireNonNull(listed.atMost(Limits.SCENARIOS, say("naturalhistory.keys.values"))
                                        .as(list))
                                .stream()
                                .distinct()
                                .sorted()
                                .toList());
    }
}
