package org.sojourn.simulate.tumours;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Scenario;
import org.sojourn.registry.Range;

/**
 * What a registry is expected to hold, now and under each policy. Many people, other than those of any registry, are each
 * lived through under every policy, so differences are far more precise than levels.
 */
public final class TumourTruth {
    public static final List<Scenario> SCENARIOS = List.of(
            new Scenario("current", TumourCountry.PROGRAMME.ages()),
            new Scenario("wider", new Range(45, 74)),
            new Scenario("narrower", new Range(50, 59)),
            new Scenario("stop", null));
    public static final int LONGEST_SURVIVAL = 10;

    private static final Range YEARS = TumourCountry.WITH_FORECAST;
    private static final Range AGES = TumourCountry.AGES;
    private static final long KEY = Luck.key(0, 1);

    private final double weight;
    private final long[][] cases;
    private final long[][] deaths;
    private final long[][][] notYetFatal = new long[YEARS.size()][AGES.size()][LONGEST_SURVIVAL + 1];
    private long invitedDeaths;
    private long deathsIfUninvited;

    /** The invitations that replace a cohort's own from the age that it has in the year of change. */
    public interface Change {
        Offers apply(Offers current, int age);

        /** To any ages and interval; null stops the programme. */
        static Change to(@Nullable Programme programme) {
            return (current, age) -> programme == null ? current.until(age) : current.then(programme, age);
        }
    }

    private TumourTruth(int policies, double multiple) {
        weight = 1 / multiple;
        cases = new long[policies][YEARS.size()];
        deaths = new long[policies][YEARS.size()];
    }

    /** Under {@link #SCENARIOS}, from so many people for each one in the country. */
    public static TumourTruth of(TumourRegistry source, double multiple) {
        int interval = TumourCountry.PROGRAMME.interval();
        List<Change> changes = SCENARIOS.stream()
                .map(scenario -> Change.to(scenario.ages() == null ? null : new Programme(scenario.ages(), interval)))
                .toList();
        return of(source, changes, multiple);
    }

    /** Under any policies, which start in {@link TumourCountry#CHANGE_YEAR}. */
    public static TumourTruth of(TumourRegistry source, List<Change> changes, double multiple) {
        TumourTruth truth = new TumourTruth(changes.size(), multiple);
        TumourCountry country = source.country();
        for (int area = 0; area < country.areaCount(); area++) {
            for (Generation generation : country.generations()) {
                int born = generation.birthYear();
                Offers current = country.offers(area, born);
                List<Offers> policies = changes.stream()
                        .map(change -> change.apply(current, TumourCountry.CHANGE_YEAR - born))
                        .toList();
                Tumour.grow(
                        source.world(),
                        generation,
                        multiple * country.people(area, born) * country.risk(area),
                        Math.min(AGES.to(), YEARS.to() - born),
                        Luck.key(Luck.key(KEY, area), born),
                        tumour -> truth.add(tumour, current, policies));
            }
        }
        return truth;
    }

    private void add(Tumour tumour, Offers current, List<Offers> policies) {
        TumourCourse real = tumour.live(current);
        boolean settled = real != null && real.year() < TumourCountry.CHANGE_YEAR;
        for (int policy = 0; policy < policies.size(); policy++) {
            TumourCourse course = settled ? real : tumour.live(policies.get(policy));
            if (course != null && isRegistered(course)) {
                cases[policy][course.year() - YEARS.from()]++;
                if (diesInView(course, YEARS)) {
                    deaths[policy][(int) course.fatal() - YEARS.from()]++;
                }
            }
        }
        if (real == null || !isRegistered(real)) {
            return;
        }
        long[] survivors = notYetFatal[real.year() - YEARS.from()][real.age() - AGES.from()];
        for (int years = 0; years <= LONGEST_SURVIVAL && real.diagnosed() + years <= real.fatal(); years++) {
            survivors[years]++;
        }
        if (current.count() > 0 && real.age() >= current.age(1)) {
            TumourCourse unscreened = tumour.live(Offers.NONE);
            invitedDeaths += diesInView(real, TumourCountry.YEARS) ? 1 : 0;
            deathsIfUninvited += unscreened != null && diesInView(unscreened, TumourCountry.YEARS) ? 1 : 0;
        }
    }

    private static boolean isRegistered(TumourCourse course) {
        return YEARS.contains(course.year()) && AGES.contains(course.age());
    }

    private static boolean diesInView(TumourCourse course, Range years) {
        int year = (int) course.fatal();
        return course.diesOfCancer()
                && years.contains(year)
                && AGES.contains(year - course.tumour().birthYear());
    }

    /** Diagnoses within the registry's ages. */
    public double cases(int policy, Range years) {
        return sum(cases[policy], years);
    }

    /** Cancer deaths within the registry's ages, of those diagnosed within them since its first year. */
    public double deaths(int policy, Range years) {
        return sum(deaths[policy], years);
    }

    private double sum(long[] byYear, Range years) {
        return weight
                * years.values().stream()
                        .mapToLong(year -> byYear[year - YEARS.from()])
                        .sum();
    }

    /** Deaths so far from diagnoses in or after the year of first invitation, over the same people's without screening. */
    public double mortalityRatio() {
        return (double) invitedDeaths / deathsIfUninvited;
    }

    /** The difference between those two counts. */
    public double deathsAverted() {
        return weight * (deathsIfUninvited - invitedDeaths);
    }

    /** The share of those diagnosed in some years and at some ages whose fatal date is over so many years away. */
    public double netSurvival(Range diagnosed, Range ages, int years) {
        double all = 0;
        double left = 0;
        for (int year : diagnosed.values()) {
            for (int age : ages.values()) {
                long[] survivors = notYetFatal[year - YEARS.from()][age - AGES.from()];
                all += survivors[0];
                left += survivors[years];
            }
        }
        return left / all;
    }
}
