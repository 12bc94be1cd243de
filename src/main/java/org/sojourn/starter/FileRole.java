package org.sojourn.starter;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sojourn.analysis.mortalitychange.AreaMortalityReader;
import org.sojourn.analysis.naturalhistory.RoundsReader;
import org.sojourn.analysis.observedeffect.ComparisonReader;
import org.sojourn.analysis.performance.screening.ScreeningReader;
import org.sojourn.analysis.prevention.DeathReader;
import org.sojourn.config.DataKind;
import org.sojourn.text.Text;

/**
 * A kind of file that can be recognised. Another kind needs only a line in {@link #ALL}, and its analyses in {@link AnalysesDraft}.
 *
 * @param evidence the sentence that says what marks a table as such, or empty
 * @param settings fills in its entry, given those of the kinds listed before it
 */
record FileRole(
        DataKind kind,
        Function<TableOutline, Optional<Text>> evidence,
        BiConsumer<EntryDraft, Map<DataKind, EntryDraft>> settings) {
    static final List<FileRole> ALL = List.of(
            new FileRole(DataKind.CASES, CasesDraft::evidence, (entry, others) -> CasesDraft.write(entry)),
            new FileRole(DataKind.POPULATION, AmountsDraft::evidenceOfPopulation, AmountsDraft::writePopulation),
            new FileRole(
                    DataKind.INVITATIONS,
                    AmountsDraft::evidenceOfInvitations,
                    (entry, others) -> AmountsDraft.writeInvitations(entry)),
            new FileRole(DataKind.LIFE_TABLE, LifeTableDraft::evidence, LifeTableDraft::write),
            new FileRole(
                    ScreeningReader.SCREENING,
                    ScreeningDraft::evidence,
                    (entry, others) -> ScreeningDraft.write(entry)),
            // Only beside screening records, so FileSorting looks for it itself.
            new FileRole(
                    ScreeningReader.ELIGIBLE,
                    outline -> Optional.empty(),
                    (entry, others) -> ScreeningDraft.writeEligible(entry)),
            withOurColumns(RoundsReader.FILE, "round", "mode", "women"),
            withOurColumns(DeathReader.FILE, "age_at_death"),
            withOurColumns(ComparisonReader.FILE, "age", "group", "deaths", "person_years"),
            new FileRole(
                    AreaMortalityReader.FILE,
                    AmountsDraft::evidenceOfMortality,
                    (entry, others) -> AmountsDraft.writeMortality(entry)));

    /** A kind that is made for Sojourn, and so has its names. */
    private static FileRole withOurColumns(DataKind kind, String... names) {
        return new FileRole(
                kind,
                outline -> Optional.of(say("starter.byOurColumns", kind.key(), String.join(", ", names)))
                        .filter(reason -> !outline.hasFollowUp()
                                && Stream.of(names)
                                        .allMatch(name -> outline.table().column(name) != null)),
                (entry, others) -> {});
    }
}
