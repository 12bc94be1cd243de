package org.sojourn.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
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

    private final ReadableWorkbook workbook;
    private final String sheet;
    private final Iterator<Row> rows;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    private WorkbookRows(ReadableWorkbook workbook, Sheet sheet) throws IOException {
        this.workbook = workbook;
        this.sheet = sheet.getName();
        rows = sheet.openStream().iterator();
    }

    static WorkbookRows open(Path path, @Nullable String sheet) throws IOException {
        try {
            checkSize(path);
            ReadableWorkbook workbook = new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true));
            try {
                return new WorkbookRows(workbook, choose(workbook, sheet));
            } catch (IOException | RuntimeException e) {
                workbook.close();
                throw e;
            }
        } catch (ZipException | java.io.EOFException | RuntimeException e) {
            throw damaged(e);
        }
    }

    private static IOException damaged(Exception cause) {
        return new IOException("it is a workbook that is damaged or cut short. Save it again, as xlsx or CSV", cause);
    }

    /** Unpacks each part once to measure it, since the sizes that an archive declares can be false. */
    private static void checkSize(Path path) throws IOException {
        try (ZipFile archive = new ZipFile(path.toFile())) {
            if (archive.stream().noneMatch(part -> part.getName().matches("xl/workbook.*\\.xml"))) {
                throw new IOException(
                        "it is a zip archive or a spreadsheet other than xlsx. Unpack it, or save it as xlsx or CSV");
            }
            long total = 0;
            for (ZipEntry part : Collections.list(archive.entries())) {
                try (InputStream bytes = archive.getInputStream(part)) {
                    total += measure(part, bytes, total, Files.size(path));
                }
            }
        }
    }

    private static long measure(ZipEntry part, InputStream bytes, long before, long stored) throws IOException {
        boolean isXml = part.getName().endsWith(".xml");
        boolean heldInMemory = isXml && !part.getName().matches(".*(worksheets/|pivotCache|calcChain).*");
        byte[] block = new byte[1 << 16];
        java.util.zip.CRC32 checksum = new java.util.zip.CRC32();
        long size = 0;
        int sinceTag = 0;
        for (int count = bytes.read(block); count >= 0; count = bytes.read(block)) {
            size += count;
            checksum.update(block, 0, count);
            for (int at = 0; isXml && at < count; at++) {
                sinceTag = block[at] == '<' ? 0 : sinceTag + 1;
            }
            if (sinceTag > Limits.LINE) {
                throw Limits.exceeded("a cell has", Limits.LINE, "characters");
            }
            if (heldInMemory && size > Limits.WORKBOOK_TEXTS) {
                throw Limits.exceeded("its texts or styles take", Limits.WORKBOOK_TEXTS, "bytes");
            }
            Limits.checkUnpacked(before + size, stored, Limits.UNPACKED_WORKBOOK);
        }
        if (checksum.getValue() != part.getCrc()) {
            throw new ZipException("wrong checksum");
        }
        return size;
    }

    private static Sheet choose(ReadableWorkbook workbook, @Nullable String name) throws IOException {
        List<Sheet> chosen = new ArrayList<>();
        for (Sheet sheet : workbook.getSheets().toList()) {
            if (name == null ? hasRows(sheet) : sheet.getName().strip().equalsIgnoreCase(name)) {
                chosen.add(sheet);
            }
        }
        if (chosen.size() != 1) {
            throw new IOException((name == null
                            ? "it has " + chosen.size() + " sheets with rows"
                            : "it has no sheet \"" + name + "\"")
                    + ". Set \"sheet\" to one of "
                    + workbook.getSheets().map(Sheet::getName).collect(Collectors.joining(", ")));
        }
        return chosen.get(0);
    }

    private static boolean hasRows(Sheet sheet) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            return rows.findAny().isPresent();
        }
    }

    @Override
    public boolean next() throws IOException {
        try {
            if (!rows.hasNext()) {
                return false;
            }
            Row row = rows.next();
            List<String> cells = new ArrayList<>();
            for (Cell cell : row) {
                cells.add(cell == null ? "" : textOf(cell));
            }
            while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                cells.remove(cells.size() - 1);
            }
            set(row.getRowNum(), cells);
            return true;
        } catch (RuntimeException e) {
            throw damaged(e);
        }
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
