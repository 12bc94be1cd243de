package org.sojourn.render.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfTemplate;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.render.draw.Drawing;
import org.sojourn.render.draw.Typeface;
import org.sojourn.render.page.ReportView;
import org.w3c.dom.Element;
import org.xhtmlrenderer.css.constants.IdentValue;
import org.xhtmlrenderer.extend.ReplacedElement;
import org.xhtmlrenderer.extend.ReplacedElementFactory;
import org.xhtmlrenderer.extend.UserAgentCallback;
import org.xhtmlrenderer.layout.LayoutContext;
import org.xhtmlrenderer.pdf.ITextFontResolver;
import org.xhtmlrenderer.pdf.ITextOutputDevice;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.pdf.ITextReplacedElement;
import org.xhtmlrenderer.render.BlockBox;
import org.xhtmlrenderer.render.RenderingContext;
import org.xhtmlrenderer.simple.extend.FormSubmissionListener;

/**
 * Puts a drawing, as vectors, in place of each element that names one in {@code data-drawing}.
 *
 * @param drawings each drawing at a given width
 */
record DrawingElements(Map<String, IntFunction<Drawing>> drawings, ITextFontResolver fonts)
        implements ReplacedElementFactory {
    @Override
    public @Nullable ReplacedElement createReplacedElement(
            LayoutContext context, BlockBox box, UserAgentCallback agent, int width, int height) {
        Element element = box.getElement();
        if (element == null) {
            return null;
        }
        IntFunction<Drawing> atWidth = drawings.get(element.getAttribute("data-drawing"));
        if (atWidth == null) {
            return null;
        }
        double scale = element.hasAttribute("data-scale") ? Double.parseDouble(element.getAttribute("data-scale")) : 1;
        // A drawing that must shrink is laid out wider first, so that it still spans the text.
        Drawing wider = atWidth.apply((int) (ReportView.TEXT_WIDTH / scale));
        double allowed = scale * atWidth.apply(ReportView.TEXT_WIDTH).height();
        return new Placed(wider, (float) Math.min(scale, allowed / wider.height()), this::font);
    }

    /** The font as the page's text has it, so that it is embedded once. */
    private BaseFont font(Typeface face) {
        var family = requireNonNull(fonts.getFonts().get(Typeface.FAMILY));
        return requireNonNull(family.match(face.weight(), IdentValue.NORMAL)).getFont();
    }

    @Override
    public void reset() {}

    @Override
    public void remove(Element element) {}

    @Override
    public void setFormSubmissionListener(FormSubmissionListener listener) {}

    private static final class Placed implements ITextReplacedElement {
        private final Drawing drawing;
        private final float dotsPerPixel;
        private final Function<Typeface, BaseFont> fonts;
        private final Point location = new Point();

        Placed(Drawing drawing, float scale, Function<Typeface, BaseFont> fonts) {
            dotsPerPixel = scale * ITextRenderer.DEFAULT_DOTS_PER_PIXEL;
            this.drawing = drawing;
            this.fonts = fonts;
        }

        @Override
        public void paint(RenderingContext context, ITextOutputDevice device, BlockBox box) {
            Rectangle bounds = box.getContentAreaEdge(box.getAbsX(), box.getAbsY(), context);
            Point2D corner = device.getTransform().transform(new Point2D.Double(bounds.x, bounds.getMaxY()), null);
            PdfContentByte page = device.getCurrentPage();
            PdfTemplate template = page.createTemplate((float) drawing.width(), (float) drawing.height());
            new PdfPainter(template, fonts).paint(drawing);
            float scale = dotsPerPixel / device.getDotsPerPoint();
            float pageHeight = requireNonNull(context.getPage()).getHeight(context) / device.getDotsPerPoint();
            page.addTemplate(template, scale, 0, 0, scale, (float) corner.getX(), pageHeight - (float) corner.getY());
        }

        @Override
        public int getIntrinsicWidth() {
            return (int) (drawing.width() * dotsPerPixel);
        }

        @Override
        public int getIntrinsicHeight() {
            return (int) (drawing.height() * dotsPerPixel);
        }

        @Override
        public Point getLocation() {
            return location;
        }

        @Override
        public void setLocation(int x, int y) {
            location.setLocation(x, y);
        }

        @Override
        public void detach(LayoutContext context) {}

        @Override
        public boolean isRequiresInteractivePaint() {
            return false;
        }

        @Override
        public boolean hasBaseline() {
            return false;
        }

        @Override
        public int getBaseline() {
            return 0;
        }
    }
}
