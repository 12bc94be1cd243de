package org.sojourn.text;

import static org.sojourn.text.Message.say;

import java.util.Locale;

/** A number that has been rounded, in English digits and marks. A message can take its plural. */
public record Numeral(String digits) implements Text {
    /** A count of things that are not people, such as areas or years: "1,250". */
    public static Numeral of(long count) {
        return new Numeral(String.format(Locale.ROOT, "%,d", count));
    }

    /** With a percent sign, spaced as the language has it. */
    public Text percent() {
        return say("text.percent", this);
    }

    @Override
    public String in(Wording wording) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < digits.length(); at++) {
            char next = digits.charAt(at);
            switch (next) {
                case '.' -> text.append(wording.decimalMark());
                case ',' -> text.append(wording.thousandsSeparator());
                default -> text.append(next);
            }
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return digits;
    }
}
