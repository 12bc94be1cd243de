package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.input.table.SasLayout.Content;
import org.sojourn.input.table.SasLayout.Field;
import org.sojourn.input.table.SasPages.Kind;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** A SAS data set. Its names count as line 1, and values with a date format give ISO dates. */
final class SasRows extends ListedRows {
    private static final LocalDate ORIGIN = LocalDate.of(1960, 1, 1);
    private static final double SECONDS_IN_A_DAY = 86_400;
    private static final double MOST_DAYS = 3e6;
    private static final double EXACT_WHOLE = 1e15;
    private static final int LONGEST_ROW = 16_000_000;

    /** The flags of a subheader that holds a compressed row. */
    private static final int COMPRESSED = 4;

    private static final int DELETED = 5;
    private static final int MOVED = 6;

    private final FileChannel file;
    private final SasPages pages;
    private final SasLayout layout;
    private final List<Field> fields;
    private final SasCompression compression;
    private final ByteBuffer unpacked;
    private final Charset encoding;
    private final boolean namesEncoding;
    private boolean assumedEncoding;
    private long page;
    private int subheader;
    private int row;
    private long passed;
    private long kept;

    private SasRows(FileChannel file, @Nullable Charset chosen) throws IOException {
        this.file = file;
        pages = new SasPages(file);
        layout = new SasLayout(pages);
        if (layout.rowLength() > LONGEST_ROW) {
            throw FileLimits.exceeded(say("table.limit.rowBytes", Numeral.of(LONGEST_ROW)));
        }
        fields = layout.fields();
        compression = layout.compression();
        Charset named = chosen == null ? SasEncodings.of(pages.encoding()) : chosen;
        namesEncoding = named != null;
        encoding = named == null ? Charset.forName("windows-1252") : named;
        unpacked = ByteBuffer.allocate(layout.rowLength());
        page = layout.firstPage();
        subheader = layout.firstSubheader();
        if (page < pages.count()) {
            pages.load(page);
        }
    }

    static RowSource open(Path path, @Nullable Charset encoding) throws IOException {
        FileChannel file = FileChannel.open(path);
        try {
            return new SasRows(file, encoding);
        } catch (IOException e) {
            file.close();
            throw e;
        } catch (RuntimeException e) {
            file.close();
            throw damaged(e);
        }
    }

    private static IOException damaged(RuntimeException cause) {
        return new BadFile(SasPages.damaged().text(), cause);
    }

    @Override
    public boolean next() throws IOException {
        if (line() == 0) {
            set(
                    1,
                    fields.stream()
                            .map(field -> textOf(ByteBuffer.wrap(field.name()), 0, field.name().length))
                            .toList());
            return true;
        }
        try {
            ByteBuffer bytes = nextRow();
            long expected = layout.rows() - layout.deleted();
            if (bytes == null ? kept != expected : ++kept > expected) {
                throw SasPages.damaged();
            }
            if (bytes == null) {
                return false;
            }
            List<String> cells = new ArrayList<>(fields.size());
            for (Field field : fields) {
                cells.add(
                        field.content() == Content.TEXT
                                ? textOf(bytes, field.offset(), field.width())
                                : numberOf(bytes, field));
            }
            set(passed + 1, cells);
            return true;
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    /** The next row that is not deleted; null after the last. */
    private @Nullable ByteBuffer nextRow() throws IOException {
        while (page < pages.count()) {
            while (subheader < pages.subheaders()) {
                int index = subheader++;
                int flags = pages.flags(index);
                if ((flags == COMPRESSED || flags == MOVED) && pages.length(index) > 0) {
                    passed++;
                    ByteBuffer packed = pages.subheader(index);
                    compression.unpack(packed, unpacked);
                    return unpacked.order(packed.order());
                }
                if (pages.kind() == Kind.SUBHEADERS && layout.isPlainRow(index)) {
                    passed++;
                    return pages.subheader(index);
                }
                passed += flags == DELETED ? 1 : 0;
            }
            while (row < rowsOnPage() && passed < layout.rows()) {
                int index = row++;
                passed++;
                if (!pages.isDeleted(index, layout.rowLength())) {
                    return pages.row(index, layout.rowLength());
                }
            }
            subheader = 0;
            row = 0;
            if (++page < pages.count()) {
                pages.load(page);
            }
        }
        return null;
    }

    private long rowsOnPage() {
        return switch (pages.kind()) {
            case ROWS -> pages.rows();
            case MIXED -> layout.rowsOnMixedPage();
            default -> 0;
        };
    }

    private String textOf(ByteBuffer bytes, int from, int width) {
        byte[] all = bytes.array();
        int start = bytes.arrayOffset() + from;
        int end = start + width;
        while (end > start && (all[end - 1] == ' ' || all[end - 1] == 0)) {
            end--;
        }
        for (int at = start; !namesEncoding && at < end; at++) {
            assumedEncoding |= all[at] < 0;
        }
        return trimmed(new String(all, start, end - start, encoding));
    }

    /** A number shorter than eight bytes has lost its last digits. All missing values, .A to .Z too, are NaN. */
    private static String numberOf(ByteBuffer bytes, Field field) {
        long bits = 0;
        for (int at = 0; at < field.width(); at++) {
            int place = bytes.order() == ByteOrder.BIG_ENDIAN ? at : field.width() - 1 - at;
            bits |= (bytes.get(field.offset() + place) & 0xffL) << (Byte.SIZE * (Long.BYTES - 1 - at));
        }
        double number = Double.longBitsToDouble(bits);
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "" : Double.toString(number);
        }
        double days = Math.floor(field.content() == Content.SECONDS ? number / SECONDS_IN_A_DAY : number);
        if (field.content() != Content.NUMBER && Math.abs(days) < MOST_DAYS) {
            return ORIGIN.plusDays((long) days).toString();
        }
        boolean isWhole = number == Math.rint(number) && Math.abs(number) < EXACT_WHOLE;
        return isWhole ? Long.toString((long) number) : text(BigDecimal.valueOf(number));
    }

    @Override
    public List<Text> assumptions(Text name) {
        List<Text> assumptions = new ArrayList<>();
        if (layout.deleted() > 0) {
            assumptions.add(say("table.sas.deleted", name));
        }
        if (assumedEncoding) {
            assumptions.add(say("table.sas.encoding", name));
        }
        return assumptions;
    }

    @Override
    public Text format() {
        return say("table.format.sas");
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
