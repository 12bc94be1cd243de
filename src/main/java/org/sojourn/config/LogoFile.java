package org.sojourn.config;

import static org.sojourn.text.Message.say;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.Presentation;
import org.sojourn.text.Text;

/** Reads a PNG or JPEG, whatever its name, and gives every document the same small, upright, 8-bit RGB PNG. */
final class LogoFile {
    private static final int MOST_MEGABYTES = 64;
    private static final int MOST_MEGAPIXELS = 250;

    /** Four times the place that the documents keep, so 384 dots to the inch. */
    private static final double WIDEST = 800;

    private static final double TALLEST = 224;

    /** A larger picture is decoded at only 4 to 8 points each way for each pixel kept, which bounds the memory. */
    private static final int SAMPLES = 4;

    /** By how their files begin. */
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "SVG", ".*<svg",
            "EPS", "%!PS|\\xc5\\xd0\\xd3\\xc6",
            "PDF/Illustrator", "%PDF",
            "TIFF", "II\\*\\x00|MM\\x00\\*",
            "GIF", "GIF8",
            "BMP", "BM",
            "WebP", "RIFF.{4}WEBP",
            "HEIC/AVIF", ".{4}ftyp",
            "EMF/WMF", ".{40} EMF|\\xd7\\xcd\\xc6\\x9a",
            "Photoshop", "8BPS");

    private LogoFile() {}

    /** Null where the file is refused. */
    static Presentation.@Nullable Logo read(Path path, Consumer<Text> refuse) {
        byte[] bytes;
        try {
            if (Files.size(path) > MOST_MEGABYTES << 20) {
                refuse.accept(say("config.logoTooLarge", MOST_MEGABYTES, MOST_MEGAPIXELS));
                return null;
            }
            bytes = Files.readAllBytes(path);
        } catch (IOException unreadable) {
            refuse.accept(say("config.unreadable", path, String.valueOf(unreadable.getMessage())));
            return null;
        }
        String start = new String(bytes, 0, Math.min(bytes.length, 4096), StandardCharsets.ISO_8859_1);
        boolean isJpeg = start.startsWith("\u00ff\u00d8");
        if (!isJpeg && !start.startsWith("\u0089PNG")) {
            refuse.accept(otherFormat(start));
            return null;
        }
        ImageReader reader =
                ImageIO.getImageReadersByFormatName(isJpeg ? "jpeg" : "png").next();
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(stream, false, true);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_MEGAPIXELS * 1_000_000L) {
                refuse.accept(say("config.logoTooLarge", MOST_MEGABYTES, MOST_MEGAPIXELS));
                return null;
            }
            return logo(reader, isJpeg ? JpegMarkers.of(bytes) : JpegMarkers.NONE);
        } catch (IOException | RuntimeException damaged) {
            // Java's decoders meet damage with many kinds of unchecked exception.
            refuse.accept(say("config.logoDamaged", String.valueOf(damaged.getMessage())));
            return null;
        } finally {
            reader.dispose();
        }
    }

    private static Text otherFormat(String start) {
        return OTHER_FORMATS.keySet().stream()
                .sorted()
                .filter(name -> Pattern.compile(OTHER_FORMATS.get(name), Pattern.DOTALL)
                        .matcher(start)
                        .lookingAt())
                .findFirst()
                .<Text>map(name -> say("config.logoFormat", name))
                .orElse(say("config.logoNotPicture"));
    }

    private static Presentation.Logo logo(ImageReader reader, JpegMarkers markers) throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        double scale = Math.min(
                1,
                markers.isOnItsSide()
                        ? Math.min(WIDEST / height, TALLEST / width)
                        : Math.min(WIDEST / width, TALLEST / height));
        int step = Math.max(1, (int) (1 / (scale * SAMPLES)));
        ImageReadParam sampling = reader.getDefaultReadParam();
        sampling.setSourceSubsampling(step, step, 0, 0);

        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        Pixels pixels = markers.components() == 4
                ? Inks.toRgb(reader.readRaster(0, sampling), markers)
                : Pixels.of(reader.read(0, sampling));
        for (String warning : warnings) {
            // The JPEG decoder only warns of a file cut short, and paints the rest grey.
            if (warning.matches("(?i).*(premature|truncated|bad huffman).*")) {
                throw new IOException(warning);
            }
        }
        BufferedImage picture = pixels.shrunk(
                        (int) Math.max(1, Math.round(width * scale)), (int) Math.max(1, Math.round(height * scale)))
                .upright(markers.orientation())
                .image();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(picture, "png", stream);
        }
        return new Presentation.Logo(
                png.toByteArray(),
                "image/png",
                picture.getWidth(),
                picture.getHeight(),
                markers.components() == 4 && Inks.spaceOf(markers) == null);
    }
}
