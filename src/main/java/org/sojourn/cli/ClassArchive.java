package org.sojourn.cli;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A class-data archive in the user's cache, from which Java starts sooner. The first run lists the classes that it
 * loads, and the archive is made in the background once it has ended. A run works without it, only slower.
 */
final class ClassArchive {
    private static final int MOST_FILES = 3;
    private static final Set<PosixFilePermission> PRIVATE = PosixFilePermissions.fromString("rwx------");

    /** Commons Math is too old to archive, and Java 17 crashes where two threads have both listed a lambda for it. */
    private static final String OLD_LAMBDA = "@lambda-proxy.*/math3/.*";

    private final Path jar;
    private final @Nullable Path archive;

    /** Null unless this run is to list its classes. */
    private final @Nullable Path classes;

    private ClassArchive(Path jar, @Nullable Path archive, @Nullable Path classes) {
        this.jar = jar;
        this.archive = archive;
        this.classes = classes;
    }

    static ClassArchive of(Path jar, boolean mayList) {
        String cache = System.getenv(File.separatorChar == '\\' ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        return in(
                cache == null || cache.isEmpty()
                        ? Path.of(System.getProperty("user.home"), ".cache", "sojourn")
                        : Path.of(cache, "sojourn"),
                jar,
                mayList);
    }

    static ClassArchive in(Path folder, Path jar, boolean mayList) {
        try {
            if (folder.isAbsolute() && isPrivate(folder) && Files.isWritable(folder)) {
                // Java itself also refuses an archive of another jar or Java.
                String key = Integer.toHexString(List.of(
                                jar.toString(),
                                Files.size(jar),
                                Files.getLastModifiedTime(jar).toMillis(),
                                System.getProperty("java.home"),
                                System.getProperty("java.vm.version"))
                        .hashCode());
                Path archive = folder.resolve(key + ".jsa");
                Path classes =
                        folder.resolve(key + "-" + ProcessHandle.current().pid() + ".classes");
                return new ClassArchive(jar, archive, mayList && !Files.exists(archive) ? classes : null);
            }
            return new ClassArchive(jar, null, null);
        } catch (IOException unusable) {
            return new ClassArchive(jar, null, null);
        }
    }

    /** An archive holds code, so nobody else may write there. Windows keeps a user's local data private itself. */
    private static boolean isPrivate(Path folder) throws IOException {
        if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectories(folder);
            return true;
        }
        Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
        PosixFileAttributes found = Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        return found.isDirectory()
                && found.permissions().equals(PRIVATE)
                && found.owner().getName().equals(System.getProperty("user.name"));
    }

    List<String> options() {
        if (classes != null) {
            return List.of("-XX:DumpLoadedClassList=" + classes);
        }
        // With its checksums verified, a damaged archive is ignored.
        return archive == null || archive.toFile().length() == 0
                ? List.of()
                : List.of("-XX:SharedArchiveFile=" + archive, "-XX:+VerifySharedSpaces");
    }

    /** Starts making the archive, if the run listed its classes and went all the way. */
    void finish(boolean whole) {
        if (classes == null || archive == null) {
            return;
        }
        try {
            if (whole) {
                start(
                        archive,
                        "-cp",
                        jar.toString(),
                        ClassArchive.class.getName(),
                        classes.toString(),
                        archive.toString());
            } else {
                Files.deleteIfExists(classes);
            }
        } catch (IOException ignored) {
            // The next run tries again.
        }
    }

    /** In the cache's folder, since Windows cannot remove one in which a process is working. */
    private static Process start(Path archive, String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Relaunch.java(), "-XX:-UsePerfData");
        builder.command().addAll(List.of(arguments));
        return builder.directory(archive.toFile().getParentFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
    }

    /** Makes the archive from a list of classes. An empty one records that this Java cannot. */
    public static void main(String[] args) throws IOException {
        Path classes = Path.of(args[0]);
        Path archive = Path.of(args[1]);
        Path draft = Path.of(args[0] + ".draft");
        Files.write(
                classes,
                Files.readAllLines(classes).stream()
                        .filter(line -> !line.matches(OLD_LAMBDA))
                        .toList());
        Process dump = start(
                archive,
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + classes,
                "-XX:SharedArchiveFile=" + draft,
                "-cp",
                System.getProperty("java.class.path"));
        if (Relaunch.waitFor(dump) != 0 || !Files.exists(draft)) {
            remove(draft.toFile());
            Files.createFile(draft);
        }
        Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
        Files.delete(classes);
        File[] all = archive.toFile()
                .getParentFile()
                .listFiles((folder, name) -> name.matches("[-\\p{XDigit}]+\\.(jsa|classes).*"));
        if (all != null) {
            Arrays.stream(all)
                    .sorted(Comparator.comparingLong(File::lastModified).reversed())
                    .skip(MOST_FILES)
                    .forEach(ClassArchive::remove);
        }
    }

    /** Java makes its archives read-only, which on Windows forbids deleting them. */
    private static void remove(File file) {
        file.setWritable(true);
        file.delete();
    }
}
