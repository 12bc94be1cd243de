package org.sojourn.render.pdf;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.Presentation;
import org.sojourn.render.chart.Charts;
import org.sojourn.render.draw.Drawing;
import org.sojourn.render.draw.FontFile;
import org.sojourn.render.draw.Theme;
import org.sojourn.render.draw.Typeface;
import org.sojourn.render.page.ReportView;
import org.sojourn.render.page.TemplateWords;
import org.sojourn.render.page.Templates;
import org.sojourn.render.page.Xml;
import org.sojourn.text.Text;
import org.w3c.dom.Element;
import org.xhtmlrenderer.pdf.ITextOutputDevice;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.pdf.ITextUserAgent;
import org.xml.sax.SAXParseException;

/** Prints one PDF. Making a printer loads much of the PDF library, so it pays to do that while other work goes on. */
public final class PdfPrinter {
    private static final int BRIEF_PAGES = 2;
    private static final int SMALLEST_PERCENT = 40;

    /** A brief this short is set a little smaller, if that saves a second page with only a few lines. */
    private static final double NEARLY_ONE_PAGE = 1.25;

    private final TaggingDevice device = new TaggingDevice();
    private final ITextRenderer renderer;
    private final Theme theme;
    private final PageSize paper;

    public PdfPrinter(Theme theme, Presentation.Paper paper) {
        this.theme = theme;
        this.paper = PageSize.of(paper);
        renderer = new ITextRenderer(device, new OwnResources(device));
        renderer.getSharedContext()
                .setCss(new QuickStyles(renderer.getSharedContext().getUac()));
        renderer.getSharedContext().setLineBreakingStrategy(new WordBreaks());
    }

    public byte[] report(ReportView report, Templates templates) {
        try {
            layOut(report, templates, "print.html", List.of("print.css"), 1);
            return bytes();
        } catch (SAXParseException | RuntimeException e) {
            throw templates.blame(e);
        }
    }

    /** Type and charts shrink, a step at a time, until the brief fits its pages. */
    public byte[] brief(ReportView brief, Templates templates) {
        try {
            double pages = layOutBrief(brief, templates, 100);
            if (pages > 1 && pages < NEARLY_ONE_PAGE && layOutBrief(brief, templates, 88) > 1) {
                pages = layOutBrief(brief, templates, 100);
            }
            for (int percent = 96; pages > BRIEF_PAGES; percent -= percent > 80 ? 4 : 10) {
                if (percent < SMALLEST_PERCENT) {
                    throw new IllegalStateException(say("render.briefTooLong").toString());
                }
                pages = layOutBrief(brief, templates, percent);
            }
            return bytes();
        } catch (SAXParseException | RuntimeException e) {
            throw templates.blame(e);
        }
    }

    /** After printing, why the PDF of that name claims fewer standards than ours do; empty where it claims all. */
    public List<Text> advice(String name) {
        Set<Shortfall> found = device.shortfalls();
        List<Text> causes = found.stream()
                .<Text>map(shortfall -> say("render.shortfall", shortfall))
                .toList();
        return causes.isEmpty()
                ? List.of()
                : List.of(say("render.claimsLess", name, Shortfall.allowedBy(found), Text.clauses(causes)));
    }

    private double layOutBrief(ReportView brief, Templates templates, int percent) throws SAXParseException {
        return layOut(brief, templates, "brief.html", List.of("print.css", "brief.css"), percent / 100.0);
    }

