package org.sojourn.document;

import org.sojourn.text.Text;
import org.sojourn.text.Wording;

/** A table's cell with quieter text beside or under its value, such as an interval. */
public record Detailed(Text value, Text detail) implements Text {
    @Override
    public String in(Wording wording) {
        return Text.sentences(value, detail).in(wording);
    }

    @Override
    public String toString() {
        return in(Wording.PLAIN);
    }
}
