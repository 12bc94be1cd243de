package org.sojourn.text;

import java.util.List;
import java.util.StringJoiner;

record Joined(Text separator, List<Text> items) implements Text {
    @Override
    public String in(Wording wording) {
        StringJoiner joined = new StringJoiner(separator.in(wording));
        for (Text item : items) {
            String text = item.in(wording);
            if (!text.isEmpty()) {
                joined.add(text);
            }
        }
        return joined.toString();
    }

    @Override
    public String toString() {
        return in(Wording.PLAIN);
    }
}
