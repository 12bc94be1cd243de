package org.sojourn.analysis.incidence.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.Design;

/**
 * The terms of an incidence model: log rate = intercept + year + polynomial(age) + region + age group + d[component,
 * age group]. Year and age are counted in decades from their centres.
 *
 * @param cohortDegree above 1, the powers of birth cohort from the square up to this are added
 */
public record IncidenceForm(
        int centreYear, int centreAge, List<Range> ageGroups, List<String> regions, int ageDegree, int cohortDegree) {
    public static final String YEAR = "year";
    public static final String AGE = "age";
    public static final String REGION = "region";
    public static final String AGE_GROUP = "age_group";
    public static final String COMPONENT = "component";

    static final double DECADE = 10;

    /** Without powers of age or cohort. */
    public static IncidenceForm of(Study study, List<Range> ageGroups, Population population) {
        return new IncidenceForm(study.centreYear(), study.centreAge(), ageGroups, population.regions(), 0, 1);
    }

    IncidenceForm withDegrees(int age, int cohort) {
        return new IncidenceForm(centreYear, centreAge, ageGroups, regions, age, cohort);
    }

    /** All terms but the programme's. */
    Design.Builder<Cell> background(List<Cell> cells) {
        ToDoubleFunction<Cell> year = cell -> (cell.period().midpoint() - centreYear) / DECADE;
        ToDoubleFunction<Cell> age = cell -> (cell.age().midpoint() - centreAge) / DECADE;
        return Design.over(cells)
                .linear(YEAR, year)
                .categorical(REGION, regions, Cell::region)
                .categorical(
                        AGE_GROUP,
                        ageGroups,
                        cell -> Range.indexOf(ageGroups, cell.age().from()))
                .powers(AGE, 1, ageDegree, age)
                .powers("cohort", 2, cohortDegree, cell -> year.applyAsDouble(cell) - age.applyAsDouble(cell));
    }
}
