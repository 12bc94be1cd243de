package org.sojourn.render.pdf;

import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfString;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.sojourn.render.pdf.Tag.Role;

/** Tells the cells of tables what they span and which headers they have. */
final class TableTags {
    /** HTML allows no wider span. */
    private static final int WIDEST = 1000;

    private final Map<String, Tag> named = new TreeMap<>();

    /** The header cells that other cells refer to, by their identifiers. */
    Map<String, Tag> named() {
        return named;
    }

    /** Returns whether the table can be read by its headers: it has some, and its cells fill a rectangle. */
    boolean describe(Tag table) {
        List<Tag> rows =
                table.children().stream().filter(row -> row.role() == Role.ROW).toList();
        List<Map<Integer, Tag>> grid = new ArrayList<>();
        rows.forEach(row -> grid.add(new TreeMap<>()));
        boolean regular = true;
        for (int row = 0; row < rows.size(); row++) {
            for (Tag cell : rows.get(row).children()) {
                regular &= place(cell, row, grid);
            }
        }
        List<Tag> headers = rows.stream()
                .flatMap(row -> row.children().stream())
                .filter(TableTags::isHeader)
                .toList();
        if (!regular
                || headers.isEmpty()
                || !grid.stream()
                        .allMatch(row -> row.keySet().equals(grid.get(0).keySet()))) {
            return false;
        }
        headers.forEach(cell -> cell.attribute("Table", "Scope", new PdfName(headsColumn(cell) ? "Column" : "Row")));
        if (headers.stream().anyMatch(TableTags::headsGroup)) {
            nameHeaders(rows, grid);
        }
        return true;
    }

    private static boolean place(Tag cell, int row, List<Map<Integer, Tag>> grid) {
        int first = 0;
        while (grid.get(row).containsKey(first)) {
            first++;
        }
        int columns = span(cell, "colspan", "ColSpan");
        int rows = span(cell, "rowspan", "RowSpan");
        boolean fits = row + rows <= grid.size();
        for (int down = 0; fits && down < rows; down++) {
            for (int across = 0; across < columns; across++) {
                fits &= grid.get(row + down).put(first + across, cell) == null;
            }
        }
        return fits;
    }

    private static int span(Tag cell, String attribute, String key) {
        String written = cell.source().getAttribute(attribute);
        int span = !written.isEmpty() && written.matches("[1-9]\\d{0,3}")
                ? Math.min(WIDEST, Integer.parseInt(written))
                : 1;
        if (span > 1) {
            cell.attribute("Table", key, new PdfNumber(span));
        }
        return span;
    }

    /** A PDF has no scope for a group of rows, so in a table with groups each cell lists its headers. */
    private void nameHeaders(List<Tag> rows, List<Map<Integer, Tag>> grid) {
        Map<Integer, Set<Tag>> above = new TreeMap<>();
        List<Tag> group = List.of();
        for (int row = 0; row < rows.size(); row++) {
            List<Tag> cells = rows.get(row).children();
            if (cells.stream().anyMatch(TableTags::headsGroup)) {
                group = cells.stream().filter(TableTags::headsGroup).toList();
                continue;
            }
            Set<Tag> beside = new LinkedHashSet<>(group);
            for (var place : grid.get(row).entrySet()) {
                Tag cell = place.getValue();
                Set<Tag> column = above.computeIfAbsent(place.getKey(), key -> new LinkedHashSet<>());
                if (isHeader(cell) && headsColumn(cell)) {
                    column.add(cell);
                    continue;
                }
                PdfArray headers = new PdfArray();
                beside.stream().filter(header -> !header.equals(cell)).forEach(header -> headers.add(name(header)));
                column.forEach(header -> headers.add(name(header)));
                if (!headers.isEmpty()) {
                    cell.attribute("Table", "Headers", headers);
                }
                if (isHeader(cell)) {
                    beside.add(cell);
                }
            }
        }
    }

    private PdfString name(Tag header) {
        if (!header.entries().contains(PdfName.ID)) {
            String name = "h" + named.size();
            named.put(name, header);
            header.entries().put(PdfName.ID, new PdfString(name));
        }
        return header.entries().getAsString(PdfName.ID);
    }

    private static boolean isHeader(Tag cell) {
        return cell.role() == Role.HEADER_CELL;
    }

    private static boolean headsGroup(Tag cell) {
        return isHeader(cell) && cell.source().getAttribute("scope").equals("rowgroup");
    }

    /** Without a scope, a header heads its column unless its row has values after it. */
    private static boolean headsColumn(Tag header) {
        String scope = header.source().getAttribute("scope");
        if (!scope.isEmpty()) {
            return scope.startsWith("col");
        }
        for (var next = header.source().getNextSibling(); next != null; next = next.getNextSibling()) {
            if (next.getNodeName().equals("td") && !next.getTextContent().isBlank()) {
                return false;
            }
        }
        return true;
    }
}
