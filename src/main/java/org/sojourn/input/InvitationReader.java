package org.sojourn.input;

import static java.util.Objects.requireNonNull;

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
import org.sojourn.input.population.Areas;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.source.InputLog;
import org.sojourn.input.source.WideRows;
import org.sojourn.input.totals.AmountColumns;
import org.sojourn.input.totals.Totals;
import org.sojourn.programme.Programme;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** Reads the invitations: a row for each cohort invited. */
final class InvitationReader {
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
            markColumn.reject(
                    "marks a cohort as not invited, but every row counts as an invitation. Keep only the invited with "
                            + file.key() + ".where."
                            + Totals.without(file, AmountColumns.nameOf(file, "invited"), List.of(markColumn.text())));
        }
        Integer year = yearColumn.read();
        Integer cohort = cohortColumn.read();
        Integer area = areaColumn == null ? Integer.valueOf(0) : areaColumn.read();
        if (year == null || cohort == null || area == null) {
            return;
        }
        int birthYear = byAge ? year - cohort : cohort;
        if (!Notation.AGES.contains(year - birthYear)) {
            cohortColumn.reject("gives an impossible age in the year of the invitation.");
            return;
        }
        BitSet ages = cohorts.computeIfAbsent(area * (Notation.YEARS.to() + 1) + birthYear, key -> new BitSet());
        if (ages.get(year - birthYear)) {
            file.leaveOut("Repeats another row");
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
            file.reject("gives more than " + InputLog.count(Limits.INVITATIONS, "invitation")
                    + " of a cohort in an area, which is the limit. Merge areas, or keep fewer years.");
        } else if (areaColumn == null && areas.names().size() > 1) {
            file.notice("The invitations are not given by area, so they are taken to hold in every area.");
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
            file.notice("No invitation on file is at the programme's ages, " + programme.ages() + ".");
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
                .forEach(
                        gap -> file.notice(
                                "Most invitations on file follow the one before after " + InputLog.count(gap, "year")
                                        + ", but the programme's interval is "
                                        + InputLog.count(programme.interval(), "year")
                                        + ". Every row counts as an invitation, so a file that also lists uninvited cohorts would look like this."));
    }

    private void checkReach(List<Invitations.Invitation> all, Study study) {
        if (all.stream()
                .noneMatch(invitation -> invitation.year() <= study.years().to()
                        && invitation.birthYear()
                                >= study.years().from() - study.ages().to()
                        && invitation.birthYear()
                                <= study.years().to() - study.ages().from())) {
            file.reject("invites no cohort of the study (ages " + study.ages() + " in " + study.years()
                    + ") before it ends, so the effects of inviting cannot be estimated.");
        }
        BitSet invited = new BitSet();
        all.forEach(invitation -> invited.set(invitation.area()));
        List<String> uninvited = IntStream.range(0, areas.names().size())
                .filter(area -> !invited.get(area))
                .mapToObj(areas.names()::get)
                .toList();
        if (!uninvited.isEmpty()) {
            file.notice("No invitation is on file for " + InputLog.count(uninvited.size(), "area") + " ("
                    + InputLog.some(uninvited) + "), so nobody there counts as invited during the study.");
        }
    }

    private void noteLastYear(int lastYear, Study study, @Nullable Integer changeYear) {
        if (lastYear < study.years().to()) {
            file.notice("The last invitation on file is from " + lastYear + ", so nobody counts as invited from "
                    + (lastYear + 1) + " to the end of the study in "
                    + study.years().to() + ".");
        }
        if (changeYear != null && lastYear >= changeYear) {
            file.notice("Invitations are on file up to " + lastYear
                    + " and stand under every scenario, so the scenarios take effect in " + (lastYear + 1)
                    + " rather than " + changeYear + ".");
        }
    }
}
