package org.sojourn.render;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Exchanges one set of files for another, so that a folder never holds some of each.
 *
 * <p>Every old file is moved aside before any new one comes in. Windows refuses to move a file that a viewer has open,
 * and then the others go back. The new list of files marks the stage by its own name: {@code leaving}, {@code arriving},
 * and at last the folder's list. So a later run can undo whatever a killed or failed one left.
 */
final class FileSwap {
    /** The only names we write. A list that has been tampered with cannot reach other files. */
    private static final Pattern OUR_NAMES = Pattern.compile(
            "(?:(?:tables|figures|units)/)?[a-z0-9][a-z0-9-]*\\.(?:html|pdf|docx|json|xlsx|csv|svg|png)");

    private static final int ATTEMPTS = 4;
    private static final long PAUSE_NANOSECONDS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final int MOST_NAMED = 5;

    /** Renames a file in one step, replacing any other. */
    interface Mover {
        void move(Path from, Path to) throws IOException;
    }

    private final Path folder;
    private final Mover mover;
    private final Path list;
    private final Path aside;
    private final Path leaving;
    private final Path arriving;

    FileSwap(Path folder, String set, Mover mover) {
        this.folder = folder;
        this.mover = mover;
        list = folder.resolve(".sojourn-" + set + "-files");
        aside = folder.resolve(".sojourn-" + set + "-previous");
        leaving = aside.resolve(".leaving");
        arriving = aside.resolve(".arriving");
    }

    /** The names of the last whole set. */
    List<String> ours() throws IOException {
        return namesIn(list);
    }

    private static List<String> namesIn(Path list) throws IOException {
        return !Files.isRegularFile(list)
                ? List.of()
                : Files.readAllLines(list, StandardCharsets.ISO_8859_1).stream()
                        .filter(OUR_NAMES.asMatchPredicate())
                        .toList();
    }

    /** Puts each draft in the place of its name, and removes the rest of the last set. */
    void exchange(Map<String, Path> drafts) throws IOException {
        Files.createDirectory(aside);
        try {
            Files.writeString(leaving, drafts.keySet().stream().sorted().collect(Collectors.joining("\n", "", "\n")));
            moveAside(ours());
            move(leaving, arriving, ATTEMPTS);
            for (Map.Entry<String, Path> draft : drafts.entrySet()) {
                move(draft.getValue(), folder.resolve(draft.getKey()), ATTEMPTS);
            }
            move(arriving, list, ATTEMPTS);
        } catch (IOException failure) {
            try {
                undo();
            } catch (IOException stuck) {
                stuck.addSuppressed(failure);
                throw stuck;
            }
            discard(aside);
            throw new IOException(say("render.unchanged", describe(failure)).toString(), failure);
        }
        discard(aside);
    }

    /** Tries them all, so that the user hears of every open file at once. */
    private void moveAside(Collection<String> names) throws IOException {
        List<String> held = new ArrayList<>();
        for (String name : names) {
            Path file = folder.resolve(name);
            if (isFile(file) && held.size() < MOST_NAMED) {
                Files.createDirectories(requireNonNull(aside.resolve(name).getParent()));
                try {
                    move(file, aside.resolve(name), ATTEMPTS);
                } catch (FileSystemException refused) {
                    held.add(file.toString());
                }
            }
        }
        if (!held.isEmpty()) {
            throw new IOException(
                    say("render.heldOpen", String.join(", ", held), held.size()).toString());
        }
    }

    /** Brings back the last whole set, if an earlier run ended midway. */
    void recover() throws IOException {
        if (Files.isDirectory(aside, LinkOption.NOFOLLOW_LINKS)) {
            undo();
            remove(aside);
        }
    }

    /** No old file returns until every new one has gone. */
    private void undo() throws IOException {
        try {
            if (isFile(arriving)) {
                for (String name : namesIn(arriving)) {
                    if (isFile(folder.resolve(name))) {
                        move(folder.resolve(name), aside.resolve(".withdrawn"), ATTEMPTS);
                    }
                }
                move(arriving, leaving, ATTEMPTS);
            }
            if (isFile(leaving)) {
                for (String name : ours()) {
                    if (isFile(aside.resolve(name))) {
                        move(aside.resolve(name), folder.resolve(name), ATTEMPTS);
                    }
                }
            }
        } catch (IOException failure) {
            throw new IOException(
                    say("render.notRestored", describe(failure), folder, aside).toString(), failure);
        }
    }

    private static String describe(IOException failure) {
        return failure instanceof FileSystemException refused
                ? say("render.notMoved", String.valueOf(refused.getMessage()).strip())
                        .toString()
                : String.valueOf(failure.getMessage());
    }

    /** A virus scanner or an indexer holds a file for a moment. */
    private void move(Path from, Path to, int attempts) throws IOException {
        try {
            mover.move(from, to);
        } catch (FileSystemException refused) {
            if (attempts == 1) {
                throw refused;
            }
            LockSupport.parkNanos(PAUSE_NANOSECONDS);
            move(from, to, attempts - 1);
        }
    }

    private static boolean isFile(Path path) {
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
    }

    /** Removes a working folder of ours, following no link. */
    static void remove(Path tree) throws IOException {
        if (Files.isDirectory(tree, LinkOption.NOFOLLOW_LINKS)) {
            List<Path> paths;
            try (Stream<Path> all = Files.walk(tree)) {
                paths = all.sorted(Comparator.reverseOrder()).toList();
            }
            for (Path path : paths) {
                Files.delete(path);
            }
        }
    }

    /** The same where the outcome is already settled. */
    static void discard(Path tree) {
        try {
            remove(tree);
        } catch (IOException ignored) {
            // Some viewers let a file be moved but not deleted. The next run removes it.
        }
    }
}
