package org.sojourn.render.pdf;

import java.util.List;

/**
 * All that the choice of pages knows of a part: its headings and the block under them. Heights are in CSS pixels.
 *
 * @param give how much lower a figure can be drawn and still read well
 * @param cuts where the block may be divided, from the top down; none for a table that fits on a page
 */
record Measured(Kind kind, Opens opens, double headings, double block, double give, Tie tie, List<Cut> cuts) {
    /** Tables keep their order, and so do figures. */
    enum Kind {
        WORDS,
        TABLE,
        FIGURE
    }

    /** What its headings begin. */
    enum Opens {
        NOTHING,
        SUBSECTION,
        CHAPTER
    }

    /** How it holds on to what follows. */
    enum Tie {
        NONE,
        /** A few words under a heading, which read better with the next block. */
        LOOSE,
        /** Words that end in a colon. */
        TIGHT,
        /** Nothing follows on its page. */
        ENDS_PAGE
    }

    /**
     * A place between two lines.
     *
     * @param line the number of the first line after it
     * @param below the height of the lines after it
     * @param rest the height of what goes overleaf, with the headers that are repeated
     * @param awkward whether it leaves very little on one side, or divides a listing that a page could hold
     */
    record Cut(int line, double below, double rest, boolean awkward) {}

    double height() {
        return headings + block;
    }

    /** Whether the block may wait for a later page while what follows moves up. */
    boolean floats() {
        return kind != Kind.WORDS && cuts.isEmpty();
    }
}
