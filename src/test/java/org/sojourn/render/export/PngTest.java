package org.sojourn.render.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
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
}
