package org.sojourn.document;

import java.util.List;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

/** A crowd of {@link #SIZE} symbols, of which the first are marked, group after group. */
public record IconArray(List<Group> groups) implements Chart {
    public static final int SIZE = 1000;

    /** What a group stands for. Each has its own shape, so that colour is not needed. */
    public enum Kind {
        BENEFIT,
        HARM,
        NEUTRAL,
        LESSER_HARM
    }

    /**
     * Some of the crowd.
     *
     * @param label says how many they are, since a count is rounded to whole symbols
     */
    public record Group(Kind kind, int count, Text label) {}

    public IconArray {
        if (groups.stream().anyMatch(group -> group.count() < 0)
                || groups.stream().mapToLong(Group::count).sum() > SIZE) {
            throw new IllegalArgumentException("The groups must fit in the crowd");
        }
    }

    @Override
    public Chart in(Wording wording) {
        return new IconArray(groups.stream()
                .map(group -> new Group(group.kind(), group.count(), wording.fix(group.label())))
                .toList());
    }
}
