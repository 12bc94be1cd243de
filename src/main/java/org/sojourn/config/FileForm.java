package org.sojourn.config;

import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;

/**
 * The settings that say how a data file is written, for what the file itself leaves open.
 *
 * @param heading where years run across the columns, the words that mark the columns to read
 * @param twoDigitYears for some of our columns of dates or years, the years that two digits stand for
 */
public record FileForm(
        @Nullable String sheet,
        @Nullable String heading,
        @Nullable Charset encoding,
        @Nullable Decimal decimal,
        @Nullable Dates dates,
        Map<String, Range> twoDigitYears) {
    public static final FileForm UNSTATED = new FileForm(null, null, null, null, null, Map.of());

    /** The mark before the decimals. */
    public enum Decimal {
        POINT,
        COMMA
    }

    /** The order of day, month and year; or the program whose count of days a bare number is. */
    public enum Dates {
        DMY,
        MDY,
        YMD,
        EXCEL,
        SAS,
        R
    }
}
