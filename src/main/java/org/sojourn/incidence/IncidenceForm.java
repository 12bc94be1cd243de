package org.sojourn.incidence;

import java.util.List;
import org.sojourn.registry.Range;
import org.sojourn.stats.Design;

/**
 * The terms of an incidence model: log rate = intercept + year + polynomial(age) + region + age group + d[component,
 * age group]. Year and age are counted in decades from {@link #centreYear()} and {@link #centreAge()}.
 */
public record IncidenceForm(int centreYear, int centreAge, List<Range> ageGroups, List<String> regions, int ageDegree) {
    public static final String YEAR = "year";
    public static final String AGE = "age";
    public static final String REGION = "region";
    public static final String AGE_GROUP = "age_group";
    public static final String COMPONENT = "component";

    static final double DECADE = 10;

    /** All terms but the programme's. */
    Design.Builder<Cell> background(List<Cell> cells) {
        return Design.over(cells)
                .linear(YEAR, cell -> (cell.year() - centreYear) / DECADE)
                .categorical(REGION, regions, Cell::region)
                .categorical(
                        AGE_GROUP,
                        ageGroups,
                        cell -> Range.indexOf(ageGroups, cell.age().from()))
                .powers(AGE, 1, ageDegree, cell -> (cell.age().midpoint() - centreAge) / DECADE);
    }
}
