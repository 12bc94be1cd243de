package org.sojourn.incidence;

import java.util.List;

/** What was seen in one cell. */
public record Observation(Cell cell, Count count) {
    static List<Observation> of(CellTable cases, CellTable personYears) {
        return personYears.cells().stream()
                .map(cell -> new Observation(cell, new Count(cases.get(cell), personYears.get(cell))))
                .toList();
    }
}
