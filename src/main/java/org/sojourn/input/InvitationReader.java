package org.sojourn.input;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Configuration;
import org.sojourn.config.Limits;
import org.sojourn.config.Notation;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.population.Areas;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.source.WideRows;
import org.sojourn.programme.Programme;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** Reads the invitations: a row for each cohort invited. */
final class InvitationReader {
    private static final Text REPEATED = say("input.repeatedRow");

    private final DataFile file;
    private final Areas areas;
    private final boolean byAge;
    private final Column<Integer> yearColumn;
    private final @Nullable Column<Integer> cohortColumn;
    private final @Nullable Column<Integer> areaColumn;
    private final @Nullable Column<String> markColumn;
    private final List<Invitations.Invitation> invitations = new ArrayList<>();

    /** By area and year of birth, the ages invited. */
    private final Map<Integer, BitSet> cohorts = new HashMap<>();

    InvitationReader(DataFile file, Areas areas) {
        this.file = file;
        this.areas = areas;
        yearColumn = file.column("year", CellType.YEAR);
        byAge = file.choose("birth_year", "age").equals("age");
        cohortColumn = byAge ? file.optional("age", CellType.SINGLE_AGE) : file.optional("birth_year", CellType.YEAR);
        areaColumn = areas.column(file);
        markColumn = file.optional("invited", CellType.TEXT);
    }

    private void readRow(Column<Integer> cohortColumn) {
        if (markColumn != null && WideRows.marksNotInvited(markColumn.text())) {
            markColumn.reject(say("input.notInvited", file.key())
                    .followedBy(Remedy.without(file.source(), file.nameOf("invited"), List.of(markColumn.text()))));
        }
        Integer year = yearColumn.read();
        Integer cohort = cohortColumn.read();
        Integer area = areaColumn == null ? Integer.valueOf(0) : areaColumn.read();
        if (year == null || cohort == null || area == null) {
            return;
        }
        int birthYear = byAge ? year - cohort : cohort;
        if (!Notation.AGES.contains(year - birthYear)) {
            cohortColumn.reject(say("input.impossibleAge"));
            return;
        }
        BitSet ages = cohorts.computeIfAbsent(area * (Notation.YEARS.to() + 1) + birthYear, key -> new BitSet());
        if (ages.get(year - birthYear)) {
            file.leaveOut(REPEATED);
        } else {
            ages.set(year - birthYear);
            invitations.add(new Invitations.Invitation(area, birthYear, year));
        }
    }

    Invitations read(Study study, Configuration configuration) {
        while (cohortColumn != null && invitations.size() <= Limits.INVITATIONS && file.next()) {
            readRow(cohortColumn);
        }
        List<Invitations.Invitation> all = new ArrayList<>(invitations);
        if ((long) all.size() * (areaColumn == null ? areas.names().size() : 1) > Limits.INVITATIONS) {
            file.reject(say("input.tooManyInvitations", Numeral.of(Limits.INVITATIONS)));
        } else if (areaColumn == null && areas.names().size() > 1) {
            file.notice(say("input.invitedEverywhere"));
            for (int area = 1; area < areas.names().size(); area++) {
                for (Invitations.Invitation invitation : invitations) {
                    all.add(new Invitations.Invitation(area, invitation.birthYear(), invitation.year()));
                }
            }
        }
        int lastYear = all.stream().mapToInt(Invitations.Invitation::year).max().orElse(0);
        if (file.isSound()) {
            checkReach(all, study);
            noteLastYear(lastYear, study, configuration.demands().changeYear());
        }
        // A problem in another file can leave the areas pooled, which would mix their schedules.
        if (file.isSound() && (areaColumn != null || !file.has("area"))) {
            compareWithProgramme(requireNonNull(configuration.programme()));
        }
        return new Invitations(all, lastYear);
    }

    private void compareWithProgramme(Programme programme) {
        if (cohorts.values().stream()
                .allMatch(ages -> ages.get(
                                programme.ages().from(), programme.ages().to() + 1)
                        .isEmpty())) {
            file.notice(say("input.noneAtProgrammeAges", programme.ages()));
        }
        long[] byGap = new long[Range.OPEN + 1];
        for (BitSet ages : cohorts.values()) {
            for (int age = ages.nextSetBit(0); ages.nextSetBit(age + 1) > 0; age = ages.nextSetBit(age + 1)) {
                byGap[ages.nextSetBit(age + 1) - age]++;
            }
        }
        long repeats = Arrays.stream(byGap).sum();
        IntStream.range(1, byGap.length)
                .filter(gap -> gap != programme.interval() && 2 * byGap[gap] > repeats)
                .forEach(gap ->
                        file.notice(say("input.otherInterval", Numeral.of(gap), Numeral.of(programme.interval()))));
    }

    private void checkReach(List<Invitations.Invitation> all, Study study) {
        if (all.stream()
                .noneMatch(invitation -> invitation.year() <= study.years().to()
                        && invitation.birthYear()
                                >= study.years().from() - study.ages().to()
                        && invitation.birthYear()
                                <= study.years().to() - study.ages().from())) {
            file.reject(say("input.noCohortInvited", study.ages(), study.years()));
        }
        BitSet invited = new BitSet();
        all.forEach(invitation -> invited.set(invitation.area()));
        List<String> uninvited = IntStream.range(0, areas.names().size())
                .filter(area -> !invited.get(area))
                .mapToObj(areas.names()::get)
                .toList();
        if (!uninvited.isEmpty()) {
            file.notice(say("input.uninvitedAreas", Numeral.of(uninvited.size()), Quotes.some(uninvited)));
        }
    }

    private void noteLastYear(int lastYear, Study study, @Nullable Integer changeYear) {
        if (lastYear < study.years().to()) {
            file.notice(say(
                    "input.invitationsEndEarly",
                    lastYear,
                    lastYear + 1,
                    study.years().to()));
        }
        if (changeYear != null && lastYear >= changeYear) {
            file.notice(say("input.invitationsPastChange", lastYear, lastYear + 1, changeYear));
        }
    }
}
