package org.sojourn.render.pdf;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.render.chart.Charts;
import org.sojourn.render.draw.Drawing;
import org.sojourn.render.draw.Theme;
import org.sojourn.render.draw.Typeface;
import org.sojourn.render.page.ReportView;
import org.sojourn.render.page.Templates;
import org.xhtmlrenderer.pdf.ITextOutputDevice;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.pdf.ITextUserAgent;
import org.xhtmlrenderer.resource.XMLResource;

/** Prints one PDF. Making a printer loads much of the PDF library, so it pays to do that while other work goes on. */
public final class PdfPrinter {
    private final ITextRenderer renderer;

    public PdfPrinter() {
        ITextOutputDevice device = new ITextOutputDevice(ITextRenderer.DEFAULT_DOTS_PER_POINT);
        renderer = new ITextRenderer(device, new OwnResources(device));
        renderer.getSharedContext().setLineBreakingStrategy(new WordBreaks());
    }

    public byte[] print(ReportView report, Templates templates, Theme theme) {
        Map<String, IntFunction<Drawing>> drawings = new HashMap<>();
        drawings.put("cover", width -> CoverPattern.draw(theme));
        for (ReportView.FigureView view : report.all(ReportView.FigureView.class)) {
            drawings.put(
                    view.id(),
                    width -> width == ReportView.TEXT_WIDTH
                            ? view.drawing()
                            : Charts.draw(view.figure().chart(), width, theme));
        }
        String xhtml = templates.page(
                "print.html",
                "print.css",
                Map.of("report", report, "print", true, "fonts", List.of(Typeface.values())));
        renderer.getSharedContext()
                .setReplacedElementFactory(new DrawingElements(drawings, renderer.getFontResolver()));
        org.w3c.dom.Document page =
                XMLResource.load(new StringReader(Typeface.printable(xhtml))).getDocument();
        PageBreaks.insert(page, new Galley(renderer, page));
        renderer.setDocument(page);
        renderer.layout();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        renderer.createPDF(bytes);
        return bytes.toByteArray();
    }

    /** Supplies our fonts and the library's default styles, and opens no other file or address. */
    private static final class OwnResources extends ITextUserAgent {
        private static final String DEFAULT_STYLES = "/resources/css/XhtmlNamespaceHandler.css";

        OwnResources(ITextOutputDevice device) {
            super(device, ITextRenderer.DEFAULT_DOTS_PER_PIXEL);
        }

        @Override
        protected @Nullable InputStream resolveAndOpenStream(@Nullable String uri) {
            if (uri == null) {
                return null;
            }
            for (Typeface face : Typeface.values()) {
                if (uri.endsWith(face.file())) {
                    return new ByteArrayInputStream(face.bytes());
                }
            }
            return uri.endsWith(DEFAULT_STYLES) ? ITextRenderer.class.getResourceAsStream(DEFAULT_STYLES) : null;
        }
    }
}
