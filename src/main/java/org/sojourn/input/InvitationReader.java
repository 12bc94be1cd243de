package org.sojourn.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Notation;
import org.sojourn.incidence.ProjectionSettings;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.Study;

/** Reads the invitations: a row for each cohort invited. */
final class InvitationReader {
    private InvitationReader() {}

    static Invitations read(DataFile file, Areas areas, Study study, @Nullable ProjectionSettings projection) {
        Column<Integer> yearColumn = file.column("year", CellType.YEAR);
        boolean byAge = file.choose("birth_year", "age").equals("age");
        Column<Integer> cohortColumn =
                byAge ? file.optional("age", CellType.SINGLE_AGE) : file.optional("birth_year", CellType.YEAR);
        Column<Integer> areaColumn = areas.column(file);
        Set<Invitations.Invitation> invitations = new HashSet<>();
        while (cohortColumn != null && file.next()) {
            Integer year = yearColumn.read();
            Integer cohort = cohortColumn.read();
            Integer area = areaColumn == null ? Integer.valueOf(0) : areaColumn.read();
            if (year == null || cohort == null || area == null) {
                continue;
            }
            int birthYear = byAge ? year - cohort : cohort;
            if (!Notation.AGES.contains(year - birthYear)) {
                cohortColumn.reject("gives an impossible age in the year of the invitation.");
            } else if (!invitations.add(new Invitations.Invitation(area, birthYear, year))) {
                file.leaveOut("Repeats another row");
            }
        }
        List<Invitations.Invitation> all = new ArrayList<>(invitations);
        if (areaColumn == null && areas.names().size() > 1) {
            file.notice("The invitations are not given by area, so they are taken to hold in every area.");
            for (int area = 1; area < areas.names().size(); area++) {
                for (Invitations.Invitation invitation : invitations) {
                    all.add(new Invitations.Invitation(area, invitation.birthYear(), invitation.year()));
                }
            }
        }
        int lastYear = all.stream().mapToInt(Invitations.Invitation::year).max().orElse(0);
        if (file.isSound()) {
            checkReach(file, all, areas, study);
            noteLastYear(file, lastYear, study, projection);
        }
        return new Invitations(all, lastYear);
    }

    private static void checkReach(DataFile file, List<Invitations.Invitation> all, Areas areas, Study study) {
        if (all.stream()
                .noneMatch(invitation -> invitation.year() <= study.years().to()
                        && invitation.birthYear()
                                >= study.years().from() - study.ages().to()
                        && invitation.birthYear()
                                <= study.years().to() - study.ages().from())) {
            file.reject("invites no cohort of the study (ages " + study.ages() + " in " + study.years()
                    + ") before it ends, so the effects of inviting cannot be estimated.");
        }
        Set<String> uninvited = new TreeSet<>(areas.names());
        all.forEach(invitation -> uninvited.remove(areas.names().get(invitation.area())));
        if (!uninvited.isEmpty()) {
            file.notice("No invitation is on file for " + Findings.count(uninvited.size(), "area") + " ("
                    + Findings.some(uninvited) + "), so nobody there counts as invited during the study.");
        }
    }

    private static void noteLastYear(
            DataFile file, int lastYear, Study study, @Nullable ProjectionSettings projection) {
        if (lastYear < study.years().to()) {
            file.notice("The last invitation on file is from " + lastYear + ", so nobody counts as invited from "
                    + (lastYear + 1) + " to the end of the study in "
                    + study.years().to() + ".");
        }
        if (projection != null && projection.scenarios().size() > 1 && lastYear >= projection.changeYear()) {
            file.notice("Invitations are on file up to " + lastYear
                    + " and stand under every scenario, so the scenarios take effect in " + (lastYear + 1)
                    + " rather than " + projection.changeYear() + ".");
        }
    }
}
