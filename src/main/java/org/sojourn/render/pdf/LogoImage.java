package org.sojourn.render.pdf;

import com.lowagie.text.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.sojourn.document.Presentation;

/** A logo as plain RGB with a soft mask, which PDF/A-2 allows whatever colour space its file had. */
final class LogoImage {
    private LogoImage() {}

    static Image of(Presentation.Logo logo) {
        BufferedImage picture;
        try {
            picture = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(logo.bytes())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        int width = picture.getWidth();
        int height = picture.getHeight();
        byte[] colours = new byte[3 * width * height];
        byte[] opacities = new byte[width * height];
        for (int i = 0; i < opacities.length; i++) {
            int pixel = picture.getRGB(i % width, i / width);
            opacities[i] = (byte) (pixel >> 24);
            colours[3 * i] = (byte) (pixel >> 16);
            colours[3 * i + 1] = (byte) (pixel >> 8);
            colours[3 * i + 2] = (byte) pixel;
        }
        Image image = Image.getInstance(width, height, 3, 8, colours);
        Image mask = Image.getInstance(width, height, 1, 8, opacities);
        mask.makeMask();
        image.setImageMask(mask);
        return image;
    }
}
