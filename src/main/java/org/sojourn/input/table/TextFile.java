package org.sojourn.input.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** A file's characters, unpacked if it is gzipped. Malformed bytes are refused rather than replaced. */
final class TextFile extends Reader {
    private static final int BUFFER = 1 << 16;
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final InputStream bytes;
    private final long stored;
    private final boolean packed;
    private final byte[] block = new byte[BUFFER];
    private @Nullable Reader decoded;
    private String encoding = "ASCII";
    private boolean assumed;
    private long characters;
    private long lines = 1;
    private int lineLength;
    private char previous;

    TextFile(Path path, @Nullable Charset stated) throws IOException {
        stored = Files.size(path);
        InputStream file = new BufferedInputStream(Files.newInputStream(path), BUFFER);
        try {
            packed = peek(file, 2).equals("\u001f\u008b");
            bytes = packed ? new BufferedInputStream(new GZIPInputStream(file, BUFFER), BUFFER) : file;
            String start = peek(bytes, 512);
            Formats.refuseForeign(start);
            Charset marked = marked(start);
            if (marked != null) {
                decodeAs(marked);
            } else if (stated != null) {
                decodeAs(stated);
            }
            if (start.startsWith("\u00ef\u00bb\u00bf")) {
                bytes.skipNBytes(3);
            }
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /** The next bytes, each as one character, left in the stream. */
    static String peek(InputStream bytes, int length) throws IOException {
        bytes.mark(length);
        String start = new String(bytes.readNBytes(length), StandardCharsets.ISO_8859_1);
        bytes.reset();
        return start;
    }

    private static @Nullable Charset marked(String start) {
        if (start.startsWith("\u00ef\u00bb\u00bf")) {
            return StandardCharsets.UTF_8;
        }
        if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
            return StandardCharsets.UTF_16;
        }
        if (start.matches("(?s)([^\\x00]\\x00){2}.*")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.matches("(?s)(\\x00[^\\x00]){2}.*") ? StandardCharsets.UTF_16BE : null;
    }

    private Reader decodeAs(Charset charset) {
        encoding = charset.name();
        decoded = new InputStreamReader(bytes, charset.newDecoder());
        return decoded;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = decoded == null ? readAscii(into, offset, length) : decoded.read(into, offset, length);
        for (int at = offset; at < offset + count; at++) {
            char character = into[at];
            if (character == '\n' || character == '\r') {
                lines += character == '\n' && previous == '\r' ? 0 : 1;
                lineLength = 0;
            } else if (character == 0) {
                throw new IOException("line " + lines
                        + " holds a zero byte, so the file is damaged or is not text. Export it again as CSV");
            } else if (++lineLength > Limits.LINE) {
                throw Limits.exceeded("line " + lines + " has", Limits.LINE, "characters");
            }
            previous = character;
        }
        characters += Math.max(count, 0);
        if (packed) {
            Limits.checkUnpacked(characters, stored, Limits.UNPACKED_TEXT);
        }
        return count;
    }

    /** UTF-8 and Windows-1252 agree up to the first byte outside ASCII, which decides between them. */
    private int readAscii(char[] into, int offset, int length) throws IOException {
        bytes.mark(BUFFER);
        int count = bytes.read(block, 0, Math.min(length, BUFFER));
        for (int at = 0; at < count; at++) {
            if (block[at] < 0) {
                bytes.reset();
                bytes.skipNBytes(at);
                assumed = !peek(bytes, 4)
                        .matches(
                                "(?s)([\\xc2-\\xdf]|[\\xe0-\\xef][\\x80-\\xbf]|[\\xf0-\\xf4][\\x80-\\xbf]{2})[\\x80-\\xbf].*");
                Reader rest = decodeAs(assumed ? WESTERN : StandardCharsets.UTF_8);
                return at > 0 ? at : rest.read(into, offset, length);
            }
            into[offset + at] = (char) block[at];
        }
        return count;
    }

    String format() {
        return (packed ? "Gzipped text in " : "Text in ") + encoding;
    }

    List<String> assumptions() {
        return assumed
                ? List.of("is not UTF-8 and was read as Windows-1252. If names look wrong, set \"encoding\".")
                : List.of();
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
