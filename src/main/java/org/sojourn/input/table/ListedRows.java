package org.sojourn.input.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** A source that makes each row as a list. */
abstract class ListedRows implements RowSource {
    private List<String> cells = List.of();
    private long line;

    final void set(long line, List<String> cells) {
        this.line = line;
        this.cells = cells;
    }

    @Override
    public final long line() {
        return line;
    }

    @Override
    public final int width() {
        return cells.size();
    }

    @Override
    public final String cell(int index) {
        return cells.get(index);
    }

    /** A stored number as text. A zero is added to three decimals, which could otherwise be taken for thousands. */
    static String text(BigDecimal number) {
        BigDecimal plain = number.round(new MathContext(15)).stripTrailingZeros();
        if (Math.abs(plain.scale()) > 30) {
            return plain.toString();
        }
        return (plain.scale() == 3 ? plain.setScale(4) : plain).toPlainString();
    }

    static String trimmed(String text) {
        return text.replace('\u00a0', ' ').strip();
    }
}
