package org.sojourn.document;

import java.util.List;

/**
 * A short report of its own that is written beside the main one, such as one unit's.
 *
 * @param file its name without extension, from {@link FileNames}
 * @param tables all the data that its page may hold
 */
public record Offprint(String file, Cover cover, List<Section> sections, List<DataTable> tables) {
    /** As a document with the looks of the main one, and none of its contents. */
    public Document beside(Document main) {
        Provenance run = main.provenance();
        return new Document(
                cover,
                sections,
                new Brief(List.of()),
                tables,
                List.of(),
                new Provenance(run.version(), run.seed(), run.confidence(), "", List.of()),
                main.presentation(),
                List.of(),
                main.wording());
    }
}
