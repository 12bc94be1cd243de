package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.sojourn.text.Text;

/** The formats that we do not read, known by their first bytes, each with what to do instead. */
final class ForeignFormats {
    private static final List<Foreign> FOREIGN = List.of(
            new Foreign("[\\x66-\\x70][\\x01\\x02]\\x01\\x00", say("table.foreign.oldStata")),
            new Foreign("\\$FL[23]", say("table.foreign.spss")),
            new Foreign("\\xd0\\xcf\\x11\\xe0", say("table.foreign.oldExcel")),
            new Foreign("HEADER RECORD\\*", say("table.foreign.sasTransport")),
            new Foreign("RD[XA][23]\\n|X\\n\\x00\\x00", say("table.foreign.r")),
            new Foreign("(\\xef\\xbb\\xbf)?\\s*(\\[\\s*)?\\{\\s*\"", say("table.foreign.json")),
            new Foreign("PAR1", say("table.foreign.parquet")),
            new Foreign("%PDF-", say("table.foreign.pdf")),
            new Foreign("(\\xef\\xbb\\xbf)?(CHARSET|AXIS-VERSION)=", say("table.foreign.pcAxis")),
            new Foreign("(?i)(\\xef\\xbb\\xbf)?\\s*<(!doctype|html|\\?xml)", say("table.foreign.markup")),
            new Foreign(
                    "BZh\\d1AY|\\xfd7zXZ|7z\\xbc\\xaf|\\x28\\xb5\\x2f\\xfd|PK\\x03\\x04|\\x00{12}\\xc2\\xea|"
                            + StataRows.SIGNATURE,
                    say("table.foreign.packed")));

    private record Foreign(Pattern signature, Text advice) {
        Foreign(String signature, Text advice) {
            this(Pattern.compile(signature), advice);
        }
    }

    private ForeignFormats() {}

    /** {@code start} has a character for each byte. */
    static void refuse(String start) throws IOException {
        for (Foreign foreign : FOREIGN) {
            if (foreign.signature.matcher(start).lookingAt()) {
                throw new BadFile(foreign.advice);
            }
        }
    }
}
