package org.sojourn.render.export;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Writes an RGB image as PNG (ISO 15948). It is made for charts, where most pixels are like the one above. */
final class Png {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final byte BIT_DEPTH = 8;
    private static final byte TRUE_COLOUR = 2;
    private static final byte FILTER_UP = 2;
    private static final byte PER_METRE = 1;
    private static final double METRES_PER_INCH = 0.0254;

    private Png() {}

    static byte[] of(BufferedImage image, int dotsPerInch) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.writeBytes(ByteBuffer.allocate(8).putLong(SIGNATURE).array());
        chunk(
                png,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(image.getWidth())
                        .putInt(image.getHeight())
                        .put(BIT_DEPTH)
                        .put(TRUE_COLOUR)
                        .array());
        int density = (int) Math.round(dotsPerInch / METRES_PER_INCH);
        chunk(
                png,
                "pHYs",
                ByteBuffer.allocate(9)
                        .putInt(density)
                        .putInt(density)
                        .put(PER_METRE)
                        .array());
        chunk(png, "IDAT", packed(image));
        chunk(png, "IEND", new byte[0]);
        return png.toByteArray();
    }

    private static byte[] packed(BufferedImage image) {
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        int width = image.getWidth();
        SparseDeflater packed = new SparseDeflater();
        byte[] row = new byte[1 + 3 * width];
        byte[] blank = row.clone();
        for (int y = 0; y < image.getHeight(); y++) {
            // Copying is far quicker than Arrays.fill in a short run.
            System.arraycopy(blank, 0, row, 0, row.length);
            filter(pixels, y * width, y == 0 ? new int[width] : pixels, Math.max(0, y - 1) * width, row);
            packed.add(row);
        }
        return packed.finish();
    }

    /** Fills a blank row with each channel's difference from the pixel above. */
    private static void filter(int[] pixels, int start, int[] above, int aboveStart, byte[] row) {
        int width = row.length / 3;
        row[0] = FILTER_UP;
        int x = 0;
        while (x < width) {
            int same = Arrays.mismatch(pixels, start + x, start + width, above, aboveStart + x, aboveStart + width);
            if (same < 0) {
                return;
            }
            for (x += same; x < width && pixels[start + x] != above[aboveStart + x]; x++) {
                int pixel = pixels[start + x];
                int upper = above[aboveStart + x];
                row[1 + 3 * x] = (byte) ((pixel >> 16) - (upper >> 16));
                row[2 + 3 * x] = (byte) ((pixel >> 8) - (upper >> 8));
                row[3 + 3 * x] = (byte) (pixel - upper);
            }
        }
    }

    private static void chunk(ByteArrayOutputStream png, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        CRC32 check = new CRC32();
        check.update(chunk.array(), 4, data.length + 4);
        png.writeBytes(chunk.putInt((int) check.getValue()).array());
    }
}
