package org.sojourn.analysis.prevention.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;

/**
 * Deaths from the disease, by age at death and at diagnosis or first detectability.
 *
 * @param ageGroups the groups of age at death, in order and without overlap
 */
public record DeathRecords(List<Range> ageGroups, List<Deaths> deaths) {
    /**
     * Deaths alike in their ages. With neither a detectable age nor an age at diagnosis, they were in no screened band.
     *
     * @param ageGroup at death
     */
    public record Deaths(
            Range ageGroup,
            @Nullable Range detectableAge,
            @Nullable Double ageAtDiagnosis,
            long count) {}

    public boolean byAgeAtDiagnosis() {
        return deaths.stream().anyMatch(group -> group.ageAtDiagnosis() != null);
    }
}
