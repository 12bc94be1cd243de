package org.sojourn.document;

import java.util.List;

/** One part of a section. Renderers number the tables and figures through the whole document. */
public sealed interface Block
        permits Block.Heading,
                Block.Finding,
                Block.Paragraph,
                Block.Bullets,
                Block.Notice,
                Block.Facts,
                Block.Listing,
                Block.Markdown,
                Table,
                Figure {
    /** A heading within a section. */
    record Heading(String text) implements Block {}

    /** What was found, in a sentence or two. It stands out from other text. */
    record Finding(String text) implements Block {}

    /** Running text. */
    record Paragraph(String text) implements Block {}

    /** A list of sentences. */
    record Bullets(List<String> items) implements Block {}

    /** A caution to the reader. */
    record Notice(String text) implements Block {}

    /** Labelled values, one to a line. A value may be long and without spaces, as a checksum is. */
    record Facts(List<Fact> facts) implements Block {}

    /** One line of {@link Facts}. */
    record Fact(String label, String value) {}

    /** Text whose lines and indentation matter. */
    record Listing(String text) implements Block {}

    /** An organisation's own words, and the one block with markup. Raw HTML in it is shown as text. */
    record Markdown(String text) implements Block {}
}
