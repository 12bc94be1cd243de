package org.sojourn.render.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** The JDK's decoders are the reference. */
class PngTest {
    @Test
    void everyPixelReadsBack() throws IOException {
        int side = 301;
        int[] pixels = new Random(1)
                .ints(side * side)
                .map(n -> n % 3 == 0 ? n | 0xFF000000 : 0xFFFFFFFF)
                .toArray();
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, side, side, pixels, 0, side);
        BufferedImage read = ImageIO.read(new ByteArrayInputStream(Png.of(image, 300)));
        assertThat(read.getRGB(0, 0, side, side, null, 0, side)).isEqualTo(pixels);
    }

    /** Rows of zeros, noise and repeats at any distance, some longer than a repeat may reach back. */
    @Test
    void anyRowsUnpack() throws IOException {
        Random random = new Random(2);
        for (int picture = 0; picture < 300; picture++) {
            SparseDeflater packed = new SparseDeflater();
            ByteArrayOutputStream rows = new ByteArrayOutputStream();
            for (int count = random.nextInt(4); count > 0; count--) {
                byte[] row = row(random, random.nextInt(1 << random.nextInt(18)));
                packed.add(row);
                rows.writeBytes(row);
            }
            assertThat(unpacked(packed)).isEqualTo(rows.toByteArray());
        }
    }

    /** Counts that double from one byte to the next would give words of over 15 bits. */
    @Test
    void veryUnevenCountsUnpack() throws IOException {
        SparseDeflater packed = new SparseDeflater();
        byte[] bytes = new byte[1 << 19];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) Integer.numberOfLeadingZeros(i);
            packed.add(new byte[] {bytes[i]});
        }
        assertThat(unpacked(packed)).isEqualTo(bytes);
    }

    private static byte[] unpacked(SparseDeflater packed) throws IOException {
        return new InflaterInputStream(new ByteArrayInputStream(packed.finish())).readAllBytes();
    }

    private static byte[] row(Random random, int size) {
        byte[] row = new byte[size];
        int at = 0;
        while (at < size) {
            int end = Math.min(size, at + 1 + random.nextInt(1 << random.nextInt(12)));
            int kind = random.nextInt(3);
            int distance = 1 + random.nextInt(at + 1);
            for (; at < end; at++) {
                row[at] = kind == 0 ? 0 : kind == 1 || distance > at ? (byte) random.nextInt() : row[at - distance];
            }
        }
        return row;
    }
}
