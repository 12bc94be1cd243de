package org.sojourn.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.sojourn.config.FileForm;
import org.sojourn.input.table.FileTable;
import org.sojourn.text.Text;

/** A file's header and rows, with commas between cells; a cell with a fault is followed by "!". */
record StoredRows(List<String> rows, String notices) {
    static FileForm plainForm(Path folder) {
        return new Folder(folder)
                .with("data", "")
                .configuration("data: {cases: data}\nstudy: {ages: 40-74, years: 1990-1999}\ncure: {}\n")
                .data()
                .values()
                .iterator()
                .next()
                .form();
    }

    static StoredRows of(Path folder, FileForm form, byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("data"), bytes);
        try (FileTable table = FileTable.open(file, form, Set.of("year", "age")::contains)) {
            List<String> rows = new ArrayList<>(List.of(String.join(",", table.header())));
            while (table.next()) {
                StringJoiner row = new StringJoiner(",");
                for (int index = 0; index < table.header().size(); index++) {
                    row.add(table.cell(index) + (table.fault(index) == null ? "" : "!"));
                }
                rows.add(row.toString());
            }
            return new StoredRows(
                    rows, Text.joined("\n", table.remarks(Text.EMPTY)).toString());
        }
    }
}
