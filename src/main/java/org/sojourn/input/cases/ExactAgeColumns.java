package org.sojourn.input.cases;

import static org.sojourn.text.Message.say;

import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.source.Header;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.text.Text;

/** The age at diagnosis, with its fraction, of the case on the current row. A bare year is mid-year. */
final class ExactAgeColumns {
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,3}[.,](\\d*[1-9]\\d*)");

    /** A column of decimal ages shows one within so many rows. */
    private static final int ROWS_SEARCHED = 10_000;

    private final @Nullable Column<LocalDate> birthDateColumn;
    private final @Nullable Column<String> ageColumn;

    /** Among decimal ages, 61 is the birthday itself. */
    private final boolean decimal;

    ExactAgeColumns(DataFile file) {
        String source = file.isSound() ? file.choose("birth_date", "birth_year", "age") : "";
        birthDateColumn = source.equals("birth_date") ? file.column(source, CellType.DATE) : null;
        ageColumn = source.equals("age") ? file.column(source, CellType.TEXT) : null;
        decimal = ageColumn != null && hasDecimalAges(file);
    }

    private static boolean hasDecimalAges(DataFile file) {
        var search = new Object() {
            int column = Header.NONE;
            int rows;
            boolean found;
        };
        file.scan(row -> {
            if (search.rows++ == 0) {
                search.column = new Header(file.source(), row.header()).find("age");
            }
            search.found = search.column != Header.NONE
                    && DECIMAL.matcher(row.cell(search.column)).matches();
            return !search.found && search.rows < ROWS_SEARCHED;
        });
        return search.found;
    }

    double read(Case diagnosis) {
        if (ageColumn != null) {
            Matcher written = DECIMAL.matcher(ageColumn.text());
            if (written.matches()) {
                return diagnosis.age().from() + Double.parseDouble("0." + written.group(1));
            }
            return diagnosis.age().midpoint() + (decimal && diagnosis.age().size() == 1 ? 0 : 0.5);
        }
        LocalDate born = birthDateColumn == null ? null : birthDateColumn.peek();
        boolean dated = diagnosis.dayOfYear() != Case.NO_DAY;
        if (born != null && dated) {
            return Math.max(0, (diagnosis.date().toEpochDay() - born.toEpochDay()) / FollowUp.DAYS_PER_YEAR);
        }
        return Math.max(0, diagnosis.age().from() + partOfYear(dated ? diagnosis.date() : null) - partOfYear(born));
    }

    private static double partOfYear(@Nullable LocalDate date) {
        return date == null ? 0.5 : (date.getDayOfYear() - 1.0) / date.lengthOfYear();
    }

    /** What had to be assumed; empty where nothing was. */
    Text assumption(boolean hasDates) {
        if (ageColumn != null && !decimal) {
            return say("cases.halfYearAdded", hasDates);
        }
        return hasDates && (ageColumn != null || birthDateColumn != null) ? Text.EMPTY : say("cases.middleOfYear");
    }
}
