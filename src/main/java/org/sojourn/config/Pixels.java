package org.sojourn.config;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.util.Arrays;

/** A picture as rows of 0xAARRGGBB. */
record Pixels(int[] argb, int width, int height) {
    static Pixels of(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        if (image.getColorModel().getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
            return new Pixels(image.getRGB(0, 0, width, height, null, 0, width), width, height);
        }
        // Java takes a file's greys for linear light, and would show them too pale.
        Raster raster = image.getRaster();
        int most = (1 << raster.getSampleModel().getSampleSize(0)) - 1;
        int[] argb = new int[width * height];
        for (int i = 0; i < argb.length; i++) {
            int grey = raster.getSample(i % width, i / width, 0) * 255 / most;
            int opacity = raster.getNumBands() > 1 ? raster.getSample(i % width, i / width, 1) * 255 / most : 255;
            argb[i] = opacity << 24 | grey * 0x010101;
        }
        return new Pixels(argb, width, height);
    }

    /** Averages over each new pixel's area. Colours count by their opacity, or hidden ones would leave a fringe. */
    Pixels shrunk(int across, int down) {
        double wide = (double) width / across;
        double tall = (double) height / down;
        int[] small = new int[across * down];
        for (int i = 0; i < small.length; i++) {
            int row = i / across;
            small[i] = mean((i % across) * wide, row * tall, wide, tall);
        }
        return new Pixels(small, across, down);
    }

    private int mean(double left, double top, double wide, double tall) {
        double opacity = 0;
        double[] colour = new double[3];
        for (int y = (int) top; y < Math.min(height, top + tall); y++) {
            double ofRow = Math.min(y + 1, top + tall) - Math.max(y, top);
            for (int x = (int) left; x < Math.min(width, left + wide); x++) {
                int pixel = argb[y * width + x];
                double weight = ofRow * (Math.min(x + 1, left + wide) - Math.max(x, left)) * (pixel >>> 24);
                opacity += weight;
                for (int band = 0; band < 3; band++) {
                    colour[band] += weight * (pixel >> (8 * band) & 0xff);
                }
            }
        }
        int mean = (int) Math.round(opacity / (wide * tall)) << 24;
        for (int band = 0; band < 3; band++) {
            mean |= (opacity == 0 ? 0xff : (int) Math.round(colour[band] / opacity)) << (8 * band);
        }
        return mean;
    }

    /** Undoes an Exif orientation, 1 to 8. From 5 on, the stored rows are the picture's columns. */
    Pixels upright(int orientation) {
        boolean onItsSide = orientation >= 5;
        boolean fromRight = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
        boolean fromBottom = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
        int across = onItsSide ? height : width;
        int[] turned = new int[argb.length];
        for (int i = 0; i < turned.length; i++) {
            int x = onItsSide ? i / across : i % across;
            int y = onItsSide ? i % across : i / across;
            turned[i] = argb[(fromBottom ? height - 1 - y : y) * width + (fromRight ? width - 1 - x : x)];
        }
        return new Pixels(turned, across, argb.length / across);
    }

    BufferedImage image() {
        boolean opaque = Arrays.stream(argb).allMatch(pixel -> pixel >>> 24 == 0xff);
        BufferedImage image =
                new BufferedImage(width, height, opaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, height, argb, 0, width);
        return image;
    }
}
