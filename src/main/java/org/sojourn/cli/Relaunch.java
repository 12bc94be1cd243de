package org.sojourn.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToIntFunction;

/**
 * Runs {@code java -jar} again with the launcher's options, which a jar cannot set for itself. Wherever that is
 * forbidden or might change the run, the first process does the work. Its time is added to the run's, so it uses loops
 * rather than streams, which are slow to load.
 */
final class Relaunch {
    private static final String PARENT = "sojourn.parent";

    /** Added to the child's exit code, to tell it from that of a Java that could not start. */
    private static final int STARTED = 64;

    private static final int SIGNALLED = 128;
    private static final long START_NANOSECONDS = TimeUnit.SECONDS.toNanos(5);
    private static final long WATCH_NANOSECONDS = TimeUnit.MILLISECONDS.toNanos(250);

    /** In a smaller heap, the collector's young generation would leave too little for the rest. */
    private static final long ROOMY_HEAP = 400L << 20;

    /** Debuggers, profilers and logs are meant for the process that they were given to. */
    private static final List<String> OBSERVERS = List.of(
            "-agent", "-javaagent", "-Xrun", "-Xlog", "-verbose", "-XX:StartFlightRecording", "-Dcom.sun.management");

    private Relaunch() {}

    /** The exit code of the command: run by a child where that helps, and otherwise by {@code here}. */
    static int run(String[] args, ToIntFunction<String[]> here) {
        Long parent = Long.getLong(PARENT);
        if (parent != null) {
            return STARTED + asChild(parent, args, here);
        }
        OptionalInt code = isWanted(args) ? inChild(args) : OptionalInt.empty();
        return code.isPresent() ? code.getAsInt() : here.applyAsInt(args);
    }

    private static boolean isWanted(String[] args) {
        String jar = System.getProperty("java.class.path", "");
        for (String arg : args) {
            // A shell's <(...) is open only in this process.
            if (arg.startsWith("/dev/fd/") || arg.startsWith("/proc/self/")) {
                return false;
            }
        }
        return args.length > 1
                && (args[0].equals("run") || args[0].equals("check"))
                && !"false".equals(System.getProperty("sojourn.relaunch"))
                && !jar.isEmpty()
                && System.getProperty("sun.java.command", "").startsWith(jar + " ");
    }

    private static OptionalInt inChild(String[] args) {
        long began = System.nanoTime();
        ClassArchive archive;
        Process child;
        try {
            List<String> given = ManagementFactory.getRuntimeMXBean().getInputArguments();
            Path jar = Path.of(System.getProperty("java.class.path")).toRealPath();
            if (isObserved(given) || !survives(String.join(" ", given) + jar + java())) {
                return OptionalInt.empty();
            }
            archive = ClassArchive.of(jar, args[0].equals("run"));
            List<String> command = new ArrayList<>(List.of(java()));
            command.addAll(tuning(given, Runtime.getRuntime().maxMemory()));
            command.addAll(archive.options());
            command.addAll(notFromEnvironment(given));
            command.addAll(List.of("-D" + PARENT + "=" + ProcessHandle.current().pid(), "-jar", jar.toString()));
            for (String arg : args) {
                command.add(encode(arg));
            }
            child = new ProcessBuilder(command).inheritIO().start();
        } catch (IOException | RuntimeException | Error forbidden) {
            return OptionalInt.empty();
        }
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(child)));
        OptionalInt code = outcome(waitFor(child), System.nanoTime() - began < START_NANOSECONDS);
        archive.finish(
                code.equals(OptionalInt.of(ExitCode.WRITTEN)) || code.equals(OptionalInt.of(ExitCode.NOT_FITTED)));
        return code;
    }

    /** Empty where the child never reached our code. One that was killed is not run again. */
    static OptionalInt outcome(int code, boolean atOnce) {
        if (code >= STARTED && code <= STARTED + ExitCode.NOT_FITTED) {
            return OptionalInt.of(code - STARTED);
        }
        return atOnce && code < SIGNALLED ? OptionalInt.empty() : OptionalInt.of(code);
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    static boolean isObserved(List<String> given) {
        for (String option : given) {
            for (String observer : OBSERVERS) {
                if (option.startsWith(observer)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Java 17 writes a child's options in the default charset, and reads them in the system's. */
    private static boolean survives(String options) {
        Charset system = Charset.forName(System.getProperty("sun.jnu.encoding", "US-ASCII"));
        Charset common = system.equals(Charset.defaultCharset()) ? system : StandardCharsets.US_ASCII;
        return options.indexOf('"') < 0 && common.newEncoder().canEncode(options);
    }

    /** These come before the user's own options, which therefore win. */
    static List<String> tuning(List<String> given, long heap) throws IOException {
        List<String> options = listed("compiler.options");
        boolean chosen = false;
        for (String option : given) {
            chosen |= option.startsWith("-XX:+Use") && option.endsWith("GC");
        }
        if (!chosen && heap >= ROOMY_HEAP) {
            options.addAll(listed("collector.options"));
        }
        return options;
    }

    private static List<String> listed(String name) throws IOException {
        List<String> options = new ArrayList<>();
        try (InputStream file = requireNonNull(Relaunch.class.getResourceAsStream(name))) {
            for (String line : new String(file.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
                if (line.startsWith("-")) {
                    options.add(line.strip());
                }
            }
        }
        return options;
    }

    /** The child inherits the environment, whose options may hold a password that a command line would show. */
    private static List<String> notFromEnvironment(List<String> given) {
        List<String> options = new ArrayList<>(given);
        for (String variable : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
            String value = System.getenv(variable);
            if (value != null) {
                for (String option : value.split("\\s+", -1)) {
                    options.remove(option);
                }
            }
        }
        return options;
    }

    /** Plain ASCII, so that no charset, quoting or second expansion of wildcards can change it. */
    static String encode(String arg) {
        return URLEncoder.encode(arg, StandardCharsets.UTF_8).replace("*", "%2A");
    }

    static int waitFor(Process process) {
        try {
            return process.waitFor();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return SIGNALLED;
        }
    }

    /** Windows could only kill the child, perhaps between two files. There it hears Ctrl-C itself. */
    private static void stop(Process child) {
        if (child.supportsNormalTermination()) {
            child.destroy();
            waitFor(child);
        }
    }

    private static int asChild(long parent, String[] encoded, ToIntFunction<String[]> here) {
        Thread watch = new Thread(() -> endWith(parent), "parent");
        watch.setDaemon(true);
        watch.start();
        String[] args = new String[encoded.length];
        for (int i = 0; i < args.length; i++) {
            args[i] = URLDecoder.decode(encoded[i], StandardCharsets.UTF_8);
        }
        return here.applyAsInt(args);
    }

    /** A parent that is killed outright cannot stop its child. */
    private static void endWith(long parent) {
        if (isChildOf(parent)) {
            while (isChildOf(parent)) {
                LockSupport.parkNanos(WATCH_NANOSECONDS);
            }
            System.exit(SIGNALLED);
        }
    }

    private static boolean isChildOf(long parent) {
        return ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(-1L) == parent;
    }
}
