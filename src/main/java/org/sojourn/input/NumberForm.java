package org.sojourn.input;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.FileForm;

/** The decimal mark of one column, decided by its setting or by any cell that can be read in only one way. */
final class NumberForm implements CellForm {
    private static final Pattern WITH_POINT = pattern("\\.", ",");
    private static final Pattern WITH_COMMA = pattern(",", ".");
    private static final Pattern SPACES = Pattern.compile("[ \\u00a0\\u202f\\u2009'’]");
    private static final Pattern BAND = Pattern.compile(
            "(?iu)(?:aged? )?(>=|≥)? ?(\\d{1,4})(?: ?(?:[-–—]|to) ?(\\d{1,4}))?(?: ?(?:years?|yrs?|y|år|v\\.?))? ?(\\+|[-–]|plus|(?:and|or|&) (?:over|older|above|more))?(?: ?(?:years?|år))?");

    private final DataFile file;
    private final int index;
    private FileForm.@Nullable Decimal mark;
    private boolean scanned;
    private boolean mixed;

    NumberForm(DataFile file, int index) {
        this.file = file;
        this.index = index;
        mark = file.source().form().decimal();
    }

    private static Pattern pattern(String decimal, String group) {
        return Pattern.compile("[+-]?(?:\\d*|[1-9]\\d{0,2}(?:[" + group + " \\u00a0\\u202f\\u2009'’]\\d{3}){1,5})(?:"
                + decimal + "\\d*)?(?:[eE][+-]?\\d+)?");
    }

    /** Bands such as "50 to 54 years", "85 and over" and "100 -" as 50-54, 85+ and 100+. */
    static String band(String text) {
        Matcher band = BAND.matcher(text);
        if (!band.matches()) {
            return text;
        }
        return band.group(2)
                + (band.group(3) == null ? "" : "-" + band.group(3))
                + (band.group(1) == null && band.group(4) == null ? "" : "+");
    }

    /** The only mark with which the text is a number. */
    private static FileForm.@Nullable Decimal shown(String text) {
        boolean point = WITH_POINT.matcher(text).matches();
        if (text.length() < 2
                || CellType.isMissing(text)
                || point == WITH_COMMA.matcher(text).matches()) {
            return null;
        }
        return point ? FileForm.Decimal.POINT : FileForm.Decimal.COMMA;
    }

    @Override
    public @Nullable String standard(String text) {
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return WITH_POINT.matcher(text).matches() ? SPACES.matcher(text).replaceAll("") : text;
        }
        FileForm.Decimal shown = shown(text);
        if (shown == null
                && (CellType.isMissing(text) || !WITH_POINT.matcher(text).matches())) {
            return text;
        }
        if (mark == null) {
            mark = shown;
        }
        if (mark == null && !scanned) {
            scanned = true;
            file.scan(row -> {
                mark = shown(row.cell(index));
                return mark == null;
            });
        }
        mixed = shown != null && shown != mark;
        if (mark == null || mixed) {
            return null;
        }
        String digits = SPACES.matcher(text).replaceAll("");
        return mark == FileForm.Decimal.POINT
                ? digits.replace(",", "")
                : digits.replace(".", "").replace(',', '.');
    }

    @Override
    public String problem() {
        return mixed
                ? "does not have the " + description() + " of the column's other numbers or of " + file.key()
                        + ".decimal. Write them all alike."
                : "could have decimals or thousands, and no number in the column shows which. Set " + file.key()
                        + ".decimal to point or comma.";
    }

    @Override
    public String description() {
        return mark == null ? "" : "decimal " + mark.name().toLowerCase(Locale.ROOT);
    }
}
