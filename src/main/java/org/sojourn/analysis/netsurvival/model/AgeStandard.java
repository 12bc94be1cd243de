package org.sojourn.analysis.netsurvival.model;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.registry.Range;

/**
 * Weights for classes of age at diagnosis. Only their ratios matter.
 *
 * @param classes ascending; empty where nothing is standardised
 */
public record AgeStandard(Name name, List<AgeClass> classes) {
    private static final List<Range> ICSS_AGES = List.of(
            new Range(0, 44), new Range(45, 54), new Range(55, 64), new Range(65, 74), new Range(75, Range.OPEN));

    // The International Cancer Survival Standards: Corazziari, Quinn and Capocaccia (2004).
    public static final AgeStandard ICSS1 = icss(Name.ICSS1, 7, 12, 23, 29, 29);
    public static final AgeStandard ICSS2 = icss(Name.ICSS2, 28, 17, 21, 20, 14);
    public static final AgeStandard ICSS3 = icss(Name.ICSS3, 60, 10, 10, 10, 10);
    public static final AgeStandard NONE = new AgeStandard(Name.NONE, List.of());

    /** Where the weights come from. */
    public enum Name {
        ICSS1,
        ICSS2,
        ICSS3,
        NONE,
        OWN
    }

    /** Some ages and their weight. */
    public record AgeClass(Range ages, double weight) {}

    private static AgeStandard icss(Name name, double... weights) {
        return new AgeStandard(
                name,
                IntStream.range(0, weights.length)
                        .mapToObj(at -> new AgeClass(ICSS_AGES.get(at), weights[at]))
                        .toList());
    }

    /** Without the classes that lie wholly outside some ages. */
    public AgeStandard within(Range ages) {
        return new AgeStandard(
                name, classes.stream().filter(one -> one.ages().overlaps(ages)).toList());
    }

    public List<Range> ranges() {
        return classes.stream().map(AgeClass::ages).toList();
    }
}
