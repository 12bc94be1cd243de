package org.sojourn.input.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What can be told of a workbook before a sheet is chosen. */
public final class Workbooks {
    private static final String ZIP = "PK\u0003\u0004";

    private Workbooks() {}

    /** The names of a workbook's sheets, in order; empty for a file of another format. */
    public static List<String> sheets(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            return List.of();
        }
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(path))) {
            return TextFile.peek(bytes, ZIP.length()).equals(ZIP) ? WorkbookRows.sheets(path) : List.of();
        }
    }
}
