package org.sojourn.analysis.lifetime;

import static org.sojourn.text.Message.say;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.incidence.ProjectionKeys;
import org.sojourn.analysis.lifetime.model.LifetimeModel;
import org.sojourn.analysis.lifetime.model.LifetimeSettings;
import org.sojourn.analysis.lifetime.model.LifetimeSettings.Recall;
import org.sojourn.analysis.lifetime.model.LifetimeSettings.Trial;
import org.sojourn.analysis.lifetime.model.Policy;
import org.sojourn.analysis.lifetime.model.TumourParameter;
import org.sojourn.config.Bounds;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Limits;
import org.sojourn.config.Notation;
import org.sojourn.config.ProgrammeKeys;
import org.sojourn.config.Setting;
import org.sojourn.config.ValueType;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Scenario;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.Estimate;

/** Reads {@code lifetime}. */
final class LifetimeKeys {
    private static final int DRAWS = 1000;
    private static final int MOST_SEARCHED = 1000;
    private static final Range FOLLOWED = new Range(0, LifetimeModel.LAST_AGE);
    private static final ValueType<Integer> WHOLE_YEARS = ValueType.whole(ProgrammeKeys.INTERVALS);
    private static final ValueType<Double> ATTENDING =
            ValueType.number(say("lifetime.key.attending"), Bounds.above(0).atMost(1));
    private static final ValueType<Double> SHARE =
            ValueType.number(say("lifetime.key.share"), Bounds.from(0).below(1));
    private static final ValueType<Double> RATIO =
            ValueType.number(say("lifetime.key.ratio"), Bounds.above(0).atMost(10));

    private static final Key<Double> ATTENDANCE = Key.of(
                    "attendance",
                    ATTENDING,
                    "The share of the invited who have attended each round. It describes the past: the fit trades it against sensitivity")
            .required();
    private static final Key<Double> NEVER_ATTEND = Key.of(
                    "neverAttend", SHARE, "The share who never attend, at most 1 − `attendance`")
            .byDefault("half of 1 − `attendance`");

    private static final Key<String> NAME =
            Key.of("name", ValueType.TEXT, "Its name in the report").required();
    private static final Key<Range> AGES = Key.of("ages", ValueType.AGES, "The ages invited, starting at the lowest");
    private static final Key<Integer> INTERVAL =
            Key.of("interval", WHOLE_YEARS, "Whole years between invitations").byDefault("`programme.interval`");
    private static final Key<List<Setting>> SCHEDULE = Key.of(
            "schedule",
            ValueType.section(List.of(AGES, INTERVAL)).list(),
            "Several pairs of `ages` and `interval`, instead of one");
    private static final Key<Double> OWN_ATTENDANCE = Key.of(
                    "attendance", ATTENDING, "The share who attend each round under this schedule")
            .byDefault("`lifetime.attendance`");
    private static final Key<List<Setting>> POLICIES = Key.of(
                    "policies",
                    ValueType.section(List.of(NAME, AGES, INTERVAL, SCHEDULE, OWN_ATTENDANCE))
                            .list(),
                    "Up to " + Limits.SCENARIOS
                            + " policies. Each has a `name`, and `ages` with an `interval` or a `schedule` of such pairs. It may have its own `attendance`")
            .byDefault("the scenarios, or the programme");

    private static final Key<List<Integer>> FROM =
            Key.of("from", ValueType.whole(FOLLOWED).list(), "Lowest ages").required();
    private static final Key<List<Integer>> TO =
            Key.of("to", ValueType.whole(FOLLOWED).list(), "Highest ages").required();
    private static final Key<List<Integer>> INTERVALS =
            Key.of("interval", WHOLE_YEARS.list(), "Intervals").byDefault("`programme.interval`");
    private static final Key<Setting> SEARCH = Key.section(
                    "search",
                    "Lists `from`, `to` and `interval`. Each combination whose ages run upwards is a further policy, up to 1,000",
                    FROM,
                    TO,
                    INTERVALS)
            .byDefault("none");

