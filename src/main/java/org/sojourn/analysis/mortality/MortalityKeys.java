package org.sojourn.analysis.mortality;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.mortality.model.MortalitySettings;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Need;
import org.sojourn.config.Setting;
import org.sojourn.registry.Study;

/** Reads {@code mortality}, which runs wherever {@code projection} and {@code cure} both do. */
public final class MortalityKeys {
    public static final Key<Setting> SECTION = Key.section("mortality", "");

    private static final double SUM_TOLERANCE = 1e-6;

    private MortalityKeys() {}

    static @Nullable MortalitySettings read(Setting section, boolean runs, Context context) {
        MortalitySettings settings = new MortalitySettings(
                section.get("survivalTrend").choice(MortalitySettings.SurvivalTrend.EXTRAPOLATED),
                shares(section.get("unknownStageShares"), context.study()),
                section.get("earlierDiagnoses").isTrue());
        if (runs && settings.earlierDiagnoses()) {
            context.require(section, "from before the study", Need.EARLIER_CASES);
        }
        if (runs) {
            context.require(
                    section,
                    "for deaths from other causes and the weights for unknown stage. Mortality is"
                            + " projected wherever projection and cure are both present",
                    Need.LIFE_TABLE);
            return settings;
        }
        if (section.isPresent()) {
            section.reject("needs both a projection and a cure section. Add them, even empty.");
        }
        return null;
    }

    private static @Nullable List<Double> shares(Setting listed, @Nullable Study study) {
        if (!listed.isPresent() || study == null) {
            return null;
        }
        if (!study.hasStages()) {
            listed.reject("needs study.stages.");
            return null;
        }
        List<Double> shares = new ArrayList<>();
        for (String stage : study.stages()) {
            Double share = listed.get(stage).number("a fraction from 0 to 1", value -> value >= 0 && value <= 1);
            shares.add(share == null ? 0 : share);
        }
        double sum = shares.stream().mapToDouble(Double::doubleValue).sum();
        if (listed.isSound() && Math.abs(sum - 1) > SUM_TOLERANCE) {
            listed.reject(String.format(
                    Locale.ROOT, "must sum to 1 over %s, but sum to %.6f.", String.join(", ", study.stages()), sum));
        }
        return List.copyOf(shares);
    }
}
