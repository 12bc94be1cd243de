package org.sojourn.config;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A kind of data file, with our names for its columns. Each exists once. */
public final class DataKind {
    public static final DataKind CASES = new DataKind(
            "cases",
            "The cancers diagnosed, one a row or grouped",
            "id area sex stage diagnosis_date year birth_date birth_year age exit_date follow_up_months follow_up_days follow_up_years entry_date status count",
            "count",
            Long.MAX_VALUE);
    public static final DataKind POPULATION = new DataKind(
            "population",
            "Person-years by year and age, observed and forecast",
            "area region sex year age person_years",
            "person_years",
            Long.MAX_VALUE);
    public static final DataKind INVITATIONS = new DataKind(
            "invitations",
            "The birth cohorts invited in each year",
            "area year birth_year age",
            "invited",
            Long.MAX_VALUE);
    public static final DataKind LIFE_TABLE = new DataKind(
            "lifeTable", "The general population's death rates", "year age sex rate survival q", null, 500_000);

    /** Those that make up a registry. An analysis declares any others that it reads. */
    public static final List<DataKind> OF_A_REGISTRY = List.of(CASES, POPULATION, INVITATIONS, LIFE_TABLE);

    private final String key;
    private final String meaning;
    private final List<String> columns;
    private final @Nullable String amount;
    private final long mostRows;

    /**
     * A kind of file.
     *
     * @param columns with spaces between them
     * @param amount the column that a cell stands for where years or ages run across the table; null where there are several
     * @param mostRows that {@code where} may keep
     */
    public DataKind(String key, String meaning, String columns, @Nullable String amount, long mostRows) {
        this.key = key;
        this.meaning = meaning;
        this.columns = List.of(columns.split(" ", -1));
        this.amount = amount;
        this.mostRows = mostRows;
    }

    /** Its key under {@code data}. */
    public String key() {
        return key;
    }

    public String meaning() {
        return meaning;
    }

    public List<String> columns() {
        return columns;
    }

    public @Nullable String amount() {
        return amount;
    }

    public long mostRows() {
        return mostRows;
    }

    /** Whether its rows are people, or counts of them. */
    public boolean countsPeople() {
        return "count".equals(amount);
    }

    /** Only a registry's own tables are old enough for that. */
    public boolean mayHaveTwoDigitYears(String column) {
        return (this == CASES || this == POPULATION)
                && (column.endsWith("_date") || column.equals("year") || column.equals("birth_year"));
    }
}
