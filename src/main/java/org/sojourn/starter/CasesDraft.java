package org.sojourn.starter;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Yaml;
import org.sojourn.registry.Range;
import org.sojourn.starter.ColumnSurvey.Shape;
import org.sojourn.text.Text;

/** Recognises a file of cases, and writes its entry. */
final class CasesDraft {
    private static final Map<ColumnMeaning, Double> UNITS_IN_YEAR = Map.of(
            ColumnMeaning.FOLLOW_UP_DAYS,
            365.25,
            ColumnMeaning.FOLLOW_UP_MONTHS,
            12.0,
            ColumnMeaning.FOLLOW_UP_YEARS,
            1.0);

    private CasesDraft() {}

    static Optional<Text> evidence(TableOutline outline) {
        if (LifeTableDraft.evidence(outline).isPresent()
                || AmountsDraft.evidenceOfInvitations(outline).isPresent()
                || (outline.table().column("age_at_death") != null && !outline.hasFollowUp())) {
            return Optional.empty();
        }
        if (outline.nameOf(ColumnMeaning.CASES).isPresent()
                || (outline.has(ColumnMeaning.COUNT) && outline.has(ColumnMeaning.PERSON_YEARS))) {
            return outline.nameOf(ColumnMeaning.CASES)
                    .or(() -> outline.nameOf(ColumnMeaning.COUNT))
                    .map(name -> say("starter.casesByCounts", name));
        }
        if (outline.hasFollowUp()
                || outline.has(ColumnMeaning.DIAGNOSIS_DATE)
                || (outline.hasUnnamedDates()
                        && outline.yearLabels().isEmpty()
                        && outline.amounts().isEmpty())) {
            return Optional.of(outline.hasFollowUp() ? say("starter.casesByFollowUp") : say("starter.casesByDates"));
        }
        return outline.hasAges()
                        && outline.has(ColumnMeaning.YEAR)
                        && outline.amounts().isEmpty()
                        && !outline.has(ColumnMeaning.DEATHS)
                        && !outline.hasRisks()
                ? Optional.of(say("starter.casesByRows"))
                : Optional.empty();
    }

    static void write(EntryDraft entry) {
        TableOutline outline = entry.outline();
        boolean grouped = outline.has(ColumnMeaning.CASES) || outline.has(ColumnMeaning.COUNT);
        if (grouped) {
            entry.readAs("count", outline.has(ColumnMeaning.CASES) ? ColumnMeaning.CASES : ColumnMeaning.COUNT);
        } else if (!outline.hasFollowUp() && entry.readAcross(ColumnMeaning.CASES)) {
            grouped = true;
        } else {
            entry.readFirst(ColumnMeaning.ID);
        }
        if (entry.readFirst(ColumnMeaning.DIAGNOSIS_DATE)) {
            Optional.ofNullable(writeDates(entry, ColumnMeaning.DIAGNOSIS_DATE)).ifPresent(entry::addYears);
        } else if (outline.yearLabels().isEmpty() && outline.hasUnnamedDates()) {
            entry.askColumn("diagnosis_date", say("starter.askDiagnosisDate"), column -> column.mostly(Shape.DATE));
        } else {
            entry.readYears();
        }
        writeAge(entry);
        if (!grouped
                && !outline.hasFollowUp()
                && !outline.has(ColumnMeaning.DIAGNOSIS_DATE)
                && !outline.amounts().isEmpty()) {
            entry.askColumn("count", say("starter.askCount"), outline.amounts()::contains);
            grouped = true;
        }
        entry.readFirst(ColumnMeaning.STAGE);
        AmountsDraft.readArea(entry);
        CodesDraft.writeSex(entry);
        if (outline.hasFollowUp()) {
            writeExit(entry);
            writeStatus(entry);
        }
        if (grouped && !outline.hasFollowUp()) {
            SelectionDraft.askOfDivisions(entry);
            return;
        }
        for (ColumnMeaning meaning : List.of(ColumnMeaning.SITE, ColumnMeaning.BEHAVIOUR)) {
            ColumnSurvey column = outline.get(meaning);
            if (column != null && column.levels().size() > 1) {
                SelectionDraft.ask(entry, column, say("starter.keepAllCases"));
            }
        }
        FormsDraft.writeSuspectedCodes(entry);
    }

    private static @Nullable Range writeDates(EntryDraft entry, ColumnMeaning meaning) {
        return FormsDraft.writeDates(entry, meaning.key(), Objects.requireNonNull(entry.column(meaning)));
    }

