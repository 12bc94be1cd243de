package org.sojourn.render;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts a set of files into a folder without harming what is there.
 *
 * <p>All are first written in full beside their places, so a failure or a full disk leaves the last report whole. Only
 * then are they renamed into place, which takes no space. A list in the folder says which files are ours to replace or
 * remove, and a lock makes two runs take turns.
 */
final class OutputFolder {

    private static final String LOCK = ".sojourn-lock";
    private static final String DRAFTS = ".sojourn-drafts";

    /** The only names we write. A list that has been tampered with cannot reach other files. */
    private static final Pattern OUR_NAMES = Pattern.compile(
            "(?:(?:tables|figures|units)/)?[a-z0-9][a-z0-9-]*\\.(?:html|pdf|json|xlsx|docx|csv|svg|png)");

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
    private final Path list;

    private OutputFolder(Path folder, String set) {
        list = folder.resolve(".sojourn-" + set + "-files");
        this.folder = folder;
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
        Files.createDirectories(folder);
        synchronized (ONE_WRITER) {
            try (FileChannel channel = FileChannel.open(
                            folder.resolve(LOCK),
                            StandardOpenOption.CREATE,
                            StandardOpenOption.WRITE,
                            LinkOption.NOFOLLOW_LINKS);
                    FileLock ignored = channel.lock()) {
                new OutputFolder(folder, set).replace(files);
            }
        }
        return files.keySet().stream().map(folder::resolve).toList();
    }

    private void replace(Map<String, byte[]> files) throws IOException {
        Set<String> earlier = ours();
        refuseToReplaceOthers(files.keySet(), earlier);
        removeDrafts();
        try {
            Files.createDirectory(drafts);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                draft(file.getKey(), file.getValue());
            }
            // The first list owns both sets, in case the process is killed between them.
            draft("both", lines(Stream.concat(earlier.stream(), files.keySet().stream())));
            draft("new", lines(files.keySet().stream()));
            for (String name : files.keySet()) {
                Files.createDirectories(
                        requireNonNull(folder.toAbsolutePath().resolve(name).getParent()));
            }
            synchronized (RENAMING) {
                if (stopping) {
                    throw new IOException(say("render.stopped", folder).toString());
                }
                rename(files.keySet(), earlier);
            }
        } finally {
            removeDrafts();
        }
    }

    private Set<String> ours() throws IOException {

        return !Files.isRegularFile(list)
                ? Set.of()
                : Files.readAllLines(list, StandardCharsets.ISO_8859_1).stream()
                        .filter(OUR_NAMES.asMatchPredicate())
                        .collect(Collectors.toSet());
    }

    private void refuseToReplaceOthers(Set<String> names, Set<String> ours) throws IOException {
        for (String name : names) {
            Path path = folder.resolve(name);
            if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && (!ours.contains(name) || Files.isDirectory(path))) {
                throw new IOException(say("render.inTheWay", path).toString());
            }
        }
    }

    private static byte[] lines(Stream<String> names) {
        return names.distinct()
                .sorted()
                .collect(Collectors.joining("\n", "", "\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    private Path draftOf(String name) {
        return drafts.resolve(name.replace('/', '_'));
    }

    private void draft(String name, byte[] content) throws IOException {
        Files.write(draftOf(name), content, StandardOpenOption.CREATE_NEW);
    }

    private void rename(Set<String> names, Set<String> earlier) throws IOException {
        Files.move(draftOf("both"), list, StandardCopyOption.ATOMIC_MOVE);
        for (String name : names) {
            Files.move(draftOf(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        for (String stale : earlier) {
            if (!names.contains(stale) && Files.isRegularFile(folder.resolve(stale), LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(folder.resolve(stale));
            }
        }
        Files.move(draftOf("new"), list, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Also those of a run that was killed. */
    private void removeDrafts() throws IOException {
        if (Files.isDirectory(drafts, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> left = Files.list(drafts)) {
                for (Path file : left.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(drafts);
        }
    }
}
