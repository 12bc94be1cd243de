package org.sojourn.analysis.cure.model;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sojourn.programme.Phase;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/**
 * Observed deaths beside those that a cure model expects while the same patients were at risk: the sum of its
 * cumulative hazard over their follow-up. In relative survival both are of all causes, the life table's included.
 *
 * @param byYear by calendar year of death
 * @param byAge by age group at diagnosis
 */
public record DeathCheck(
        SortedMap<Integer, Deaths> byYear, SortedMap<Range, Deaths> byAge, SortedMap<Phase, Deaths> byPhase) {
    /** Deaths seen and modelled. */
    public record Deaths(double observed, double modelled) {
        public static final Deaths NONE = new Deaths(0, 0);

        public Deaths plus(Deaths other) {
            return new Deaths(observed + other.observed, modelled + other.modelled);
        }
    }

    static DeathCheck of(CureModel model, Patients patients, Study study) {
        DeathCheck check = new DeathCheck(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
        Mixtures mixtures = model.mixtures();
        for (Patients.Group group : patients.groups()) {
            Profile profile = group.profile();
            List<Deaths> years = byYearsAfter(group, mixtures.of(model.form().rows(profile)));
            for (int after = 0; after < years.size(); after++) {
                check.byYear.merge(profile.year() + after, years.get(after), Deaths::plus);
            }
            Deaths total = years.stream().reduce(Deaths.NONE, Deaths::plus);
            check.byAge.merge(study.ageGroups().get(study.ageGroupOf((int) profile.age())), total, Deaths::plus);
            check.byPhase.merge(profile.phase(), total, Deaths::plus);
        }
        return check;
    }

    /** Diagnoses are placed in the middle of their month. */
    private static List<Deaths> byYearsAfter(Patients.Group group, Mixture mixture) {
        int first = group.profile().year();
        int years = group.tallies().stream()
                        .mapToInt(tally -> tally.course().exitYear())
                        .max()
                        .orElse(first)
                - first
                + 1;
        double[] observed = new double[years];
        double[] modelled = Arrays.copyOf(group.background(), years);
        double[] hazardByMonth = new double[years * FollowUp.MONTHS_PER_YEAR];
        for (Patients.Tally tally : group.tallies()) {
            Exit exit = tally.course().exit();
            int last = tally.course().exitYear() - first;
            double atExit = -Math.log(mixture.survival(exit.time()));
            double before = tally.course().hazardBeforeEntry(mixture);
            for (int year = 0; year < last; year++) {
                int month =
                        (year + 1) * FollowUp.MONTHS_PER_YEAR - tally.course().firstMonth() - 1;
                if (hazardByMonth[month] == 0) {
                    hazardByMonth[month] = -Math.log(mixture.survival((month + 0.5) * Exit.MONTH));
                }
                double upTo = Math.max(before, Math.min(atExit, hazardByMonth[month]));
                modelled[year] += tally.count() * (upTo - before);
                before = upTo;
            }
            modelled[last] += tally.count() * (atExit - before);
            observed[last] += exit.isDeath() ? tally.count() : 0;
        }
        return IntStream.range(0, years)
                .mapToObj(year -> new Deaths(observed[year], modelled[year]))
                .toList();
    }

    /** The last calendar years with any follow-up, at most so many. */
    public Range lastYears(int most) {
        return new Range(Math.max(byYear.firstKey(), byYear.lastKey() - most + 1), byYear.lastKey());
    }

    public Deaths within(Range years) {
        return byYear.subMap(years.from(), years.to() + 1).values().stream().reduce(Deaths.NONE, Deaths::plus);
    }
}
