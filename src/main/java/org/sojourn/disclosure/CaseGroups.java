package org.sojourn.disclosure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sojourn.programme.Component;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;

/** The study's cases as one population, so that the counts of all its tables are audited together. */
public final class CaseGroups {
    private final Disclosure disclosure;
    private final Study study;
    private final List<Kind> kinds = new ArrayList<>();
    private final double[] sizes;

    /**
     * Cases that no table tells apart.
     *
     * @param status null where they have no follow-up
     * @param deathYear 0 for the living
     */
    public record Kind(
            int stage,
            int year,
            Range age,
            Component component,
            int region,
            @Nullable Status status,
            int deathYear) {
        public boolean isDead() {
            return status != null && status.isDeath();
        }

        /** Of the disease, or with {@code anyCause} of anything. */
        public boolean died(boolean anyCause) {
            return anyCause ? isDead() : status == Status.CANCER;
        }

        public int ageAtDeath() {
            return Math.min(Range.OPEN, (int) age.midpoint() + deathYear - year);
        }
    }

    public CaseGroups(Disclosure disclosure, Registry registry, @Nullable Programme programme) {
        this.disclosure = disclosure;
        study = registry.study();
        Map<Kind, Double> counts = new LinkedHashMap<>();
        if (disclosure.isActive()) {
            Schedule schedule = Schedule.observed(registry, programme);
            Population population = registry.population();
            for (Case found : registry.cases()) {
                FollowUp followUp = found.followUp();
                counts.merge(
                        new Kind(
                                found.stage(),
                                found.year(),
                                found.age(),
                                schedule.component(found),
                                population == null ? 0 : population.regionOf(found.area()),
                                followUp == null ? null : followUp.status(),
                                followUp != null && followUp.status().isDeath()
                                        ? found.calendarYearAfter(followUp.years())
                                        : 0),
                        (double) found.count(),
                        Double::sum);
            }
        }
        kinds.addAll(counts.keySet());
        sizes = counts.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /**
     * Whether the number of some cases must be hidden.
     *
     * @param stage a stage group, {@link Study#ALL}, or any other name for those of unknown stage
     */
    public boolean hides(String stage, Predicate<Kind> counted) {
        if (!disclosure.isActive()) {
            return false;
        }
        if (stage.equals(Study.ALL)) {
            // All cases less the stage groups are those of unknown stage, so a small number of them is a secret too.
            Group unknown = group(counted.and(kind -> kind.stage() == Case.UNKNOWN_STAGE));
            if (disclosure.isSmall(unknown.size())) {
                disclosure.hides(unknown);
            }
            return disclosure.hides(group(counted));
        }
        int index = study.stages().indexOf(stage);
        return disclosure.hides(
                group(kind -> kind.stage() == (index < 0 ? Case.UNKNOWN_STAGE : index) && counted.test(kind)));
    }

    /** The cases of one stratum. */
    public boolean hides(String stage, Component component, Range ages) {
        return hides(stage, kind -> kind.component() == component && ages.contains(kind.age()));
    }

    /** As tables name it. */
    public String ageGroupOf(Kind kind) {
        return study.ageGroups().get(study.ageGroupOf(kind.age().from())).toString();
    }

    private Group group(Predicate<Kind> counted) {
        BitSet cells = new BitSet();
        for (int kind = 0; kind < kinds.size(); kind++) {
            if (counted.test(kinds.get(kind))) {
                cells.set(kind);
            }
        }
        return new Group("cases", cells, sizes);
    }
}
