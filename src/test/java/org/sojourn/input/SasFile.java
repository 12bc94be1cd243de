package org.sojourn.input;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * Writes a small SAS data set: 32-bit, little-endian and uncompressed, with one page of description and one of rows. The
 * layout follows Shotwell's description of the format; pandas 3.0 reads these files back with read_sas.
 */
final class SasFile {
    private static final String MAGIC = "000000000000000000000000c2ea8160b31411cfbd92080009c7318c181f1011";
    private static final int HEADER = 1024;
    private static final int PAGE_START = 24;
    private static final int WIDTH = 24;
    private static final LocalDate ORIGIN = LocalDate.of(1960, 1, 1);

    private SasFile() {}

    /** A column has the type of its first cell: a number, a date or else text. */
    static byte[] of(List<String> names, List<List<Object>> rows) {
        List<Object> first = rows.get(0);
        int page = Math.max(4096, PAGE_START + rows.size() * names.size() * WIDTH);
        ByteBuffer file = block(HEADER + 2 * page).put(HexFormat.of().parseHex(MAGIC));
        file.put(37, (byte) 1)
                .put(70, (byte) 20)
                .putInt(196, HEADER)
                .putInt(200, page)
                .putInt(204, 2);
        List<ByteBuffer> parts = description(names, first, rows.size());
        file.putShort(HEADER + 18, (short) parts.size()).putShort(HEADER + 20, (short) parts.size());
        int end = page;
        for (int at = 0; at < parts.size(); at++) {
            byte[] part = parts.get(at).array();
            end -= part.length;
            file.put(HEADER + end, part)
                    .putInt(HEADER + PAGE_START + 12 * at, end)
                    .putInt(HEADER + PAGE_START + 12 * at + 4, part.length);
        }
        file.putShort(HEADER + page + 16, (short) 256).putShort(HEADER + page + 18, (short) rows.size());
        int place = HEADER + page + PAGE_START;
        for (List<Object> row : rows) {
            for (int column = 0; column < names.size(); column++, place += WIDTH) {
                Object cell = row.get(column);
                if (cell instanceof LocalDate date) {
                    file.putDouble(place, (double) (date.toEpochDay() - ORIGIN.toEpochDay()));
                } else if (isNumeric(first.get(column))) {
                    file.putDouble(place, cell instanceof Number number ? number.doubleValue() : Double.NaN);
                } else {
                    file.put(place, " ".repeat(WIDTH).getBytes(StandardCharsets.UTF_8))
                            .put(place, cell.toString().getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        return file.array();
    }

    private static List<ByteBuffer> description(List<String> names, List<Object> first, int rows) {
        int count = names.size();
        ByteBuffer rowSize = block(480)
                .putInt(0, 0xf7f7f7f7)
                .putInt(20, count * WIDTH)
                .putInt(24, rows)
                .putInt(36, count);
        ByteBuffer columnCount = block(12).putInt(0, 0xf6f6f6f6).putInt(4, count);
        ByteBuffer texts = block(600)
                .putInt(0, -3)
                .putShort(4, (short) 596)
                .position(40)
                .put("DATE".getBytes(StandardCharsets.UTF_8));
        ByteBuffer places = block(8 * count + 20).putInt(0, -1);
        ByteBuffer types = block(12 * count + 20).putInt(0, -4);
        List<ByteBuffer> parts = new ArrayList<>(List.of(rowSize, columnCount, texts, places, types));
        for (int column = 0; column < count; column++) {
            byte[] name = names.get(column).getBytes(StandardCharsets.UTF_8);
            places.putShort(14 + 8 * column, (short) (texts.position() - 4))
                    .putShort(16 + 8 * column, (short) name.length);
            texts.put(name);
            boolean numeric = isNumeric(first.get(column));
            types.putInt(12 + 12 * column, column * WIDTH)
                    .putInt(16 + 12 * column, numeric ? 8 : WIDTH)
                    .put(22 + 12 * column, (byte) (numeric ? 1 : 2));
            parts.add(block(52).putInt(0, 0xfffffbfe).putShort(36, (short) 36).putShort(38, (short)
                    (first.get(column) instanceof LocalDate ? 4 : 0)));
        }
        return parts;
    }

    private static boolean isNumeric(Object cell) {
        return cell instanceof Number || cell instanceof LocalDate;
    }

    private static ByteBuffer block(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
