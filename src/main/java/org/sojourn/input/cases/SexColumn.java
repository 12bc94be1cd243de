package org.sojourn.input.cases;

import static org.sojourn.text.Message.say;

import org.jspecify.annotations.Nullable;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.population.SexMatch;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.registry.Sex;
import org.sojourn.text.People;

/** The cases' sex, which only a life table by sex requires, but which must suit the population. */
public final class SexColumn {
    private final DataFile file;
    private final boolean required;
    private final @Nullable Sex lifeTableSex;
    private final @Nullable Column<Sex> column;
    private final @Nullable SexMatch match;
    private long ofOtherSex;

    /** {@code lifeTableSex} is the sex of a life table that has only one. */
    public SexColumn(DataFile file, boolean required, @Nullable Sex lifeTableSex, @Nullable SexMatch match) {
        this.match = match;
        this.file = file;
        this.required = required;
        this.lifeTableSex = lifeTableSex;
        column = file.optional("sex", CellType.sex(file.source()));
        if (required && column == null && file.isSound()) {
            file.reject(say("cases.noSexColumn")
                    .followedBy(Remedy.yaml("data:", "  lifeTable:", "    where: {sex: [female, f, 2]}")));
        }
    }

    /** Leaves the current row out if its sex is not the population's. */
    boolean keeps(int count) {
        return match == null || match.keeps(column, count);
    }

    /** To be called once every row is read. */
    void check() {
        if (match != null) {
            match.check();
        }
    }

    @Nullable
    Sex read(int count) {
        if (column == null) {
            return null;
        }
        Sex sex = required ? column.read() : column.peek();
        if (sex != null && lifeTableSex != null && sex != lifeTableSex) {
            ofOtherSex += count;
        }
        return sex;
    }

    void addNotices() {
        if (lifeTableSex != null && ofOtherSex > 0) {
            file.notice(say("cases.lifeTableOfOtherSex", lifeTableSex, new People((double) ofOtherSex)));
        }
    }
}
