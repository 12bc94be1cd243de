package org.sojourn.document;

import java.util.List;

/**
 * More rows of a tidy table than paper has room for. On the web page, a reader chooses one by its fields.
 *
 * @param results the first is shown until the reader chooses
 * @param none what to say for a choice that has no result
 */
public record Chooser(String title, String caption, List<Field> fields, List<Result> results, String none) {
    /** One thing to choose. */
    public record Field(String label, List<String> options) {}

    /**
     * What follows from a choice.
     *
     * @param choice the index of an option in each field
     * @param sides shown side by side
     */
    public record Result(List<Integer> choice, String name, List<Side> sides, List<String> cautions) {}

    /** Amounts under one heading. */
    public record Side(String heading, List<Amount> amounts) {}

    /** A value with its interval, and a line that compares it, which may be empty. */
    public record Amount(String label, String value, String interval, String comparison) {}
}
