package org.sojourn.input;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Writes a small SAS data set, with one page of description and one of rows. The layout follows Shotwell's description of
 * the format, and haven reads both widths and byte orders back with read_sas.
 * {@code word} is 4 or 8 bytes, and {@code compression} is empty or SAS's name for what {@code pack} does.
 */
record SasFile(int word, ByteOrder order, String compression, UnaryOperator<byte[]> pack, Set<Integer> deleted) {
    private static final String MAGIC = "000000000000000000000000c2ea8160b31411cfbd92080009c7318c181f1011";
    private static final int HEADER = 1024;
    private static final int WIDTH = 24;
    private static final int UNUSED = 5;
    private static final LocalDate ORIGIN = LocalDate.of(1960, 1, 1);

    /** A number with a format. */
    record Formatted(double value, String format) {}

    /** 32-bit, little-endian and uncompressed. */
    static byte[] of(List<String> names, List<List<Object>> rows) {
        return new SasFile(4, ByteOrder.LITTLE_ENDIAN, "", row -> row, Set.of()).write(names, rows);
    }

    /** A column has the type of its first cell: a number, a date or else text. */
    byte[] write(List<String> names, List<List<Object>> rows) {
        int page = 4096 + rows.size() * (names.size() + 1) * WIDTH;
        ByteBuffer file = block(HEADER + 2 * page).put(HexFormat.of().parseHex(MAGIC));
        byte wide = (byte) (word == 8 ? 0x33 : 0x22);
        file.put(32, wide).put(35, wide).put(70, (byte) 20).put(37, (byte) (order == ByteOrder.BIG_ENDIAN ? 0 : 1));
        putWord(file.putInt(192 + word, HEADER).putInt(196 + word, page), 200 + word, 2);
        file.put(208 + 2 * word, "9.0401M0".getBytes(StandardCharsets.UTF_8));
        putSubheaders(file.slice(HEADER, page).order(order), description(names, rows.get(0), rows.size()));
        ByteBuffer second = file.slice(HEADER + page, page).order(order);
        List<byte[]> stored = rows.stream().map(row -> row(row, rows.get(0))).toList();
        if (compression.isEmpty()) {
            putRows(second, stored);
            return file.array();
        }
        List<byte[]> packed = stored.stream().map(pack).toList();
        putSubheaders(second, packed);
        for (int at = 0; at < rows.size(); at++) {
            int flags = (packed.get(at) == stored.get(at) ? 0 : 4) + (deleted.contains(at) ? 1 : 0);
            second.put(pointer(at) + 2 * word, new byte[] {(byte) flags, 1});
        }
        return file.array();
    }

    private int pointer(int index) {
        return 4 * word + 8 + 3 * word * index;
    }

    private void putSubheaders(ByteBuffer page, List<byte[]> parts) {
        page.putShort(4 * word + 2, (short) parts.size()).putShort(4 * word + 4, (short) parts.size());
        int end = page.limit();
        for (int at = 0; at < parts.size(); at++) {
            end -= parts.get(at).length;
            putWord(page.put(end, parts.get(at)), pointer(at), end);
            putWord(page, pointer(at) + word, parts.get(at).length);
        }
    }

    private void putRows(ByteBuffer page, List<byte[]> rows) {
        page.putShort(4 * word, (short) (deleted.isEmpty() ? 0x100 : 0x180))
                .putShort(4 * word + 2, (short) rows.size());
        putWord(page, 3 * word, UNUSED).position(pointer(0));
        rows.forEach(page::put);
        for (int row : deleted) {
            int place = page.position() + UNUSED + row / 8;
            page.put(place, (byte) (page.get(place) | 0x80 >> row % 8));
        }
    }

    private byte[] row(List<Object> cells, List<Object> first) {
        ByteBuffer row = block(cells.size() * WIDTH);
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            int place = column * WIDTH;
            if (cell instanceof LocalDate date) {
                row.putDouble(place, (double) (date.toEpochDay() - ORIGIN.toEpochDay()));
            } else if (cell instanceof Formatted number) {
                row.putDouble(place, number.value());
            } else if (isNumeric(first.get(column))) {
                row.putDouble(place, cell instanceof Number number ? number.doubleValue() : Double.NaN);
            } else {
                row.put(place, " ".repeat(WIDTH).getBytes(StandardCharsets.UTF_8))
                        .put(place, cell.toString().getBytes(StandardCharsets.UTF_8));
            }
        }
        return row.array();
    }

    private List<byte[]> description(List<String> names, List<Object> first, int rows) {
        int count = names.size();
        ByteBuffer rowSize = block(word == 8 ? 808 : 480).putInt(0, 0xf7f7f7f7);
        putWord(rowSize, 5 * word, count * WIDTH);
        putWord(rowSize, 6 * word, rows);
        putWord(rowSize, 7 * word, deleted.size());
        putWord(rowSize, 9 * word, count);
        ByteBuffer columnCount = putWord(block(3 * word).putInt(0, 0xf6f6f6f6), word, count);
        ByteBuffer texts = putWord(block(600), 0, -3).putShort(word, (short) (596 - 2 * word));
        putText(texts.position(word + 12), compression, rowSize, rowSize.limit() - 118);
        ByteBuffer places = list(-1, 8 * count);
        ByteBuffer types = list(-4, (word + 8) * count);
        List<ByteBuffer> parts = new ArrayList<>(List.of(rowSize, columnCount, texts, places, types));
        for (int column = 0; column < count; column++) {
            Object cell = first.get(column);
            putText(texts, names.get(column), places, word + 8 + 8 * column);
            int at = (word + 8) * (column + 1);
            putWord(types, at, column * WIDTH)
                    .putInt(at + word, isNumeric(cell) ? 8 : WIDTH)
                    .put(at + word + 6, (byte) (isNumeric(cell) ? 1 : 2));
            ByteBuffer format = putWord(block(40 + 3 * word), 0, 0xfffffbfe);
            String name = cell instanceof Formatted number ? number.format() : cell instanceof LocalDate ? "DATE" : "";
            putText(texts, name, format, 22 + 3 * word);
            parts.add(format);
        }
        return parts.stream().map(ByteBuffer::array).toList();
    }

    private ByteBuffer list(int signature, int size) {
        return putWord(block(size + 2 * word + 12), 0, signature).putShort(word, (short) (size + 8));
    }

    private void putText(ByteBuffer texts, String text, ByteBuffer part, int at) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        part.putShort(at + 2, (short) (texts.position() - word)).putShort(at + 4, (short) bytes.length);
        texts.put(bytes);
    }

    private ByteBuffer putWord(ByteBuffer bytes, int at, int value) {
        return word == 8 ? bytes.putLong(at, value) : bytes.putInt(at, value);
    }

    private static boolean isNumeric(Object cell) {
        return cell instanceof Number || cell instanceof LocalDate || cell instanceof Formatted;
    }

    private ByteBuffer block(int size) {
        return ByteBuffer.allocate(size).order(order);
    }
}
