package org.sojourn.config;

import java.util.List;

/** What a key's value looks like, as far as a schema can say. */
public sealed interface Shape {
    /** A value without bounds. */
    enum Plain implements Shape {
        TEXT,
        FLAG,
        DATE,
        RANGE,
        CODE
    }

    /** A number within bounds, which may be infinite. */
    record Bounded(boolean whole, Bounds bounds) implements Shape {}

    record Choice(List<String> words) implements Shape {}

    /** A list; a single item needs no brackets. */
    record Items(Shape item) implements Shape {}

    /** Names that the user chooses, each with a value. */
    record Entries(Shape value) implements Shape {}

    record Keys(List<Key<?>> keys) implements Shape {}

    record Either(List<Shape> forms) implements Shape {}
}
