package org.sojourn.render.draw;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;

/** The TrueType files that we can embed. Each is read only when something asks for it. */
public enum FontFile {
    REGULAR(Typeface.FAMILY, 400, "normal", "/com/formdev/flatlaf/fonts/roboto/Roboto-Regular.ttf"),
    MEDIUM(Typeface.FAMILY, 500, "normal", "/com/formdev/flatlaf/fonts/roboto/Roboto-Medium.ttf"),
    ITALIC(Typeface.FAMILY, 400, "italic", "/com/formdev/flatlaf/fonts/roboto/Roboto-Italic.ttf"),
    /** For the letters that Roboto lacks, such as those of many African languages and of polytonic Greek. */
    FALLBACK("DejaVu Sans", 400, "normal", "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf");

    private static final Map<FontFile, BaseFont> METRICS = new java.util.concurrent.ConcurrentHashMap<>();

    private final String family;
    private final int weight;
    private final String style;
    private final String resource;

    FontFile(String family, int weight, String style, String resource) {
        this.family = family;
        this.weight = weight;
        this.style = style;
        this.resource = resource;
    }

    public String family() {
        return family;
    }

    public int weight() {
        return weight;
    }

    /** As CSS names it. */
    public String style() {
        return style;
    }

    public String file() {
        return resource.substring(resource.lastIndexOf('/') + 1);
    }

    public byte[] bytes() {
        try (InputStream in = FontFile.class.getResourceAsStream(resource)) {
            return requireNonNull(in, resource).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** In ems. */
    public double width(String text) {
        return metrics().getWidth(text) / 1000.0;
    }

    boolean has(int character) {
        return character < 0x7F || metrics().charExists(character);
    }

    private BaseFont metrics() {
        return METRICS.computeIfAbsent(this, FontFile::load);
    }

    private BaseFont load() {
        try {
            return BaseFont.createFont(file(), BaseFont.IDENTITY_H, true, false, bytes(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
