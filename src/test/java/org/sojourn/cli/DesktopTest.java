package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Starting the jar, and what differs between desktops on the command line. */
class DesktopTest {
    private static final long GIGABYTE = 1L << 30;

    @TempDir
    private Path folder;

    /** Says how it was started, and ends with code 3. */
    static final class Probe {
        public static void main(String[] args) {
            System.exit(Relaunch.run(args, given -> {
                System.out.println((Long.getLong("sojourn.parent") != null) + " " + System.getProperty("mine") + " "
                        + List.of(given));
                return ExitCode.NOT_FITTED;
            }));
        }
    }

    private String probe(String... options) throws IOException, InterruptedException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Probe.class.getName());
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Stream.of(Probe.class, Relaunch.class)
                                .map(type -> type.getProtectionDomain()
                                        .getCodeSource()
                                        .getLocation()
                                        .toString())
                                .collect(Collectors.joining(" ")));
        Path jar = folder.resolve("a probe.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        List<String> command = new ArrayList<>(List.of(Relaunch.java(), "-Dmine=a b"));
        command.addAll(List.of(options));
        command.addAll(List.of("-jar", jar.toString(), "check", "50% + more.yaml", "", "@x"));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put(File.separatorChar == '/' ? "XDG_CACHE_HOME" : "LOCALAPPDATA", folder.toString());
        Process process = builder.start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isEqualTo(ExitCode.NOT_FITTED);
        return said.strip();
    }

    @Test
    void theChildKeepsOptionsArgumentsOutputAndExitCode() throws Exception {
        assertThat(probe()).isEqualTo("true a b [check, 50% + more.yaml, , @x]");
        assertThat(probe("-Dsojourn.relaunch=false")).isEqualTo("false a b [check, 50% + more.yaml, , @x]");
        assertThat(Relaunch.encode("é*\"")).isEqualTo("%C3%A9%2A%22");
    }

    @Test
    @DisabledOnOs({OS.WINDOWS, OS.MAC})
    void theFirstProcessWorksWhereNoChildCanStart() throws Exception {
        // Only the first start of a child reads this property, and fails on it.
        assertThat(probe("-Djdk.lang.Process.launchMechanism=none")).startsWith("false a b");
    }

    @Test
    void onlyAChildThatNeverStartedIsReplaced() {
        assertThat(Relaunch.outcome(1, true)).isEmpty();
        assertThat(Relaunch.outcome(65, true)).hasValue(1);
        assertThat(Relaunch.outcome(1, false)).hasValue(1);
        assertThat(Relaunch.outcome(130, true)).hasValue(130);
    }

    @Test
    void theUsersCollectorSmallHeapAndDebuggerAreRespected() throws IOException {
        assertThat(Relaunch.tuning(List.of(), GIGABYTE)).contains("-XX:+UseParallelGC");
        assertThat(Relaunch.tuning(List.of("-XX:+UseG1GC"), GIGABYTE)).doesNotContain("-XX:+UseParallelGC");
        assertThat(Relaunch.tuning(List.of(), GIGABYTE / 4)).noneMatch(option -> option.startsWith("-Xmn"));
        assertThat(Relaunch.isObserved(List.of("-Xmx1g", "-agentlib:jdwp=server=y")))
                .isTrue();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyAPrivateCacheIsUsed() throws IOException {
        Path jar = Files.writeString(folder.resolve("sojourn.jar"), "one");
        Path cache = folder.resolve("cache");
        List<String> first = ClassArchive.in(cache, jar, true).options();
        assertThat(first).singleElement().asString().startsWith("-XX:DumpLoadedClassList=" + cache);
        assertThat(ClassArchive.in(cache, Files.writeString(jar, "another"), true)
                        .options())
                .isNotEqualTo(first);
        assertThat(ClassArchive.in(jar.resolve("cache"), jar, true).options()).isEmpty();
        Files.setPosixFilePermissions(cache, PosixFilePermissions.fromString("rwxrwxrwx"));
        assertThat(ClassArchive.in(cache, jar, true).options()).isEmpty();
    }

    @Test
    void aWindowsConsoleGetsItsOwnCodePage() {
        Properties system = new Properties();
        system.setProperty("os.name", "Windows 11");
        system.setProperty("native.encoding", "Cp1252");
        system.setProperty("stdout.encoding", "Cp1252");
        system.setProperty("sun.stderr.encoding", "cp850");
        assertThat(ConsoleText.charsetOf("stdout", system)).isEqualTo(StandardCharsets.UTF_8);
        Charset page = ConsoleText.charsetOf("stderr", system);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ConsoleText(bytes, page).append("décès 50–69, −1\u202f200, Plzeň").flush();
        assertThat(bytes.toString(Charset.forName("IBM850"))).isEqualTo("décès 50-69, -1 200, Plzen");
    }

    @Test
    void twoReportsDoNotShareAFolderWhoseNamesDifferInCase() throws IOException {
        Path first =
                Files.createDirectory(Jimfs.newFileSystem(Configuration.osX()).getPath("Breast"));
        RunCommand.refuseSecondName(first.resolveSibling("colon"), List.of(first));
        assertThatThrownBy(() -> RunCommand.refuseSecondName(first.resolveSibling("breast"), List.of(first)))
                .hasMessageContaining("is the same folder as Breast");
    }
}
