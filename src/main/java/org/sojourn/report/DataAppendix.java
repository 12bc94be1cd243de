package org.sojourn.report;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.disclosure.CaseFilter;
import org.sojourn.disclosure.Disclosure;
import org.sojourn.document.Block;
import org.sojourn.document.Provenance;
import org.sojourn.input.Dataset;
import org.sojourn.input.source.FileSummary;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Study;
import org.sojourn.survival.LifeTableReach;
import org.sojourn.text.Text;

/** What was read, what was left out and why, and how to repeat the run. */
public final class DataAppendix {
    private static final String TABLE = "data-read";
    private static final Text USED = say("report.data.used");
    private static final Text TOTAL = say("report.data.all");

    private record Row(FileSummary file, Text outcome, double rows) {}

    private DataAppendix() {}

    /** The rows used are known from the other tables, so it is the total that must go with a small count. */
    private static boolean isSecret(Draft draft, Row row) {
        FileSummary file = row.file();
        boolean withheld = draft.disclosure().withheld().contains(TABLE, List.of(file.role()));
        if (withheld && (row.outcome().equals(USED) || row.outcome().equals(TOTAL))) {
            return true;
        }
        boolean ofPeople = withheld || file.kind().countsPeople();
        boolean anySmall = draft.disclosure().isSmall((double) file.rowsUsed())
                || file.leftOut().stream().anyMatch(out -> draft.disclosure().isSmall((double) out.rows()));
        return ofPeople
                && (draft.disclosure().isSmall(row.rows())
                        || (anySmall && row.outcome().equals(TOTAL)));
    }

    /** The rows used are, or nearly are, the study's diagnoses, and the total gives them too. */
    private static boolean repeatsHiddenCases(Draft draft, Row row) {
        return draft.hidesRevisions()
                && row.file().role().equals("cases")
                && (row.outcome().equals(USED) || row.outcome().equals(TOTAL))
                && draft.caseGroups().hides(Study.ALL, CaseFilter.ALL);
    }

    /** For a file whose rows are people, and whose number would give another count away. */
    public static void withholdTotals(FileSummary file, Disclosure disclosure) {
        disclosure.withheld().add(TABLE, List.of(file.role()));
    }

    public static void write(Draft draft, Dataset dataset) {
        dataset.notices().forEach(draft::notice);
        List<Row> rows = new ArrayList<>();
        for (FileSummary file : dataset.files()) {
            rows.add(new Row(file, USED, (double) file.rowsUsed()));
            file.leftOut().forEach(leftOut -> rows.add(new Row(file, leftOut.reason(), (double) leftOut.rows())));
            rows.add(new Row(file, TOTAL, (double) file.rowsRead()));
        }
        draft.data()
                .table(draft.table(TABLE, say("report.data.table"), rows)
                        .key("data", row -> row.file().role())
                        .key("outcome", Row::outcome)
                        .number("rows", Row::rows)
                        .hide(row -> isSecret(draft, row))
                        .hide(row -> dataset.registry() != null && repeatsHiddenCases(draft, row))
                        .view(say("report.data.title"), say("report.data.caption"))
                        .where(row -> !row.outcome().equals(TOTAL)
                                || !row.file().leftOut().isEmpty())
                        .groups(row -> role(row.file().role()))
                        .label(say("report.data.outcome"), Row::outcome)
                        .number(say("report.data.rows"), row -> Numbers.whole(row.rows()))
                        .totals(row -> row.outcome().equals(TOTAL)));
    }

    public static void lifeTable(Draft draft, LifeTableReach reach) {
        if (reach.beyond() > FollowUp.HALF_DAY) {
            draft.notice(say(
                    "report.beyondLifeTable",
                    Numbers.whole(reach.personYears()),
                    Numbers.significant(reach.beyond(), 3),
                    Numbers.significant(100 * reach.beyond() / reach.personYears(), 2)));
        }
    }

    public static void provenance(Draft draft, Provenance provenance, Provenance.@Nullable Input wording) {
        List<Block.Fact> facts = new ArrayList<>();
        facts.add(fact(draft, say("report.provenance.madeWith"), Text.verbatim("Sojourn " + provenance.version())));
        facts.add(fact(draft, say("report.provenance.seed"), Text.verbatim(Long.toString(provenance.seed()))));
        facts.add(fact(draft, say("report.provenance.intervals"), say("report.provenance.level")));
        Stream.concat(provenance.inputs().stream(), Stream.ofNullable(wording))
                .forEach(input -> facts.add(
                        fact(draft, role(input.role()), say("report.provenance.file", input.file(), input.sha256()))));
        draft.section(Chapter.PROVENANCE, say("report.title.provenance"))
                .add(new Block.Facts(facts))
                .heading(say("report.provenance.configuration"))
                .add(new Block.Listing(provenance.configuration()));
    }

    private static Block.Fact fact(Draft draft, Text label, Text value) {
        return new Block.Fact(draft.wording().of(label), draft.wording().of(value));
    }

    private static Text role(String key) {
        return kind(key).capital();
    }

    /** What readers call a kind of data file, within a sentence. */
    public static Text kind(String key) {
        return say("report.data.file", key);
    }
}
