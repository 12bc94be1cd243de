package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.sojourn.text.Numeral;

/** What a SAS data set's subheaders say of its columns and rows. */
final class SasLayout {
    private static final int ROW_SIZE = 0xf7f7f7f7;
    private static final int COLUMN_COUNT = 0xf6f6f6f6;
    private static final int COUNTS = 0xfffffc00;
    private static final int FORMAT = 0xfffffbfe;
    private static final int ATTRIBUTES = -4;
    private static final int TEXT = -3;
    private static final int NAMES = -1;
    private static final int LOWEST_LIST = -8;

    /** A format's name, which some programs follow with its width. */
    private static final Pattern DAYS = Pattern.compile(
            "(DATE|DAY|(DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQR?)[BCDNPS]?|(B|E|IS)8601DA|JUL(DAY|IAN)|MON(NAME|TH|YY)|QTRR?"
                    + "|(WEEK|WORD)DAT[EX]|WEEK(DAY|[UVW])|DOWNAME|YYMON|YEAR|MINGUO|NENGO|NLDATE[A-Z]*"
                    + "|[A-Z]{3}DF(DD|DE|DN|DWN|MN|MY|WDX|WKX))[\\d.]*");

    private static final Pattern SECONDS = Pattern.compile(
            "(DATETIME|DATEAMPM|MDYAMPM|DT(DATE|MONYY|WKDATX|YEAR|YYQC)|(B|E|IS)8601(D[NTXZ]|LX)|NLDATM[A-Z]*"
                    + "|[A-Z]{3}DFDT)[\\d.]*");

    enum Content {
        TEXT,
        NUMBER,
        DAYS,
        SECONDS
    }

    record Field(byte[] name, int offset, int width, Content content) {}

    private record Storage(long offset, int width, boolean isNumber) {}

    private record TextPlace(int block, int offset, int length) {
        static TextPlace at(ByteBuffer bytes, int at) {
            return new TextPlace(bytes.getChar(at), bytes.getChar(at + 2), bytes.getChar(at + 4));
        }
    }

    private final SasPages pages;
    private final List<byte[]> texts = new ArrayList<>();
    private final List<TextPlace> names = new ArrayList<>();
    private final List<TextPlace> formats = new ArrayList<>();
    private final List<Storage> storage = new ArrayList<>();
    private long described;
    private long columns;
    private int rowLength;
    private long rows;
    private long deleted;
    private long rowsOnMixedPage;
    private long firstPage;
    private int firstSubheader;

    SasLayout(SasPages pages) throws IOException {
        this.pages = pages;
        while (firstPage < pages.count() && !describeUpToRows()) {
            firstPage++;
        }
        for (long later = firstPage + 1; later < pages.count(); later++) {
            if (pages.peek(later) == SasPages.Kind.AMENDMENTS) {
                pages.load(later);
                for (int index = 0; index < pages.subheaders(); index++) {
                    describe(index);
                }
            }
        }
        if (columns < 1 || rowLength < 1 || deleted < 0 || deleted > rows) {
            throw SasPages.damaged();
        }
        if (rows > FileLimits.ROWS) {
            throw FileLimits.exceeded(say("table.limit.rows", Numeral.of(FileLimits.ROWS)));
        }
    }

    /** Whether the rows start on this page. */
    private boolean describeUpToRows() throws IOException {
        pages.load(firstPage);
        for (firstSubheader = 0; firstSubheader < pages.subheaders(); firstSubheader++) {
            int flags = pages.flags(firstSubheader);
            if (flags > 1 || (!describe(firstSubheader) && isPlainRow(firstSubheader))) {
                return true;
            }
        }
        return pages.kind() == SasPages.Kind.ROWS || pages.kind() == SasPages.Kind.MIXED;
    }

    /** A compressed data set stores a row as it is where that is shorter. */
    boolean isPlainRow(int index) {
        return (pages.flags(index) & ~2) == 0 && pages.mayBeRow(index) && pages.length(index) == rowLength;
    }

