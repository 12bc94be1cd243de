package org.sojourn.input.study;

import java.util.Arrays;
import java.util.BitSet;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.DataSource;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.Remedy;
import org.sojourn.registry.Range;
import org.sojourn.text.Text;

/** Ages that stand for bands, such as 50, 55 and 60 for 50-54, 55-59 and 60-64. */
public record BandCodes(BitSet ages, int width) {
    private static final int NARROWEST = 5;

    /** Null unless the ages come only at every fifth or tenth. Infants may have a band of their own, before that of age 1. */
    public static @Nullable BandCodes of(BitSet ages) {
        int[] steps = ages.stream().filter(age -> age != 1).toArray();
        if (steps.length < 2 || !allAtEvery(NARROWEST, steps)) {
            return null;
        }
        return new BandCodes(ages, allAtEvery(2 * NARROWEST, steps) ? 2 * NARROWEST : NARROWEST);
    }

    private static boolean allAtEvery(int width, int[] ages) {
        return Arrays.stream(ages).allMatch(age -> (age - ages[0]) % width == 0);
    }

    /** The codes that name the bands. The highest is open if the study's ages are. */
    public Text remedy(DataSource source, Range studied) {
        StringJoiner codes = new StringJoiner(", ", "codes: {age: {", "}}");
        ages.stream().forEach(age -> codes.add(Yaml.text(band(age, studied).toString()) + ": [" + age + "]"));
        return Remedy.entry(source, codes.toString());
    }

    private Range band(int age, Range studied) {
        if (age <= 1 && ages.get(1)) {
            return age == 0 ? Range.of(0) : new Range(1, width - 1);
        }
        boolean isMiddle = (age - studied.from()) % width == width / 2;
        int from = isMiddle ? age - width / 2 : age - age % NARROWEST;
        boolean open = studied.isOpen() && age == ages.length() - 1;
        return new Range(from, open ? Range.OPEN : Math.min(Range.OPEN, from + width - 1));
    }
}
