package org.sojourn.input.table;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.sojourn.config.FileForm;

/** Tells a file's format from its content, whatever its name. */
final class Formats {
    private static final int SAMPLE = 1 << 18;
    private static final String ZIP = "PK\u0003\u0004";
    private static final String SAS = "\0".repeat(12) + "\u00c2\u00ea\u0081`";
    private static final List<Foreign> FOREIGN = List.of(
            new Foreign(
                    "<stata_dta>|[\\x6e-\\x73][\\x01\\x02]\\x01\\x00",
                    "a Stata file. In Stata, run: export delimited using data.csv"),
            new Foreign("\\$FL[23]", "an SPSS file. In SPSS, choose File, Export, CSV Data"),
            new Foreign(
                    "\\xd0\\xcf\\x11\\xe0",
                    "an old Excel workbook (xls), or one with a password. Save it as xlsx without a password, or as CSV"),
            new Foreign("HEADER RECORD\\*", "a SAS transport file. Save it as sas7bdat or CSV"),
            new Foreign("RD[XA][23]\\n|X\\n\\x00\\x00", "an R data file. In R, save the table with write.csv"),
            new Foreign("PAR1", "a Parquet file. Export it as CSV"),
            new Foreign("%PDF-", "a PDF document. Ask its source for the table as CSV or xlsx"),
            new Foreign(
                    "(\\xef\\xbb\\xbf)?(CHARSET|AXIS-VERSION)=",
                    "a PC-Axis file. In PxWeb, save the table as semicolon-delimited text with a heading"),
            new Foreign(
                    "(?i)(\\xef\\xbb\\xbf)?\\s*<(!doctype|html|\\?xml)",
                    "a web page or XML. Download the table again, as CSV or xlsx"),
            new Foreign(
                    "BZh\\d1AY|\\xfd7zXZ|7z\\xbc\\xaf|\\x28\\xb5\\x2f\\xfd|PK\\x03\\x04|\\x00{12}\\xc2\\xea",
                    "packed in a way that is not read. Unpack it first"));

    private record Foreign(String signature, String advice) {}

    private Formats() {}

    static RowSource open(Path path, FileForm form, Predicate<String> isKnown) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new IOException("it is a folder or a device. Name a file");
        }
        String start;
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(path))) {
            start = TextFile.peek(bytes, SAS.length());
        }
        if (start.startsWith(ZIP)) {
            return WorkbookRows.open(path, form.sheet());
        }
        if (form.sheet() != null) {
            throw new IOException("a sheet is named, but it is not an xlsx workbook. Remove \"sheet\"");
        }
        if (start.equals(SAS)) {
            return new SasRows(path, form.encoding());
        }
        TextFile file = new TextFile(path, form.encoding());
        try {
            return text(file, isKnown);
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    static void refuseForeign(String start) throws IOException {
        for (Foreign foreign : FOREIGN) {
            if (Pattern.compile(foreign.signature).matcher(start).lookingAt()) {
                throw new IOException("it is " + foreign.advice);
            }
        }
    }

    private static RowSource text(TextFile file, Predicate<String> isKnown) throws IOException {
        BufferedReader reader = new BufferedReader(file);
        reader.mark(SAMPLE + 1);
        char[] sample = new char[SAMPLE];
        int length = 0;
        for (int count = 0; count >= 0 && length < SAMPLE; count = reader.read(sample, length, SAMPLE - length)) {
            length += count;
            if (length == SAMPLE) {
                break;
            }
        }
        reader.reset();
        List<String> lines = new String(sample, 0, length)
                .lines()
                .filter(line -> !line.isBlank())
                .limit(Preamble.ROWS)
                .toList();
        Delimiter delimiter = Delimiter.of(lines, isKnown);
        return delimiter.isAligned()
                ? new AlignedRows(file, reader, delimiter, delimiter.header(lines, isKnown))
                : new CsvRows(file, reader, delimiter);
    }
}
