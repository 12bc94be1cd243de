package org.sojourn.config;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * What a JPEG's headers say that Java's decoder does not act on.
 *
 * @param orientation Exif's, from 1 (upright) to 8
 * @param adobeTransform 2 for YCCK; negative without Adobe's marker
 * @param profile the ICC profile; empty without one
 */
record JpegMarkers(int components, int orientation, int adobeTransform, byte[] profile) {
    static final JpegMarkers NONE = new JpegMarkers(0, 1, -1, new byte[0]);

    private static final int START_OF_SCAN = 0xda;
    private static final int ORIENTATION_TAG = 0x0112;

    static JpegMarkers of(byte[] file) {
        int components = 0;
        int orientation = 1;
        int transform = -1;
        ByteArrayOutputStream profile = new ByteArrayOutputStream();
        int at = 2;
        while (at + 4 <= file.length) {
            int marker = file[at + 1] & 0xff;
            if (file[at] != (byte) 0xff || marker == 0xff) {
                at++;
                continue;
            }
            int length = ByteBuffer.wrap(file).getChar(at + 2) - 2;
            int body = at + 4;
            if (marker == START_OF_SCAN || length < 0 || body + length > file.length) {
                break;
            }
            String name = new String(file, body, Math.min(length, 14), StandardCharsets.ISO_8859_1);
            if (marker >= 0xc0 && marker <= 0xc2 && length > 5) {
                components = file[body + 5];
            } else if (marker == 0xe1 && name.startsWith("Exif") && length >= 14) {
                orientation = orientationIn(
                        ByteBuffer.wrap(file, body + 6, length - 6).slice());
            } else if (marker == 0xe2 && name.startsWith("ICC_PROFILE") && length >= 14) {
                profile.write(file, body + 14, length - 14);
            } else if (marker == 0xee && name.startsWith("Adobe") && length >= 12) {
                transform = file[body + 11];
            }
            at = body + length;
        }
        return new JpegMarkers(components, orientation, transform, profile.toByteArray());
    }

    /** Exif is a TIFF directory: a count, then entries of 12 bytes. */
    private static int orientationIn(ByteBuffer tiff) {
        tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff.getInt(4);
        int entries = directory < 0 || directory > tiff.limit() - 2 ? 0 : tiff.getChar(directory);
        for (int i = 0; i < entries && directory + 14 + 12 * i <= tiff.limit(); i++) {
            int entry = directory + 2 + 12 * i;
            if (tiff.getChar(entry) == ORIENTATION_TAG && tiff.getChar(entry + 8) <= 8) {
                return tiff.getChar(entry + 8);
            }
        }
        return 1;
    }

    boolean isOnItsSide() {
        return orientation >= 5;
    }
}
