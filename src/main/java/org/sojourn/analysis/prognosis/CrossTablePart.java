package org.sojourn.analysis.prognosis;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sojourn.analysis.prognosis.model.CrossTable;
import org.sojourn.document.Table;
import org.sojourn.document.Tidy;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;

/** The cases by two columns, such as the registry's stage and the clinic's. */
final class CrossTablePart {
    private CrossTablePart() {}

    static void write(Draft draft, Part part, CrossTable cross) {
        String rows = PrognosisNames.term(draft, cross.rowTerm());
        String title = Names.capital(rows) + " against " + PrognosisNames.term(draft, cross.columnTerm());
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
            part.paragraph("The two agree for " + Numbers.percent(same / cases, 1) + " of the "
                    + Numbers.counted(cases, "case", "cases") + " with both recorded.");
        }
        part.table(table.view(title, "All cases of the study, with their share of each row.")
                .label(Names.capital(rows), cell -> Names.capital(PrognosisNames.level(cross.rowTerm(), cell.row())))
                .across(cell -> Names.capital(PrognosisNames.level(cross.columnTerm(), cell.column())))
                .cell(
                        Names.capital(PrognosisNames.term(draft, cross.columnTerm())),
                        cell -> new Table.Cell(
                                Numbers.whole(cell.cases()), "(" + Numbers.percent(cell.share(), 0) + ")")));
    }

    private static Set<String> levels(List<CrossTable.Cell> cells, Function<CrossTable.Cell, String> level) {
        return cells.stream()
                .map(level)
                .map(name -> name.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }
}
