package org.sojourn.analysis.mortality;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.mortality.model.MortalitySettings;
import org.sojourn.analysis.mortality.model.MortalitySettings.SurvivalTrend;
import org.sojourn.config.Bounds;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Need;
import org.sojourn.config.Setting;
import org.sojourn.config.ValueType;
import org.sojourn.registry.Study;
import org.sojourn.report.Numbers;

/** Reads {@code mortality}, which runs wherever {@code projection} and {@code cure} both do. */
final class MortalityKeys {
    private static final ValueType<Double> SHARE = ValueType.number(say("mortality.key.fraction"), Bounds.FRACTION);

    private static final Key<SurvivalTrend> SURVIVAL_TREND = Key.of(
                    "survivalTrend",
                    ValueType.choice(SurvivalTrend.class),
                    "What becomes of the trend in survival after the study: `extrapolated` continues it, `damped` slows it by a tenth each year, and `frozen` ends it. [How each forecast real deaths](validation.md#the-trend-in-survival)")
            .orElse(SurvivalTrend.EXTRAPOLATED);
    private static final Key<Setting> UNKNOWN_STAGE_SHARES = Key.of(
                    "unknownStageShares",
                    SHARE.byName(),
                    "Each stage group's share of unknown stage, such as `{localised: 0.75, non-localised: 0.25}`. They sum to 1; a stage not named has 0")
            .byDefault("estimated");
    static final Key<Boolean> EARLIER_DIAGNOSES = Key.of(
                    "earlierDiagnoses",
                    ValueType.FLAG,
                    "Adds total mortality, from the cases on file diagnosed before the study")
            .orElse(false);

    static final Key<Setting> SECTION = Key.section(
            "mortality",
            "Projects deaths. Runs wherever `projection` and `cure` are both present",
            SURVIVAL_TREND,
            UNKNOWN_STAGE_SHARES,
            EARLIER_DIAGNOSES);

    private static final double SUM_TOLERANCE = 1e-6;

    private MortalityKeys() {}

    static @Nullable MortalitySettings read(Setting section, boolean runs, Context context) {
        MortalitySettings settings = new MortalitySettings(
                section.read(SURVIVAL_TREND),
                shares(section.get(UNKNOWN_STAGE_SHARES), context.study()),
                section.read(EARLIER_DIAGNOSES));
        if (runs && settings.earlierDiagnoses()) {
            context.require(section, say("mortality.key.fromBefore"), Need.EARLIER_CASES);
        }
        if (runs) {
            context.require(section, say("mortality.key.forLifeTable"), Need.LIFE_TABLE);
            return settings;
        }
        if (section.isPresent()) {
            section.reject(say("mortality.key.needsBoth"));
        }
        return null;
    }

    private static @Nullable List<Double> shares(Setting listed, @Nullable Study study) {
        if (!listed.isPresent() || study == null) {
            return null;
        }
        if (!study.hasStages()) {
            listed.reject(say("mortality.key.needsStages"));
            return null;
        }
        List<Double> shares = new ArrayList<>();
        for (String stage : study.stages()) {
            Double share = listed.get(stage).as(SHARE);
            shares.add(share == null ? 0 : share);
        }
        double sum = shares.stream().mapToDouble(Double::doubleValue).sum();
        if (listed.isSound() && Math.abs(sum - 1) > SUM_TOLERANCE) {
            listed.reject(say("mortality.key.sum", String.join(", ", study.stages()), Numbers.fixed(sum, 6)));
        }
        return List.copyOf(shares);
    }
}
