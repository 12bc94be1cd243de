package org.sojourn.text;

import org.jspecify.annotations.Nullable;

/** The user's name for the disease or the people. A message can choose by its gender. */
public record Noun(String text, @Nullable Gender gender) implements Text {
    /** Grammatical gender. */
    public enum Gender {
        MASCULINE,
        FEMININE,
        NEUTER
    }

    @Override
    public String in(Wording wording) {
        return text;
    }

    @Override
    public String toString() {
        return text;
    }
}
