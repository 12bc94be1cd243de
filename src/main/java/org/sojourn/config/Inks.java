package org.sojourn.config;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import org.jspecify.annotations.Nullable;

/** Turns a printer's four-colour JPEG into the colours of a screen. */
final class Inks {
    private static final int YCCK = 2;

    /** How solid inks look on coated paper. Bits 0, 1 and 2 of the index are cyan, magenta and yellow. */
    private static final int[] OVERPRINTS = {
        0xffffff, 0x00aeef, 0xec008c, 0x2e3192, 0xfff200, 0x00a651, 0xed1c24, 0x363639
    };

    private static final int BLACK = 0x231f20;

    private Inks() {}

    /** By the file's own profile, or else by mixing the solid inks' colours. */
    static Pixels toRgb(Raster stored, JpegMarkers markers) {
        int width = stored.getWidth();
        int height = stored.getHeight();
        WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, width, height, 4, null);
        int[] argb = new int[width * height];
        int[] pixel = new int[4];
        for (int i = 0; i < argb.length; i++) {
            inks.setPixel(i % width, i / width, amounts(stored.getPixel(i % width, i / width, pixel), markers));
        }
        ColorSpace space = spaceOf(markers);
        Raster rgb = space == null
                ? null
                : new ColorConvertOp(space, ColorSpace.getInstance(ColorSpace.CS_sRGB), null).filter(inks, null);
        for (int i = 0; i < argb.length; i++) {
            (rgb == null ? inks : rgb).getPixel(i % width, i / width, pixel);
            argb[i] = 0xff000000 | (rgb == null ? mixed(pixel) : (pixel[0] << 16 | pixel[1] << 8 | pixel[2]));
        }
        return new Pixels(argb, width, height);
    }

    /** Null where the file has no profile of four inks. */
    static @Nullable ColorSpace spaceOf(JpegMarkers markers) {
        if (markers.profile().length == 0) {
            return null;
        }
        ColorSpace space = new ICC_ColorSpace(ICC_Profile.getInstance(markers.profile()));
        return space.getType() == ColorSpace.TYPE_CMYK ? space : null;
    }

    /** Adobe's files hold 255 for no ink. YCCK holds the three colours' amounts as JPEG holds red, green and blue. */
    private static int[] amounts(int[] pixel, JpegMarkers markers) {
        if (markers.adobeTransform() == YCCK) {
            int luma = pixel[0];
            int blue = pixel[1] - 128;
            int red = pixel[2] - 128;
            pixel[0] = level(luma + 1.402 * red);
            pixel[1] = level(luma - 0.344136 * blue - 0.714136 * red);
            pixel[2] = level(luma + 1.772 * blue);
            pixel[3] = 255 - pixel[3];
        } else if (markers.adobeTransform() >= 0) {
            for (int ink = 0; ink < 4; ink++) {
                pixel[ink] = 255 - pixel[ink];
            }
        }
        return pixel;
    }

    /** Neugebauer's model: each overprint counts by the share of the paper that it covers. */
    private static int mixed(int[] inks) {
        double[] light = new double[3];
        for (int overprint = 0; overprint < OVERPRINTS.length; overprint++) {
            double share = 1;
            for (int ink = 0; ink < 3; ink++) {
                share *= ((overprint >> ink & 1) == 1 ? inks[ink] : 255 - inks[ink]) / 255.0;
            }
            for (int band = 0; band < 3; band++) {
                light[band] += share * (OVERPRINTS[overprint] >> (8 * band) & 0xff);
            }
        }
        int colour = 0;
        for (int band = 0; band < 3; band++) {
            double absorbed = inks[3] / 255.0 * (1 - (BLACK >> (8 * band) & 0xff) / 255.0);
            colour |= level(light[band] * (1 - absorbed)) << (8 * band);
        }
        return colour;
    }

    private static int level(double value) {
        return (int) Math.max(0, Math.min(255, value + 0.5));
    }
}
