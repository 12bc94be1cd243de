package org.sojourn.document;

import java.util.List;
import org.sojourn.text.Wording;

/**
 * A whole report. All text in it is plain text, with numbers already formatted; only {@link Block.Markdown} has markup.
 *
 * @param tables the tidy tables, in order of first use; every table shown in a section is a view of one of them
 * @param notices every notice of the run; a section also shows them
 * @param wording for the words and numbers that rendering adds
 */
public record Document(
        Cover cover,
        List<Section> sections,
        Brief brief,
        List<DataTable> tables,
        List<String> notices,
        Provenance provenance,
        Presentation presentation,
        List<Offprint> offprints,
        Wording wording) {
    public Document(
            Cover cover,
            List<Section> sections,
            Brief brief,
            List<DataTable> tables,
            List<String> notices,
            Provenance provenance,
            Presentation presentation) {
        this(cover, sections, brief, tables, notices, provenance, presentation, List.of(), Wording.PLAIN);
    }

    public Document {
        sections = List.copyOf(sections);
        tables = List.copyOf(tables);
        notices = List.copyOf(notices);
    }
}
