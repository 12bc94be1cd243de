package org.sojourn.survival;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sojourn.programme.Phase;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Study;
import org.sojourn.stats.KaplanMeier;

/**
 * One stage's patients, collapsed to counts in cells.
 *
 * @param groups in the order of their profiles, so that the order of a file's rows cannot matter
 * @param survival Kaplan-Meier's estimate from the exact times, for each age group and then for all ages
 */
record Patients(List<Group> groups, List<KaplanMeier> survival) {
    /** The patients of one profile. */
    record Group(Profile profile, List<Tally> tallies) {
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
    record Course(Exit exit, int firstMonth, int exitYear) {
        static final Comparator<Course> ORDER = Comparator.comparing(Course::exit)
                .thenComparingInt(Course::firstMonth)
                .thenComparingInt(Course::exitYear);
    }

    record Tally(Course course, double count) {}

    /** The patients of each stage group. */
    static List<Patients> byStage(Study study, Cases cases, Schedule schedule) {
        List<Gatherer> stages =
                study.stages().stream().map(stage -> new Gatherer(study)).toList();
        for (Case patient : cases) {
            FollowUp followUp = patient.followUp();
            if (followUp != null && patient.stage() != Case.UNKNOWN_STAGE && patient.count() > 0) {
                stages.get(patient.stage())
                        .add(patient, followUp, schedule.component(patient).phase());
            }
        }
        return stages.stream().map(Gatherer::build).toList();
    }

    double size() {
        return groups.stream().mapToDouble(Group::size).sum();
    }

    double deaths() {
        return groups.stream().mapToDouble(Group::deaths).sum();
    }

    KaplanMeier overall() {
        return survival.get(survival.size() - 1);
    }

    private static final class Gatherer {
        private final Study study;
        private final Map<Profile, Map<Course, double[]>> counts = new HashMap<>();
        private final List<KaplanMeier.Builder> curves;

        Gatherer(Study study) {
            this.study = study;
            curves = Stream.generate(KaplanMeier.Builder::new)
                    .limit(study.ageGroups().size() + 1L)
                    .toList();
        }

        void add(Case patient, FollowUp followUp, Phase phase) {
            Exit exit = Exit.of(followUp);
            Course course =
                    new Course(exit, patient.date().getMonthValue() - 1, patient.calendarYearAfter(followUp.years()));
            counts.computeIfAbsent(
                                    new Profile(patient.year(), patient.age().midpoint(), phase),
                                    absent -> new HashMap<>())
                            .computeIfAbsent(course, absent -> new double[1])[0] +=
                    patient.count();
            curves.get(study.ageGroupOf(patient.age().from())).add(followUp.years(), exit.isDeath(), patient.count());
            curves.get(curves.size() - 1).add(followUp.years(), exit.isDeath(), patient.count());
        }

        Patients build() {
            List<Group> groups = new ArrayList<>();
            new TreeMap<>(counts)
                    .forEach((profile, courses) -> groups.add(new Group(
                            profile,
                            courses.entrySet().stream()
                                    .sorted(Map.Entry.comparingByKey(Course.ORDER))
                                    .map(entry -> new Tally(entry.getKey(), entry.getValue()[0]))
                                    .toList())));
            return new Patients(
                    List.copyOf(groups),
                    curves.stream().map(KaplanMeier.Builder::build).toList());
        }
    }
}
