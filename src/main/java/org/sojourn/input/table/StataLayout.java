package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.input.table.StataVariable.Storage;
import org.sojourn.text.Numeral;

/** What a Stata file says before its rows, as laid out in Stata's "help dta". */
final class StataLayout {
    static final String OPENING = "<stata_dta>";

    private static final int LAST_RELEASE = 121;

    private final StataBytes bytes;
    private final boolean tagged;
    private final int release;
    private final StataText text;
    private final List<StataVariable> variables = new ArrayList<>();
    private long rows;
    private int rowLength;

    /** Leaves {@code bytes} at the first row. */
    StataLayout(StataBytes bytes, @Nullable Charset encoding) throws IOException {
        this.bytes = bytes;
        tagged = bytes.passes(OPENING);
        release = tagged ? taggedRelease() : (int) bytes.unsigned(1);
        text = new StataText(isUnicode(), encoding);
        readVariables(readHeader());
        skipCharacteristics();
        tag("<data>");
        bytes.require(rows * rowLength);
    }

    private int taggedRelease() throws IOException {
        bytes.expect("<header><release>");
        String digits = new String(bytes.take(3), StandardCharsets.US_ASCII);
        if (!digits.matches("\\d+") || Integer.parseInt(digits) < 117) {
            throw bytes.damaged();
        }
        if (Integer.parseInt(digits) > LAST_RELEASE) {
            throw new BadFile(say("table.stata.tooNew", digits));
        }
        return Integer.parseInt(digits);
    }

    /** Gives the number of variables. */
    private int readHeader() throws IOException {
        tag("</release><byteorder>");
        boolean big = bytes.passes(tagged ? "MSF" : "\u0001");
        if (!big) {
            bytes.expect(tagged ? "LSF" : "\u0002");
        }
        bytes.order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        bytes.skip(tagged ? 0 : 2);
        tag("</byteorder><K>");
        long count = bytes.unsigned(isWide() ? 4 : 2);
        tag("</K><N>");
        rows = bytes.unsigned(isUnicode() ? 8 : 4);
        tag("</N><label>");
        bytes.skip(tagged ? bytes.unsigned(isUnicode() ? 2 : 1) : 81);
        tag("</label><timestamp>");
        bytes.skip(tagged ? bytes.unsigned(1) : 18);
        tag("</timestamp></header><map>");
        bytes.skip(tagged ? 14 * Long.BYTES : 0);
        tag("</map>");
        if (count > FileLimits.COLUMNS) {
            throw FileLimits.exceeded(say("table.limit.columns", Numeral.of(FileLimits.COLUMNS)));
        }
        if (rows < 0 || rows > FileLimits.ROWS) {
            throw FileLimits.exceeded(say("table.limit.rows", Numeral.of(FileLimits.ROWS)));
        }
        return (int) count;
    }

    private void readVariables(int count) throws IOException {
        int typeLength = tagged ? 2 : 1;
        int formatLength = release == 113 ? 12 : isUnicode() ? 57 : 49;
        byte[] types = section("variable_types", count * typeLength);
        byte[] names = section("varnames", count * nameLength());
        section("sortlist", (count + 1) * (isWide() ? 4 : 2));
        byte[] formats = section("formats", count * formatLength);
        byte[] labels = section("value_label_names", count * nameLength());
        section("variable_labels", count * (isUnicode() ? 321 : 81));
        for (int at = 0; at < count; at++) {
            int type = (int) bytes.unsigned(types, at * typeLength, typeLength);
            Storage storage = storageOf(type);
            int length = switch (storage) {
                case ALIAS -> 0;
                case BYTE -> 1;
                case INT -> 2;
                case LONG, FLOAT -> 4;
                case DOUBLE, LONG_TEXT -> 8;
                case TEXT -> type;
            };
            variables.add(new StataVariable(
                    text.of(names, at * nameLength(), nameLength()),
                    storage,
                    rowLength,
                    length,
                    text.of(labels, at * nameLength(), nameLength()),
                    StataVariable.unitOf(text.of(formats, at * formatLength, formatLength))));
            rowLength += length;
        }
        if (rowLength > FileLimits.LINE) {
            throw FileLimits.exceeded(say("table.limit.rowCharacters", Numeral.of(FileLimits.LINE)));
        }
        if (rows * rowLength > FileLimits.TEXT) {
            throw FileLimits.exceeded(say("table.limit.characters", Numeral.of(FileLimits.TEXT)));
        }
        if (rowLength == 0 && rows > 0) {
            throw bytes.damaged();
        }
    }

    private Storage storageOf(int type) throws IOException {
        if (type >= 1 && type <= (tagged ? 2045 : 244)) {
            return Storage.TEXT;
        }
        return switch (type) {
            case 251, 65_530 -> Storage.BYTE;
            case 252, 65_529 -> Storage.INT;
            case 253, 65_528 -> Storage.LONG;
            case 254, 65_527 -> Storage.FLOAT;
            case 255, 65_526 -> Storage.DOUBLE;
            case 65_525 -> Storage.ALIAS;
            case 32_768 -> Storage.LONG_TEXT;
            default -> throw bytes.damaged();
        };
    }

    private void skipCharacteristics() throws IOException {
        if (tagged) {
            bytes.expect("<characteristics>");
            while (bytes.passes("<ch>")) {
                bytes.skip(bytes.unsigned(4));
                bytes.expect("</ch>");
            }
            bytes.expect("</characteristics>");
        } else {
            while (bytes.unsigned(1) != 0) {
                bytes.skip(bytes.unsigned(4));
            }
            bytes.expect("\0\0\0\0");
        }
    }

    private byte[] section(String name, int length) throws IOException {
        tag("<" + name + ">");
        byte[] content = bytes.take(length);
        tag("</" + name + ">");
        return content;
    }

    /** Passes a tag, in the formats that have them. */
    void tag(String tag) throws IOException {
        if (tagged) {
            bytes.expect(tag);
        }
    }

    boolean isTagged() {
        return tagged;
    }

    boolean isUnicode() {
        return release >= 118;
    }

    /** Whether the format allows more than 32,767 variables. */
    boolean isWide() {
        return release == 119 || release == 121;
    }

    int nameLength() {
        return isUnicode() ? 129 : 33;
    }

    int release() {
        return release;
    }

    StataText text() {
        return text;
    }

    List<StataVariable> variables() {
        return variables;
    }

    long rows() {
        return rows;
    }

    int rowLength() {
        return rowLength;
    }
}