    /** Returns the number of pages, counting of the last only what the others have no room for. */
    private double layOut(ReportView view, Templates templates, String template, List<String> styleSheets, double scale)
            throws SAXParseException {
        Map<String, Object> variables = Map.of("report", view, "print", true, "paper", paper, "scale", scale);
        String markup = templates.page(template, styleSheets, variables);
        org.w3c.dom.Document page = Xml.parse(markup);
        String labels = labels(view);
        addFonts(page, markup + labels);
        device.require(Conformance.isReadable(labels), Shortfall.CHARACTER);
        describePictures(page, view);
        FontFallback.apply(page);
        if (scale < 1) {
            UnbrokenLayout.find(page, "drawing")
                    .forEach(drawing -> drawing.setAttribute("data-scale", Double.toString(scale)));
        }
        renderer.getSharedContext()
                .setReplacedElementFactory(
                        new DrawingElements(drawings(view), view.logo(), renderer.getFontResolver()));
        renderer.setListener(new Archival(view, markup, device));
        double length = PageBreaks.insert(page, new UnbrokenLayout(renderer, page), paper.textHeight());
        renderer.setDocument(page);
        renderer.layout();
        int pages = requireNonNull(requireNonNull(renderer.getRootBox()).getLayer())
                .getPages()
                .size();
        return Math.max(pages - 0.99, Math.min(pages, length));
    }

    /** Done here and not in the templates, so that a user's own get it too. The cover's pattern is an ornament. */
    private static void describePictures(org.w3c.dom.Document page, ReportView view) {
        Map<String, String> descriptions = new HashMap<>();
        for (ReportView.FigureView shown : view.all(ReportView.FigureView.class)) {
            var figure = shown.figure();
            descriptions.put(shown.id(), figure.description().isBlank() ? figure.title() : figure.description());
        }
        String logo = new TemplateWords(view.wording()).logo(view.cover().organisation());
        var elements = page.getElementsByTagName("*");
        for (int i = 0, count = elements.getLength(); i < count; i++) {
            Element element = (Element) elements.item(i);
            String description =
                    element.hasAttribute("data-logo") ? logo : descriptions.get(element.getAttribute("data-drawing"));
            if (description != null && element.getAttribute("alt").isBlank()) {
                element.setAttribute("alt", description);
            }
        }
    }

    private static String labels(ReportView view) {
        return view.all(ReportView.FigureView.class).stream()
                .flatMap(figure -> figure.drawing().elements().stream())
                .map(element -> element instanceof Drawing.Label label ? label.text() : "")
                .collect(Collectors.joining());
    }

    private static void addFonts(org.w3c.dom.Document page, String text) {
        StringBuilder css = new StringBuilder();
        for (FontFile font : FontFile.values()) {
            boolean needed = switch (font) {
                case REGULAR, MEDIUM -> true;
                case ITALIC -> text.contains("<em") || text.contains("<i>") || text.contains("italic");
                case FALLBACK -> FontFallback.needsFallback(text);
            };
            if (needed) {
                css.append("@font-face { font-family: '" + font.family() + "'; font-weight: " + font.weight()
                        + "; font-style: " + font.style() + "; src: url('file:/" + font.file()
                        + "'); -fs-pdf-font-embed: embed; -fs-pdf-font-encoding: Identity-H; }");
            }
        }
        // Any other family would be a font that is not embedded.
        UnbrokenLayout.addStyle(page, css + "* { font-family: " + Typeface.FAMILY + "; }");
    }

    private Map<String, IntFunction<Drawing>> drawings(ReportView report) {
        Map<String, IntFunction<Drawing>> drawings = new HashMap<>();
        drawings.put("cover", width -> CoverPattern.draw(theme));
        for (ReportView.FigureView view : report.all(ReportView.FigureView.class)) {
            drawings.put(
                    view.id(),
                    width -> width == ReportView.TEXT_WIDTH
                            ? view.drawing()
                            : Charts.draw(view.figure().chart(), width, theme));
        }
        return drawings;
    }

    private byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        renderer.setPDFVersion('7');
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
            for (FontFile font : FontFile.values()) {
                if (uri.endsWith(font.file())) {
                    return new ByteArrayInputStream(font.bytes());
                }
            }
            return uri.endsWith(DEFAULT_STYLES) ? ITextRenderer.class.getResourceAsStream(DEFAULT_STYLES) : null;
        }
    }
}
