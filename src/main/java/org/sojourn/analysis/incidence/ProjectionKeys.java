package org.sojourn.analysis.incidence;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.incidence.model.ProjectionSettings;
import org.sojourn.analysis.incidence.model.Trend;
import org.sojourn.config.Context;
import org.sojourn.config.DataKind;
import org.sojourn.config.Key;
import org.sojourn.config.Limits;
import org.sojourn.config.Need;
import org.sojourn.config.Notation;
import org.sojourn.config.ProgrammeKeys;
import org.sojourn.config.Setting;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Scenario;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** Reads {@code projection} and its scenarios. */
public final class ProjectionKeys {
    public static final Key<Setting> SECTION = Key.section("projection", "");

    private static final int DEFAULT_YEARS_AHEAD = 10;

    private static final int DEFAULT_MINIMUM_CASES = 10;
    private static final Range MINIMUM_CASES = new Range(0, 1_000_000);

    private ProjectionKeys() {}

    static ProjectionSettings read(Setting section, @Nullable Programme programme, Context context) {
        Study study = context.study();
        Range studied = study == null ? Notation.YEARS : study.years();
        int first = studied.to() + 1;
        Range ahead = study == null ? Notation.YEARS : new Range(first, studied.to() + Limits.YEARS_AHEAD);
        int target = section.get("targetYear").wholeNumber(ahead, studied.to() + DEFAULT_YEARS_AHEAD);
        int last = study != null && section.get("targetYear").isSound() ? target : ahead.to();
        ProjectionSettings settings = new ProjectionSettings(
                section.get("changeYear").wholeNumber(new Range(ahead.from(), last), first),
                target,
                section.get("trend").choice(Trend.LINEAR),
                section.get("trendOrigin").wholeNumber(new Range(studied.from(), last), first),
                section.get("minimumCases").wholeNumber(MINIMUM_CASES, DEFAULT_MINIMUM_CASES),
                scenarios(section.get("scenarios").atMost(Limits.SCENARIOS, "scenarios"), programme, context));
        context.require(section, "to estimate and project rates", Need.CASES, Need.POPULATION);
        if (study != null && studied.size() == 1) {
            section.reject("needs at least two years in study.years to estimate a trend.");
        }
        return settings;
    }

    private static List<Scenario> scenarios(Setting listed, @Nullable Programme programme, Context context) {
        if (!listed.isPresent()) {
            return List.of(new Scenario("trend", programme == null ? null : programme.ages()));
        }
        List<Scenario> scenarios = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Setting item : listed.atLeastOneItem()) {
            Scenario scenario = scenario(item, programme, context);
            if (!names.add(scenario.name().toLowerCase(Locale.ROOT))
                    && !scenario.name().isEmpty()) {
                item.get("name")
                        .reject("\"" + scenario.name() + "\" is the name of an earlier scenario. Give each its own.");
            }
            scenarios.add(scenario);
        }
        if (!context.has(DataKind.INVITATIONS)) {
            listed.reject(
                    "need data.invitations, from which the effects of inviting are estimated. Leave the scenarios out to project the trend alone.");
        }
        return List.copyOf(scenarios);
    }

    private static Scenario scenario(Setting item, @Nullable Programme programme, Context context) {
        String name = item.get("name").required("Give each scenario a name.").text("");
        Setting ages = item.get("ages");
        if (!item.get("stop").isTrue()) {
            ages.required("Give the ages to invite, such as 50-69, or \"stop: true\".");
        } else if (ages.isPresent()) {
            ages.reject("cannot go with \"stop: true\", which invites nobody. Keep one.");
        }
        Range invited = ages.ages();
        ProgrammeKeys.checkOverlap(ages, invited, context);
        Setting interval = item.get("interval");
        Double years = interval.number("a number of years", value -> value > 0);
        if (years != null && programme != null && years != programme.interval()) {
            interval.reject("differs from programme.interval, " + programme.interval() + ". Risks estimated under one"
                    + " interval do not carry to another; the natural-history analysis compares intervals. Leave it out, or set it to:\n    interval: "
                    + programme.interval());
        }
        return new Scenario(name, invited);
    }
}
