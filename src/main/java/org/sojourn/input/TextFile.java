package org.sojourn.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;

/** A file's characters, unpacked if it is gzipped, with the checksum of its bytes taken on the way. */
final class TextFile implements java.io.Closeable {
    private static final int BUFFER = 1 << 16;

    private final DigestInputStream stored;
    private final Reader reader;

    TextFile(Path path) throws IOException {
        stored = new DigestInputStream(Files.newInputStream(path), sha256Digest());
        try {
            reader = decode(unpack(new BufferedInputStream(stored, BUFFER)));
        } catch (IOException e) {
            stored.close();
            throw e;
        }
    }

    private static InputStream unpack(InputStream bytes) throws IOException {
        return startsWith(bytes, 0x1f, 0x8b)
                ? new BufferedInputStream(new GZIPInputStream(bytes, BUFFER), BUFFER)
                : bytes;
    }

    /** The decoder refuses malformed bytes rather than replacing them. */
    private static Reader decode(InputStream bytes) throws IOException {
        Charset charset = StandardCharsets.UTF_8;
        if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
            bytes.skipNBytes(3);
        } else if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
            charset = StandardCharsets.UTF_16;
        }
        return new InputStreamReader(bytes, charset.newDecoder());
    }

    private static boolean startsWith(InputStream bytes, int... signature) throws IOException {
        bytes.mark(signature.length);
        boolean matches = true;
        for (int expected : signature) {
            matches &= bytes.read() == expected;
        }
        bytes.reset();
        return matches;
    }

    private static MessageDigest sha256Digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    Reader reader() {
        return reader;
    }

    /** To be called once, after reading. */
    String sha256() throws IOException {
        stored.transferTo(OutputStream.nullOutputStream());
        return HexFormat.of().formatHex(stored.getMessageDigest().digest());
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
