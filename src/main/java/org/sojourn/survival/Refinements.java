package org.sojourn.survival;

import java.util.List;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Registry;

/**
 * What an analysis of survival took into account beyond the plain method.
 *
 * @param strata the life table's further columns
 */
public record Refinements(boolean delayedEntry, boolean exactAge, List<String> strata) {
    public static Refinements of(Registry registry) {
        LifeTable table = registry.lifeTable();
        return new Refinements(
                registry.cases().hasDelayedEntry(),
                registry.study().exactAge(),
                table == null ? List.of() : table.strata().columns());
    }
}
