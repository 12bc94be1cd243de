package org.sojourn.render.pdf;

import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfGState;
import com.lowagie.text.pdf.PdfTemplate;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.function.Function;
import org.sojourn.render.draw.Drawing;
import org.sojourn.render.draw.FontFile;
import org.sojourn.render.draw.Typeface;

/** Paints a drawing into a PDF template of the same size, whose vertical axis points up. */
record PdfPainter(PdfTemplate out, Function<FontFile, BaseFont> fonts) {
    void paint(Drawing drawing) {
        // A template inherits the state of its page, where table rules leave square caps that would close up dashes.
        out.setLineCap(PdfContentByte.LINE_CAP_BUTT);
        out.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
        for (Drawing.Element element : drawing.elements()) {
            out.saveState();
            paint(element);
            out.restoreState();
        }
    }

    private void paint(Drawing.Element element) {
        if (element instanceof Drawing.Fill fill) {
            fillWith(fill.colour());
            trace(fill.shape());
            out.fill();
        } else if (element instanceof Drawing.Line line) {
            out.setRGBColorStroke(
                    line.colour().getRed(),
                    line.colour().getGreen(),
                    line.colour().getBlue());
            out.setLineWidth(line.width());
            out.setLineDash(line.dashes(), 0);
            trace(line.shape());
            out.stroke();
        } else if (element instanceof Drawing.Dot dot) {
            fillWith(dot.colour());
            out.circle((float) dot.x(), up(dot.y()), (float) dot.diameter() / 2);
            out.fill();
        } else if (element instanceof Drawing.Label label) {
            fillWith(label.style().colour());
            out.beginText();

            out.setTextMatrix((float) label.x(), up(label.y()));
            for (Typeface.Run run : label.style().face().runs(label.text())) {
                out.setFontAndSize(
                        fonts.apply(run.font()), (float) label.style().size());
                out.showText(run.text());
            }
            out.endText();
        }
    }

    private void fillWith(Color colour) {
        out.setRGBColorFill(colour.getRed(), colour.getGreen(), colour.getBlue());
        if (colour.getAlpha() < 255) {
            PdfGState state = new PdfGState();
            state.setFillOpacity(colour.getAlpha() / 255f);
            out.setGState(state);
        }
    }

    private void trace(Shape shape) {
        float[] at = new float[6];
        for (PathIterator path = shape.getPathIterator(null, 0.05); !path.isDone(); path.next()) {
            switch (path.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> out.moveTo(at[0], up(at[1]));
                case PathIterator.SEG_LINETO -> out.lineTo(at[0], up(at[1]));
                default -> out.closePath();
            }
        }
    }

    private float up(double y) {
        return out.getHeight() - (float) y;
    }
}
