package org.sojourn.analysis.observedeffect.model;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.FitException;
import org.sojourn.text.Text;

/**
 * Incidence-based mortality from a registry: deaths among those diagnosed after their cohort's first invitation, against a
 * regression fitted to those diagnosed before it.
 *
 * @param years those asked for, as far as follow-up is complete
 * @param firstInvitation the programme's first year
 * @param byAge by age group at death; a level without invited people is left out, as in the next two
 * @param byYearsSince by years from first invitation to death
 * @param byYear by year of death
 * @param sensitivity the refits that apply
 */
public record RegistryEffect(
        Range years,
        int firstInvitation,
        DeathRatio all,
        List<Level> byAge,
        List<Level> byYearsSince,
        List<Level> byYear,
        List<Refit> sensitivity,
        List<InvitedDeaths> invited,
        long uninvitedDeaths,
        LeftOut leftOut)
        implements ObservedEffect {
    /** About three for each coefficient. */
    public static final int FEWEST_UNINVITED_DEATHS = 50;

    public static final List<Range> YEARS_SINCE = List.of(new Range(0, 4), new Range(5, 9), new Range(10, Range.OPEN));

    /** Some of the invited. */
    public record Level(Range range, DeathRatio deaths) {}

    /** How a sensitivity analysis differs from the main model. */
    public enum Variant {
        BY_AREA,
        STRAIGHT_TREND
    }

    /** A sensitivity analysis; {@code deaths} is null where it could not be fitted. */
    public record Refit(Variant variant, @Nullable DeathRatio deaths) {}

    /** The deaths expected without invitation in one year, in a region's areas that first invited a cohort at one age. */
    public record InvitedDeaths(
            int region, int birthYear, int firstInvitedAge, int yearOfDeath, double expected, int observed) {}

    /**
     * What takes no part.
     *
     * @param cohorts those of an area that were first invited before the years or below the ages in view
     * @param deaths in those cohorts
     * @param withoutPeople deaths at an area, year and age without person-years
     */
    public record LeftOut(int cohorts, long deaths, long withoutPeople) {}

    /** The registry's cases, earlier ones included, and its population must cover {@code asked}. */
    public static RegistryEffect of(Registry registry, Range asked, Confidence confidence) {
        DeathCells data = new DeathCells(registry, followed(registry, asked));
        List<CohortLine> regions = data.byRegion();
        long uninvited = Math.round(Arrays.stream(data.uninvitedDeaths()).sum());
        requireBothSides(data, regions, uninvited);
        ExpectedByLine model = new ExpectedByLine(data, regions, 2, confidence);
        Population population = requireNonNull(registry.population());
        model.withoutDeaths().findFirst().ifPresent(region -> {
            throw new FitException(say(
                    "observedeffect.fit.emptyRegion",
                    Text.verbatim(population.regions().get(region))));
        });
        DeathRatio all = model.all();
        if (all == null) {
            throw new FitException(say("observedeffect.fit.notIdentified", data.years()));
        }
        List<Refit> refits = new ArrayList<>();
        if (population.areaCount() > population.regions().size()) {
            refits.add(new Refit(Variant.BY_AREA, model.byArea().all()));
        }
        refits.add(new Refit(Variant.STRAIGHT_TREND, new ExpectedByLine(data, regions, 1, confidence).all()));
        return new RegistryEffect(
                data.years(),
                data.firstInvitation(),
                all,
                levels(model, registry.study().ageGroups(), (line, died) -> died - line.birthYear()),
                levels(model, YEARS_SINCE, (line, died) -> died - line.firstInvited()),
                levels(model, data.years().values().stream().map(Range::of).toList(), (line, died) -> died),
                List.copyOf(refits),
                model.byCohortAndYear(),
                uninvited,
                data.leftOut());
    }

    private static List<Level> levels(
            ExpectedByLine model, List<Range> ranges, ToIntBiFunction<CohortLine, Integer> value) {
        return ranges.stream()
                .map(range ->
                        new Level(range, model.ratio((line, died) -> range.contains(value.applyAsInt(line, died)))))
                .filter(level -> level.deaths().expected() > 0)
                .toList();
    }

    /** The years in which no death can have been missed. */
    private static Range followed(Registry registry, Range asked) {
        Study study = registry.study();
        LocalDate end = study.followUpEnd();
        int last = Math.min(
                asked.to(),
                end == null
                        ? lastYearFollowed(registry.cases())
                        : end.plusDays(1).getYear() - 1);
        if (last < asked.from()) {
            throw new FitException(say("observedeffect.fit.notFollowed", asked));
        }
        Range years = new Range(asked.from(), last);
        Double months = study.censorAfterMonths();
        if (months != null
                && months
                        < FollowUp.MONTHS_PER_YEAR
                                * Math.min(years.size(), study.ages().size())) {
            throw new FitException(say("observedeffect.fit.censored"));
        }
        if (registry.cases().hasDelayedEntry() || registry.earlier().hasDelayedEntry()) {
            throw new FitException(say("observedeffect.fit.delayedEntry"));
        }
        return years;
    }

    /** The last year whose December any follow-up reaches. */
    private static int lastYearFollowed(Cases cases) {
        int last = 0;
        for (Case patient : cases) {
            FollowUp followUp = patient.followUp();
            if (followUp != null) {
                last = Math.max(last, patient.calendarYearAfter(followUp.years() + 1.0 / FollowUp.MONTHS_PER_YEAR) - 1);
            }
        }
        return last;
    }

    private static void requireBothSides(DeathCells data, List<CohortLine> lines, long uninvited) {
        if (lines.stream().allMatch(line -> line.firstInvited() == CohortLine.NEVER)) {
            throw new FitException(
                    data.leftOut().cohorts() > 0
                            ? say(
                                    "observedeffect.fit.allLeftOut",
                                    data.years(),
                                    data.study().ages())
                            : say("observedeffect.fit.nobodyInvited", data.years()));
        }
        if (uninvited < FEWEST_UNINVITED_DEATHS) {
            throw new FitException(say("observedeffect.fit.fewDeaths", FEWEST_UNINVITED_DEATHS, data.years()));
        }
    }
}
