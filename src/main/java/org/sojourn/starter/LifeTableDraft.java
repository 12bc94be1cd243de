package org.sojourn.starter;

import static org.sojourn.text.Message.say;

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
import org.sojourn.text.Text;

/** Recognises a life table, and writes its entry. */
final class LifeTableDraft {
    private static final List<ColumnMeaning> RISKS =
            List.of(ColumnMeaning.RATE, ColumnMeaning.SURVIVAL, ColumnMeaning.Q);

    private LifeTableDraft() {}

    static Optional<Text> evidence(TableOutline outline) {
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
        return named.map(name -> say("starter.lifeTableByName", name))
                .or(() -> Optional.of(say("starter.lifeTableBySize"))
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
            Text question = say("starter.askRate");
            if (entry.outline().wideColumns().isEmpty()) {
                entry.askColumn("rate", question, column -> column.mostly(Shape.NUMBER));
            } else {
                entry.at("columns").at("rate").ask(question, say("starter.giveHeading"));
            }
        }
        CodesDraft.writeSex(entry);
        EntryDraft cases = others.get(DataKind.CASES);
        for (ColumnSurvey column : SelectionDraft.divisions(entry)) {
            ColumnSurvey ofCases = cases == null ? null : cases.table().column(column.name());
            if (column.equals(entry.column(ColumnMeaning.SEX))) {
                if (cases == null || cases.column(ColumnMeaning.SEX) == null) {
                    SelectionDraft.ask(entry, column, say("starter.casesWithoutSex"));
                }
            } else if (cases != null && ofCases != null && !column.name().equals(TableSurvey.PART)) {
                cases.strata().add(ofCases);
                entry.at("by")
                        .set(
                                Yaml.list(cases.strata().stream()
                                        .map(ColumnSurvey::name)
                                        .toList()),
                                say("starter.strata"));
                askOfUnmatched(cases, ofCases, column);
            } else {
                SelectionDraft.ask(entry, column, say("starter.casesWithoutStratum"));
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
            SelectionDraft.ask(cases, ofCases, say("starter.unmatchedStrata", Yaml.list(unmatched)));
        }
    }
}
