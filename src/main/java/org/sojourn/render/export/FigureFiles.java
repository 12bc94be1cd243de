package org.sojourn.render.export;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sojourn.document.Block;
import org.sojourn.document.Document;
import org.sojourn.document.Figure;
import org.sojourn.document.Presentation;
import org.sojourn.document.Section;
import org.sojourn.render.chart.Charts;
import org.sojourn.render.draw.Drawing;
import org.sojourn.render.draw.Svg;
import org.sojourn.render.draw.TextStyle;
import org.sojourn.render.draw.Theme;
import org.sojourn.render.draw.Typeface;

/** Each figure as files that stand alone, with its title, its caption and the cover's notice. */
public final class FigureFiles {
    private static final int CHART_WIDTH = 640;
    private static final int DOTS_PER_INCH = 300;
    private static final int MARGIN = 16;
    private static final TextStyle TITLE = new TextStyle(Typeface.MEDIUM, 14, new Color(0x1C2429));
    private static final TextStyle CAPTION = new TextStyle(Typeface.REGULAR, 11, new Color(0x535E66));
    private static final TextStyle NOTICE = new TextStyle(Typeface.MEDIUM, 11, new Color(0x8A4B00));

    private FigureFiles() {}

    /** The contents of figures/ID.svg and figures/ID.png, by path, in the formats that the document asks for. */
    public static Map<String, byte[]> of(Document document, Theme theme) {
        boolean svg = document.presentation().formats().contains(Presentation.Format.SVG);
        boolean png = document.presentation().formats().contains(Presentation.Format.PNG);
        Map<String, byte[]> files = new LinkedHashMap<>();
        if (!svg && !png) {
            return files;
        }
        String notice = Objects.requireNonNullElse(document.cover().notice(), "");
        List<Figure> figures = figures(document);
        List<Drawing> drawings =
                figures.stream().map(figure -> framed(figure, notice, theme)).toList();
        Raster raster = new Raster(
                DOTS_PER_INCH,
                drawings.stream().mapToDouble(Drawing::height).max().orElse(0));
        for (int i = 0; i < figures.size(); i++) {
            Figure figure = figures.get(i);
            Drawing drawing = drawings.get(i);
            String path = "figures/" + figure.id();
            if (svg) {
                String description = (figure.description() + " " + notice).strip();
                files.put(
                        path + ".svg",
                        Svg.file(drawing, figure.title(), description).getBytes(StandardCharsets.UTF_8));
            }
            if (png) {
                files.put(path + ".png", raster.png(drawing));
            }
        }
        return files;
    }

    private static List<Figure> figures(Document document) {
        Map<String, Figure> byId = new LinkedHashMap<>();
        for (Section section : document.sections()) {
            section.spareFigures().forEach(figure -> byId.put(figure.id(), figure));
            for (Block block : section.blocks()) {
                if (block instanceof Figure figure && byId.put(figure.id(), figure) != null) {
                    throw new IllegalArgumentException("Two figures are named " + figure.id());
                }
            }
        }
        return List.copyOf(byId.values());
    }

    private static Drawing framed(Figure figure, String notice, Theme theme) {
        List<Drawing.Element> elements = new ArrayList<>();
        double top = write(figure.title(), TITLE, MARGIN, elements) + 3;
        top = write(figure.caption(), CAPTION, top, elements) + 12;
        Drawing chart = Charts.draw(figure.chart(), CHART_WIDTH, theme);
        for (Drawing.Element element : chart.elements()) {
            elements.add(element.moved(MARGIN, top));
        }
        double height = write(notice, NOTICE, top + chart.height(), elements) + MARGIN;
        double width = CHART_WIDTH + 2 * MARGIN;
        elements.add(0, new Drawing.Fill(new Rectangle2D.Double(0, 0, width, height), Color.WHITE));
        return new Drawing(width, height, elements);
    }

    /** Adds a paragraph, and returns where it ends. */
    private static double write(String text, TextStyle style, double top, List<Drawing.Element> elements) {
        double y = top;
        for (String line : style.wrap(text, CHART_WIDTH)) {
            elements.add(new Drawing.Label(line, MARGIN, y + style.size(), style));
            y += style.lineHeight() + 2;
        }
        return y;
    }
}
