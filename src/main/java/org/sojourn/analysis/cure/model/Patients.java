package org.sojourn.analysis.cure.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.programme.Phase;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.stats.KaplanMeier;
import org.sojourn.survival.ExpectedDeaths;
import org.sojourn.survival.YearlySurvival;

/**
 * One stage's patients, collapsed to counts in cells.
 *
 * @param groups in the order of their profiles, so that the order of a file's rows cannot matter
 * @param survival from the exact times, for each age group and then for all ages
 */
public record Patients(List<Group> groups, List<ObservedSurvival> survival) {
    /**
     * The patients of one profile.
     *
     * @param background in relative survival, the life table's deaths in each calendar year from diagnosis
     */
    public record Group(Profile profile, List<Tally> tallies, double[] background) {
        double size() {
            return tallies.stream().mapToDouble(Tally::count).sum();
        }

        double deaths() {
            return tallies.stream()
                    .filter(tally -> tally.course().exit().isDeath())
                    .mapToDouble(Tally::count)
                    .sum();
        }
    }

    /**
     * A patient's course, with enough of the calendar to count deaths by year.
     *
     * @param firstMonth the calendar month of diagnosis, from 0
     */
    record Course(Exit exit, double entry, int firstMonth, int exitYear) {
        static final Comparator<Course> ORDER = Comparator.comparing(Course::exit)
                .thenComparingDouble(Course::entry)
                .thenComparingInt(Course::firstMonth)
                .thenComparingInt(Course::exitYear);

        /** The cumulative hazard before entry. An exit placed in the middle of its month may come first. */
        double hazardBeforeEntry(Mixture mixture) {
            return entry == 0 ? 0 : -Math.log(mixture.survival(Math.min(entry, exit.time())));
        }
    }

    /**
     * The patients of one course.
     *
     * @param background in relative survival, their mean cumulative hazard by the life table while at risk
     */
    record Tally(Course course, double count, double background) {}

    /** The patients of each stage group. */
    public static List<Patients> byStage(Registry registry, Schedule schedule, CureSettings settings) {
        return gather(registry, schedule, settings, true);
    }

    /** The same in far fewer cells, which serve for a fit but not for counting deaths by calendar year. */
    static List<Patients> byStageUndated(Registry registry, Schedule schedule, CureSettings settings) {
        return gather(registry, schedule, settings, false);
    }

    private static List<Patients> gather(Registry registry, Schedule schedule, CureSettings settings, boolean dated) {
        Study study = registry.study();
        LifeTable table = settings.relative()
                ? requireNonNull(registry.lifeTable(), "relative survival needs a life table")
                : null;
        List<Gatherer> stages = study.stages().stream()
                .map(stage -> new Gatherer(study, settings.timing(), table, dated))
                .toList();
        for (Case patient : registry.cases()) {
            FollowUp followUp = patient.followUp();
            if (followUp != null && patient.stage() != Case.UNKNOWN_STAGE && patient.count() > 0) {
                stages.get(patient.stage())
                        .add(patient, followUp, schedule.component(patient).phase());
            }
        }
        return stages.stream().map(Gatherer::build).toList();
    }

    double deaths() {
        return groups.stream().mapToDouble(Group::deaths).sum();
    }

    ObservedSurvival overall() {
        return survival.get(survival.size() - 1);
    }

    private static final class Sums {
        private double count;
        private double background;
    }

    private static final class GroupSums {
        private final Map<Course, Sums> courses = new HashMap<>();
        private double[] background = new double[0];

        void addBackground(double[] deaths) {
            background = deaths.length > background.length ? Arrays.copyOf(background, deaths.length) : background;
            for (int year = 0; year < deaths.length; year++) {
                background[year] += deaths[year];
            }
        }

        Group build(Profile profile) {
            return new Group(
                    profile,
                    courses.entrySet().stream()
                            .sorted(Map.Entry.comparingByKey(Course.ORDER))
                            .map(entry -> new Tally(
                                    entry.getKey(),
                                    entry.getValue().count,
                                    entry.getValue().background / entry.getValue().count))
                            .toList(),
                    background);
        }
    }

    private static final class Gatherer {
        private final Study study;
        private final boolean dated;
        private final CureSettings.Timing timing;
        private final @Nullable LifeTable table;
        private final Map<Profile, GroupSums> groups = new HashMap<>();
        private final List<KaplanMeier.Builder> curves = new ArrayList<>();
        private final List<YearlySurvival> backgrounds = new ArrayList<>();

        Gatherer(Study study, CureSettings.Timing timing, @Nullable LifeTable table, boolean dated) {
            this.dated = dated;
            this.study = study;
            this.timing = timing;
            this.table = table;
            for (int curve = 0; curve <= study.ageGroups().size(); curve++) {
                curves.add(new KaplanMeier.Builder());
                backgrounds.add(YearlySurvival.empty(Range.OPEN + 2));
            }
        }

        void add(Case patient, FollowUp followUp, Phase phase) {
            Exit exit = Exit.of(patient, followUp, timing, table);
            GroupSums group = groups.computeIfAbsent(
                    new Profile(patient.year(), patient.age().midpoint(), phase), absent -> new GroupSums());
            Sums sums = group.courses.computeIfAbsent(
                    dated
                            ? new Course(
                                    exit,
                                    followUp.entry(),
                                    patient.date().getMonthValue() - 1,
                                    patient.calendarYearAfter(followUp.years()))
                            : new Course(exit, followUp.entry(), 0, 0),
                    absent -> new Sums());
            sums.count += patient.count();
            if (table != null) {
                double[] expected = ExpectedDeaths.byCalendarYear(patient, followUp, table);
                group.addBackground(expected);
                sums.background += Arrays.stream(expected).sum();
            }
            int ageGroup = study.ageGroupOf(patient.age().from());
            curves.get(ageGroup).add(followUp.entry(), followUp.years(), exit.isDeath(), patient.count());
            if (table != null) {
                backgrounds.get(ageGroup).add(patient, followUp, table);
                backgrounds.get(curves.size() - 1).add(patient, followUp, table);
            }
        }

        Patients build() {
            curves.subList(0, curves.size() - 1).forEach(curves.get(curves.size() - 1)::addAll);
            return new Patients(
                    new TreeMap<>(groups)
                            .entrySet().stream()
                                    .map(entry -> entry.getValue().build(entry.getKey()))
                                    .toList(),
                    IntStream.range(0, curves.size())
                            .mapToObj(curve -> new ObservedSurvival(
                                    curves.get(curve).build(), table == null ? null : backgrounds.get(curve)))
                            .toList());
        }
    }
}
