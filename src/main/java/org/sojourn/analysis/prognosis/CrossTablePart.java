package org.sojourn.analysis.prognosis;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sojourn.analysis.prognosis.model.CrossTable;
import org.sojourn.document.Detailed;
import org.sojourn.document.Tidy;
import org.sojourn.report.Draft;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.text.People;
import org.sojourn.text.Text;

/** The cases by two columns, such as the registry's stage and the clinic's. */
final class CrossTablePart {
    private CrossTablePart() {}

    static void write(Draft draft, Part part, CrossTable cross, PrognosisNames names) {
        Text rows = names.term(cross.rowTerm()).capital();
        Text columns = names.term(cross.columnTerm());
        Text title = say("prognosis.cross.title", rows, columns);
        Tidy<CrossTable.Cell> table = draft.table("cross-table", title, cross.cells())
                .key("row", CrossTable.Cell::row)
                .key("column", CrossTable.Cell::column)
                .count("cases", CrossTable.Cell::cases)
                .number("share", CrossTable.Cell::share)
                .hide(draft.disclosure()
                        .within(
                                "cross-table",
                                cross.cells(),
                                CrossTable.Cell::cases,
                                cell -> List.of(cell.row() + " row", cell.column() + " column")));
        part.heading(title);
        List<CrossTable.Cell> known = table.shown()
                .filter(cell -> !cell.row().isEmpty() && !cell.column().isEmpty())
                .toList();
        double cases = known.stream().mapToDouble(CrossTable.Cell::cases).sum();
        if (cases > 0
                && cross.cells().stream().noneMatch(table::hides)
                && levels(known, CrossTable.Cell::row).equals(levels(known, CrossTable.Cell::column))) {
            double same = known.stream()
                    .filter(cell -> cell.row().equalsIgnoreCase(cell.column()))
                    .mapToDouble(CrossTable.Cell::cases)
                    .sum();
            part.paragraph(say("prognosis.cross.agreement", Numbers.percent(same / cases, 1), new People(cases)));
        }
        part.table(table.view(title, say("prognosis.cross.caption"))
                .label(
                        rows,
                        cell -> PrognosisNames.level(cross.rowTerm(), cell.row())
                                .capital())
                .across(cell ->
                        PrognosisNames.level(cross.columnTerm(), cell.column()).capital())
                .number(
                        columns.capital(),
                        cell -> new Detailed(
                                Numbers.whole(cell.cases()),
                                say("prognosis.cross.share", Numbers.percent(cell.share(), 0)))));
    }

    private static Set<String> levels(List<CrossTable.Cell> cells, Function<CrossTable.Cell, String> level) {
        return cells.stream()
                .map(level)
                .map(name -> name.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }
}
