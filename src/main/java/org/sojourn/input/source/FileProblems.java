package org.sojourn.input.source;

import static org.sojourn.text.Message.say;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.function.Function;
import java.util.zip.ZipException;
import org.sojourn.config.DataSource;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.table.BadFile;
import org.sojourn.input.table.SettingNeeded;
import org.sojourn.text.Text;

/** Records the problems of one data entry, each at its file or sheet and line. */
final class FileProblems {
    static final Function<List<String>, Text> NO_REMEDY = values -> Text.EMPTY;

    private final DataSource source;
    private final InputLog log;
    private boolean sound = true;
    private boolean readable = true;

    FileProblems(DataSource source, InputLog log) {
        this.source = source;
        this.log = log;
    }

    boolean isSound() {
        return sound;
    }

    boolean isReadable() {
        return readable;
    }

    /** Lets the rows be read again; the problems stay. */
    void retry() {
        readable = true;
    }

    void rejectValue(long line, String column, String value, Text cause, Function<List<String>, Text> remedy) {
        sound = false;
        log.problem(Parts.place(source, Parts.partOf(line)), Parts.lineInPart(line), column, value, cause, remedy);
    }

    void reject(Text cause) {
        sound = false;
        log.problem(Text.verbatim(source.file()), cause);
    }

    void refuse(Text cause) {
        readable = false;
        reject(cause);
    }

    void refuse(IOException thrown) {
        readable = false;
        sound = false;
        int part = thrown instanceof Parts.Unreadable located ? located.part : 0;
        IOException fault = thrown instanceof Parts.Unreadable located ? located.fault : thrown;
        log.problem(Parts.place(source, part), cause(fault, part));
    }

    private Text cause(IOException fault, int part) {
        if (fault instanceof NoSuchFileException) {
            return say(
                    "source.noSuchFile",
                    source.kind().key(),
                    source.parts().get(part).path().toAbsolutePath().normalize());
        }
        if (fault instanceof EOFException || fault instanceof ZipException) {
            return say("source.damagedGzip");
        }
        if (fault instanceof AccessDeniedException) {
            return say("source.denied");
        }
        return say("source.unreadable", BadFile.reason(fault))
                .followedBy(fault instanceof SettingNeeded needed ? Remedy.entry(source, needed.remedy()) : Text.EMPTY);
    }
}
