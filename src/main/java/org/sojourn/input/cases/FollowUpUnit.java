package org.sojourn.input.cases;

import static org.sojourn.text.Message.say;

import java.util.Locale;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.DataFile;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Range;
import org.sojourn.text.Text;

/** The units in which a column may give the length of follow-up. */
enum FollowUpUnit {
    MONTHS(FollowUp.MONTHS_PER_YEAR),
    DAYS(FollowUp.DAYS_PER_YEAR),
    YEARS(1);

    private final double perYear;

    FollowUpUnit(double perYear) {
        this.perYear = perYear;
    }

    String column() {
        return "follow_up_" + name().toLowerCase(Locale.ROOT);
    }

    double toYears(double length) {
        return length / perYear;
    }

    /** Lets through whatever could be a life in days, so that a wrong unit can be told as such. */
    CellType<Double> cellType() {
        Text cause = say("cases.notALength", this, (int) (Range.OPEN * perYear));
        return CellType.number(CellType.Content.NUMBER, cause, (int) (Range.OPEN * FollowUp.DAYS_PER_YEAR));
    }

    /** The setting that reads this unit's column in another unit. */
    Text remedy(DataFile file, FollowUpUnit instead) {
        String theirs = file.source().columns().getOrDefault(column(), column());
        return Remedy.entry(file.source(), "columns: {" + instead.column() + ": " + Yaml.text(theirs) + "}");
    }
}
