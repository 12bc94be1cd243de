package org.sojourn.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.sojourn.document.Block;
import org.sojourn.document.Provenance;
import org.sojourn.input.Dataset;
import org.sojourn.input.source.FileSummary;
import org.sojourn.registry.FollowUp;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.survival.LifeTableReach;

/** What was read, what was left out and why, and how to repeat the run. */
public final class DataAppendix {
    private static final String TOTAL = "All rows";

    /** A count of people in one of the readers' notices. */
    private static final Pattern PEOPLE =
            Pattern.compile("(?<![\\d,.])(\\d{1,3}) ((?:earlier |later )?(?:case|cancer|death|row))s?\\b");

    private record Row(FileSummary file, String outcome, double rows) {}

    private DataAppendix() {}

    private static String withoutSmallCounts(Draft draft, String notice) {
        return PEOPLE.matcher(notice)
                .replaceAll(
                        found -> draft.counted(Integer.parseInt(found.group(1)), found.group(2), found.group(2) + "s"));
    }

    /** The rows used are known from the other tables, so it is the total that must go with a small count. */
    private static boolean isSecret(Draft draft, Row row) {
        FileSummary file = row.file();
        boolean ofPeople = file.kind().countsPeople();
        boolean anySmall = draft.disclosure().isSmall((double) file.rowsUsed())
                || file.leftOut().stream().anyMatch(out -> draft.disclosure().isSmall((double) out.rows()));
        return ofPeople
                && (draft.disclosure().isSmall(row.rows())
                        || (anySmall && row.outcome().equals(TOTAL)));
    }

    public static void write(Draft draft, Dataset dataset) {
        dataset.notices()
                .forEach(notice ->
                        draft.notice(withoutSmallCounts(draft, draft.wording().of(notice))));
        List<Row> rows = new ArrayList<>();
        for (FileSummary file : dataset.files()) {
            rows.add(new Row(file, "Used", (double) file.rowsUsed()));
            file.leftOut()
                    .forEach(leftOut -> rows.add(new Row(file, leftOut.reason().toString(), (double) leftOut.rows())));
            rows.add(new Row(file, TOTAL, (double) file.rowsRead()));
        }
        draft.data()
                .table(draft.table("data-read", "Rows read, used and left out", rows)
                        .key("data", row -> row.file().role())
                        .key("outcome", Row::outcome)
                        .number("rows", Row::rows)
                        .hide(row -> isSecret(draft, row))
                        .view(
                                "Rows read and left out",
                                "Every row of every file is either used or left out for the reason given.")
                        .groups(row -> role(row.file().role()))
                        .label("What became of them", Row::outcome)
                        .number("Rows", row -> Numbers.whole(row.rows()))
                        .totals(row -> row.outcome().equals(TOTAL)));
    }

    public static void lifeTable(Draft draft, LifeTableReach reach) {
        if (reach.beyond() > FollowUp.HALF_DAY) {
            draft.notice("Of " + Numbers.whole(reach.personYears()) + " person-years of follow-up, "
                    + Numbers.significant(reach.beyond(), 3) + " ("
                    + Numbers.significant(100 * reach.beyond() / reach.personYears(), 2)
                    + "%) lie beyond the life table’s ages or years. Its nearest row is used for them.");
        }
    }

    public static void provenance(Draft draft, Provenance provenance) {
        List<Block.Fact> facts = new ArrayList<>();
        facts.add(new Block.Fact("Made with", "Sojourn " + provenance.version()));
        facts.add(new Block.Fact("Seed", Long.toString(provenance.seed())));
        facts.add(new Block.Fact("Intervals", draft.level() + ", two-sided"));
        provenance
                .inputs()
                .forEach(input ->
                        facts.add(new Block.Fact(role(input.role()), input.file() + ", SHA-256 " + input.sha256())));
        draft.section(Chapter.PROVENANCE, "Provenance")
                .add(new Block.Facts(facts))
                .heading("Configuration")
                .add(new Block.Listing(provenance.configuration()));
    }

    /** "Life table" for lifeTable. */
    private static String role(String key) {
        return Names.capital(key.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT));
    }
}
