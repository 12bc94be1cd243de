package org.sojourn.analysis.lifetime;

import static org.sojourn.text.Message.say;

import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.lifetime.model.LifetimeSettings.Costs;
import org.sojourn.config.Bounds;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.config.ValueType;

/** Reads {@code lifetime.costs}. */
final class CostKeys {
    private static final Key<Double> INVITATION = costKey("invitation", "Of each invitation");
    private static final Key<Double> SCREEN =
            costKey("screen", "Of each screen").required();
    private static final Key<Double> FALSE_ALARM = costKey("falseAlarm", "Of each false alarm; needs `recall`");
    private static final Key<Double> EARLY_CASE = costKey("earlyCase", "Of each early diagnosis");
    private static final Key<Double> LATE_CASE = costKey("lateCase", "Of each late diagnosis");
    private static final Key<Double> DEATH = costKey("death", "Of each death from the disease");
    private static final Key<String> CURRENCY =
            Key.of("currency", ValueType.TEXT, "Shown beside costs").byDefault("none");
    static final Key<Setting> COSTS = Key.section(
                    "costs",
                    "The cost of each `invitation`, `screen`, `falseAlarm`, `earlyCase`, `lateCase` and `death`, and their `currency`. Any but `screen` may be left out, and is then 0",
                    INVITATION,
                    SCREEN,
                    FALSE_ALARM,
                    EARLY_CASE,
                    LATE_CASE,
                    DEATH,
                    CURRENCY)
            .byDefault("none");

    private CostKeys() {}

    private static Key<Double> costKey(String name, String meaning) {
        return Key.of(
                        name,
                        ValueType.number(
                                say("lifetime.key.cost"), Bounds.from(0).atMost(1e15)),
                        meaning)
                .orElse(0.0);
    }

    static @Nullable Costs read(Setting section, boolean withRecall) {
        if (!section.isPresent()) {
            return null;
        }
        Costs costs = new Costs(
                section.read(INVITATION),
                section.read(SCREEN),
                section.read(FALSE_ALARM),
                section.read(EARLY_CASE),
                section.read(LATE_CASE),
                section.read(DEATH),
                section.read(CURRENCY, ""));
        if (costs.falseAlarm() > 0 && !withRecall) {
            section.get(FALSE_ALARM).reject(say("lifetime.key.needsRecall"));
        }
        section.get(SCREEN).required(say("lifetime.key.giveScreenCost"));
        return costs;
    }
}
