package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.sojourn.config.FileForm;
import org.sojourn.text.Text;

/** A SEER*Stat export: the dictionary's names, then the rows of the file beside it, with labels in place of codes. */
final class SeerRows implements RowSource {
    /** Footnote marks, alone or around a number. A plus sign is left, since it also ends an age band. */
    private static final Pattern FLAGGED = Pattern.compile("[*#^~@&!†‡]*+ *(-?\\d[\\d.,]*)? *[*#^~@&!†‡]*");

    private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}(?:,\\d{3}){1,6}(?:\\.\\d+)?");

    private final SeerDictionary dictionary;
    private final List<String> names;
    private final List<Map<String, String>> labels;
    private final boolean coded;
    private final boolean flagged;
    private final boolean grouped;
    private final String missing;
    private final Path path;
    private final CsvRows rows;

    /** For each column, the first code that its labels lack. */
    private final Map<String, String> unlabelled = new TreeMap<>();

    private boolean started;
    private boolean atNames;

    SeerRows(Path named, SeerDictionary dictionary, FileForm form) throws IOException {
        this.dictionary = dictionary;
        names = dictionary.names();
        labels = names.stream().map(dictionary::labels).toList();
        coded = dictionary.rowsHoldCodes();
        flagged = dictionary.states("Flags included", "true");
        grouped = dictionary.states("Remove thousands separators", "false") && form.decimal() != FileForm.Decimal.COMMA;
        missing = dictionary.missing();
        Delimiter delimiter = dictionary.delimiter();
        path = dictionary.rowsFile(named);
        try {
            rows = rowsOf(new TextFile(path, form.encoding()), delimiter);
        } catch (IOException e) {
            throw inRowsFile(e);
        }
    }

    private static CsvRows rowsOf(TextFile file, Delimiter delimiter) throws IOException {
        try {
            return new CsvRows(file, delimiter);
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    private IOException inRowsFile(IOException e) {
        boolean packing = e instanceof EOFException || e instanceof ZipException;
        Text cause = say(
                "table.seer.inRows",
                String.valueOf(path.getFileName()),
                packing ? say("table.seer.packing") : BadFile.reason(e));
        return e instanceof SettingNeeded needed ? new SettingNeeded(cause, needed.remedy()) : new BadFile(cause, e);
    }

    @Override
    public boolean next() throws IOException {
        atNames = !started;
        started = true;
        try {
            if (atNames) {
                if (dictionary.states("Variable names included", "true") && rows.next()) {
                    checkNames();
                }
                return true;
            }
            if (!rows.next()) {
                return false;
            }
            if (rows.width() != names.size() && !rows.isBlank()) {
                throw new BadFile(say("table.seer.width", rows.line(), rows.width(), names.size()));
            }
            return true;
        } catch (IOException e) {
            throw inRowsFile(e);
        }
    }

    /** Skipping a line that is not the names would lose a row. */
    private void checkNames() throws IOException {
        List<String> cells =
                IntStream.range(0, rows.width()).mapToObj(rows::cell).toList();
        if (new Preamble.Line(1, cells, false).numbers() > new Preamble.Line(1, names, false).numbers()) {
            throw new BadFile(say("table.seer.noNames"));
        }
    }

    @Override
    public long line() {
        return atNames ? 1 : rows.line();
    }

    @Override
    public int width() {
        return atNames ? names.size() : rows.width();
    }

    @Override
    public boolean isBlank() {
        return !atNames && rows.isBlank();
    }

    @Override
    public String cell(int index) {
        if (atNames) {
            return names.get(index);
        }
        String cell = rows.cell(index);
        if (cell.isEmpty() || cell.equals(missing)) {
            return "";
        }
        if (labels.get(index).isEmpty()) {
            return numberOf(cell);
        }
        String label = coded ? labels.get(index).get(SeerDictionary.keyOf(cell)) : cell;
        if (label == null) {
            unlabelled.putIfAbsent(names.get(index), cell);
            return cell;
        }
        return label;
    }

    private String numberOf(String cell) {
        String number = cell;
        if (flagged) {
            Matcher marks = FLAGGED.matcher(cell);
            if (marks.matches()) {
                number = marks.group(1) == null ? "" : marks.group(1);
            }
        }
        return grouped && THOUSANDS.matcher(number).matches() ? number.replace(",", "") : number;
    }

    @Override
    public boolean isBareTable() {
        return true;
    }

    @Override
    public Text format() {
        return say("table.format.seer", String.valueOf(path.getFileName()), rows.format());
    }

    @Override
    public List<Text> assumptions(Text name) {
        List<Text> notices =
                new ArrayList<>(Stream.concat(dictionary.assumptions(name).stream(), rows.assumptions(name).stream())
                        .distinct()
                        .toList());
        if (flagged) {
            notices.add(say("table.seer.flags", name));
        }
        unlabelled.forEach((column, code) -> notices.add(say("table.seer.unlabelled", name, column, code)));
        return notices;
    }

    @Override
    public List<Path> companions() {
        return List.of(path);
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
