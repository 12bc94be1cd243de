package org.sojourn.analysis.incidence;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.sojourn.analysis.incidence.model.Differences;
import org.sojourn.analysis.incidence.model.ProjectionSettings;
import org.sojourn.analysis.incidence.model.Trend;
import org.sojourn.config.Bounds;
import org.sojourn.config.Context;
import org.sojourn.config.DataKind;
import org.sojourn.config.Key;
import org.sojourn.config.Limits;
import org.sojourn.config.Need;
import org.sojourn.config.Notation;
import org.sojourn.config.ProgrammeKeys;
import org.sojourn.config.Setting;
import org.sojourn.config.ValueType;
import org.sojourn.input.cell.Remedy;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Scenario;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** Reads {@code projection} and its scenarios. */
public final class ProjectionKeys {
    /** The section whose model lets a scenario have its own interval. */
    public static final String LIFETIME = "lifetime";

    private static final int DEFAULT_YEARS_AHEAD = 10;

    private static final Key<String> NAME =
            Key.of("name", ValueType.TEXT, "Its name in the report").required();
    private static final Key<Range> AGES = Key.of("ages", ValueType.AGES, "The ages invited");
    private static final Key<Boolean> STOP = Key.of("stop", ValueType.FLAG, "Invite nobody, instead of giving `ages`")
            .orElse(false);
    private static final Key<Double> INTERVAL = Key.of(
                    "interval",
                    ValueType.number(say("incidence.keys.years"), Bounds.above(0)),
                    "Whole years between invitations. Without `lifetime` it must equal `programme.interval`, because risks estimated under one interval do not carry to another")
            .byDefault("`programme.interval`");

    static final Key<Setting> STANDARD = Key.of("standard", IncidenceKeys.STANDARD.type(), "As `incidence.standard`")
            .byDefault("none");
    private static final Key<Integer> TARGET_YEAR =
            Key.of("targetYear", ValueType.YEAR, "Last year projected").byDefault("tenth year after the study");
    private static final Key<Integer> CHANGE_YEAR = Key.of(
                    "changeYear", ValueType.YEAR, "First year of the scenarios' policies")
            .byDefault("first year after the study");
    private static final Key<Trend> TREND = Key.of(
                    "trend",
                    ValueType.choice(Trend.class),
                    "How the trend is continued: `adaptive`, which allows for bends, `linear` or `exponential`")
            .orElse(Trend.LINEAR);
    private static final Key<Integer> TREND_ORIGIN = Key.of(
                    "trendOrigin", ValueType.YEAR, "Year from which a `linear` or `exponential` trend is continued")
            .byDefault("first year after the study");
    private static final Key<Differences> DIFFERENCES = Key.of(
                    "differences",
                    ValueType.choice(Differences.class),
                    "Where the scenarios' differences in all cases come from: `stages`, which follows a changing mix of stages, or `pooled`, the model of all cases")
            .orElse(Differences.POOLED);
    private static final Key<Integer> MINIMUM_CASES = Key.of(
                    "minimumCases",
                    ValueType.whole(new Range(0, 1_000_000)),
                    "A relative risk that rests on fewer cases is projected as 1")
            .orElse(10);
    public static final Key<List<Setting>> SCENARIOS = Key.of(
                    "scenarios",
                    ValueType.section(List.of(NAME, AGES, STOP, INTERVAL)).list(),
                    "Up to " + Limits.SCENARIOS
                            + " invitation policies. Each has a `name`, and `ages` or `stop: true`. The others are compared with the first")
            .byDefault("one, `trend`, with the programme's ages");
    public static final Key<Setting> SECTION = Key.section(
            "projection",
            "Projects incidence under each scenario",
            STANDARD,
            TARGET_YEAR,
            CHANGE_YEAR,
            TREND,
            TREND_ORIGIN,
            DIFFERENCES,
            MINIMUM_CASES,
            SCENARIOS);

    private ProjectionKeys() {}

    static ProjectionSettings read(Setting section, Context context) {
        Study study = context.study();
        Range studied = study == null ? Notation.YEARS : study.years();
        int first = studied.to() + 1;
        Range ahead = study == null ? Notation.YEARS : new Range(first, studied.to() + Limits.YEARS_AHEAD);
        int target = section.get(TARGET_YEAR).wholeNumber(ahead, studied.to() + DEFAULT_YEARS_AHEAD);
        int last = study != null && section.get(TARGET_YEAR).isSound() ? target : ahead.to();
        ProjectionSettings settings = new ProjectionSettings(
                section.get(CHANGE_YEAR).wholeNumber(new Range(ahead.from(), last), first),
                target,
                section.read(TREND),
                section.get(TREND_ORIGIN).wholeNumber(new Range(studied.from(), last), first),
                section.read(MINIMUM_CASES),
                scenarios(section.get(SCENARIOS).atMost(Limits.SCENARIOS, say("incidence.keys.scenarios")), context),
                section.read(DIFFERENCES));
        context.require(section, say("incidence.keys.projectionPurpose"), Need.CASES, Need.POPULATION);
        if (study != null && studied.size() == 1) {
            section.reject(say("incidence.keys.oneYear"));
        }
        return settings;
    }

    /** Those that the configuration lists, if any. */
    public static List<Scenario> listedScenarios(Context context) {
        Setting listed = context.section(SECTION).get(SCENARIOS);
        return listed.isPresent() ? scenarios(listed, context) : List.of();
    }

    private static List<Scenario> scenarios(Setting listed, Context context) {
        Programme programme = context.programme();
        if (!listed.isPresent()) {
            return List.of(new Scenario("trend", programme == null ? null : programme.ages()));
        }
        List<Scenario> scenarios = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Setting item : listed.atLeastOneItem()) {
            Scenario scenario = scenario(item, context);
            if (!names.add(scenario.name().toLowerCase(Locale.ROOT))
                    && !scenario.name().isEmpty()) {
                item.get(NAME).reject(say("incidence.keys.nameTwice", scenario.name()));
            }
            scenarios.add(scenario);
        }
        if (!context.has(DataKind.INVITATIONS)) {
            listed.reject(say("incidence.keys.noInvitations"));
        }
        return List.copyOf(scenarios);
    }

    private static Scenario scenario(Setting item, Context context) {
        String name = item.get(NAME).required(say("incidence.keys.noName")).text("");
        Setting ages = item.get(AGES);
        if (!item.read(STOP)) {
            ages.required(say("incidence.keys.noAges"));
        } else if (ages.isPresent()) {
            ages.reject(say("incidence.keys.agesWithStop"));
        }
        Range invited = ages.ages();
        ProgrammeKeys.checkOverlap(ages, invited, context);
        Programme programme = context.programme();
        Double years = item.find(INTERVAL);
        boolean modelled = context.asksFor(LIFETIME);
        if (modelled && invited != null) {
            ProgrammeKeys.checkNotBelowStudy(ages, invited.from(), context);
        }
        if (years != null && programme != null && years != programme.interval()) {
            if (modelled && invited == null) {
                item.get(INTERVAL).reject(say("incidence.keys.intervalWithoutAges"));
            } else if (modelled) {
                return new Scenario(name, invited, item.get(INTERVAL).wholeNumber(ProgrammeKeys.INTERVALS));
            }
            item.get(INTERVAL)
                    .reject(say("incidence.keys.otherInterval", programme.interval())
                            .followedBy(Remedy.yaml("interval: " + programme.interval())));
        }
        return new Scenario(name, invited);
    }
}
