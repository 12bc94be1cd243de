package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.text.Text;

/** Decodes a Stata file's texts. Before Stata 14 they have no stated encoding, and later files often inherit such texts. */
final class StataText {
    private final boolean unicode;
    private final @Nullable Charset stated;
    private boolean assumed;

    StataText(boolean unicode, @Nullable Charset stated) {
        this.unicode = unicode;
        this.stated = stated;
    }

    String of(byte[] bytes) throws IOException {
        return of(bytes, 0, bytes.length);
    }

    /** A text ends at its first zero byte; what follows in its field is left over from memory. */
    String of(byte[] bytes, int from, int room) throws IOException {
        int length = 0;
        boolean ascii = true;
        for (; length < room && bytes[from + length] != 0; length++) {
            ascii &= bytes[from + length] > 0;
        }
        return ListedRows.trimmed(
                ascii ? new String(bytes, from, length, StandardCharsets.US_ASCII) : decoded(bytes, from, length));
    }

    private String decoded(byte[] bytes, int from, int length) throws IOException {
        if (unicode || stated == null) {
            String text = strictly(StandardCharsets.UTF_8, ByteBuffer.wrap(bytes, from, length));
            if (text != null) {
                return text;
            }
        }
        assumed = stated == null;
        Charset charset = stated == null ? Charset.forName("windows-1252") : stated;
        String text = strictly(charset, ByteBuffer.wrap(bytes, from, length));
        if (text == null) {
            throw TextFile.encodingNeeded(say("table.stata.encoding", charset.name()), charset);
        }
        return text;
    }

    private static @Nullable String strictly(Charset charset, ByteBuffer bytes) {
        try {
            return charset.newDecoder().decode(bytes).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }

    List<Text> assumptions(Text name) {
        return assumed ? List.of(say("table.assumedEncoding", name)) : List.of();
    }
}
