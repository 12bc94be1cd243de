package org.sojourn.render.draw;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;

/** How text in a drawing is set, and how much room it takes. */
public record TextStyle(Typeface face, double size, Color colour) {
    public double width(String text) {
        return face.width(text) * size;
    }

    public double lineHeight() {
        return Math.round(size * 1.22);
    }

    public TextStyle in(Color other) {
        return new TextStyle(face, size, other);
    }

    /** Breaks text into lines at spaces, and within a word only when that word alone is too wide. */
    public List<String> wrap(String text, double room) {
        List<String> lines = new ArrayList<>();
        String rest = Typeface.withoutControls(text).replaceAll("\\s+", " ").strip();
        while (!rest.isEmpty()) {
            int end = rest.length();
            while (width(rest.substring(0, end)) > room + 0.01 && rest.codePointCount(0, end) > 1) {
                int space = rest.lastIndexOf(' ', end - 1);
                end = space > 0 ? space : rest.offsetByCodePoints(end, -1);
            }
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        return lines;
    }
}
