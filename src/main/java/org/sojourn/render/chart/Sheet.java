package org.sojourn.render.chart;

import static org.sojourn.text.Message.say;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import org.sojourn.render.draw.Drawing;
import org.sojourn.render.draw.Frame;
import org.sojourn.render.draw.TextStyle;
import org.sojourn.render.draw.Typeface;
import org.sojourn.text.Wording;

/** A drawing in the making, filled from the top down. */
final class Sheet {
    static final TextStyle TITLE = new TextStyle(Typeface.MEDIUM, 11.5, new Color(0x1C2429));
    static final TextStyle TEXT = new TextStyle(Typeface.REGULAR, 11, new Color(0x1C2429));
    static final TextStyle QUIET = new TextStyle(Typeface.REGULAR, 10.5, new Color(0x535E66));

    /** How far a tick's label may reach past the side of its plot. */
    static final int OVERHANG = 9;

    private static final int NARROW_BELOW = 480;

    private final int width;
    private final Wording wording;
    private final List<Drawing.Element> elements = new ArrayList<>();
    private final List<Frame> frames = new ArrayList<>();
    private int top;

    Sheet(int width, Wording wording) {
        this.wording = wording;
        this.width = width;
    }

    int width() {
        return width;
    }

    Wording wording() {
        return wording;
    }

    boolean narrow() {
        return width < NARROW_BELOW;
    }

    /** Where the unused part begins. */
    int top() {
        return top;
    }

    void advance(double height) {
        top += (int) Math.ceil(height);
    }

    void add(Drawing.Element element) {
        elements.add(element);
    }

    /** Notes where a panel lies, so that the web page can tell what is under the pointer. */
    void frame(int panel, Rectangle area, Ruler x, Ruler y) {
        frame(panel, area, x, new Frame.Mapping(value -> y.up(y.pin(y.place(value)), area), y.upper() - y.lower()));
    }

    void frame(int panel, Rectangle area, Ruler x, Frame.Mapping y) {
        frames.add(new Frame(
                panel,
                area,
                new Frame.Mapping(value -> x.across(x.pin(x.place(value)), area), x.upper() - x.lower()),
                y));
    }

    void fill(Shape shape, Color colour) {
        add(new Drawing.Fill(shape, colour));
    }

    void line(double x1, double y1, double x2, double y2, Pen pen) {
        add(new Drawing.Line(new Line2D.Double(x1, y1, x2, y2), pen.colour(), pen.width(), pen.dashes()));
    }

    /** Writes a line of text whose digits are centred on the height {@code middle}. */
    void text(String text, double x, double middle, TextStyle style) {
        add(new Drawing.Label(Typeface.withoutControls(text), x, middle + 0.35 * style.size(), style));
    }

    /** Writes lines downwards from {@code from}. */
    void lines(List<String> lines, double x, double from, TextStyle style) {
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), x, from + (i + 0.5) * style.lineHeight(), style);
        }
    }

    /** Names the vertical axis above the plots, where it reads without turning the page. */
    void verticalTitle(String label) {
        List<String> lines = QUIET.wrap(label, width);
        lines(lines, 0, top - 4, QUIET);
        advance(lines.size() * QUIET.lineHeight());
    }

    /** Names the horizontal axis, centred between two places. */
    void horizontalTitle(String label, double left, double right) {
        for (String line : QUIET.wrap(label, right - left)) {
            text(line, (left + right - QUIET.width(line)) / 2, top + QUIET.lineHeight() / 2, QUIET);
            advance(QUIET.lineHeight());
        }
    }

    /** Writes the titles of a row of panels that start {@code pitch} apart. */
    void panelTitles(List<String> titles, int left, int pitch, int room) {
        List<List<String>> wrapped =
                titles.stream().map(title -> TITLE.wrap(title, room)).toList();
        int most = wrapped.stream().mapToInt(List::size).max().orElse(0);
        for (int i = 0; i < wrapped.size(); i++) {
            lines(wrapped.get(i), left + i * pitch, top + (most - wrapped.get(i).size()) * TITLE.lineHeight(), TITLE);
        }
        advance(most * TITLE.lineHeight() + 6);
    }

    void ticksBelow(Ruler ruler, Rectangle area) {
        int base = area.y + area.height;
        line(area.x, base, area.getMaxX(), base, Pen.AXIS);
        for (Ruler.Tick tick : ruler.ticks()) {
            double x = ruler.across(tick.place(), area);
            line(x, base, x, base + 3, Pen.AXIS);
        }
        for (Ruler.Tick tick : ruler.ticks()) {
            text(tick.label(), area.x + ruler.labelStart(tick, area.width), base + 11, QUIET);
        }
    }

    void ticksBeside(Ruler ruler, Rectangle area) {
        for (Ruler.Tick tick : ruler.ticks()) {
            text(tick.label(), area.x - 5 - QUIET.width(tick.label()), ruler.up(tick.place(), area), QUIET);
        }
    }

    void nothingToShow(Rectangle area) {
        String words = say("render.noEstimates").in(wording);
        text(words, area.getCenterX() - QUIET.width(words) / 2, area.getCenterY(), QUIET);
    }

    Drawing finish() {
        return new Drawing(width, top + 2, List.copyOf(elements), List.copyOf(frames));
    }
}
