package org.sojourn.starter;

import static org.sojourn.text.Message.say;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.analysis.observedeffect.ComparisonReader;
import org.sojourn.config.DataKind;
import org.sojourn.starter.ColumnSurvey.Shape;
import org.sojourn.text.Text;

/** Recognises the tables by year and age other than life tables, and writes their entries. */
final class AmountsDraft {
    private AmountsDraft() {}

    static Optional<Text> evidenceOfPopulation(TableOutline outline) {
        return outline.hasFollowUp()
                        || evidenceOfMortality(outline).isPresent()
                        || ComparisonReader.FILE.columns().stream()
                                .allMatch(name -> outline.table().column(name) != null)
                        || LifeTableDraft.evidence(outline).isPresent()
                ? Optional.empty()
                : outline.nameOf(ColumnMeaning.PERSON_YEARS).map(name -> say("starter.populationByName", name));
    }

    static void writePopulation(EntryDraft entry, Map<DataKind, EntryDraft> others) {
        TableOutline outline = entry.outline();
        boolean read = entry.readAcross(ColumnMeaning.PERSON_YEARS) || entry.readFirst(ColumnMeaning.PERSON_YEARS);
        entry.readYears();
        entry.readAges(ColumnMeaning.AGE);
        if (!read && outline.has(ColumnMeaning.COUNT)) {
            entry.readAs("person_years", ColumnMeaning.COUNT);
        } else if (!read) {
            entry.askColumn("person_years", say("starter.askPersonYears"), column -> column.mostly(Shape.NUMBER));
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
            SelectionDraft.ask(cases, sex, say("starter.keepAllCases"));
        }
        if (!outline.has(ColumnMeaning.SEX)) {
            entry.at("file").explain(say("starter.populationWithoutSex"));
        }
    }

    /** Only under our own name: a column of registries or countries more often holds one that is wanted. */
    static void readArea(EntryDraft entry) {
        if (entry.table().column("area") != null) {
            entry.readFirst(ColumnMeaning.AREA);
        }
    }

    static Optional<Text> evidenceOfInvitations(TableOutline outline) {
        TableSurvey table = outline.table();
        if (!outline.hasAges() || outline.yearLabels().isEmpty() || outline.hasFollowUp()) {
            return Optional.empty();
        }
        if (!outline.wideColumns().isEmpty()) {
            return Optional.of(say("starter.invitationsByMarks"))
                    .filter(reason -> outline.wideColumns().stream()
                            .flatMap(column -> column.levels().stream())
                            .allMatch(mark -> mark.matches("(?i)[01x]|yes|no")));
        }
        return Optional.of(say("starter.invitationsByRows"))
                .filter(reason -> table.columns().size() == (outline.has(ColumnMeaning.AREA) ? 3 : 2)
                        && table.distinctRows(table.columns()) == table.sample().size());
    }

    static void writeInvitations(EntryDraft entry) {
        entry.readYears();
        entry.readAges(ColumnMeaning.BIRTH_YEAR, ColumnMeaning.AGE);
        entry.readFirst(ColumnMeaning.AREA);
    }

    static Optional<Text> evidenceOfMortality(TableOutline outline) {
        return outline.nameOf(ColumnMeaning.DEATHS)
                .filter(name -> outline.nameOf(ColumnMeaning.PERSON_YEARS).isPresent()
                        && outline.nameOf(ColumnMeaning.CASES).isEmpty()
                        && outline.has(ColumnMeaning.AREA))
                .map(name -> say("starter.mortalityByName", name));
    }

    static void writeMortality(EntryDraft entry) {
        entry.readYears();
        Stream.of(ColumnMeaning.AREA, ColumnMeaning.AGE, ColumnMeaning.DEATHS, ColumnMeaning.PERSON_YEARS)
                .forEach(entry::readFirst);
        SelectionDraft.askOfDivisions(entry);
    }
}
