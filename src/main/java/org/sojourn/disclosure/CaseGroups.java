package org.sojourn.disclosure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sojourn.disclosure.CaseFilter.Trait;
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
    private static final Set<Trait> OF_DEATH = Set.of(Trait.STATUS, Trait.DEATH_YEAR, Trait.AGE_AT_DEATH);

    private final Disclosure disclosure;
    private final Study study;
    private final List<Kind> kinds;
    private final double[] sizes;

    /** For each trait, the kinds that have each of its values. */
    private final Map<Trait, Collection<BitSet>> alike = new EnumMap<>(Trait.class);

    /** The two drafts, and many tables, ask about the same cases. */
    private final Map<BitSet, Group> known = new HashMap<>();

    /** Those asked for as diagnoses, though all of them may have died. */
    private final Set<Group> diagnoses = new HashSet<>();

    /**
     * Cases that no table tells apart.
     *
     * @param status null where they have no follow-up
     * @param deathYear 0 for the living
     */
    record Kind(
            int stage,
            int year,
            Range age,
            Component component,
            int region,
            @Nullable Status status,
            int deathYear) {
        int ageAtDeath() {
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
        // The audit is quicker where a group's kinds lie together.
        List<Map.Entry<Kind, Double>> sorted = new ArrayList<>(counts.entrySet());
        sorted.sort(Comparator.comparingLong(entry -> place(entry.getKey())));
        kinds = sorted.stream().map(Map.Entry::getKey).toList();
        sizes = sorted.stream().mapToDouble(Map.Entry::getValue).toArray();
    }

    private static long place(Kind kind) {
        return ((long) kind.stage() << 32) + (kind.deathYear() << 16) + kind.year();
    }

    /**
     * Whether the number of some cases must be hidden.
     *
     * @param stage a stage group, {@link Study#ALL}, or any other name for those of unknown stage
     */
    public boolean hides(String stage, CaseFilter counted) {
        if (!disclosure.isActive()) {
            return false;
        }
        if (stage.equals(Study.ALL)) {
            // All cases less the stage groups are those of unknown stage, so a small number of them is a secret too.
            Group unknown = group(counted.stage(Case.UNKNOWN_STAGE));
            if (disclosure.isSmall(unknown.size())) {
                disclosure.hides(unknown);
            }
            return disclosure.hides(group(counted));
        }
        int index = study.stages().indexOf(stage);
        return disclosure.hides(group(counted.stage(index < 0 ? Case.UNKNOWN_STAGE : index)));
    }

    /** The cases of one stratum. */
    public boolean hides(String stage, Component component, Range ages) {
        return hides(stage, CaseFilter.ALL.component(component::equals).age(ages::contains));
    }

    /** The cases of an age group, as tables name it. */
    public CaseFilter inAgeGroup(String name) {
        return CaseFilter.ALL.age(age ->
                study.ageGroups().get(study.ageGroupOf(age.from())).toString().equals(name));
    }

    /** All the cases of known stage. */
    Group staged() {
        return group(CaseFilter.ALL.staged());
    }

    /** Cuts a group down to the diagnoses up to one year, and a group of the dead also to the deaths up to another. */
    UnaryOperator<Group> upTo(int lastDiagnosis, int lastDeath) {
        BitSet living = new BitSet();
        BitSet laterCases = new BitSet();
        BitSet laterDeaths = new BitSet();
        for (int at = 0; at < kinds.size(); at++) {
            Kind kind = kinds.get(at);
            living.set(at, kind.deathYear() == 0);
            laterCases.set(at, kind.year() > lastDiagnosis);
            laterDeaths.set(at, kind.year() > lastDiagnosis || kind.deathYear() > lastDeath);
        }
        Group newCases = new Group("cases", laterCases, sizes);
        Group newDeaths = newCases.with(laterDeaths);
        return group -> {
            Group later = diagnoses.contains(group) || group.cells().intersects(living) ? newCases : newDeaths;
            return group.universe().equals(later.universe()) && group.shared(later) > 0 ? group.without(later) : group;
        };
    }

    private Group group(CaseFilter counted) {
        BitSet cells = new BitSet(kinds.size());
        cells.set(0, kinds.size());
        for (CaseFilter.Condition condition : counted.conditions()) {
            BitSet meeting = new BitSet(kinds.size());
            for (BitSet same : alike.computeIfAbsent(condition.trait(), this::split)) {
                if (condition.test().test(kinds.get(same.length() - 1))) {
                    meeting.or(same);
                }
            }
            cells.and(meeting);
        }
        Group group = known.computeIfAbsent(cells, absent -> new Group("cases", cells, sizes));
        if (counted.conditions().stream().noneMatch(condition -> OF_DEATH.contains(condition.trait()))) {
            diagnoses.add(group);
        }
        return group;
    }

    private Collection<BitSet> split(Trait trait) {
        Map<@Nullable Object, BitSet> byValue = new HashMap<>();
        for (int kind = 0; kind < kinds.size(); kind++) {
            byValue.computeIfAbsent(trait.of(kinds.get(kind)), absent -> new BitSet())
                    .set(kind);
        }
        return byValue.values();
    }
}
