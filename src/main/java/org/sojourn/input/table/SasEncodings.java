package org.sojourn.input.table;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The encodings that a SAS data set names by number. */
final class SasEncodings {
    private SasEncodings() {}

    /** Null for 0, which names none, and for a number that we do not know. */
    static @Nullable Charset of(int code) {
        String name = switch (code) {
            case 20 -> "UTF-8";
            case 29, 30, 31, 32, 33, 34, 35, 36, 37 -> "ISO-8859-" + (code - 28);
            case 39 -> "x-iso-8859-11";
            case 40 -> "ISO-8859-15";
            case 43 -> "IBM437";
            case 44 -> "IBM850";
            case 45 -> "IBM852";
            case 46 -> "IBM00858";
            case 47 -> "IBM862";
            case 51 -> "IBM866";
            case 58 -> "IBM857";
            case 60, 61, 62, 63, 64, 65, 66, 67, 68 -> "windows-" + (1250 + code - 60);
            case 69 -> "x-MacRoman";
            case 118 -> "x-windows-950";
            case 119 -> "x-EUC-TW";
            case 123 -> "Big5";
            case 125, 126 -> "GBK";
            case 134 -> "EUC-JP";
            case 136, 138 -> "windows-31j";
            case 140 -> "EUC-KR";
            case 141 -> "x-windows-949";
            case 205 -> "GB18030";
            case 242 -> "ISO-8859-13";
            default -> null;
        };
        return name != null && Charset.isSupported(name) ? Charset.forName(name) : null;
    }
}