    /** In the order in which the reader prefers them. */
    private static void writeAge(EntryDraft entry) {
        entry.readAges(ColumnMeaning.BIRTH_DATE, ColumnMeaning.BIRTH_YEAR, ColumnMeaning.AGE);
        ColumnSurvey born = entry.column(ColumnMeaning.BIRTH_YEAR);
        if (entry.column(ColumnMeaning.BIRTH_DATE) != null) {
            writeDates(entry, ColumnMeaning.BIRTH_DATE);
        } else if (born != null && !born.mostly(Shape.YEAR)) {
            entry.at("twoDigitYears").at("birth_year").ask(say("starter.askBirthCentury"));
        }
    }

    private static void writeExit(EntryDraft entry) {
        TableOutline outline = entry.outline();
        boolean dated = outline.has(ColumnMeaning.DIAGNOSIS_DATE);
        if (dated && entry.readFirst(ColumnMeaning.EXIT_DATE)) {
            writeDates(entry, ColumnMeaning.EXIT_DATE);
        } else if (dated && writeEither(entry, "exit_date", ColumnMeaning.DEATH_DATE, ColumnMeaning.CONTACT_DATE)) {
            FormsDraft.writeDates(entry, "exit_date", Objects.requireNonNull(outline.get(ColumnMeaning.CONTACT_DATE)));
        } else if (!entry.readFirst(
                        ColumnMeaning.FOLLOW_UP_DAYS, ColumnMeaning.FOLLOW_UP_MONTHS, ColumnMeaning.FOLLOW_UP_YEARS)
                && !writeEither(entry, "follow_up_days", ColumnMeaning.DAYS_TO_DEATH, ColumnMeaning.DAYS_TO_CONTACT)) {
            askExit(entry);
        }
        ColumnSurvey entered = outline.table().column("entry_date");
        if (entered != null) {
            entry.at("columns").at("entry_date").ask(say("starter.askEntryDate", entered.quotedName()));
        }
    }

    /** In years, by the sample; empty where that depends on an answer. */
    static OptionalDouble longestFollowUp(EntryDraft entry) {
        ColumnSurvey diagnosis = entry.column(ColumnMeaning.DIAGNOSIS_DATE);
        ColumnSurvey exit = entry.column(ColumnMeaning.EXIT_DATE);
        if (diagnosis != null && exit != null) {
            return entry.table().sample().stream()
                    .mapToDouble(row -> AgeSpread.difference(diagnosis, exit, row))
                    .filter(Double::isFinite)
                    .max();
        }
        return UNITS_IN_YEAR.entrySet().stream()
                .flatMapToDouble(unit -> Stream.ofNullable(entry.column(unit.getKey()))
                        .mapToDouble(column -> column.highest() / unit.getValue()))
                .max();
    }

    private static void askExit(EntryDraft entry) {
        ColumnSurvey duration = entry.outline().get(ColumnMeaning.DURATION);
        if (duration == null) {
            entry.askColumn("exit_date", say("starter.askExitDate"), column -> column.mostly(Shape.DATE));
        } else {
            entry.askColumn(
                    "follow_up_months",
                    say("starter.askFollowUp", duration.quotedName(), Math.round(duration.highest())),
                    column -> ColumnMeaning.DURATION.isNamed(column.name()));
        }
    }

    private static boolean writeEither(EntryDraft entry, String ours, ColumnMeaning ofDead, ColumnMeaning ofLiving) {
        ColumnSurvey death = entry.outline().get(ofDead);
        ColumnSurvey contact = entry.outline().get(ofLiving);
        if (death == null || contact == null) {
            return false;
        }
        entry.at("columns")
                .at(ours)
                .set(Yaml.list(List.of(death.name(), contact.name())), say("starter.deathOrContact"));
        List<String> words = death.levels().stream()
                .filter(value -> !value.matches(".*\\d.*"))
                .toList();
        if (!words.isEmpty()) {
            entry.at("missing").at(death.name()).set(Yaml.list(words), say("starter.noDeath"));
        }
        return true;
    }

    private static void writeStatus(EntryDraft entry) {
        TableOutline outline = entry.outline();
        ColumnSurvey vital = outline.get(ColumnMeaning.STATUS);
        boolean byCause = outline.has(ColumnMeaning.CAUSE)
                && (vital == null || vital.levels().size() <= 2);
        if (!byCause && vital == null) {
            entry.askColumn(
                    "status",
                    say("starter.askStatus"),
                    column -> column.levels().size() <= 10);
            entry.noteFollowUp(EntryDraft.FollowUp.CAUSES);
            return;
        }
        entry.readAs("status", byCause ? ColumnMeaning.CAUSE : ColumnMeaning.STATUS);
        if (byCause && vital != null) {
            entry.at("columns").at("status").explain(say("starter.causeForStatus", vital.quotedName()));
        }
        boolean causes =
                CodesDraft.writeStatus(entry, Objects.requireNonNull(entry.column(ColumnMeaning.STATUS)), byCause);
        entry.noteFollowUp(causes ? EntryDraft.FollowUp.CAUSES : EntryDraft.FollowUp.DEATHS);
    }
}