    /** False where the subheader is no part of the description. */
    private boolean describe(int index) throws IOException {
        int word = pages.word();
        if (pages.flags(index) != 0 || pages.length(index) < word) {
            return false;
        }
        ByteBuffer part = pages.subheader(index);
        int signature = part.getInt(0);
        if (word == Long.BYTES && part.order() == ByteOrder.BIG_ENDIAN && (signature == 0 || signature == -1)) {
            signature = part.getInt(Integer.BYTES);
        }
        // A list has a word and eight bytes before its entries, and a word and four after them.
        int listEnd = part.limit() - word - 4;
        switch (signature) {
            case ROW_SIZE -> {
                rowLength = Math.toIntExact(pages.word(part, 5 * word));
                rows = pages.word(part, 6 * word);
                deleted = pages.word(part, 7 * word);
                rowsOnMixedPage = pages.word(part, 15 * word);
            }
            case COLUMN_COUNT -> columns = pages.word(part, word);
            case TEXT -> {
                byte[] text = new byte[part.limit() - word];
                part.get(word, text);
                texts.add(text);
            }
            case NAMES -> {
                for (int at = word + 8; at + 8 <= listEnd; at += 8) {
                    names.add(TextPlace.at(part, at));
                }
            }
            case ATTRIBUTES -> {
                for (int at = word + 8; at + word + 8 <= listEnd; at += word + 8) {
                    storage.add(
                            new Storage(pages.word(part, at), part.getInt(at + word), part.get(at + word + 6) == 1));
                }
            }
            case FORMAT -> formats.add(TextPlace.at(part, 22 + 3 * word));
            default -> {
                return signature == COUNTS || (signature < 0 && signature >= LOWEST_LIST);
            }
        }
        described += part.limit();
        if (Math.max(names.size(), storage.size()) > FileLimits.COLUMNS) {
            throw FileLimits.exceeded(say("table.limit.columns", Numeral.of(FileLimits.COLUMNS)));
        }
        if (described > FileLimits.FAIR_SAMPLE) {
            throw SasPages.damaged();
        }
        return true;
    }

    List<Field> fields() throws IOException {
        if (names.size() < columns || storage.size() < columns) {
            throw SasPages.damaged();
        }
        List<Field> fields = new ArrayList<>();
        long widths = 0;
        for (int column = 0; column < columns; column++) {
            Storage stored = storage.get(column);
            Objects.checkFromIndexSize(stored.offset(), stored.width(), rowLength);
            widths += stored.width();
            if (widths > rowLength || (stored.isNumber() && (stored.width() < 2 || stored.width() > Double.BYTES))) {
                throw SasPages.damaged();
            }
            Content content = stored.isNumber() ? contentOfNumber(column) : Content.TEXT;
            fields.add(new Field(text(names.get(column)), (int) stored.offset(), stored.width(), content));
        }
        return fields;
    }

    private Content contentOfNumber(int column) {
        byte[] name = column < formats.size() ? text(formats.get(column)) : new byte[0];
        String format = new String(name, StandardCharsets.ISO_8859_1).trim().toUpperCase(Locale.ROOT);
        if (DAYS.matcher(format).matches()) {
            return Content.DAYS;
        }
        return SECONDS.matcher(format).matches() ? Content.SECONDS : Content.NUMBER;
    }

    private byte[] text(TextPlace place) {
        if (place.length() == 0) {
            return new byte[0];
        }
        byte[] block = texts.get(place.block());
        Objects.checkFromIndexSize(place.offset(), place.length(), block.length);
        return Arrays.copyOfRange(block, place.offset(), place.offset() + place.length());
    }

    SasCompression compression() {
        boolean binary = new String(texts.get(0), StandardCharsets.ISO_8859_1).contains("SASYZCR2");
        return binary ? SasCompression.BINARY : SasCompression.RUN_LENGTH;
    }

    int rowLength() {
        return rowLength;
    }

    /** Deleted rows count too. */
    long rows() {
        return rows;
    }

    long deleted() {
        return deleted;
    }

    long rowsOnMixedPage() {
        return rowsOnMixedPage;
    }

    /** The page on which the rows start. */
    long firstPage() {
        return firstPage;
    }

    int firstSubheader() {
        return firstSubheader;
    }
}
