package org.sojourn.text;

import static org.sojourn.text.Message.say;

/** An observed count of people, or of their rows or deaths. A small one reads "fewer than 5" where that is asked for. */
public record People(double count) implements Text {
    boolean isHidden(Wording wording) {
        return count > 0 && count < wording.minimumCount();
    }

    @Override
    public String in(Wording wording) {
        return (isHidden(wording) ? say("text.fewerThan", wording.minimumCount()) : Numeral.of(Math.round(count)))
                .in(wording);
    }

    @Override
    public String toString() {
        return in(Wording.PLAIN);
    }
}
