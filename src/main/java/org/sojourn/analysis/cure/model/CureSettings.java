package org.sojourn.analysis.cure.model;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Study;
import org.sojourn.stats.Distribution;

/**
 * The cure model's form.
 *
 * @param distribution the one used downstream; null to take each stage's lowest AIC among the identified fits
 * @param profileYear the year of diagnosis for which cure fractions are reported
 * @param profileAges the ages at diagnosis for which they are reported
 * @param relative whether survival is relative to the life table's, so that no cause of death is needed
 */
public record CureSettings(
        @Nullable Distribution distribution,
        List<CureTerm> cured,
        List<CureTerm> mean,
        List<CureTerm> shape,
        int profileYear,
        List<Integer> profileAges,
        Timing timing,
        boolean relative) {
    public static final Distribution DEFAULT_DISTRIBUTION = Distribution.GAMMA;
    public static final List<CureTerm> DEFAULT_CURED = List.of(CureTerm.AGE_GROUP, CureTerm.INVITATION);
    public static final List<CureTerm> DEFAULT_MEAN =
            List.of(CureTerm.YEAR, CureTerm.AGE, CureTerm.AGE_GROUP, CureTerm.PHASE);
    public static final List<CureTerm> DEFAULT_SHAPE = DEFAULT_CURED;

    /** How finely the time of an exit counts. */
    public enum Timing {
        MONTHLY,
        EXACT
    }

    /** The papers' form. */
    public static CureSettings byDefault(Study study) {
        return new CureSettings(
                DEFAULT_DISTRIBUTION,
                DEFAULT_CURED,
                DEFAULT_MEAN,
                DEFAULT_SHAPE,
                study.centreYear(),
                List.of(),
                Timing.MONTHLY,
                false);
    }

    public Map<CurePart, List<CureTerm>> terms() {
        return new EnumMap<>(Map.of(CurePart.CURED, cured, CurePart.MEAN, mean, CurePart.SHAPE, shape));
    }

    CureSettings monthly() {
        return new CureSettings(distribution, cured, mean, shape, profileYear, profileAges, Timing.MONTHLY, relative);
    }

    public CureSettings withoutProgramme() {
        UnaryOperator<List<CureTerm>> fewer = terms -> terms.stream()
                .filter(term -> term != CureTerm.PHASE && term != CureTerm.INVITATION)
                .toList();
        return new CureSettings(
                distribution,
                fewer.apply(cured),
                fewer.apply(mean),
                fewer.apply(shape),
                profileYear,
                profileAges,
                timing,
                relative);
    }
}
