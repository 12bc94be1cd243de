package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * The pages of a SAS data set, one in memory at a time. The layout follows Shotwell and Cummins, "SAS7BDAT Database
 * Binary Format". A place outside its page throws an unchecked exception, which the caller reports as damage.
 */
final class SasPages {
    private static final int HEADER = 288;
    private static final int LARGEST_PAGE = 1 << 26;
    private static final byte WIDE = 0x33;
    private static final int HAS_DELETED_ROWS = 0x80;
    private static final int INDEX = 0x8000;

    enum Kind {
        /** Subheaders, which describe the columns or are compressed rows. */
        SUBHEADERS,
        ROWS,
        /** Subheaders, then rows. */
        MIXED,
        /** Subheaders that were added later, after the rows. */
        AMENDMENTS,
        OTHER
    }

    private final FileChannel file;
    private final ByteBuffer page;
    private final int word;
    private final int start;
    private final long count;
    private final int encoding;
    private final boolean mayOmitPadding;

    SasPages(FileChannel file) throws IOException {
        this.file = file;
        ByteBuffer header = ByteBuffer.allocate(HEADER);
        read(header, 0);
        header.order(header.get(37) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        word = header.get(32) == WIDE ? Long.BYTES : Integer.BYTES;
        int shift = header.get(35) == WIDE ? 4 : 0;
        encoding = header.get(70) & 0xff;
        start = header.getInt(196 + shift);
        int size = header.getInt(200 + shift);
        count = word(header, 204 + shift);
        if (start < HEADER
                || size < HEADER
                || size > LARGEST_PAGE
                || count < 1
                || count > (file.size() - start) / size) {
            throw damaged();
        }
        // Stat/Transfer signs its files as this release.
        mayOmitPadding = new String(header.array(), StandardCharsets.ISO_8859_1).contains("9.0000M0");
        page = ByteBuffer.allocate(size).order(header.order());
    }

    static BadFile damaged() {
        return new BadFile(say("table.sas.damaged"));
    }

    private void read(ByteBuffer into, long place) throws IOException {
        while (into.hasRemaining()) {
            if (file.read(into, place + into.position()) < 0) {
                throw damaged();
            }
        }
    }

    void load(long number) throws IOException {
        read(page.clear(), start + number * page.capacity());
    }

    /** Reads only a page's start, so a page must be loaded afterwards. */
    Kind peek(long number) throws IOException {
        read(page.clear().limit(pointer(0)), start + number * page.capacity());
        return kind();
    }

    long count() {
        return count;
    }

    int encoding() {
        return encoding;
    }

    /** The bytes in an offset or a count: 4 or 8. */
    int word() {
        return word;
    }

    long word(ByteBuffer bytes, int at) {
        return word == Long.BYTES ? bytes.getLong(at) : bytes.getInt(at);
    }

    private int field(int index) {
        return page.getChar(4 * word + 2 * index);
    }

    Kind kind() {
        return switch (field(0) & (INDEX | 0x0f00)) {
            case 0 -> Kind.SUBHEADERS;
            case 0x100 -> Kind.ROWS;
            case 0x200 -> Kind.MIXED;
            case 0x400 -> Kind.AMENDMENTS;
            default -> Kind.OTHER;
        };
    }

    int subheaders() {
        return kind() == Kind.ROWS || kind() == Kind.OTHER ? 0 : field(2);
    }

    /** The rows that follow the pointers, deleted ones too. */
    int rows() {
        return field(1) - subheaders();
    }

    private int pointer(int index) {
        return 4 * word + 8 + 3 * word * index;
    }

    /** A subheader's flags: 1 is nothing to read here, 2 is moved, and 4 is compressed. */
    int flags(int index) {
        return page.get(pointer(index) + 2 * word);
    }

    long length(int index) {
        return word(page, pointer(index) + word);
    }

    boolean mayBeRow(int index) {
        return page.get(pointer(index) + 2 * word + 1) == 1;
    }

    ByteBuffer subheader(int index) {
        return slice(word(page, pointer(index)), length(index));
    }

    ByteBuffer row(int index, int length) {
        return slice(firstRow() + (long) index * length, length);
    }

    /** A bit for each row follows the rows and the page's unused bytes. */
    boolean isDeleted(int index, int length) {
        if ((field(0) & HAS_DELETED_ROWS) == 0) {
            return false;
        }
        long marks = firstRow() + (long) rows() * length + word(page, 3 * word);
        return (page.get(Math.toIntExact(marks + index / Byte.SIZE)) & (0x80 >> (index % Byte.SIZE))) != 0;
    }

    /** Rows start at a multiple of eight bytes. */
    private int firstRow() {
        int end = pointer(subheaders());
        boolean unpadded = mayOmitPadding && page.getInt(end) != 0 && page.getInt(end) != 0x20202020;
        return unpadded ? end : end + end % Long.BYTES;
    }

    private ByteBuffer slice(long from, long length) {
        Objects.checkFromIndexSize(from, length, page.capacity());
        return page.slice((int) from, (int) length).order(page.order());
    }
}
