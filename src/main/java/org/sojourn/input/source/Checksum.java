package org.sojourn.input.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.sojourn.parallel.Task;

/** The SHA-256 of some files joined end to end, worked out on another thread while their rows are read. */
final class Checksum {
    private final Task<String> task;
    private volatile boolean cancelled;

    Checksum(List<Path> files) {
        task = Task.start(() -> of(files));
    }

    private String of(List<Path> files) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            byte[] block = new byte[1 << 16];
            for (Path file : files) {
                try (InputStream bytes = Files.newInputStream(file)) {
                    for (int count = bytes.read(block); count >= 0 && !cancelled; count = bytes.read(block)) {
                        digest.update(block, 0, count);
                    }
                }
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
