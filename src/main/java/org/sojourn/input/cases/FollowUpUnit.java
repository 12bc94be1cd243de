package org.sojourn.input.cases;

import org.sojourn.config.Yaml;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.DataFile;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Range;

/** The units in which a column may give the length of follow-up. */
enum FollowUpUnit {
    MONTHS("months", FollowUp.MONTHS_PER_YEAR, "16.5. Months are days / 30.4375."),
    DAYS("days", FollowUp.DAYS_PER_YEAR, "502."),
    YEARS("years", 1, "1.375. Years are days / 365.25.");

    private final String word;
    private final double perYear;
    private final String example;

    FollowUpUnit(String word, double perYear, String example) {
        this.word = word;
        this.perYear = perYear;
        this.example = example;
    }

    String word() {
        return word;
    }

    String column() {
        return "follow_up_" + word;
    }

    double toYears(double length) {
        return length / perYear;
    }

    /** Lets through whatever could be a life in days, so that a wrong unit can be told as such. */
    CellType<Double> cellType() {
        return CellType.number(
                CellType.Content.NUMBER,
                "is not a number of " + word + " from 0 to " + (int) (Range.OPEN * perYear) + ", written like "
                        + example,
                (int) (Range.OPEN * FollowUp.DAYS_PER_YEAR));
    }

    /** The setting that reads this unit's column in another unit. */
    String remedy(DataFile file, FollowUpUnit instead) {
        String theirs = file.source().columns().getOrDefault(column(), column());
        return Remedy.of(file.source(), "columns: {" + instead.column() + ": " + Yaml.text(theirs) + "}");
    }
}
