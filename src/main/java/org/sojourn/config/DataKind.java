package org.sojourn.config;

import java.util.List;

/** A kind of data file, with our names for its columns. */
@SuppressWarnings("ImmutableEnumChecker") // the list is unmodifiable
public enum DataKind {
    CASES(
            "cases",
            "id area sex stage diagnosis_date year birth_date birth_year age exit_date follow_up_months follow_up_days follow_up_years entry_date status count"),
    POPULATION("population", "area region sex year age person_years"),
    INVITATIONS("invitations", "area year birth_year age"),
    LIFE_TABLE("lifeTable", "year age sex rate survival q"),
    ROUNDS("rounds", "district age_group round mode from to women node_negative node_positive node_unknown cancers"),
    DEATHS("deaths", "age_at_death detectable_age age_at_diagnosis count"),
    MORTALITY("mortality", "area year age deaths person_years");

    private final String key;
    private final List<String> columns;

    DataKind(String key, String columns) {
        this.key = key;
        this.columns = List.of(columns.split(" ", -1));
    }

    /** Its key under {@code data}. */
    public String key() {
        return key;
    }

    /** Only a registry's own tables are old enough for that. */
    public boolean mayHaveTwoDigitYears(String column) {
        return (this == CASES || this == POPULATION)
                && (column.endsWith("_date") || column.equals("year") || column.equals("birth_year"));
    }

    public List<String> columns() {
        return columns;
    }
}
