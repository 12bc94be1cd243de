package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Yaml;
import org.sojourn.input.table.WorkbookIndex.Sheet;
import org.sojourn.text.Text;

/** One sheet of an xlsx workbook. */
final class WorkbookRows extends ListedRows {
    /** A note may explain one of our names in a cell or two beside it. */
    private static final int CELLS_OF_A_NOTE = 3;

    private final WorkbookArchive archive;
    private final WorkbookIndex index;
    private final WorkbookCells values;
    private final Sheet sheet;
    private final MergedCells merged;
    private final SheetReader rows;

    /** How many sheets have rows, where we chose among several. */
    private int chosenAmong;

    private WorkbookRows(WorkbookArchive archive, @Nullable String name, Predicate<String> isKnown) throws IOException {
        this.archive = archive;
        index = WorkbookIndex.of(archive);
        values = new WorkbookCells(archive, index);
        sheet = name == null ? onlyTable(isKnown) : named(name);
        merged = new MergedCells(archive, sheet.part(), isKnown);
        rows = new SheetReader(archive.stream(sheet.part()), values);
    }

    static RowSource open(Path path, @Nullable String sheet, Predicate<String> isKnown) throws IOException {
        try {
            WorkbookArchive archive = new WorkbookArchive(path);
            try {
                return new WorkbookRows(archive, sheet, isKnown);
            } catch (IOException | RuntimeException e) {
                archive.close();
                throw e;
            }
        } catch (ZipException | EOFException | RuntimeException e) {
            throw WorkbookArchive.damaged(e);
        }
    }

    static List<String> sheets(Path path) throws IOException {
        try (WorkbookArchive archive = new WorkbookArchive(path)) {
            return WorkbookIndex.of(archive).names();
        } catch (ZipException | EOFException | RuntimeException e) {
            throw WorkbookArchive.damaged(e);
        }
    }

    private Sheet named(String name) throws IOException {
        return index.sheets().stream()
                .filter(one -> one.name().equalsIgnoreCase(trimmed(name)))
                .findFirst()
                .orElseThrow(() -> askForSheet(say("table.workbook.noSheet", name), List.of()));
    }

    /** The one sheet with rows; or the one with our header, where the others are short enough to be notes. */
    private Sheet onlyTable(Predicate<String> isKnown) throws IOException {
        List<Sheet> filled = new ArrayList<>();
        List<Sheet> headed = new ArrayList<>();
        List<Sheet> tables = new ArrayList<>();
        for (Sheet one : index.sheets()) {
            int count = 0;
            boolean hasHeader = false;
            try (SheetReader start = new SheetReader(archive.stream(one.part()), values)) {
                while (count < Preamble.ROWS && start.next()) {
                    List<String> cells = start.cells();
                    count += cells.isEmpty() ? 0 : 1;
                    hasHeader |= cells.stream().filter(isKnown).count() > (cells.size() > CELLS_OF_A_NOTE ? 0 : 1);
                }
            }
            if (count > 0) {
                filled.add(one);
            }
            if (hasHeader) {
                headed.add(one);
            }
            if (hasHeader || count == Preamble.ROWS) {
                tables.add(one);
            }
        }
        if (filled.size() <= 1) {
            return (filled.isEmpty() ? index.sheets() : filled).get(0);
        }
        if (tables.size() != 1 || headed.isEmpty()) {
            throw askForSheet(say("table.workbook.manySheets", filled.size()), headed.isEmpty() ? filled : headed);
        }
        chosenAmong = filled.size();
        return tables.get(0);
    }

    private SettingNeeded askForSheet(Text cause, List<Sheet> likely) {
        return new SettingNeeded(
                Text.sentences(
                        cause, say("table.workbook.setSheet", String.join(", ", index.names()), likely.size() > 1)),
                "sheet: "
                        + Yaml.text((likely.isEmpty() ? index.sheets() : likely)
                                .get(0)
                                .name()));
    }

    @Override
    public boolean next() throws IOException {
        try {
            if (!rows.next()) {
                return false;
            }
            merged.fill(rows.line(), rows.cells());
            set(rows.line(), rows.cells());
            return true;
        } catch (RuntimeException e) {
            throw WorkbookArchive.damaged(e);
        }
    }

    @Override
    public @Nullable Text fault(String cell) {
        return values.fault(cell);
    }

    @Override
    public boolean countsDaysFrom1904() {
        return index.from1904();
    }

    @Override
    public List<Text> assumptions(Text name) {
        Stream<Text> choice = chosenAmong == 0
                ? Stream.empty()
                : Stream.of(say("table.workbook.chosen", name, chosenAmong, sheet.name()));
        return Stream.concat(choice, merged.assumptions(name).stream()).toList();
    }

    @Override
    public boolean omitsEmptyCells() {
        return true;
    }

    @Override
    public Text format() {
        return say("table.format.workbook", sheet.name());
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }
}
