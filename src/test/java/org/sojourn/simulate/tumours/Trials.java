package org.sojourn.simulate.tumours;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Estimate;

/** A study's estimates from many registries, each beside its truth. */
final class Trials {
    static final Confidence LEVEL = new Confidence(0.95);

    private final Map<String, List<Trial>> byQuantity = new LinkedHashMap<>();

    private record Trial(Estimate found, double truth) {
        boolean covers() {
            return found.lower() <= truth && truth <= found.upper();
        }
    }

    void note(String name, Estimate found, double truth) {
        byQuantity.computeIfAbsent(name, absent -> new ArrayList<>()).add(new Trial(found, truth));
    }

    void print() {
        System.out.println("| Quantity | Registries | Truth | Mean | SD | Half-width / 1.96 | Covered, % |");
        byQuantity.forEach((name, all) -> {
            double[] values =
                    all.stream().mapToDouble(trial -> trial.found().value()).toArray();
            double widths = all.stream()
                    .mapToDouble(trial -> trial.found().upper() - trial.found().lower())
                    .sum();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.4f | %.4f | %.4f | %.4f | %.1f |%n",
                    name,
                    all.size(),
                    all.get(0).truth(),
                    StatUtils.mean(values),
                    Math.sqrt(StatUtils.variance(values)),
                    widths / all.size() / (2 * LEVEL.z()),
                    100.0 * all.stream().filter(Trial::covers).count() / all.size());
        });
    }
}
