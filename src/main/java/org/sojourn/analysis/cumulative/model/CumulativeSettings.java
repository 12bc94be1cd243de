package org.sojourn.analysis.cumulative.model;

import java.util.List;
import org.sojourn.programme.Programme;
import org.sojourn.registry.Range;

/**
 * What to add incidence up over.
 *
 * @param ageGroups ascending and without gaps
 * @param minimumPersonYears an invited cell with fewer leaves the fit and counts as uninvited
 */
public record CumulativeSettings(List<Range> ageGroups, double minimumPersonYears, List<Programme> programmes) {
    public Range ages() {
        return new Range(
                ageGroups.get(0).from(), ageGroups.get(ageGroups.size() - 1).to());
    }
}