    private static final Key<Setting> GIVEN = Key.of(
                    "given",
                    ValueType.section(Stream.of(TumourParameter.values())
                            .<Key<?>>map(LifetimeKeys::givenKey)
                            .toList()),
                    "Any of `earlySojourn`, `lateSojourn`, `sensitivity` and `indolent` that are not to be fitted: a number, or `estimate`, `lower` and `upper`")
            .byDefault("all are fitted");
    private static final ValueType<Double> FACTOR = within(0.05, 20);
    private static final Key<Setting> SOJOURN_FACTOR = Key.of(
                    "sojournFactor",
                    FACTOR.byName(),
                    "Multiplies both sojourns of the cancers that would surface at some ages, as in `{40-49: 0.6}`")
            .byDefault("none");

    private static final Key<Integer> UNTIL_AGE = Key.of(
                    "untilAge", ValueType.whole(FOLLOWED), "The last age at which its deaths were counted")
            .required();
    private static final Key<Double> TRIAL_ATTENDANCE = Key.of(
                    "attendance", ATTENDING, "The share who attended each of its rounds")
            .required();
    private static final Key<Setting> TRIAL = Key.of(
                    "trial",
                    ValueType.section(Stream.<Key<?>>concat(
                                    Stream.of(AGES.required(), INTERVAL.required(), TRIAL_ATTENDANCE, UNTIL_AGE),
                                    limitKeys(RATIO).stream())
                            .toList()),
                    "An outside result to match: its `ages`, `interval`, `attendance` and `untilAge`, and the `estimate`, `lower` and `upper` of its ratio of deaths among the invited")
            .byDefault("none");

    private static final Key<Double> FIRST =
            Key.of("first", SHARE, "At the first screen that a person attends").required();
    private static final Key<Double> LATER =
            Key.of("later", SHARE, "At later screens").required();
    private static final Key<Setting> RECALL = Key.section(
                    "recall",
                    "False alarms per screen: `first`, at the first that a person attends, and `later`",
                    FIRST,
                    LATER)
            .byDefault("none");

    private static final Key<Double> DISCOUNT = Key.of(
                    "discount", SHARE, "The yearly rate, for costs and the frontier only")
            .orElse(0.03);

    static final Key<Setting> SECTION = Key.section(
            ProjectionKeys.LIFETIME,
            "Follows 1,000 people through life under any policy",
            ATTENDANCE,
            NEVER_ATTEND,
            POLICIES,
            SEARCH,
            GIVEN,
            SOJOURN_FACTOR,
            TRIAL,
            RECALL,
            CostKeys.COSTS,
            DISCOUNT);

    private LifetimeKeys() {}

