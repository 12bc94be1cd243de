package org.sojourn.cli;

import static org.sojourn.text.Message.say;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.sojourn.text.Numeral;

/** Shows the steps of a run: on a terminal as one line with a running clock, and in a log as plain lines. */
final class Progress implements Consumer<String>, AutoCloseable {
    private static final long TICK_MILLISECONDS = 200;

    private final PrintWriter log;
    private final boolean timed;
    private final LongSupplier nanoseconds;
    private final @Nullable Timer ticker;
    private String step = "";
    private long began;
    private int drawn;

    /** With {@code timed}, each step leaves a line with the time that it took. */
    Progress(PrintWriter log, boolean terminal, boolean timed, LongSupplier nanoseconds) {
        this.log = log;
        this.timed = timed;
        this.nanoseconds = nanoseconds;
        ticker = terminal ? new Timer("progress", true) : null;
        if (ticker != null) {
            ticker.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            draw();
                        }
                    },
                    TICK_MILLISECONDS,
                    TICK_MILLISECONDS);
        }
    }

    /** Java can ask only about standard input and output, so the launcher says whether standard error is a terminal. */
    static boolean onTerminal() {
        String told = System.getProperty("sojourn.terminal");
        return (told == null ? hasConsole() : Boolean.parseBoolean(told)) && !"dumb".equals(System.getenv("TERM"));
    }

    /** Java 22 to 24 give a console even without a terminal, and add a method to ask. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException earlierJava) {
            return true;
        }
    }

    @Override
    public synchronized void accept(String next) {
        finishStep();
        step = next;
        began = nanoseconds.getAsLong();
        if (ticker == null) {
            log.println(step);
        } else {
            draw();
        }
    }

    /** Leaves the line free for other messages. */
    synchronized void finishStep() {
        if (drawn > 0) {
            log.print("\r" + " ".repeat(drawn) + "\r");
            log.flush();
            drawn = 0;
        }
        if (timed && !step.isEmpty()) {
            log.println(ticker == null ? say("cli.took", seconds()) : say("cli.stepTook", step, seconds()));
        }
        step = "";
    }

    private synchronized void draw() {
        if (!step.isEmpty()) {
            String line = say("cli.running", step, seconds()).toString();
            log.print("\r" + line);
            log.flush();
            drawn = line.length();
        }
    }

    private Numeral seconds() {
        return new Numeral(String.format(Locale.ROOT, "%.1f", (nanoseconds.getAsLong() - began) / 1e9));
    }

    @Override
    public void close() {
        finishStep();
        if (ticker != null) {
            ticker.cancel();
        }
    }
}
