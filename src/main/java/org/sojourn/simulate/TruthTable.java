package org.sojourn.simulate;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sojourn.programme.Component;
import org.sojourn.programme.Phase;
import org.sojourn.registry.Range;

/** Writes a synthetic registry's true values as one long table. */
final class TruthTable {
    /** Women simulated for each one expected at the published size, whatever the registry's own. */
    private static final double MULTIPLE = 200;

    private static final MathContext DIGITS = new MathContext(6);

    private final SyntheticRegistry source;
    private final CsvWriter csv;

    /** What tells the values of a quantity apart. Each quantity leaves the others empty. */
    private enum Key {
        SCENARIO,
        YEAR,
        AGE,
        AGE_GROUP,
        COMPONENT,
        PHASE,
        FROM
    }

    TruthTable(SyntheticRegistry source, CsvWriter csv) {
        this.source = source;
        this.csv = csv;
    }

    void write() {
        List<String> header = new ArrayList<>(List.of("quantity", "stage"));
        Arrays.stream(Key.values()).forEach(key -> header.add(key.name().toLowerCase(Locale.ROOT)));
        header.add("value");
        csv.writeRecord(header);
        for (TrueStage stage : source.stages()) {
            row("weight", stage.name(), Map.of(), stage.weight());
            row("incidence_trend", stage.name(), Map.of(), stage.incidence().yearlyTrend());
            row("survival_trend", stage.name(), Map.of(), stage.survival().yearlyTrend());
            ratios(stage);
            profiles(stage.name(), stage.survival());
        }
        outcomes(source.expected(MULTIPLE / source.scale(), SyntheticRegistry.DEFAULT_SEED));
    }

    private void ratios(TrueStage stage) {
        List<Range> groups = source.study().ageGroups();
        for (int group = 0; group < groups.size(); group++) {
            for (Component component : Component.ALL.subList(1, Component.ALL.size())) {
                row(
                        "relative_risk",
                        stage.name(),
                        Map.of(Key.AGE_GROUP, groups.get(group), Key.COMPONENT, component.number()),
                        stage.incidence().relativeRisk(component, group));
            }
            for (int from : stage.otherCause().periodStarts()) {
                row(
                        "other_cause_ratio",
                        stage.name(),
                        Map.of(Key.AGE_GROUP, groups.get(group), Key.FROM, from),
                        stage.otherCause().ratio(group, from));
            }
        }
    }

    private void profiles(String stage, TrueSurvival survival) {
        int year = survival.profileYear();
        for (int age : survival.profileAges()) {
            for (Phase phase : Phase.ALL) {
                Map<Key, Object> keys = Map.of(Key.YEAR, year, Key.AGE, age, Key.PHASE, phase);
                row("cured", stage, keys, survival.cured(age, phase));
                row("mean_survival", stage, keys, survival.meanSurvival(year, age, phase));
                row("shape", stage, keys, survival.shape(age, phase));
            }
        }
    }

    private void outcomes(ExpectedOutcomes expected) {
        for (String scenario : expected.scenarios()) {
            for (String stage : source.study().stagesAndAll()) {
                for (int year : expected.years().values()) {
                    Map<Key, Object> keys = Map.of(Key.SCENARIO, scenario, Key.YEAR, year);
                    row("cases", stage, keys, expected.cases(scenario, stage, year));
                    row("deaths", stage, keys, expected.deaths(scenario, stage, year));
                    row("deaths_error", stage, keys, expected.deathsError(scenario, stage, year));
                }
            }
        }
    }

    private void row(String quantity, String stage, Map<Key, Object> keys, double value) {
        List<String> cells = new ArrayList<>(List.of(quantity, stage));
        Arrays.stream(Key.values())
                .forEach(key -> cells.add(keys.getOrDefault(key, "").toString()));
        cells.add(RegistryFiles.plain(BigDecimal.valueOf(value).round(DIGITS).doubleValue()));
        csv.writeRecord(cells);
    }
}
