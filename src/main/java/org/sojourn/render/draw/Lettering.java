package org.sojourn.render.draw;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** Text as outlines, read from our own font files: AWT's fonts fail on a machine that has none installed. */
public final class Lettering {
    /** The font size of all outlines and distances here. */
    public static final int EM = 1000;

    private static final Map<FontFile, TrueTypeFont> FONTS = new ConcurrentHashMap<>();
    private static final Map<Glyph, Shape> OUTLINES = new ConcurrentHashMap<>();

    /** A character in one font. */
    public record Glyph(FontFile font, int character) {
        /** Its shape, from the origin on the baseline, with y growing downwards. */
        public Shape outline() {
            return OUTLINES.computeIfAbsent(this, Lettering::read);
        }
    }

    /** A glyph and its distance from the start of the line. */
    public record Letter(Glyph glyph, double x) {}

    private Lettering() {}

    /** The visible letters of a line, spaced as {@link Typeface#width} measures them. */
    public static List<Letter> of(String text, Typeface face) {
        List<Letter> letters = new ArrayList<>();
        double x = 0;
        for (Typeface.Run run : face.runs(text)) {
            for (int character : run.text().codePoints().toArray()) {
                if (!Character.isSpaceChar(character) && !Character.isISOControl(character)) {
                    letters.add(new Letter(new Glyph(run.font(), character), x));
                }
                x += run.font().width(Character.toString(character)) * EM;
            }
        }
        return letters;
    }

    private static synchronized Shape read(Glyph glyph) {
        try {
            TrueTypeFont font = FONTS.computeIfAbsent(glyph.font(), Lettering::parse);
            GlyphData data =
                    font.getGlyph().getGlyph(font.getUnicodeCmapLookup().getGlyphId(glyph.character()));
            double scale = (double) EM / font.getUnitsPerEm();
            return data == null
                    ? new Path2D.Double()
                    : AffineTransform.getScaleInstance(scale, -scale).createTransformedShape(data.getPath());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static TrueTypeFont parse(FontFile file) {
        try {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file.bytes()));
            font.setEnableGsub(false);
            return font;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
