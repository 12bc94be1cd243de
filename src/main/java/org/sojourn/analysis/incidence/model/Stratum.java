package org.sojourn.analysis.incidence.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.programme.Component;
import org.sojourn.registry.Range;

/** A programme component within an age group: the unit that has a relative risk. */
public record Stratum(Component component, Range ageGroup) {
    /** Every stratum, by component and then age. */
    public static List<Stratum> all(List<Range> ageGroups) {
        return Component.ALL.stream()
                .flatMap(component -> ageGroups.stream().map(group -> new Stratum(component, group)))
                .toList();
    }

    public static Stratum of(Cell cell, List<Range> ageGroups) {
        return new Stratum(
                cell.component(),
                ageGroups.get(Range.indexOf(ageGroups, cell.age().from())));
    }

    public boolean isInvited() {
        return component != Component.NOT_INVITED;
    }

    /** The uninvited of the same ages. */
    public Stratum reference() {
        return new Stratum(Component.NOT_INVITED, ageGroup);
    }

    boolean holds(Cell cell) {
        return cell.component() == component && ageGroup.contains(cell.age().from());
    }

    /** Written out, since every row of every fit asks, and a record's own is slow in a short run. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stratum that && component == that.component && ageGroup.compareTo(that.ageGroup) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * ageGroup.from() + component.number();
    }

    /** Its name as a level of the design: the component's number and the ages, such as 1:50-59. */
    public String level() {
        return component.number() + ":" + ageGroup;
    }
}
