package org.sojourn.render.word;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import org.sojourn.render.draw.Typeface;

/** XML being written. Every text and attribute is escaped here, so nothing that a user wrote can become an element. */
final class Markup {
    static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    static final String RELATIONSHIPS = SCHEMAS + "officeDocument/2006/relationships";
    static final String WORD = SCHEMAS + "wordprocessingml/2006/main";

    private final StringBuilder out = new StringBuilder();
    private final Deque<String> unclosed = new ArrayDeque<>();

    /** The root of a part that holds paragraphs, or their settings. */
    static Markup part(String root) {
        return new Markup().open(root, "xmlns:w", WORD, "xmlns:r", RELATIONSHIPS);
    }

    /** {@code attributes} are names and values in turn. */
    Markup open(String name, Object... attributes) {
        tag(name, attributes).append('>');
        unclosed.push(name);
        return this;
    }

    Markup empty(String name, Object... attributes) {
        tag(name, attributes).append("/>");
        return this;
    }

    /** The commonest form of a property. */
    Markup value(String name, Object value) {
        return empty(name, "w:val", value);
    }

    Markup leaf(String name, String text, Object... attributes) {
        open(name, attributes).out.append(escape(text));
        return close();
    }

    Markup close() {
        out.append("</").append(unclosed.pop()).append('>');
        return this;
    }

    /** Closes elements up to and including the nearest of this name. */
    Markup close(String name) {
        while (!unclosed.element().equals(name)) {
            close();
        }
        return close();
    }

    /** Adds XML from our own resources. */
    Markup resource(String xml) {
        out.append(xml);
        return this;
    }

    /** Closes what is open, and gives the file. */
    byte[] bytes() {
        while (!unclosed.isEmpty()) {
            close();
        }
        return ("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + out)
                .getBytes(StandardCharsets.UTF_8);
    }

    private StringBuilder tag(String name, Object... attributes) {
        out.append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            out.append(' ').append(attributes[i]).append("=\"");
            out.append(escape(attributes[i + 1].toString())).append('"');
        }
        return out;
    }

    static String escape(String text) {
        return Typeface.withoutControls(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
