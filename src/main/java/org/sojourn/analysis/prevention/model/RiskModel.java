package org.sojourn.analysis.prevention.model;

import java.util.List;
import java.util.Optional;
import org.sojourn.registry.Range;
import org.sojourn.stats.Estimate;

/**
 * What screening at each age is assumed to do to the risk of dying of the disease.
 *
 * @param bands in order and without overlap
 */
public record RiskModel(String name, List<Band> bands) {
    public static final int USUAL_DELAY = 5;

    /** The four models of Cox's evaluation of breast screening in New Zealand. */
    public static final List<RiskModel> PUBLISHED = List.of(
            published("Model 1", 0.9, 10, 0.95, 10),
            published("Model 2", 0.9, 10, 0.76, USUAL_DELAY),
            published("Model 3", 0.84, 10, 0.76, USUAL_DELAY),
            published("Model 4", 0.84, USUAL_DELAY, 0.76, USUAL_DELAY));

    /**
     * Screening at some ages.
     *
     * @param risk the relative risk of death, with its 95% limits where they are known
     * @param delay the years before deaths begin to be prevented
     */
    public record Band(Range ages, Estimate risk, int delay) {}

    private static RiskModel published(String name, double riskAt40, int delayAt40, double riskAt50, int delayAt50) {
        return new RiskModel(
                name,
                List.of(
                        fiveYears(40, riskAt40, delayAt40),
                        fiveYears(45, riskAt40, delayAt40),
                        fiveYears(50, riskAt50, delayAt50),
                        fiveYears(55, 0.76, USUAL_DELAY),
                        fiveYears(60, 0.68, USUAL_DELAY),
                        fiveYears(65, 0.69, USUAL_DELAY)));
    }

    private static Band fiveYears(int from, double risk, int delay) {
        return new Band(new Range(from, from + 4), Estimate.withoutInterval(risk), delay);
    }

    Optional<Band> bandHolding(Range ages) {
        return bands.stream().filter(band -> band.ages().contains(ages)).findFirst();
    }

    public boolean hasAllLimits() {
        return bands.stream().allMatch(band -> band.risk().hasInterval());
    }

    public boolean hasAnyLimits() {
        return bands.stream().anyMatch(band -> band.risk().hasInterval());
    }
}
