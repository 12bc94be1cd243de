package org.sojourn.starter;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.starter.ColumnSurvey.Shape;
import org.sojourn.text.Text;

/** Recognises screening records and the eligible population, and writes their entries. */
final class ScreeningDraft {
    private static final Pattern OF_A_SCREEN =
            Pattern.compile("absent|dna|.*attend.*|non?respon.*|recall.*|refer.*|inadequate|abnormal");

    private ScreeningDraft() {}

    static Optional<Text> evidence(TableOutline outline) {
        TableSurvey table = outline.table();
        if (outline.has(ColumnMeaning.EXIT_DATE)
                || outline.has(ColumnMeaning.DEATHS)
                || ((outline.hasFollowUp() || outline.has(ColumnMeaning.DIAGNOSIS_DATE))
                        && !hasInvitationDates(table))) {
            return Optional.empty();
        }
        List<ColumnSurvey> counts = named(table, ScreeningColumn.COUNTS.stream());
        List<ColumnSurvey> telling = named(
                table,
                Stream.of(
                        ScreeningColumn.INVITED,
                        ScreeningColumn.SCREENED,
                        ScreeningColumn.POSITIVE,
                        ScreeningColumn.INTERVAL_CANCERS));
        if (counts.size() > 1 && !telling.isEmpty()) {
            return Optional.of(say(
                    "starter.byOurColumns",
                    "screening",
                    counts.stream().map(ColumnSurvey::quotedName).collect(Collectors.joining(", "))));
        }
        boolean invitations = hasInvitationDates(table);
        return Stream.concat(telling.stream(), ScreeningColumn.RESULT.among(table).stream())
                .filter(column -> invitations
                        || column.levels().stream()
                                .map(value -> ColumnMeaning.plain(column.wording(value)))
                                .anyMatch(OF_A_SCREEN.asMatchPredicate()))
                .findFirst()
                .map(column -> say("starter.screeningByResults", column.quotedName()));
    }

    /** A registry's extract may have them too, but there every row has a diagnosis. */
    private static boolean hasInvitationDates(TableSurvey table) {
        return ScreeningColumn.INVITATION_DATE.in(table) != null
                && ColumnMeaning.DIAGNOSIS_DATE.among(table.columns()).stream()
                        .allMatch(
                                dates -> dates.values().size() > dates.levels().size());
    }

    private static List<ColumnSurvey> named(TableSurvey table, Stream<ScreeningColumn> meanings) {
        return meanings.map(meaning -> meaning.in(table))
                .filter(Objects::nonNull)
                .toList();
    }

    static Optional<Text> evidenceOfEligible(TableOutline outline) {
        return ScreeningColumn.ELIGIBLE.among(outline.table()).stream()
                .filter(column -> column.mostly(Shape.NUMBER) && column.highest() > 1 && !outline.hasFollowUp())
                .findFirst()
                .map(column -> say("starter.eligibleByName", column.quotedName()));
    }

    static void write(EntryDraft entry) {
        readAges(entry);
        entry.readFirst(ColumnMeaning.COUNT);
    }

    static void writeEligible(EntryDraft entry) {
        readAges(entry);
        ColumnSurvey column = ScreeningColumn.ELIGIBLE.in(entry.table());
        if (column == null) {
            entry.askColumn("eligible", say("starter.askEligible"), other -> other.mostly(Shape.NUMBER));
        } else if (entry.table().column("eligible") == null) {
            entry.at("columns").at("eligible").set(column.quotedName(), say("starter.columnByName"));
        }
        FormsDraft.writeNumbers(entry, column == null ? List.of() : List.of(column));
    }

    private static void readAges(EntryDraft entry) {
        ColumnSurvey ages = entry.outline().get(ColumnMeaning.AGE);
        if (ages != null && ColumnMeaning.AGE.isNamed(ages.name())) {
            entry.readFirst(ColumnMeaning.AGE);
        }
    }
}
