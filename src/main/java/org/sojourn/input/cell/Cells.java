package org.sojourn.input.cell;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Notation;
import org.sojourn.config.Spelling;
import org.sojourn.registry.Range;

/** What a single cell reads as, where nothing is known of its column. */
public final class Cells {
    private static final Set<String> SUMS =
            Set.of("total", "totals", "sum", "subtotal", "grand total", "yhteensä", "totalt", "i alt", "insgesamt");
    private static final Set<String> WHOLES = Set.of(
            "all",
            "all ages",
            "all areas",
            "all years",
            "all stages",
            "both sexes",
            "whole country",
            "koko maa",
            "hela landet",
            "riket",
            "hele landet");

    private Cells() {}

    public static @Nullable Range ages(String text) {
        return read(CellType.AGES, text);
    }

    /** A year or a period, with its century. */
    public static @Nullable Range years(String text) {
        return read(CellType.YEARS, text);
    }

    private static @Nullable Range read(CellType<Range> type, String text) {
        String standard = new AgeOrYearForm(type, null).standard(text);
        return standard == null ? null : type.parser().apply(standard);
    }

    public static boolean isMissing(String text) {
        return Notation.isMissing(text);
    }

    /** Whether it is one of the usual words for a total. */
    public static boolean isTotal(String text) {
        return text.length() > 2 && text.charAt(0) > '9' && (isSum(text) || WHOLES.contains(Spelling.plainCode(text)));
    }

    /** Whether it can only mean a sum of other rows, and not the whole of a country or of the ages. */
    public static boolean isSum(String text) {
        return SUMS.contains(Spelling.plainCode(text));
    }

    /** Whether it has the shape of a date, with or without its day. A bare count of days has not. */
    public static boolean looksLikeDate(String text) {
        return DateForm.hasShape(text);
    }
}
