package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sojourn.text.Numeral;

/** The rows that a sheet stores, one at a time, each ending at its last filled cell. */
final class SheetReader implements Closeable {
    /** A sheet's last column is XFD. */
    private static final int COLUMNS = 16_384;

    private static final int LETTERS = 26;

    private final XmlPart xml;
    private final WorkbookCells values;
    private List<String> cells = new ArrayList<>();
    private long line;
    private int rowDepth;

    SheetReader(XmlPart xml, WorkbookCells values) {
        this.xml = xml;
        this.values = values;
    }

    boolean next() throws IOException {
        while (xml.next()) {
            if (xml.is("sheetData")) {
                rowDepth = xml.depth() + 1;
            } else if (xml.is("row") && xml.depth() == rowDepth) {
                readRow();
                return true;
            }
        }
        return false;
    }

    private void readRow() throws IOException {
        String number = xml.attribute("r");
        long previous = line;
        line = number.isEmpty() ? line + 1 : Long.parseLong(number);
        if (line <= previous) {
            throw WorkbookArchive.damaged();
        }
        if (line > FileLimits.ROWS) {
            throw FileLimits.exceeded(say("table.limit.rows", Numeral.of(FileLimits.ROWS)));
        }
        cells = new ArrayList<>();
        int column = -1;
        long size = 0;
        while (xml.nextWithin(rowDepth)) {
            if (!xml.is("c")) {
                continue;
            }
            String address = xml.attribute("r");
            column = address.isEmpty() ? checked(column + 1) : column(address);
            String text = values.read(xml);
            size += text.length();
            if (size > FileLimits.WORKBOOK_TEXTS) {
                throw FileLimits.exceeded(
                        say("table.limit.lineCharacters", line, Numeral.of(FileLimits.WORKBOOK_TEXTS)));
            }
            if (!text.isEmpty()) {
                put(cells, column, text);
            }
        }
    }

    static void put(List<String> cells, int column, String text) {
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }

    /** The column of an address such as C7, from 0. */
    static int column(String address) throws IOException {
        int column = -1;
        for (int at = 0; at < address.length() && address.charAt(at) >= 'A' && address.charAt(at) <= 'Z'; at++) {
            column = checked((column + 1) * LETTERS + address.charAt(at) - 'A');
        }
        if (column < 0) {
            throw WorkbookArchive.damaged();
        }
        return column;
    }

    private static int checked(int column) throws IOException {
        if (column >= COLUMNS) {
            throw FileLimits.exceeded(say("table.limit.rowColumns", Numeral.of(FileLimits.COLUMNS)));
        }
        return column;
    }

    long line() {
        return line;
    }

    /** A new list for each row, which the caller may change. */
    List<String> cells() {
        return cells;
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
