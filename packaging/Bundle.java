import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.spi.ToolProvider;

/** Builds a folder that runs Sojourn without Java installed, on the kind of system that builds it. */
public final class Bundle {
    /** What jdeps finds in use, and what is looked up by name: every charset and every locale. */
    private static final String MODULES = "java.base,java.desktop,java.logging,java.management,java.sql,java.xml,"
            + "jdk.charsets,jdk.localedata,jdk.unsupported,jdk.xml.dom";

    public static void main(String[] args) throws IOException, InterruptedException {
        require(args.length == 1, "Usage: java packaging/Bundle.java FOLDER");
        Path jar = Path.of("target", "sojourn.jar");
        Path folder = Path.of(args[0]);
        Path runtime = folder.resolve("runtime");
        require(
                Files.isRegularFile(jar),
                "There is no " + jar + " here. In the checkout: mvn -Dquick -DskipTests package");
        require(!Files.exists(folder), folder + " already exists. Name a new folder.");
        ToolProvider jlink = ToolProvider.findFirst("jlink").orElse(null);
        require(jlink != null, "This Java has no jlink. Use a full JDK, 17 or later.");

        Files.createDirectories(folder);
        String[] options = {
            "--add-modules", MODULES, "--no-header-files", "--no-man-pages", "--output", runtime.toString()
        };
        require(jlink.run(System.out, System.err, options) == 0, "jlink failed, so " + folder + " is incomplete.");
        // The archive of Java's own classes only makes it start sooner, so a failure does not matter.
        new ProcessBuilder(runtime.resolve("bin").resolve("java").toString(), "-Xshare:dump")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();

        Path launcher = File.separatorChar == '\\' ? Path.of("sojourn.cmd") : Path.of("packaging", "sojourn");
        Path copy = folder.resolve(launcher.getFileName());
        Files.copy(jar, folder.resolve("sojourn.jar"));
        Files.copy(launcher, copy, StandardCopyOption.COPY_ATTRIBUTES);
        System.out.println("Wrote " + folder + ". Copy all of it, and run " + copy.getFileName() + " there.");
    }

    private static void require(boolean met, String otherwise) {
        if (!met) {
            System.err.println(otherwise);
            System.exit(1);
        }
    }
}