    private static ValueType<Double> within(double lowest, double highest) {
        return ValueType.number(
                say("lifetime.key.within", plain(lowest), plain(highest)),
                Bounds.from(lowest).atMost(highest));
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number)
                .setScale(6, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static List<Key<Double>> limitKeys(ValueType<Double> type) {
        return List.of(
                Key.of("estimate", type, "The value").required(),
                Key.of("lower", type, "Its lower limit, at the report's `confidence`")
                        .byDefault("none"),
                Key.of("upper", type, "Its upper limit").byDefault("none"));
    }

    private static Key<Setting> givenKey(TumourParameter parameter) {
        ValueType<Double> type = within(parameter.lowest(), parameter.highest());
        String meaning = switch (parameter) {
            case EARLY_SOJOURN -> "Mean years for which a cancer is detectable while early";
            case LATE_SOJOURN -> "Mean years for which a late cancer is detectable while late";
            case SENSITIVITY -> "The chance that a screen finds a detectable tumour";
            case INDOLENT -> "Tumours that never surface, for each one that does";
        };
        return Key.of(parameter.setting(), type.or(ValueType.section(List.copyOf(limitKeys(type)))), meaning)
                .byDefault("fitted");
    }

    static LifetimeSettings read(Setting section, Context context) {
        Study study = context.study();
        Programme programme = context.programme();
        if (study != null && study.stages().size() < 2) {
            section.reject(say("lifetime.key.needsStages"));
        } else if (study != null
                && programme != null
                && programme.ages().from() < study.ages().from()) {
            section.reject(say(
                    "lifetime.key.programmeBelow",
                    programme.ages().from(),
                    study.ages().from()));
        } else if (study != null && study.ages().from() > FOLLOWED.to()) {
            section.reject(say("lifetime.key.aboveLastAge", FOLLOWED.to()));
        }
        Double stated = section.get(ATTENDANCE)
                .required(say("lifetime.key.giveAttendance"))
                .as(ATTENDING);
        double attendance = stated == null ? 1 : stated;
        double never = section.read(NEVER_ATTEND, (1 - attendance) / 2);
        if (stated != null && never > 1 - attendance + 1e-9) {
            section.get(NEVER_ATTEND)
                    .reject(say("lifetime.key.tooManyNever", plain(1 - attendance), plain(attendance)));
        }
        List<Policy> policies = policies(section.get(POLICIES), context);
        addSearch(section.get(SEARCH), context, policies);
        Recall recall = recall(section.get(RECALL));
        return new LifetimeSettings(
                attendance,
                Math.min(never, 1 - attendance),
                List.copyOf(policies),
                given(section.get(GIVEN)),
                factors(section.get(SOJOURN_FACTOR)),
                trial(section.get(TRIAL), context),
                recall,
                CostKeys.read(section.get(CostKeys.COSTS), recall != null),
                section.read(DISCOUNT),
                DRAWS);
    }

    private static int usualInterval(Context context) {
        Programme programme = context.programme();
        return programme == null ? 1 : programme.interval();
    }

    private static List<Policy> policies(Setting listed, Context context) {
        List<Policy> policies = new ArrayList<>();
        Programme programme = context.programme();
        if (!listed.isPresent() && programme != null) {
            for (Scenario scenario : ProjectionKeys.listedScenarios(context)) {
                Range ages = scenario.ages();
                List<Programme> schedule =
                        ages == null ? List.of() : List.of(new Programme(ages, scenario.intervalUnder(programme)));
                policies.add(new Policy(scenario.name(), schedule, null, false, policies.size()));
            }
            if (policies.isEmpty()) {
                policies.add(Policy.of(programme, false));
            }
        }
        Set<String> names = new HashSet<>();
        for (Setting item :
                listed.atMost(Limits.SCENARIOS, say("lifetime.key.policies")).atLeastOneItem()) {
            String name = item.get(NAME).required(say("lifetime.key.giveName")).text("");
            if (!names.add(name.toLowerCase(Locale.ROOT)) && !name.isEmpty()) {
                item.get(NAME).reject(say("lifetime.key.nameTwice", name));
            }
            policies.add(new Policy(name, schedule(item, context), item.find(OWN_ATTENDANCE), false));
        }
        return policies;
    }

    private static List<Programme> schedule(Setting policy, Context context) {
        Setting listed = policy.get(SCHEDULE);
        if (listed.isPresent()
                && (policy.get(AGES).isPresent() || policy.get(INTERVAL).isPresent())) {
            policy.get(INTERVAL);
            listed.reject(say("lifetime.key.scheduleAndAges"));
        }
        List<Programme> parts = new ArrayList<>();
        for (Setting item : listed.isPresent() ? listed.atLeastOneItem() : List.of(policy)) {
            Programme part = part(item, context);
            if (part != null) {
                if (parts.stream().anyMatch(other -> other.ages().overlaps(part.ages()))) {
                    item.get(AGES).reject(say("lifetime.key.overlap"));
                }
                parts.add(part);
            }
        }
        parts.sort(Comparator.comparing(Programme::ages));
        return List.copyOf(parts);
    }

    private static @Nullable Programme part(Setting item, Context context) {
        Range ages = item.get(AGES).required(say("lifetime.key.giveAges")).ages();
        int interval = item.read(INTERVAL, usualInterval(context));
        if (ages == null) {
            return null;
        }
        if ((ages.isOpen() ? ages.from() : ages.to()) > FOLLOWED.to()) {
            item.get(AGES).reject(say("lifetime.key.aboveLastAge", FOLLOWED.to()));
        }
        ProgrammeKeys.checkNotBelowStudy(item.get(AGES), ages.from(), context);
        return new Programme(ages, interval);
    }

    /** A combination that a named policy already has is left to that one. */
    private static void addSearch(Setting search, Context context, List<Policy> policies) {
        if (!search.isPresent()) {
            return;
        }
        Set<Integer> from = listed(search, FROM);
        Set<Integer> to = listed(search, TO);
        Set<Integer> intervals = new TreeSet<>(search.read(INTERVALS, List.of(usualInterval(context))));
        from.forEach(age -> ProgrammeKeys.checkNotBelowStudy(search.get(FROM), age, context));
        List<Policy> found = new ArrayList<>();
        for (int interval : intervals) {
            for (int lowest : from) {
                to.stream()
                        .filter(highest -> highest >= lowest)
                        .forEach(highest ->
                                found.add(Policy.of(new Programme(new Range(lowest, highest), interval), true)));
            }
        }
        if (found.size() > MOST_SEARCHED) {
            search.reject(say("lifetime.key.searchTooLarge", found.size(), MOST_SEARCHED));
            return;
        }
        if (found.isEmpty() && !from.isEmpty() && !to.isEmpty() && !intervals.isEmpty()) {
            search.reject(say("lifetime.key.searchEmpty"));
        }
        for (Policy named : policies) {
            found.removeIf(one -> named.attendance() == null && named.schedule().equals(one.schedule()));
            if (found.stream().anyMatch(one -> one.name().equals(named.name()))) {
                search.reject(say("lifetime.key.nameTwice", named.name()));
            }
        }
        policies.addAll(found);
    }

    private static Set<Integer> listed(Setting search, Key<List<Integer>> key) {
        List<Integer> ages =
                search.get(key).required(say("lifetime.key.giveSearchAges")).as(key.type());
        return new TreeSet<>(ages == null ? List.of() : ages);
    }

    private static Map<TumourParameter, Estimate> given(Setting section) {
        Map<TumourParameter, Estimate> given = new EnumMap<>(TumourParameter.class);
        for (TumourParameter parameter : TumourParameter.values()) {
            Setting stated = section.get(parameter.setting());
            ValueType<Double> type = within(parameter.lowest(), parameter.highest());
            Double number = stated.isSection() ? null : stated.as(type);
            if (stated.isSection()) {
                given.put(parameter, withLimits(stated, type));
            } else if (number != null) {
                given.put(parameter, Estimate.withoutInterval(number));
            }
        }
        return given;
    }

    private static Estimate withLimits(Setting section, ValueType<Double> type) {
        List<Key<Double>> keys = limitKeys(type);
        section.get(keys.get(0)).required(say("lifetime.key.giveEstimate"));
        Estimate estimate = new Estimate(
                section.read(keys.get(0), Double.NaN),
                section.read(keys.get(1), Double.NaN),
                section.read(keys.get(2), Double.NaN));
        if (section.get(keys.get(1)).isPresent() != section.get(keys.get(2)).isPresent()) {
            section.reject(say("lifetime.key.oneLimit"));
        } else if (estimate.excludes(estimate.value())) {
            section.reject(say("lifetime.key.limitsOutOfOrder"));
        }
        return estimate;
    }

    private static Map<Range, Double> factors(Setting section) {
        Map<Range, Double> factors = new TreeMap<>();
        section.entries().forEach((written, entry) -> {
            Range ages = Notation.range(written, Notation.AGES);
            Double factor = entry.as(FACTOR);
            if (ages == null) {
                entry.reject(say("lifetime.key.notAges"));
            } else if (factors.keySet().stream().anyMatch(ages::overlaps)) {
                entry.reject(say("lifetime.key.overlap"));
            } else if (factor != null) {
                factors.put(ages, factor);
            }
        });
        return factors;
    }

    private static @Nullable Trial trial(Setting section, Context context) {
        if (!section.isPresent()) {
            return null;
        }
        Stream.of(INTERVAL, TRIAL_ATTENDANCE, UNTIL_AGE)
                .forEach(key -> section.get(key).required(say("lifetime.key.giveTrial")));
        Programme schedule = part(section, context);
        double attendance = section.read(TRIAL_ATTENDANCE, 1.0);
        int untilAge = section.read(UNTIL_AGE, FOLLOWED.to());
        Estimate ratio = withLimits(section, RATIO);
        if (schedule != null && untilAge <= schedule.ages().from()) {
            section.get(UNTIL_AGE)
                    .reject(say("lifetime.key.endsEarly", schedule.ages().from()));
        }
        return schedule == null ? null : new Trial(schedule, attendance, untilAge, ratio);
    }

    private static @Nullable Recall recall(Setting section) {
        if (!section.isPresent()) {
            return null;
        }
        Stream.of(FIRST, LATER).forEach(key -> section.get(key).required(say("lifetime.key.giveRecall")));
        return new Recall(section.read(FIRST, 0.0), section.read(LATER, 0.0));
    }
}
