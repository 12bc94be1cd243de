package org.sojourn.starter;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.config.DataKind;
import org.sojourn.starter.ColumnSurvey.Shape;

/** Recognises the tables by year and age other than life tables, and writes their entries. */
final class AmountsDraft {
    private AmountsDraft() {}

    static Optional<String> evidenceOfPopulation(TableOutline outline) {
        return outline.hasFollowUp()
                        || evidenceOfMortality(outline).isPresent()
                        || LifeTableDraft.evidence(outline).isPresent()
                ? Optional.empty()
                : outline.nameOf(ColumnMeaning.PERSON_YEARS).map(name -> "it has people or person-years in " + name);
    }

    static void writePopulation(EntryDraft entry, Map<DataKind, EntryDraft> others) {
        TableOutline outline = entry.outline();
        boolean read = entry.readAcross(ColumnMeaning.PERSON_YEARS) || entry.readFirst(ColumnMeaning.PERSON_YEARS);
        entry.readYears();
        entry.readAges(ColumnMeaning.AGE);
        if (!read && outline.has(ColumnMeaning.COUNT)) {
            entry.readAs("person_years", ColumnMeaning.COUNT);
        } else if (!read) {
            entry.askColumn(
                    "person_years",
                    "Which column holds the people whom the cases come from, in full and not in thousands?",
                    column -> column.mostly(Shape.NUMBER));
        }
        readArea(entry);
        CodesDraft.writeSex(entry);
        SelectionDraft.askOfDivisions(entry);
        EntryDraft cases = others.get(DataKind.CASES);
        ColumnSurvey sex = cases == null ? null : cases.column(ColumnMeaning.SEX);
        if (cases == null || sex == null) {
            return;
        }
        if (sex.levels().size() > 1 && cases.outline().amounts().isEmpty()) {
            SelectionDraft.ask(cases, sex, "To keep all cases, delete this line.");
        }
        if (!outline.has(ColumnMeaning.SEX)) {
            entry.at("file")
                    .explain("It has no column of sex. Check that it counts only the sex whose cases are read.");
        }
    }

    /** Only under our own name: a column of registries or countries more often holds one that is wanted. */
    static void readArea(EntryDraft entry) {
        if (entry.table().column("area") != null) {
            entry.readFirst(ColumnMeaning.AREA);
        }
    }

    static Optional<String> evidenceOfInvitations(TableOutline outline) {
        TableSurvey table = outline.table();
        if (!outline.hasAges() || outline.yearLabels().isEmpty() || outline.hasFollowUp()) {
            return Optional.empty();
        }
        if (!outline.wideColumns().isEmpty()) {
            return Optional.of("its cells only mark cohorts in years")
                    .filter(reason -> outline.wideColumns().stream()
                            .flatMap(column -> column.levels().stream())
                            .allMatch(mark -> mark.matches("(?i)[01x]|yes|no")));
        }
        return Optional.of("it lists each cohort once in a year, with no amount")
                .filter(reason -> table.columns().size() == (outline.has(ColumnMeaning.AREA) ? 3 : 2)
                        && table.distinctRows(table.columns()) == table.sample().size());
    }

    static void writeInvitations(EntryDraft entry) {
        entry.readYears();
        entry.readAges(ColumnMeaning.BIRTH_YEAR, ColumnMeaning.AGE);
        entry.readFirst(ColumnMeaning.AREA);
    }

    static Optional<String> evidenceOfMortality(TableOutline outline) {
        return outline.nameOf(ColumnMeaning.DEATHS)
                .filter(name -> outline.nameOf(ColumnMeaning.PERSON_YEARS).isPresent()
                        && outline.nameOf(ColumnMeaning.CASES).isEmpty()
                        && outline.has(ColumnMeaning.AREA))
                .map(name -> "it has deaths in " + name + " beside a population, by area");
    }

    static void writeMortality(EntryDraft entry) {
        entry.readYears();
        Stream.of(ColumnMeaning.AREA, ColumnMeaning.AGE, ColumnMeaning.DEATHS, ColumnMeaning.PERSON_YEARS)
                .forEach(entry::readFirst);
        SelectionDraft.askOfDivisions(entry);
    }
}
