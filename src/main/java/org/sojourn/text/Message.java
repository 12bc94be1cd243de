package org.sojourn.text;

import java.util.List;

/** A whole sentence or label from a catalogue, with its arguments. */
public record Message(String key, List<Object> arguments) implements Text {
    /**
     * A message. docs/languages.md has the catalogues' syntax.
     *
     * @param key its first part names the package whose catalogue holds it
     * @param arguments in the catalogue's order. Each is a {@link Text}; a user's own string, path, date or range,
     *     written as it is; a year or another whole number that takes no separator; or a boolean or constant to choose by
     */
    public static Text say(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    @Override
    public String in(Wording wording) {
        return wording.language().format(key, arguments, wording);
    }

    @Override
    public String toString() {
        return in(Wording.PLAIN);
    }
}
