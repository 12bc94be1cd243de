package org.sojourn.render.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfTemplate;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.render.draw.Drawing;
import org.sojourn.render.draw.FontFile;
import org.sojourn.render.page.LogoView;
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
 * Puts a drawing, as vectors, in place of each element that names one in {@code data-drawing}, and the logo in
 * place of each that has {@code data-logo}.
 *
 * @param drawings each drawing at a given width
 */
record DrawingElements(
        Map<String, IntFunction<Drawing>> drawings,
        @Nullable LogoView logo,
        ITextFontResolver fonts) implements ReplacedElementFactory {
    @Override
    public @Nullable ReplacedElement createReplacedElement(
            LayoutContext context, BlockBox box, UserAgentCallback agent, int width, int height) {
        Element element = box.getElement();
        if (element == null) {
            return null;
        }
        if (logo != null && element.hasAttribute("data-logo")) {
            var image = LogoImage.of(logo.picture());
            return new Placed(
                    logo.width(),
                    logo.height(),
                    1,
                    out -> out.addImage(image, out.getWidth(), 0, 0, out.getHeight(), 0, 0));
        }
        IntFunction<Drawing> atWidth = drawings.get(element.getAttribute("data-drawing"));
        if (atWidth == null) {
            return null;
        }
        double scale = scale(element);
        // A drawing that must shrink is laid out wider first, so that it still spans the text.
        Drawing wider = atWidth.apply((int) (ReportView.TEXT_WIDTH / scale));
        double allowed = scale * atWidth.apply(ReportView.TEXT_WIDTH).height();
        return new Placed(
                wider.width(),
                wider.height(),
                (float) Math.min(scale, allowed / wider.height()),
                out -> new PdfPainter(out, this::font).paint(wider));
    }

    static double scale(Element drawing) {
        return drawing.hasAttribute("data-scale") ? Double.parseDouble(drawing.getAttribute("data-scale")) : 1;
    }

    /** The font as the page's text has it, so that it is embedded once. */
    private BaseFont font(FontFile face) {
        var family = requireNonNull(fonts.getFonts().get(face.family()));
        return requireNonNull(family.match(face.weight(), IdentValue.NORMAL)).getFont();
    }

    @Override
    public void reset() {}

    @Override
    public void remove(Element element) {}

    @Override
    public void setFormSubmissionListener(FormSubmissionListener listener) {}

    private static final class Placed implements ITextReplacedElement {
        private final double width;
        private final double height;
        private final float dotsPerPixel;
        private final Consumer<PdfTemplate> painter;
        private final Point location = new Point();

        Placed(double width, double height, float scale, Consumer<PdfTemplate> painter) {
            this.width = width;
            this.height = height;
            dotsPerPixel = scale * ITextRenderer.DEFAULT_DOTS_PER_PIXEL;
            this.painter = painter;
        }

        @Override
        public void paint(RenderingContext context, ITextOutputDevice device, BlockBox box) {
            Rectangle bounds = box.getContentAreaEdge(box.getAbsX(), box.getAbsY(), context);
            Point2D corner = device.getTransform().transform(new Point2D.Double(bounds.x, bounds.getMaxY()), null);
            PdfContentByte page = device.getCurrentPage();
            PdfTemplate template = page.createTemplate((float) width, (float) height);
            painter.accept(template);
            float scale = dotsPerPixel / device.getDotsPerPoint();
            float pageHeight = requireNonNull(context.getPage()).getHeight(context) / device.getDotsPerPoint();
            page.addTemplate(template, scale, 0, 0, scale, (float) corner.getX(), pageHeight - (float) corner.getY());
        }

        @Override
        public int getIntrinsicWidth() {
            return (int) (width * dotsPerPixel);
        }

        @Override
        public int getIntrinsicHeight() {
            return (int) (height * dotsPerPixel);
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
