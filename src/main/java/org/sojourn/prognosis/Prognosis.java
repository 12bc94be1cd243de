package org.sojourn.prognosis;

import java.util.List;
import org.sojourn.registry.Registry;
import org.sojourn.stats.Confidence;

/** The fitted prognostic models. */
public record Prognosis() {
    public static Prognosis fit(Registry registry, PrognosisSettings settings, Confidence confidence) {
        return new Prognosis();
    }

    /** Why each model that could not be fitted was not. */
    public List<String> failures() {
        return List.of();
    }
}
