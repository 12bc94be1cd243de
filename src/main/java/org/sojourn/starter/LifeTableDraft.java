package org.sojourn.starter;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sojourn.config.DataKind;
import org.sojourn.config.Spelling;
import org.sojourn.config.Yaml;
import org.sojourn.starter.ColumnSurvey.Shape;

/** Recognises a life table, and writes its entry. */
final class LifeTableDraft {
    private static final List<ColumnMeaning> RISKS =
            List.of(ColumnMeaning.RATE, ColumnMeaning.SURVIVAL, ColumnMeaning.Q);

    private LifeTableDraft() {}

    static Optional<String> evidence(TableOutline outline) {
        if (!outline.has(ColumnMeaning.AGE)
                || outline.has(ColumnMeaning.STATUS)
                || outline.has(ColumnMeaning.ID)
                || outline.nameOf(ColumnMeaning.CASES).isPresent()
                || (outline.has(ColumnMeaning.COUNT) && outline.has(ColumnMeaning.PERSON_YEARS))) {
            return Optional.empty();
        }
        Optional<String> named =
                RISKS.stream().flatMap(risk -> outline.nameOf(risk).stream()).findFirst();
        double[] amounts = outline.table()
                .numbers(outline.amounts())
                .filter(amount -> amount > 0)
                .toArray();
        return named.map(name -> "it has the risk of death or survival by age in " + name)
                .or(() -> Optional.of("its amounts by age are mostly below 1")
                        .filter(reason -> 2
                                        * DoubleStream.of(amounts)
                                                .filter(amount -> amount < 1)
                                                .count()
                                > amounts.length));
    }

    static void write(EntryDraft entry, Map<DataKind, EntryDraft> others) {
        entry.readYears();
        entry.readAges(ColumnMeaning.AGE);
        if (!entry.readFirst(RISKS.toArray(ColumnMeaning[]::new))) {
            String question =
                    "Which column holds the deaths per person-year of people like the cases? For a chance of surviving or of dying, rename this key survival or q.";
            if (entry.outline().wideColumns().isEmpty()) {
                entry.askColumn("rate", question, column -> column.mostly(Shape.NUMBER));
            } else {
                entry.at("columns")
                        .at("rate")
                        .ask(question + " Give the heading over the years, or value if they have none.");
            }
        }
        CodesDraft.writeSex(entry);
        EntryDraft cases = others.get(DataKind.CASES);
        for (ColumnSurvey column : SelectionDraft.divisions(entry)) {
            ColumnSurvey ofCases = cases == null ? null : cases.table().column(column.name());
            if (column.equals(entry.column(ColumnMeaning.SEX))) {
                if (cases == null || cases.column(ColumnMeaning.SEX) == null) {
                    SelectionDraft.ask(entry, column, "The cases have no column of sex.");
                }
            } else if (cases != null && ofCases != null && !column.name().equals(TableSurvey.PART)) {
                cases.strata().add(ofCases);
                entry.at("by")
                        .set(
                                Yaml.list(cases.strata().stream()
                                        .map(ColumnSurvey::name)
                                        .toList()),
                                "Inferred: the table is further divided by this, and the cases have a column of the same name.");
                askOfUnmatched(cases, ofCases, column);
            } else {
                SelectionDraft.ask(entry, column, "The cases have no such column to be matched by.");
            }
        }
    }

    private static void askOfUnmatched(EntryDraft cases, ColumnSurvey ofCases, ColumnSurvey ofTable) {
        Set<String> covered = ofTable.values().stream()
                .flatMap(value -> Stream.of(value, ofTable.wording(value)))
                .map(Spelling::plainCode)
                .collect(Collectors.toSet());
        List<String> unmatched = ofCases.values().stream()
                .filter(value -> !covered.contains(Spelling.plainCode(value))
                        && !covered.contains(Spelling.plainCode(ofCases.wording(value))))
                .toList();
        if (!unmatched.isEmpty()) {
            SelectionDraft.ask(
                    cases,
                    ofCases,
                    "The life table lacks some values; to leave those cases out, answer {not: " + Yaml.list(unmatched)
                            + "}.");
        }
    }
}
