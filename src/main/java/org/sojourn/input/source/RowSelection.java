package org.sojourn.input.source;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.config.DataSource;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.table.Rows;
import org.sojourn.text.Text;

/** The rows that an entry's {@code where} keeps. */
final class RowSelection {
    private final DataSource source;
    private final List<RowFilter> filters = new ArrayList<>();

    RowSelection(DataSource source, ColumnFinder finder, RowCursor cursor) {
        this.source = source;
        source.where()
                .forEach((column, wanted) ->
                        filters.add(new RowFilter(cursor, column, finder.inSetting(column, "where"), wanted, true)));
        source.whereNot()
                .forEach((column, unwanted) ->
                        filters.add(new RowFilter(cursor, column, finder.inSetting(column, "where"), unwanted, false)));
    }

    /** Every filter sees every row, so that each knows all the values of its column. */
    boolean keeps(Rows row) {
        boolean wanted = true;
        for (int i = 0; i < filters.size(); i++) {
            wanted &= filters.get(i).keeps(row);
        }
        return wanted;
    }

    Text whyNoneIsKept() {
        Object[] lines = Stream.concat(
                        Stream.of(Text.verbatim("where:")), filters.stream().flatMap(RowFilter::remedy))
                .toArray();
        Text seen = Text.sentences(filters.stream().map(RowFilter::valuesSeen).toList());
        return say("source.noneSelected", source.kind().key(), seen)
                .followedBy(lines.length == 1 ? Text.EMPTY : Remedy.entry(source, lines));
    }

    /** Of the values asked for that no row had. */
    List<Text> notices() {
        return filters.stream()
                .filter(filter -> !filter.unmatched().isEmpty())
                .map(filter -> say(
                        "source.unmatchedFilter",
                        source.file(),
                        Quotes.someQuoted(filter.unmatched()),
                        Quotes.quoted(filter.column())))
                .toList();
    }
}
