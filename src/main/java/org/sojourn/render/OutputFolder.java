package org.sojourn.render;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Puts a set of files into a folder without harming what is there.
 *
 * <p>All are first written in full beside their places, so a failure or a full disk leaves the last report whole. Only
 * then does a {@link FileSwap} rename them into place, which takes no space. A list in the folder says which files are ours to replace or
 * remove, and a lock makes two runs take turns.
 */
final class OutputFolder {

    private static final String LOCK = ".sojourn-lock";
    private static final String DRAFTS = ".sojourn-drafts";

    /** A file lock does not hold between the threads of one process. */
    private static final Object ONE_WRITER = new Object();

    /** Held while files are renamed, and by a process that is asked to stop, so that it stops before or after. */
    private static final Object RENAMING = new Object();

    private static boolean stopping;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(OutputFolder::stop));
    }

    private final Path folder;
    private final Path drafts;
    private final FileSwap swap;

    private OutputFolder(Path folder, FileSwap swap) {
        this.folder = folder;
        this.swap = swap;
        drafts = folder.resolve(DRAFTS);
    }

    private static void stop() {
        synchronized (RENAMING) {
            stopping = true;
        }
    }

    /**
     * Writes files by their names within the folder, and gives their paths.
     *
     * @param set names what they are; they replace the last set of that name
     */
    static List<Path> write(Path folder, String set, Map<String, byte[]> files) throws IOException {
        return write(
                folder,
                set,
                files,
                (from, to) ->
                        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING));
    }

    static List<Path> write(Path folder, String set, Map<String, byte[]> files, FileSwap.Mover mover)
            throws IOException {
        Files.createDirectories(folder);
        synchronized (ONE_WRITER) {
            try (FileChannel channel = FileChannel.open(
                            folder.resolve(LOCK),
                            StandardOpenOption.CREATE,
                            StandardOpenOption.WRITE,
                            LinkOption.NOFOLLOW_LINKS);
                    FileLock ignored = channel.lock()) {
                new OutputFolder(folder, new FileSwap(folder, set, mover)).replace(files);
            }
        }
        return files.keySet().stream().map(folder::resolve).toList();
    }

    private void replace(Map<String, byte[]> files) throws IOException {
        synchronized (RENAMING) {
            swap.recover();
        }
        refuseToReplaceOthers(files.keySet(), Set.copyOf(swap.ours()));
        // Those of a run that was killed.
        FileSwap.remove(drafts);
        try {
            Files.createDirectory(drafts);
            Map<String, Path> written = new LinkedHashMap<>();
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path draft = drafts.resolve(file.getKey().replace('/', '_'));
                written.put(file.getKey(), Files.write(draft, file.getValue(), StandardOpenOption.CREATE_NEW));
            }
            for (String name : files.keySet()) {
                Files.createDirectories(
                        requireNonNull(folder.toAbsolutePath().resolve(name).getParent()));
            }
            synchronized (RENAMING) {
                if (stopping) {
                    throw new IOException(say("render.stopped", folder).toString());
                }
                swap.exchange(written);
            }
        } finally {
            FileSwap.discard(drafts);
        }
    }

    private void refuseToReplaceOthers(Set<String> names, Set<String> ours) throws IOException {
        for (String name : names) {
            Path path = folder.resolve(name);
            if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && (!ours.contains(name) || Files.isDirectory(path))) {
                throw new IOException(say("render.inTheWay", path).toString());
            }
        }
    }
}
