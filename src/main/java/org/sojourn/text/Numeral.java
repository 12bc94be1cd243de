package org.sojourn.text;

import java.util.Locale;

/** A number that has been rounded, in English digits and marks. A message can take its plural. */
public record Numeral(String digits) implements Text {
    /** A count of things that are not people, such as areas or years: "1,250". */
    public static Numeral of(long count) {
        return new Numeral(String.format(Locale.ROOT, "%,d", count));
    }

    @Override
    public String in(Wording wording) {
        return digits;
    }

    @Override
    public String toString() {
        return digits;
    }
}
