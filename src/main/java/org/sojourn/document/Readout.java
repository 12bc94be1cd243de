package org.sojourn.document;

import java.util.List;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

/**
 * What the web page says about the points of a series, when a reader points at one.
 *
 * @param notes one for each point; without them, the values are read off the axes
 */
public record Readout(boolean silent, List<Note> notes) {
    public static final Readout AXES = new Readout(false, List.of());

    /** For points that are only scaffolding, or that must stay anonymous. */
    public static final Readout SILENT = new Readout(true, List.of());

    /**
     * All that is said about one point.
     *
     * @param unit whether the name is that of a unit, which can be picked out
     */
    public record Note(Text name, boolean unit, List<Reading> readings) {
        Note in(Wording wording) {
            return new Note(
                    wording.fix(name),
                    unit,
                    readings.stream()
                            .map(one -> new Reading(wording.fix(one.label), wording.fix(one.value)))
                            .toList());
        }
    }

    /** A labelled value. */
    public record Reading(Text label, Text value) {}

    public static Readout of(List<Note> notes) {
        return new Readout(false, notes);
    }

    Readout in(Wording wording) {
        return new Readout(silent, notes.stream().map(note -> note.in(wording)).toList());
    }
}
