package org.sojourn.config;

import java.util.List;
import java.util.Optional;

/** What a key's value looks like, as far as a schema can say. */
public sealed interface Shape {
    /** The fixed keys that a section of this shape may hold. */
    default List<Key<?>> keys() {
        return List.of();
    }

    /** The shape of what such a section holds under a name. */
    default Optional<Shape> below(String name) {
        return keys().stream()
                .filter(key -> key.name().equals(name))
                .findFirst()
                .map(key -> key.type().shape());
    }

    /** A value without bounds. */
    enum Plain implements Shape {
        TEXT,
        FLAG,
        DATE,
        RANGE,
        COLOUR,
        CODE
    }

    /** A number within bounds, which may be infinite. */
    record Bounded(boolean whole, Bounds bounds) implements Shape {}

    record Choice(List<String> words) implements Shape {}

    /** A list; a single item needs no brackets. */
    record Items(Shape item) implements Shape {
        @Override
        public List<Key<?>> keys() {
            return item.keys();
        }
    }

    /** Names that the user chooses, each with a value. */
    record Entries(Shape value) implements Shape {
        @Override
        public Optional<Shape> below(String name) {
            return Optional.of(value);
        }
    }

    record Keys(List<Key<?>> keys) implements Shape {}

    record Either(List<Shape> forms) implements Shape {
        @Override
        public List<Key<?>> keys() {
            return forms.stream().flatMap(form -> form.keys().stream()).toList();
        }

        @Override
        public Optional<Shape> below(String name) {
            return forms.stream().flatMap(form -> form.below(name).stream()).findFirst();
        }
    }
}
