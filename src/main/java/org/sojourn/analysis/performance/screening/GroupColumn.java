package org.sojourn.analysis.performance.screening;

import static org.sojourn.text.Message.say;

import java.util.Set;
import java.util.TreeSet;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.analysis.performance.model.ScreeningCounts;
import org.sojourn.analysis.performance.screening.ValueCodes.Value;
import org.sojourn.input.cell.Cells;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.DataFile;
import org.sojourn.text.Text;

/** A {@link Grouping}'s column in one file. */
final class GroupColumn {
    private static final int MOST_EXAMPLES = 20;

    private final DataFile file;
    private final Grouping grouping;
    private final ValueColumn<Member> column;
    private final Set<String> unlisted = new TreeSet<>();
    private long firstUnknown = -1;
    private boolean totalsJudged;

    /** One distinct cell. Its group is numbered only once a row that counts has it. */
    private static final class Member {
        private final Value value;
        private int number = -1;

        Member(Value value) {
            this.value = value;
        }
    }

    GroupColumn(DataFile file, Grouping grouping) {
        this.file = file;
        this.grouping = grouping;
        ValueCodes levels = grouping.levels();
        Text remedy = grouping.column().equals(ScreeningCounts.AGE)
                ? Remedy.entry(
                        file.source(),
                        "columns:",
                        Remedy.choice("  age", file.header().names()))
                : ValueColumn.choose(file, grouping.key());
        column = new ValueColumn<>(
                file,
                grouping.column(),
                levels != null && levels.hasNumbers(),
                "performance." + grouping.key(),
                remedy,
                Member::new);
    }

    Grouping grouping() {
        return grouping;
    }

    int index() {
        return column.index();
    }

    /** The current row's group; -1 where the cell has a problem. */
    int read() {
        Member member = column.read();
        if (member == null) {
            return -1;
        }
        if (member.number < 0) {
            Value value = member.value;
            String group = grouping.groupOf(value);
            if (group.equals(Place.UNKNOWN) && grouping.key().equals("period")) {
                boolean missing = value.isMissing() || grouping.levels() == null;
                reject(missing ? say("screening.noPeriod") : say("screening.unlistedPeriod"));
                return -1;
            }
            if (Cells.isSum(value.text()) && !isMeant(value)) {
                reject(say("screening.unclearTotal", grouping.column()));
                return -1;
            }
            if (group.equals(Place.UNKNOWN)) {
                noteUnknown(value);
            }
            member.number = grouping.number(group);
        }
        return member.number;
    }

    private void noteUnknown(Value value) {
        firstUnknown = firstUnknown < 0 ? file.line() : firstUnknown;
        if (unlisted.size() < MOST_EXAMPLES) {
            unlisted.add(value.shown());
        }
    }

    /** Says that any row of totals has been dealt with, so that a group called Total is one. */
    void trustNames() {
        totalsJudged = true;
    }

    private boolean isMeant(Value value) {
        return totalsJudged || grouping.lists(value) || TotalRows.isListed(file, index());
    }

    private void reject(Text cause) {
        String theirs = file.nameOf(grouping.column());
        file.rejectValue(
                file.line(), theirs, column.text(), cause, values -> Remedy.without(file.source(), theirs, values));
    }

    /** Once the file is read. */
    void noteDoubts() {
        if (firstUnknown >= 0) {
            file.notice(say(
                    "screening.unknownGroup",
                    file.source().file(),
                    Quotes.someQuoted(unlisted),
                    Quotes.quoted(file.nameOf(grouping.column())),
                    file.place(firstUnknown)));
        }
    }
}
