package org.sojourn.text;

import static org.sojourn.text.Message.say;

/** An observed count of people, or of their rows or deaths. A small one reads "fewer than 5" where that is asked for. */
public record People(double count) implements Text {
    @Override
    public String in(Wording wording) {
        boolean small = count > 0 && count < wording.minimumCount();
        return (small ? say("text.fewerThan", wording.minimumCount()) : Numeral.of(Math.round(count))).in(wording);
    }

    @Override
    public String toString() {
        return in(Wording.PLAIN);
    }
}
