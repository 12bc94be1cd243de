package org.sojourn.simulate.tumours;

import java.util.List;
import java.util.function.Consumer;
import org.sojourn.registry.Cases;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;

/** Draws any number of registries from one country in one world. Immutable, so threads may share it. */
public final class TumourRegistry {
    public static final Study STUDY = new Study(
            TumourCountry.AGES,
            List.of(new Range(40, 49), new Range(50, 59), new Range(60, 69), new Range(70, 79)),
            TumourCountry.YEARS,
            TumourCase.FOLLOW_UP_END,
            null,
            List.of("localised", "non-localised"));

    private final TumourWorld world;
    private final TumourCountry country;
    private final Population population;
    private final Invitations invitations;
    private final LifeTable lifeTable = TumourCountry.lifeTable();

    public TumourRegistry(TumourWorld world, TumourCountry country) {
        this.world = world;
        this.country = country;
        population = country.population();
        invitations = new Invitations(country.invitations(), STUDY.years().to());
    }

    /** The cases are those that the files hold for the same seed. */
    public Registry draw(long seed) {
        Cases.Builder cases = new Cases.Builder();
        drawCases(seed, found -> cases.add(found.toCase()));
        return new Registry(STUDY, country.areas(), cases.build(), population, invitations, lifeTable);
    }

    /** Hands over the cases one at a time, each with its mode of detection and its round. */
    public void drawCases(long seed, Consumer<TumourCase> sink) {
        drawCourses(seed, found -> {
            if (STUDY.years().contains(found.course().year())
                    && STUDY.ages().contains(found.course().age())) {
                sink.accept(found);
            }
        });
    }

    /** The same with the diagnoses outside the registry's years and ages, since those people are screened no more. */
    public void drawCourses(long seed, Consumer<TumourCase> sink) {
        for (int area = 0; area < country.areaCount(); area++) {
            for (Generation generation : country.generations()) {
                int place = area;
                int born = generation.birthYear();
                Offers offers = country.offers(area, born);
                Tumour.grow(
                        world,
                        generation,
                        country.people(area, born) * country.risk(area),
                        Math.min(STUDY.ages().to(), STUDY.years().to() - born),
                        Luck.key(Luck.key(Luck.key(seed, 0), area), born),
                        tumour -> {
                            TumourCourse course = tumour.live(offers);
                            if (course != null && course.year() <= STUDY.years().to()) {
                                sink.accept(new TumourCase(place, course));
                            }
                        });
            }
        }
    }

    public TumourWorld world() {
        return world;
    }

    public TumourCountry country() {
        return country;
    }

    Population population() {
        return population;
    }
}
