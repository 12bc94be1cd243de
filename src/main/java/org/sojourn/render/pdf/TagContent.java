package org.sojourn.render.pdf;

import com.lowagie.text.pdf.PdfObject;
import java.util.List;

/** What a tag holds: other tags, and places for what is painted. */
sealed interface TagContent permits Tag, TagContent.Slot {
    /** Drops whatever in it was never painted, and says whether anything was. */
    boolean prune();

    /** A place in the reading order. Painting, which has an order of its own, fills it with marks. */
    record Slot(Tag owner, int order, List<Mark> marks) implements TagContent {
        @Override
        public boolean prune() {
            return !marks.isEmpty();
        }
    }

    /** The number of a stretch of a page's content, or the reference of a link's annotation. */
    record Mark(int page, PdfObject target) {}
}
