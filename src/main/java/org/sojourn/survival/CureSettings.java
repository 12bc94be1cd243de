package org.sojourn.survival;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.stats.Distribution;

/**
 * The cure model's form.
 *
 * @param distribution the one used downstream; null to take each stage's lowest AIC among the identified fits
 * @param profileYear the year of diagnosis for which cure fractions are reported
 * @param profileAges the ages at diagnosis for which they are reported
 */
public record CureSettings(
        @Nullable Distribution distribution,
        List<CureTerm> cured,
        List<CureTerm> mean,
        List<CureTerm> shape,
        int profileYear,
        List<Integer> profileAges) {
    Map<CurePart, List<CureTerm>> terms() {
        return new EnumMap<>(Map.of(CurePart.CURED, cured, CurePart.MEAN, mean, CurePart.SHAPE, shape));
    }
}
