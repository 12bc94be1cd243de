package org.sojourn.document;

import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An organisation's choices of how its documents look, and which are written.
 *
 * @param accent as 0xRRGGBB; null for ours
 * @param templates a folder whose files replace the templates of the same names
 */
public record Presentation(
        Set<Format> formats,
        Paper paper,
        @Nullable Integer accent,
        @Nullable Logo logo,
        @Nullable Path templates) {
    public static final Presentation STANDARD = new Presentation(
            Set.of(Format.HTML, Format.PDF, Format.BRIEF, Format.XLSX, Format.SVG, Format.PNG),
            Paper.A4,
            null,
            null,
            null);

    /** What may be written besides results.json and the CSV tables, which always are. */
    public enum Format {
        HTML,
        PDF,
        BRIEF,
        XLSX,
        SVG,
        PNG,
        /** The report and the brief for Word, which are written only on request. */
        DOCX
    }

    /** The size of the pages. */
    public enum Paper {
        A4,
        LETTER
    }

    /**
     * A picture that has been checked to be a readable PNG or JPEG.
     *
     * @param inksAssumed whether it came as CMYK with no profile to say how its inks look
     */
    public record Logo(byte[] bytes, String mediaType, int width, int height, boolean inksAssumed) {}
}
