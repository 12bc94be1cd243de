package org.sojourn.input.table;

import java.io.EOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook. Formulas give their saved results, and cells formatted as dates give ISO dates. */
final class WorkbookRows extends ListedRows {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.");
    private static final Pattern DAY_OR_YEAR = Pattern.compile("[dDyY]");

    /** A note may explain one of our names in a cell or two beside it. */
    private static final int CELLS_OF_A_NOTE = 3;

    private final ReadableWorkbook workbook;
    private final String sheet;
    private final Iterator<Row> rows;
    private final List<String> assumptions = new ArrayList<>();
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    private WorkbookRows(ReadableWorkbook workbook, @Nullable String name, Predicate<String> isKnown)
            throws IOException {
        this.workbook = workbook;
        Sheet chosen = name == null ? onlyTable(isKnown) : named(name);
        sheet = chosen.getName();
        rows = chosen.openStream().iterator();
    }

    static RowSource open(Path path, @Nullable String sheet, Predicate<String> isKnown) throws IOException {
        try {
            WorkbookArchive.check(path);
            ReadableWorkbook workbook = new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true));
            try {
                return new WorkbookRows(workbook, sheet, isKnown);
            } catch (IOException | RuntimeException e) {
                workbook.close();
                throw e;
            }
        } catch (ZipException | EOFException | RuntimeException e) {
            throw damaged(e);
        } catch (IOException e) {
            // The library wraps its faults of XML, whereas our own refusals have no cause.
            throw e.getCause() == null ? e : damaged(e);
        }
    }

    static List<String> sheets(Path path) throws IOException {
        WorkbookArchive.check(path);
        try (ReadableWorkbook workbook = new ReadableWorkbook(path.toFile())) {
            return workbook.getSheets().map(Sheet::getName).toList();
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    private static IOException damaged(Exception cause) {
        return new IOException("it is a workbook that is damaged or cut short. Save it again, as xlsx or CSV", cause);
    }

    private Sheet named(String name) throws IOException {
        return workbook.getSheets()
                .filter(one -> one.getName().strip().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> askForSheet("it has no sheet \"" + name + "\""));
    }

    /** The one sheet with rows; or the one with our header, where the others are short enough to be notes. */
    private Sheet onlyTable(Predicate<String> isKnown) throws IOException {
        List<Sheet> filled = new ArrayList<>();
        List<Sheet> tables = new ArrayList<>();
        boolean hasHeader = false;
        for (Sheet one : workbook.getSheets().toList()) {
            try (Stream<Row> all = one.openStream()) {
                List<Row> start = all.limit(Preamble.ROWS).toList();
                boolean headed = start.stream()
                        .map(this::cellsOf)
                        .anyMatch(cells ->
                                cells.stream().filter(isKnown).count() > (cells.size() > CELLS_OF_A_NOTE ? 0 : 1));
                hasHeader |= headed;
                if (!start.isEmpty()) {
                    filled.add(one);
                }
                if (headed || start.size() == Preamble.ROWS) {
                    tables.add(one);
                }
            }
        }
        if (filled.size() == 1) {
            return filled.get(0);
        }
        if (tables.size() != 1 || !hasHeader) {
            throw askForSheet("it has " + filled.size() + " sheets with rows");
        }
        assumptions.add("has " + filled.size() + " sheets with rows. Only \""
                + tables.get(0).getName() + "\" has the columns needed, and only it was read.");
        return tables.get(0);
    }

    private IOException askForSheet(String cause) {
        return new IOException(cause + ". Set \"sheet\" to one of "
                + workbook.getSheets().map(Sheet::getName).collect(Collectors.joining(", ")));
    }

    @Override
    public boolean next() throws IOException {
        try {
            if (!rows.hasNext()) {
                return false;
            }
            Row row = rows.next();
            set(row.getRowNum(), cellsOf(row));
            return true;
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    private List<String> cellsOf(Row row) {
        List<String> cells = new ArrayList<>();
        for (Cell cell : row) {
            cells.add(cell == null ? "" : textOf(cell));
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private String textOf(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            if (!isDate(cell) || Math.abs(number.doubleValue()) > 1e6) {
                return text(number);
            }
            long days = (long) Math.floor(number.doubleValue());
            // Excel counts a 29 February 1900 that never was.
            LocalDate origin =
                    workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
            return days < 1 ? text(number) : origin.plusDays(days).toString();
        }
        if (cell.getValue() instanceof Boolean truth) {
            return truth.toString();
        }
        if (cell.getFormula() != null && cell.getRawValue() == null) {
            return "=" + cell.getFormula();
        }
        return trimmed(Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), "")));
    }

    private boolean isDate(Cell cell) {
        int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = cell.getDataFormatString();
        return (builtIn >= 14 && builtIn <= 17)
                || builtIn == 22
                || (format != null
                        && dateFormats.computeIfAbsent(
                                format,
                                key -> DAY_OR_YEAR
                                        .matcher(LITERALS.matcher(key).replaceAll(""))
                                        .find()));
    }

    @Override
    public List<String> assumptions() {
        return assumptions;
    }

    @Override
    public boolean omitsEmptyCells() {
        return true;
    }

    @Override
    public String format() {
        return "Excel workbook, sheet \"" + sheet + "\"";
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
