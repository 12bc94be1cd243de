package org.sojourn.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.document.Presentation;

/** The files in logos/ are two squares of known colour, drawn by ImageMagick, or Ghostscript for cmyk.jpg. */
class LogoFileTest {
    @TempDir
    private Path folder;

    private final List<String> refusals = new ArrayList<>();

    private static byte[] sample(String name) throws IOException {
        try (InputStream file = LogoFileTest.class.getResourceAsStream("logos/" + name)) {
            return file.readAllBytes();
        }
    }

    private Presentation.Logo read(byte[] bytes) throws IOException {
        return LogoFile.read(Files.write(folder.resolve("logo.png"), bytes), cause -> refusals.add(cause.toString()));
    }

    private BufferedImage shown(byte[] bytes) throws IOException {
        Presentation.Logo logo = read(bytes);
        assertThat(refusals).isEmpty();
        return ImageIO.read(new ByteArrayInputStream(logo.bytes()));
    }

    private static byte[] encoded(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }

    private static void assertColour(int found, String expected) {
        for (int shift = 0; shift < 32; shift += 8) {
            assertThat(found >> shift & 0xff)
                    .as("%08x against %s", found, expected)
                    .isCloseTo(HexFormat.fromHexDigits(expected) >> shift & 0xff, within(4));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "palette.png, ffc81e3c, ff1450a0",
        "deep.png, ffc81e3c, ff1450a0",
        "interlaced.png, ffc81e3c, ff1450a0",
        "progressive-jpeg.png, ffc81e3c, ff1450a0",
        "clear-palette.png, ffc81e3c, 00ffffff",
        "clear-deep.png, ffc81e3c, 00ffffff",
        "clear-key.png, ffc81e3c, 00ffffff",
        "grey.png, ff646464, ff646464",
        "grey.jpg, ff646464, ff646464",
        "cmyk.jpg, ffed1c24, ff231f20",
        "ycck.jpg, ffed1c24, ff231f20"
    })
    void keepsTheColours(String name, String left, String right) throws IOException {
        BufferedImage image = shown(sample(name));
        assertColour(image.getRGB(4, 4), left);
        assertColour(image.getRGB(28, 4), right);
    }

    @ParameterizedTest
    @CsvSource({"cmyk.jpg, true", "ycck.jpg, true", "grey.jpg, false", "grey.png, false"})
    void saysWhereItAssumedHowInksLook(String name, boolean assumed) throws IOException {
        assertThat(read(sample(name)).inksAssumed()).isEqualTo(assumed);
    }

    /** Exif says on which sides the first row and column belong, and so in which corner the first pixel does. */
    @ParameterizedTest
    @CsvSource({"1,32,0,0", "2,32,31,0", "3,32,31,15", "4,32,0,15", "5,16,0,0", "6,16,15,0", "7,16,15,31", "8,16,0,31"})
    void turnsAPhotographUpright(int orientation, int width, int x, int y) throws IOException {
        BufferedImage stored = new BufferedImage(32, 16, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 64; i++) {
            stored.setRGB(i % 8, i / 8, 0xffffff);
        }
        byte[] jpeg = encoded(stored, "jpeg");
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(HexFormat.of()
                .parseHex("ffd8ffe10022457869660000" + "4d4d002a00000008" + "0001011200030000000100" + "0" + orientation
                        + "000000000000"));
        file.write(jpeg, 2, jpeg.length - 2);
        BufferedImage image = shown(file.toByteArray());
        assertThat(image.getWidth()).isEqualTo(width);
        assertColour(image.getRGB(x, y), "ffffffff");
    }

    @Test
    void shrinksALargePicture() throws IOException {
        BufferedImage image = shown(encoded(new BufferedImage(8000, 1000, BufferedImage.TYPE_BYTE_BINARY), "png"));
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(800, 100);
        assertColour(image.getRGB(799, 99), "ff000000");
    }

    @Test
    void hiddenColourLeavesNoFringe() {
        assertThat(new Pixels(new int[] {0xffff0000, 0x0000ff00}, 2, 1)
                        .shrunk(1, 1)
                        .argb())
                .containsExactly(0x80ff0000);
    }

    @ParameterizedTest
    @CsvSource({
        "<?xml version='1.0'?><svg/>, SVG format",
        "%!PS-Adobe-3.0 EPSF, EPS format",
        "GIF89a, GIF format",
        "'', not a PNG"
    })
    void namesOtherFormatsAndTheCure(String content, String cause) throws IOException {
        assertThat(read(content.getBytes(StandardCharsets.UTF_8))).isNull();
        assertThat(refusals).singleElement().asString().contains(cause, "as a PNG");
    }

    @ParameterizedTest
    @CsvSource({"deep.png, 40", "ycck.jpg, 12", "progressive-jpeg.png, 30"})
    void refusesAFileCutShort(String name, int lost) throws IOException {
        byte[] whole = sample(name);
        assertThat(read(Arrays.copyOf(whole, whole.length - lost))).isNull();
        assertThat(refusals).singleElement().asString().contains("damaged");
    }

    @Test
    void theMarkersOfAnyDamagedFileCanBeRead() throws IOException {
        Random random = new Random(1);
        byte[] whole = sample("ycck.jpg");
        for (int i = 0; i < 2000; i++) {
            byte[] bytes = Arrays.copyOf(whole, 1 + random.nextInt(whole.length));
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            assertThat(JpegMarkers.of(bytes).orientation()).isBetween(0, 8);
        }
    }
}
