package org.sojourn.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.sojourn.parallel.Task;

/** A file's SHA-256, worked out on another thread while its rows are read. */
final class Checksum {
    private final Task<String> task;
    private volatile boolean cancelled;

    Checksum(Path file) {
        task = Task.start(() -> of(file));
    }

    private String of(Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            byte[] block = new byte[1 << 16];
            for (int count = bytes.read(block); count >= 0 && !cancelled; count = bytes.read(block)) {
                digest.update(block, 0, count);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        } catch (NoSuchAlgorithmException absent) {
            throw new IllegalStateException("every Java platform has SHA-256", absent);
        }
    }

    String await() throws IOException {
        try {
            return task.result();
        } catch (UncheckedIOException unreadable) {
            throw unreadable.getCause();
        }
    }

    /** Stops the work on a file that was refused. There is no checksum to await after this. */
    void cancel() {
        cancelled = true;
    }
}
