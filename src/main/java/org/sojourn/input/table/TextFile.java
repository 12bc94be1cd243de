package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** A file's characters, unpacked if it is gzipped. Malformed bytes are refused rather than replaced. */
final class TextFile extends Reader {

    private static final int BLOCK = 1 << 16;
    private static final int FAIR_SAMPLE_OF_LINES = 1_000_000;
    private static final String UTF8_MARK = "\u00ef\u00bb\u00bf";

    private final SeekableByteChannel channel;
    private final InputStream stream;
    private final boolean packed;
    private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK).flip();
    private final CharBuffer block = CharBuffer.allocate(BLOCK).flip();
    private CharsetDecoder decoder;

    /** UTF-8 and Windows-1252 agree up to the first byte outside ASCII, which decides between them. */
    private boolean undecided;

    private boolean assumed;
    private boolean drained;
    private long characters;
    private long line = 1;
    private long lineStart;
    private long afterReturn = -1;

    TextFile(Path path, @Nullable Charset stated) throws IOException {
        channel = Files.newByteChannel(path);
        try {
            InputStream file = new BufferedInputStream(Channels.newInputStream(channel));
            packed = peek(file, 2).equals("\u001f\u008b");
            stream = packed ? new BufferedInputStream(new GZIPInputStream(file, BLOCK)) : file;
            String start = peek(stream, 512);
            ForeignFormats.refuse(start);
            Charset known = marked(start, stated);
            undecided = known == null;
            decoder = (known == null ? StandardCharsets.UTF_8 : known).newDecoder();
            if (start.startsWith(UTF8_MARK)) {
                stream.skipNBytes(UTF8_MARK.length());
            }
        } catch (IOException e) {
            channel.close();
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

    /** A file's own mark outranks a setting. Without one, UTF-16 shows by a zero in every other byte. */
    private static @Nullable Charset marked(String start, @Nullable Charset stated) {
        if (start.startsWith(UTF8_MARK)) {
            return StandardCharsets.UTF_8;
        }
        if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
            return StandardCharsets.UTF_16;
        }
        int zero = start.indexOf(0);
        if ((zero == 0 || zero == 1) && start.indexOf(0, zero + 1) == zero + 2) {
            return zero == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return stated;
    }

    /** The start of the text, which is still to be read. */
    String start() throws IOException {
        if (characters == 0) {
            nextBlock();
        }
        return block.toString();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (!block.hasRemaining() && !nextBlock()) {
            return -1;
        }
        int count = Math.min(length, block.remaining());
        block.get(into, offset, count);
        return count;
    }

    private boolean nextBlock() throws IOException {
        block.clear();
        CoderResult result = decode();
        block.flip();
        boolean splitLineEnd = afterReturn == characters && block.hasRemaining() && block.get(0) == '\n';
        countLines();
        block.position(splitLineEnd ? 1 : 0);
        if (result.isError()) {
            throw notEncoded();
        }
        checkSize();
        return block.hasRemaining();
    }

    /** Fills the block, unless the file ends or has malformed bytes first. */
    private CoderResult decode() throws IOException {
        while (true) {
            int lead = bytes.position() - block.position();
            CoderResult result = decoder.decode(bytes, block, drained);
            undecided &= bytes.position() - block.position() == lead;
            if (result.isError() && undecided) {
                undecided = false;
                assumed = true;
                decoder = Charset.forName("windows-1252").newDecoder();
            } else if (!result.isUnderflow() || drained) {
                return result;
            } else {
                bytes.compact();
                int count = stream.read(bytes.array(), bytes.position(), bytes.remaining());
                drained = count < 0;
                bytes.position(bytes.position() + Math.max(count, 0)).flip();
            }
        }
    }

    private void countLines() throws IOException {
        char[] text = block.array();
        int length = block.limit();
        for (int at = 0; at < length; at++) {
            char character = text[at];
            if (character <= '\r') {
                noteControl(character, characters + at);
                // The CSV parser joins two rows after a lone return in quotation marks.
                if (character == '\r' && (at + 1 == length || text[at + 1] != '\n')) {
                    text[at] = '\n';
                }
            }
            // In Windows-1252, an accented letter of UTF-8 comes out as such a pair.
            else if (character == 'Ã' && assumed && at + 1 < length && text[at + 1] >= '¡' && text[at + 1] <= '¿') {
                throw notEncoded();
            }
        }
        characters += length;
        checkLine(characters);
    }

    private void noteControl(char character, long place) throws IOException {
        if (character == 0) {
            throw new BadFile(say("table.zeroByte", line));
        }
        if (character == '\r' || character == '\n') {
            checkLine(place);
            line += character == '\n' && place == afterReturn ? 0 : 1;
            lineStart = place + 1;
            afterReturn = character == '\r' ? lineStart : -1;
        }
    }

    private void checkLine(long end) throws IOException {
        if (end - lineStart > FileLimits.LINE) {
            throw FileLimits.exceeded(say("table.limit.lineCharacters", line, Numeral.of(FileLimits.LINE)));
        }
    }

    /** Judges the whole by the part read, so that the refusal comes before the rows have filled the memory. */
    private void checkSize() throws IOException {
        if (characters > FileLimits.FAIR_SAMPLE || line > FAIR_SAMPLE_OF_LINES) {
            FileLimits.checkPacking(characters, channel.position());
            double whole = (double) channel.size() / channel.position();
            if (whole * line > FileLimits.ROWS) {
                throw FileLimits.exceeded(say("table.limit.likelyRows", Numeral.of(FileLimits.ROWS)));
            }
            if (whole * characters > FileLimits.TEXT) {
                throw FileLimits.exceeded(say("table.limit.likelyCharacters", Numeral.of(FileLimits.TEXT)));
            }
        }
    }

    private IOException notEncoded() {
        return encodingNeeded(say("table.notEncoded", line, decoder.charset().name()), decoder.charset());
    }

    /** Offers the likeliest encoding besides the one that failed. Bytes that Windows-1252 lacks are letters in Windows-1250. */
    static SettingNeeded encodingNeeded(Text cause, Charset failed) {
        String other = failed.name().equals("windows-1252") ? "windows-1250" : "windows-1252";
        return new SettingNeeded(
                cause, Text.verbatim("encoding: " + other + " # ").followedBy(say("table.otherEncoding")));
    }

    Text format(Delimiter delimiter) {
        return say(
                "table.format.text",
                packed,
                undecided ? "ASCII" : decoder.charset().name(),
                delimiter);
    }

    List<Text> assumptions(Text name) {
        return assumed ? List.of(say("table.assumedEncoding", name)) : List.of();
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
