package org.sojourn.simulate.tumours;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.programme.Programme;

/**
 * What a programme does for 1,000 people from 40 to the end of their lives, against no screening. They meet the
 * incidence, treatment and death rates of the registry's last year throughout.
 *
 * @param overdiagnosed those diagnosed who otherwise never would have been
 */
public record TrueLifetime(
        Programme programme,
        double screens,
        double falseAlarms,
        double screenDetected,
        double overdiagnosed,
        double deathsAverted,
        double lifeYearsGained) {
    private static final double PER = 1_000;
    private static final long KEY = Luck.key(0, 2);

    /** Lives so many people through under each programme, whose ages must lie within 40-100. */
    public static List<TrueLifetime> of(TumourWorld world, List<Programme> programmes, double people) {
        Generation generation = Generation.heldAt(TumourCountry.YEARS.to());
        List<Tally> tallies = programmes.stream()
                .map(programme -> new Tally(programme, generation, people))
                .toList();
        Tumour.grow(world, generation, people, Generation.LAST_AGE, KEY, tumour -> {
            TumourCourse unscreened = tumour.live(Offers.NONE);
            tallies.forEach(tally -> tally.add(tumour.live(tally.offers), unscreened));
        });
        return tallies.stream().map(tally -> tally.times(PER / people)).toList();
    }

    /** Whether people are followed at all of a programme's ages. */
    public static boolean covers(Programme programme) {
        return programme.ages().from() >= Generation.FIRST_AGE
                && programme.ages().to() <= Generation.LAST_AGE;
    }

    private static final class Tally {
        private final Programme programme;
        private final Offers offers;
        private double screens;
        private double falseAlarms;
        private double screenDetected;
        private double overdiagnosed;
        private double deathsAverted;
        private double lifeYearsGained;

        /** Starts from the screens expected if nobody had a tumour. */
        Tally(Programme programme, Generation generation, double people) {
            if (!covers(programme)) {
                throw new IllegalArgumentException("nobody is followed at some of the ages " + programme.ages());
            }
            this.programme = programme;
            offers = Offers.of(programme);
            double neverYet = 1;
            for (int round = 1; round <= offers.count(); round++) {
                double attending = people
                        * generation.personYears(offers.age(round))
                        * (1 - TumourWorld.NEVER_ATTEND)
                        * TumourWorld.OTHERS_ATTEND;
                screens += attending;
                falseAlarms +=
                        attending * (neverYet * TumourWorld.FIRST_RECALL + (1 - neverYet) * TumourWorld.LATER_RECALL);
                neverYet *= 1 - TumourWorld.OTHERS_ATTEND;
            }
        }

        void add(@Nullable TumourCourse course, @Nullable TumourCourse unscreened) {
            if (course == null) {
                return;
            }
            takeOffLaterScreens(course);
            if (course.route() != TumourCourse.Route.SCREEN) {
                return;
            }
            screenDetected++;
            falseAlarms -= recall(course.screens());
            if (unscreened == null) {
                overdiagnosed++;
            } else {
                deathsAverted += (unscreened.diesOfCancer() ? 1 : 0) - (course.diesOfCancer() ? 1 : 0);
                lifeYearsGained += course.death() - unscreened.death();
            }
        }

        /** Nobody is screened after a diagnosis. */
        private void takeOffLaterScreens(TumourCourse course) {
            Tumour tumour = course.tumour();
            int attended = course.screens();
            for (int round = course.round() + 1; round <= offers.count(); round++) {
                int age = offers.age(round);
                if (tumour.invitedAt(age) < tumour.otherDeath() && tumour.attends(age)) {
                    screens--;
                    falseAlarms -= recall(++attended);
                }
            }
        }

        private static double recall(int screen) {
            return screen == 1 ? TumourWorld.FIRST_RECALL : TumourWorld.LATER_RECALL;
        }

        TrueLifetime times(double factor) {
            return new TrueLifetime(
                    programme,
                    factor * screens,
                    factor * falseAlarms,
                    factor * screenDetected,
                    factor * overdiagnosed,
                    factor * deathsAverted,
                    factor * lifeYearsGained);
        }
    }
}
