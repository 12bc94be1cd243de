package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.sojourn.text.Numeral;

/** Walks a part of a workbook. Namespaces are ignored, since they are all that sets a Strict file's names apart. */
final class XmlPart implements Closeable {
    private static final int DEEPEST = 100;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream bytes;
    private final XMLStreamReader reader;
    private int depth;

    XmlPart(InputStream bytes) throws IOException {
        this.bytes = bytes;
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            reader = factory.createXMLStreamReader(bytes);
        } catch (XMLStreamException e) {
            bytes.close();
            throw WorkbookArchive.damaged(e);
        }
    }

    /** Goes to the next element at any depth. */
    boolean next() throws IOException {
        return nextWithin(0);
    }

    /** Goes to the next element inside the one at this depth; false at the end of that one. */
    boolean nextWithin(int outer) throws IOException {
        while (true) {
            int event = step();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (depth < outer || event == XMLStreamConstants.END_DOCUMENT) {
                return false;
            }
        }
    }

    private int step() throws IOException {
        try {
            int event = reader.hasNext() ? reader.next() : XMLStreamConstants.END_DOCUMENT;
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > DEEPEST) {
                throw WorkbookArchive.damaged();
            }
            return event;
        } catch (XMLStreamException e) {
            throw WorkbookArchive.damaged(e);
        }
    }

    int depth() {
        return depth;
    }

    boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    /** Empty where the element lacks it. */
    String attribute(String name) {
        for (int at = 0; at < reader.getAttributeCount(); at++) {
            if (reader.getAttributeLocalName(at).equals(name)) {
                return reader.getAttributeValue(at);
            }
        }
        return "";
    }

    /** Reads to the element's end, and gives all the text in it. */
    String text() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = step();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                append(text, reader.getText());
            } else if (event == XMLStreamConstants.END_DOCUMENT) {
                throw WorkbookArchive.damaged();
            }
        }
        return text.toString();
    }

    /** Reads a text that may be in several runs of type, without its guide to pronunciation. */
    String richText() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            if (is("t")) {
                append(text, text());
            } else if (is("rPh")) {
                text();
            }
        }
        return decoded(text.toString());
    }

    private static void append(StringBuilder text, String more) throws IOException {
        if (text.append(more).length() > FileLimits.LINE) {
            throw FileLimits.exceeded(say("table.limit.cell", Numeral.of(FileLimits.LINE)));
        }
    }

    /** Turns each {@code _xHHHH_} into its character, then trims. */
    static String decoded(String text) {
        if (!text.contains("_x")) {
            return ListedRows.trimmed(text);
        }
        return ListedRows.trimmed(ESCAPE.matcher(text)
                .replaceAll(
                        code -> Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code.group(1), 16)))));
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
