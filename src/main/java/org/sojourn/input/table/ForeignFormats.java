package org.sojourn.input.table;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** The formats that we do not read, known by their first bytes, each with what to do instead. */
final class ForeignFormats {
    private static final List<Foreign> FOREIGN = List.of(
            new Foreign(
                    "[\\x66-\\x70][\\x01\\x02]\\x01\\x00",
                    "a file of Stata 7 or earlier. Save it again in a later Stata"),
            new Foreign("\\$FL[23]", "an SPSS file. In SPSS, choose File, Export, CSV Data"),
            new Foreign(
                    "\\xd0\\xcf\\x11\\xe0",
                    "an old Excel workbook (xls), or one with a password. Save it as xlsx without a password, or as CSV"),
            new Foreign("HEADER RECORD\\*", "a SAS transport file. Save it as sas7bdat or CSV"),
            new Foreign("RD[XA][23]\\n|X\\n\\x00\\x00", "an R data file. In R, save the table with write.csv"),
            new Foreign("(\\xef\\xbb\\xbf)?\\s*(\\[\\s*)?\\{\\s*\"", "JSON. Download the table again, as CSV or xlsx"),
            new Foreign("PAR1", "a Parquet file. Export it as CSV"),
            new Foreign("%PDF-", "a PDF document. Ask its source for the table as CSV or xlsx"),
            new Foreign(
                    "(\\xef\\xbb\\xbf)?(CHARSET|AXIS-VERSION)=",
                    "a PC-Axis file. In PxWeb, save the table as semicolon-delimited text with a heading"),
            new Foreign(
                    "(?i)(\\xef\\xbb\\xbf)?\\s*<(!doctype|html|\\?xml)",
                    "a web page or XML. Download the table again, as CSV or xlsx"),
            new Foreign(
                    "BZh\\d1AY|\\xfd7zXZ|7z\\xbc\\xaf|\\x28\\xb5\\x2f\\xfd|PK\\x03\\x04|\\x00{12}\\xc2\\xea|"
                            + StataRows.SIGNATURE,
                    "packed in a way that is not read. Unpack it first"));

    private record Foreign(Pattern signature, String advice) {
        Foreign(String signature, String advice) {
            this(Pattern.compile(signature), advice);
        }
    }

    private ForeignFormats() {}

    /** {@code start} has a character for each byte. */
    static void refuse(String start) throws IOException {
        for (Foreign foreign : FOREIGN) {
            if (foreign.signature.matcher(start).lookingAt()) {
                throw new IOException("it is " + foreign.advice);
            }
        }
    }
}
