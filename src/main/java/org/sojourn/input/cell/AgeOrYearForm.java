package org.sojourn.input.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.DataKind;
import org.sojourn.config.FileForm;
import org.sojourn.config.Notation;
import org.sojourn.registry.Range;
import org.sojourn.text.Text;

/** Ages, years and bands of them. No age is a thousand times another, so each cell shows its own decimal mark. */
public record AgeOrYearForm(CellType<?> type, @Nullable Century century) implements CellForm {
    private static final String UNIT = "(?: ?(?:years?(?: old)?|yrs?|y|år|v\\.?))?";
    private static final String LEAD = "(?iu)(?:aged? ?|y ?)?";
    private static final Pattern BAND =
            Pattern.compile(LEAD + "(\\d{1,4})(?:(?: ?(?:[-–—]|to) ?| )(\\d{1,4}))?" + UNIT);
    private static final Pattern OPEN = Pattern.compile(LEAD + "(?:(?:>=|≥|ge) ?(\\d{1,3})|(\\d{1,3})" + UNIT
            + " ?(?:\\+|[-–]|plus|(?:and|or|&) ?(?:over|older|above|more)))" + UNIT);
    private static final Pattern BELOW = Pattern.compile(LEAD + "(?:<|lt|under|less ?than) ?(\\d{1,3})" + UNIT);

    /** The longest period that may be written as 1998-02, into the next century. Beyond it, 1987-09 is rather a month. */
    private static final int LONGEST_SHORT_PERIOD = 10;

    /** As R's cut writes them. */
    private static final Pattern HALF_OPEN = Pattern.compile("\\[(\\d{1,4}), ?(?:(\\d{1,4})|Inf)\\)");

    @Override
    public @Nullable String standard(String text) {
        if (type.parser().apply(text) != null) {
            return text;
        }
        // The Human Mortality Database marks the population after a change of borders so.
        if (text.length() == 5
                && text.endsWith("+")
                && Notation.whole(text.substring(0, 4), Notation.YEARS) != null
                && century != null
                && century.file().source().kind() == DataKind.POPULATION) {
            return text.substring(0, 4);
        }
        for (FileForm.Decimal mark : FileForm.Decimal.values()) {
            Double number = NumberForm.fits(text, mark) ? Notation.number(NumberForm.withPoint(text, mark)) : null;
            Integer twoDigits =
                    century == null || number == null ? null : Notation.whole(number.toString(), new Range(0, 99));
            if (century != null && twoDigits != null) {
                return century.yearOf(twoDigits);
            }
            if (number != null && type.parser().apply(number.toString()) != null) {
                return number.toString();
            }
        }
        Matcher band = BAND.matcher(text.replace('_', ' ').replace('\u00a0', ' '));
        if (band.matches()) {
            return band.group(2) == null ? band.group(1) : span(band.group(1), band.group(2));
        }
        if (band.usePattern(OPEN).matches()) {
            return band.group(band.group(1) == null ? 2 : 1) + "+";
        }
        if (band.usePattern(BELOW).matches()) {
            return "0-" + (Integer.parseInt(band.group(1)) - 1);
        }
        if (band.usePattern(HALF_OPEN).matches()) {
            return band.group(1) + (band.group(2) == null ? "+" : "-" + (Integer.parseInt(band.group(2)) - 1));
        }
        return text;
    }

    /** Gives a period's years their centuries. */
    private @Nullable String span(String from, String to) {
        String first = century != null && from.length() == 2 && to.length() == 2
                ? century.yearOf(Integer.parseInt(from))
                : from;
        if (first == null) {
            return null;
        }
        int start = Integer.parseInt(first);
        int length = Math.floorMod(Integer.parseInt(to) - start, 100);
        boolean shortened = first.length() == 4
                && to.length() == 2
                && (length < LONGEST_SHORT_PERIOD || start % 100 + length < 100);
        return first + "-" + (shortened ? Integer.toString(start + length) : to);
    }

    @Override
    public Text problem() {
        return century == null ? Text.EMPTY : century.problem();
    }
}
