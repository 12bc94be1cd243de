package org.sojourn.analysis.incidence.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;

/** What was seen in one cell. */
public record Observation(Cell cell, Count count) {
    /** Every cell with person-years in some years, for each of {@link Study#stagesAndAll()}. */
    public static List<List<Observation>> byStage(Registry registry, Schedule schedule, Range years) {
        Population population = requireNonNull(registry.population(), "incidence needs a population");
        CellTable personYears = CellTable.personYears(population, schedule, years);
        List<Cell> cells = personYears.cells();
        return CellTable.cases(registry, population, schedule, years).stream()
                .map(cases -> cells.stream()
                        .map(cell -> new Observation(cell, new Count(cases.get(cell), personYears.get(cell))))
                        .toList())
                .toList();
    }
}
