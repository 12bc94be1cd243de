package org.sojourn.render.export;

import static org.sojourn.text.Message.say;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.dhatim.fastexcel.HyperLink;
import org.dhatim.fastexcel.Worksheet;
import org.sojourn.document.Cover;
import org.sojourn.document.DataTable;
import org.sojourn.document.Document;
import org.sojourn.render.draw.Typeface;
import org.sojourn.text.Text;

/** The tidy tables as one XLSX file. Words are stored as strings, which a spreadsheet never runs as formulas. */
public final class Workbook {
    private static final int LONGEST_NAME = 31;
    private static final int NUMBER_WIDTH = 12;
    private static final int WIDEST_COLUMN = 70;
    private static final String TEXT_FORMAT = "@";
    private static final String HIDDEN = "[c]";
    private static final String ABSENT = "[x]";
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private Workbook() {}

    /** A sheet of contents, then a sheet for each table. */
    public static byte[] of(Document document) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            var book = new org.dhatim.fastexcel.Workbook(bytes, "Sojourn", null);
            book.setCompressionLevel(Deflater.NO_COMPRESSION);
            String contents = shortened(
                    document.wording().of(say("render.contents")).replaceAll("[\\p{Cc}\\[\\]:*?/\\\\']", " "), "");
            List<String> names = sheetNames(document.tables(), contents);
            contents(book.newWorksheet(contents), document, names);
            for (int i = 0; i < names.size(); i++) {
                table(book.newWorksheet(names.get(i)), document.tables().get(i), document);
            }
            book.finish();
            return dated(bytes.toByteArray(), document.cover().date());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> sheetNames(List<DataTable> tables, String contents) {
        // Excel ignores case in names, and keeps "History" for itself.
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        taken.addAll(List.of(contents, "History"));
        List<String> names = new ArrayList<>();
        for (DataTable table : tables) {
            String whole = table.name().replaceAll("[^\\p{Alnum}_-]", "-");
            String name = shortened(whole, "");
            for (int n = 2; !taken.add(name); n++) {
                name = shortened(whole, "-" + n);
            }
            names.add(name);
        }
        return names;
    }

    private static String shortened(String name, String suffix) {
        return name.substring(0, Math.min(name.length(), LONGEST_NAME - suffix.length())) + suffix;
    }

    private static void contents(Worksheet sheet, Document document, List<String> names) {
        Cover cover = document.cover();
        text(sheet, 0, 0, cover.title());
        sheet.style(0, 0).bold().fontSize(14).set();
        int row = 1;
        for (String line : Stream.of(
                        cover.subtitle(),
                        cover.organisation(),
                        document.wording().of(Text.date(cover.date())),
                        cover.notice())
                .filter(Objects::nonNull)
                .toList()) {
            text(sheet, row++, 0, line);
        }
        header(
                sheet,
                ++row,
                List.of(
                        say("render.workbook.sheet").in(document.wording()),
                        say("render.workbook.table").in(document.wording())));
        for (int i = 0; i < names.size(); i++) {
            sheet.hyperlink(++row, 0, HyperLink.internal("'" + names.get(i) + "'!A1", names.get(i)));
            sheet.style(row, 0).underlined().set();
            text(sheet, row, 1, document.tables().get(i).title());
        }
        sheet.width(0, LONGEST_NAME + 3);
        sheet.width(1, WIDEST_COLUMN);
        sheet.hideGridLines();
    }

    private static void table(Worksheet sheet, DataTable table, Document document) {
        int top = table.titled() ? title(sheet, table, document) : 0;
        int flag = table.columns().indexOf("hidden");
        header(sheet, top, table.columns());
        sheet.freezePane(0, top + 1);
        for (int column = 0; column < table.columns().size(); column++) {
            int width = table.columns().get(column).length();
            boolean numeric = false;
            for (int row = 0; row < table.rows().size(); row++) {
                DataTable.Value value = table.rows().get(row).get(column);
                if (value instanceof DataTable.Numeric number) {
                    sheet.value(top + row + 1, column, number.number());
                    numeric = true;
                } else if (value instanceof DataTable.Text words) {
                    text(sheet, top + row + 1, column, words.text());
                    width = Math.max(width, words.text().length());
                } else if (table.titled()) {
                    boolean hidden =
                            flag >= 0 && table.rows().get(row).get(flag).equals(new DataTable.Text("true"));
                    text(sheet, top + row + 1, column, hidden || value instanceof DataTable.Hidden ? HIDDEN : ABSENT);
                }
            }
            if (numeric) {
                sheet.style(top, column).horizontalAlignment("right").set();
            }
            sheet.width(column, Math.min(WIDEST_COLUMN, Math.max(width, numeric ? NUMBER_WIDTH : 0) + 3));
        }
    }

    /** Writes what stands above a table, and gives the number of rows that it takes. */
    private static int title(Worksheet sheet, DataTable table, Document document) {
        Cover cover = document.cover();
        text(sheet, 0, 0, table.title());
        sheet.style(0, 0).bold().fontSize(14).set();
        text(sheet, 1, 0, say("render.workbook.markers", HIDDEN, ABSENT).in(document.wording()));
        if (cover.notice() == null) {
            return 2;
        }
        text(sheet, 2, 0, cover.notice());
        return 3;
    }

    private static void header(Worksheet sheet, int row, List<String> labels) {
        for (int column = 0; column < labels.size(); column++) {
            text(sheet, row, column, labels.get(column));
            sheet.style(row, column).bold().fillColor("E3E7EA").set();
        }
    }

    private static void text(Worksheet sheet, int row, int column, String text) {
        sheet.value(row, column, Typeface.withoutControls(text));
        if (Formulas.couldStart(text)) {
            // Without this, editing the cell would turn it into a formula.
            sheet.style(row, column).format(TEXT_FORMAT).set();
        }
    }

    /** Packs the file again with the report's date where the library wrote the present time, so that bytes repeat. */
    private static byte[] dated(byte[] xlsx, LocalDate date) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // The JDK's ZipInputStream cannot read the library's streamed ZIP64 entries.
        try (var in = new ZipArchiveInputStream(new ByteArrayInputStream(xlsx));
                var out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                byte[] part = in.readAllBytes();
                if (entry.getName().equals("docProps/core.xml")) {
                    part = new String(part, StandardCharsets.UTF_8)
                            .replaceAll("(<dcterms:created[^>]*>)[^<]*", "$1" + date + "T00:00:00Z")
                            .getBytes(StandardCharsets.UTF_8);
                }
                ZipEntry copy = new ZipEntry(entry.getName());
                copy.setTimeLocal(ENTRY_TIME);
                out.putNextEntry(copy);
                out.write(part);
            }
        }
        return bytes.toByteArray();
    }
}
