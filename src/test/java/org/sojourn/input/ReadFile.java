package org.sojourn.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sojourn.config.DataSource;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.source.InputLog;
import org.sojourn.text.Text;

/** One file read through {@link DataFile} alone: its values, a row to a string, and what was said of it. */
record ReadFile(List<String> rows, String problems, String notices, List<String> understanding) {
    private static final Map<String, CellType<?>> TYPES = Map.of(
            "year",
            CellType.YEAR,
            "birth_year",
            CellType.YEAR,
            "age",
            CellType.AGES,
            "diagnosis_date",
            CellType.DATE,
            "follow_up_months",
            CellType.AMOUNT,
            "person_years",
            CellType.AMOUNT,
            "rate",
            CellType.AMOUNT,
            "count",
            CellType.COUNT,
            "status",
            CellType.STATUS);

    static ReadFile of(Path folder, String kind, String settings, byte[] bytes, String... names) {
        String entry = "data:\n" + (kind.equals("cases") ? "" : "  cases: data\n") + "  " + kind + ": {file: data, "
                + settings + "}\n";
        String rest = "study: {ages: 40-74, years: 1990-1999}\ncure: {}\n"
                + (kind.equals("invitations") ? "programme: {ages: 50-59}\n" : "");
        DataSource source = new Folder(folder)
                .with("data", bytes).configuration(entry + rest).data().values().stream()
                        .filter(one -> one.kind().key().equals(kind))
                        .findFirst()
                        .orElseThrow();
        InputLog findings = new InputLog();
        List<String> rows = new ArrayList<>();
        try (DataFile file = new DataFile(source, findings)) {
            List<Column<?>> columns = new ArrayList<>();
            for (String name : names) {
                columns.add(file.column(name, TYPES.getOrDefault(name, CellType.TEXT)));
            }
            while (file.next()) {
                rows.add(columns.stream()
                        .map(column -> String.valueOf((Object) column.read()))
                        .collect(Collectors.joining(" ")));
            }
            return new ReadFile(
                    rows,
                    String.join("\n", findings.problems()),
                    Text.joined("\n", findings.notices()).toString(),
                    file.readAs().stream().map(Text::toString).toList());
        }
    }

    List<String> soundRows() {
        assertThat(problems).isEmpty();
        return rows;
    }
}
