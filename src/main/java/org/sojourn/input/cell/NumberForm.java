package org.sojourn.input.cell;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.FileForm;
import org.sojourn.config.Notation;
import org.sojourn.text.Text;

/** The decimal mark of one column, decided by its setting or by any cell that can be read in only one way. */
public final class NumberForm implements CellForm {
    private static final String GROUPING = " \u00a0\u202f\u2009'’";
    private static final Pattern WITH_POINT = pattern("\\.", ",");
    private static final Pattern WITH_COMMA = pattern(",", ".");

    private final CellSource file;
    private final int index;
    private FileForm.@Nullable Decimal mark;
    private boolean scanned;

    public NumberForm(CellSource file, int index) {
        this.file = file;
        this.index = index;
        mark = file.source().form().decimal();
    }

    private static Pattern pattern(String decimal, String group) {
        String grouped = "[1-9]\\d{0,2}([" + group + GROUPING + "])\\d{3}(?:\\1\\d{3}){0,4}";
        return Pattern.compile(
                "[+-]?(?=" + decimal + "?\\d)(?:\\d*|" + grouped + ")(?:" + decimal + "\\d*)?(?:[eE][+-]?\\d+)?");
    }

    /** Whether the text is a number with this decimal mark. */
    static boolean fits(String text, FileForm.Decimal mark) {
        return (mark == FileForm.Decimal.POINT ? WITH_POINT : WITH_COMMA)
                .matcher(text)
                .matches();
    }

    /** A number that fits the mark, with a decimal point and no grouping. */
    static String withPoint(String text, FileForm.Decimal mark) {
        char decimal = mark == FileForm.Decimal.POINT ? '.' : ',';
        StringBuilder number = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character == decimal) {
                number.append('.');
            } else if (character != '.' && character != ',' && GROUPING.indexOf(character) < 0) {
                number.append(character);
            }
        }
        return number.toString();
    }

    /** The only mark with which the text is a number. */
    private static FileForm.@Nullable Decimal shown(String text) {
        boolean point = fits(text, FileForm.Decimal.POINT);
        if (point == fits(text, FileForm.Decimal.COMMA)) {
            return null;
        }
        return point ? FileForm.Decimal.POINT : FileForm.Decimal.COMMA;
    }

    @Override
    public @Nullable String standard(String text) {
        if (Notation.isSimpleNumber(text) && (mark == FileForm.Decimal.POINT || text.indexOf('.') < 0)) {
            return text;
        }
        if (!isNumber(text)) {
            return text;
        }
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return withPoint(text, FileForm.Decimal.POINT);
        }
        if (mark == null) {
            mark = shown(text);
        }
        if (mark == null && !scanned) {
            scanned = true;
            file.scanColumn(index, cell -> {
                mark = shown(cell);
                return mark == null;
            });
        }
        return mark != null && fits(text, mark) ? withPoint(text, mark) : null;
    }

    @Override
    public Text problem() {
        return mark == null
                ? say("cell.unclearMark", file.key())
                        .followedBy(Remedy.entry(file.source(), Remedy.choice("decimal", List.of("point", "comma"))))
                : say("cell.otherMark", mark, file.key());
    }

    @Override
    public Text description() {
        return mark == null ? Text.EMPTY : say("cell.mark", mark);
    }

    public static boolean isNumber(String text) {
        return fits(text, FileForm.Decimal.POINT) || fits(text, FileForm.Decimal.COMMA);
    }
}
