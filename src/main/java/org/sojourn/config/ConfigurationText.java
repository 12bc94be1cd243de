package org.sojourn.config;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A configuration file's text: UTF-8, or UTF-16 with a byte-order mark as Windows tools write it. */
final class ConfigurationText {
    private ConfigurationText() {}

    static String read(Path file) {
        if (Files.isDirectory(file)) {
            throw new InvalidInputException(say("config.isFolder", file));
        }
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] bytes = stream.readNBytes(Limits.CONFIGURATION_BYTES + 1);
            if (bytes.length > Limits.CONFIGURATION_BYTES) {
                throw new InvalidInputException(say("config.tooLarge", file));
            }
            return decode(file, bytes);
        } catch (NoSuchFileException e) {
            throw new InvalidInputException(say("config.noSuchFile", file));
        } catch (IOException e) {
            throw new InvalidInputException(say("config.unreadable", file, String.valueOf(e.getMessage())));
        }
    }

    private static String decode(Path file, byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        Charset encoding = mark == 0xfeff || mark == 0xfffe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean malformed = encoding.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String text = decoded.flip().toString();
        if (malformed) {
            throw new InvalidInputException(
                    say("config.wrongEncoding", file, (text + "?").lines().count(), encoding.name()));
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
