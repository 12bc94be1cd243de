package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.sojourn.config.FileForm;

/** Tells a file's format from its content, whatever its name. A format's library is loaded only for such a file. */
final class Formats {
    private static final String ZIP = "PK\u0003\u0004";
    private static final String SAS = "\0".repeat(12) + "\u00c2\u00ea\u0081`";

    private Formats() {}

    static RowSource open(Path path, FileForm form, Predicate<String> isKnown) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new BadFile(say("table.notAFile"));
        }
        String start;
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(path))) {
            start = TextFile.peek(bytes, SAS.length());
        }
        if (start.startsWith(ZIP)) {
            return WorkbookRows.open(path, form.sheet(), isKnown);
        }
        if (form.sheet() != null) {
            throw new BadFile(say("table.notAWorkbook"));
        }
        if (start.equals(SAS)) {
            return SasRows.open(path, form.encoding());
        }
        if (StataRows.SIGNATURE.matcher(start).lookingAt()) {
            return StataRows.open(path, form.encoding());
        }
        TextFile file = new TextFile(path, form.encoding());
        try {
            if (SeerDictionary.SIGNATURE.matcher(file.start()).lookingAt()) {
                return new SeerRows(path, new SeerDictionary(file), form);
            }
            if (EurostatRows.SIGNATURE.matcher(file.start()).lookingAt()) {
                return new EurostatRows(file);
            }
            List<String> lines = file.start()
                    .lines()
                    .filter(line -> !line.isBlank())
                    .limit(Preamble.ROWS)
                    .toList();
            Delimiter delimiter = Delimiter.of(lines, isKnown);
            return delimiter.isAligned()
                    ? new AlignedRows(file, delimiter, lines, delimiter.headerText(lines, isKnown))
                    : new CsvRows(file, delimiter);
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }
}
