package org.sojourn.render.word;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.sojourn.document.Figure;
import org.sojourn.render.draw.Drawing;
import org.sojourn.render.draw.Svg;
import org.sojourn.render.export.Raster;
import org.sojourn.render.page.LogoView;
import org.sojourn.render.page.ReportView.FigureView;

/**
 * Pictures in the line of text. A figure is an SVG whose letters are outlines, so it needs no font, with a PNG for the
 * programs that cannot show that.
 */
final class WordPictures {
    private static final String DRAWING = Markup.SCHEMAS + "drawingml/2006/";
    private static final String SVG_EXTENSION = "{96DAC541-7B7A-43D3-8B79-37D633B846F1}";
    private static final String SVG_NAMESPACE = "http://schemas.microsoft.com/office/drawing/2016/SVG/main";
    private static final int UNITS_PER_PIXEL = 9525;
    static final int SPACE_ABOVE = 10;
    private static final int DOTS_PER_INCH = 192;

    private record Picture(String name, String description, double width, double height, String raster, String svg) {}

    private final WordPackage files;
    private final Raster raster = new Raster(DOTS_PER_INCH);
    private int pictures;

    WordPictures(WordPackage files) {
        this.files = files;
    }

    void logo(WordParagraph paragraph, LogoView logo, String description) {
        String extension = logo.picture().mediaType().replace("image/", "");
        String image = files.image(extension, logo.picture().bytes());
        place(paragraph, new Picture("logo", description, logo.width(), logo.height(), image, ""));
    }

    void figure(WordParagraph paragraph, FigureView view, double scale) {
        Figure figure = view.figure();
        Drawing drawing = plain(view.drawing());
        String svg = Svg.file(drawing, figure.title(), figure.description());
        place(
                paragraph,
                new Picture(
                        figure.id(),
                        figure.description(),
                        drawing.width() * scale,
                        drawing.height() * scale,
                        files.image("png", raster.png(drawing)),
                        files.image("svg", svg.getBytes(StandardCharsets.UTF_8))));
    }

    /** On a white ground, and with dots as circles: not every program draws the round end of a line of no length. */
    private static Drawing plain(Drawing drawing) {
        List<Drawing.Element> elements = new ArrayList<>();
        double height = SPACE_ABOVE + drawing.height();
        elements.add(new Drawing.Fill(new Rectangle2D.Double(0, 0, drawing.width(), height), Color.WHITE));
        for (Drawing.Element element : drawing.elements()) {
            if (element instanceof Drawing.Dot dot) {
                double size = dot.diameter();
                var circle = new Ellipse2D.Double(dot.x() - size / 2, dot.y() - size / 2, size, size);
                elements.add(new Drawing.Fill(circle, dot.colour()).moved(0, SPACE_ABOVE));
            } else {
                elements.add(element.moved(0, SPACE_ABOVE));
            }
        }
        return new Drawing(drawing.width(), height, elements);
    }

    private void place(WordParagraph paragraph, Picture picture) {
        long width = Math.round(picture.width() * UNITS_PER_PIXEL);
        long height = Math.round(picture.height() * UNITS_PER_PIXEL);
        Markup xml = paragraph.inside().open("w:r").open("w:drawing");
        xml.open(
                "wp:inline",
                "xmlns:wp",
                DRAWING + "wordprocessingDrawing",
                "xmlns:a",
                DRAWING + "main",
                "distT",
                0,
                "distB",
                0,
                "distL",
                0,
                "distR",
                0);
        xml.empty("wp:extent", "cx", width, "cy", height);
        xml.empty("wp:effectExtent", "l", 0, "t", 0, "r", 0, "b", 0);
        xml.empty("wp:docPr", "id", ++pictures, "name", picture.name(), "descr", picture.description());
        xml.open("wp:cNvGraphicFramePr")
                .empty("a:graphicFrameLocks", "noChangeAspect", 1)
                .close();
        xml.open("a:graphic").open("a:graphicData", "uri", DRAWING + "picture");
        xml.open("pic:pic", "xmlns:pic", DRAWING + "picture").open("pic:nvPicPr");
        xml.empty("pic:cNvPr", "id", pictures, "name", picture.name())
                .empty("pic:cNvPicPr")
                .close();
        xml.open("pic:blipFill").open("a:blip", "r:embed", picture.raster());
        if (!picture.svg().isEmpty()) {
            xml.open("a:extLst").open("a:ext", "uri", SVG_EXTENSION);
            xml.empty("asvg:svgBlip", "xmlns:asvg", SVG_NAMESPACE, "r:embed", picture.svg());
        }
        xml.close("a:blip").open("a:stretch").empty("a:fillRect").close("pic:blipFill");
        xml.open("pic:spPr").open("a:xfrm").empty("a:off", "x", 0, "y", 0);
        xml.empty("a:ext", "cx", width, "cy", height).close();
        xml.open("a:prstGeom", "prst", "rect").empty("a:avLst").close("w:r");
        paragraph.end();
    }
}
