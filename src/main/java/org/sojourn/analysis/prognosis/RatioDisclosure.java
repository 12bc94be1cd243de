package org.sojourn.analysis.prognosis;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.analysis.prognosis.model.Method;
import org.sojourn.analysis.prognosis.model.PrognosisSettings;
import org.sojourn.disclosure.CaseFilter;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;

/** Which hazard ratios would give away a small count. */
final class RatioDisclosure {
    private RatioDisclosure() {}

    /** A term's levels add up to known totals, and its other ratios give away the deaths of a small reference. */
    static Predicate<RatioRow> secrets(Draft draft, List<RatioRow> rows) {
        Set<RatioRow> secret = new HashSet<>();
        rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.model().method() + " " + row.term(), LinkedHashMap::new, Collectors.toList()))
                .forEach((term, levels) -> {
                    Function<RatioRow, List<?>> level =
                            row -> List.of(row.ratio().level() + " level");
                    Predicate<RatioRow> hidden = draft.disclosure()
                            .within(term + " cases", levels, row -> row.ratio().cases(), level)
                            .or(draft.disclosure()
                                    .within(
                                            term + " deaths",
                                            levels,
                                            row -> row.ratio().deaths(),
                                            level));
                    List<RatioRow> own = levels.stream()
                            .filter(row -> isSecretElsewhere(draft, row) || hidden.test(row))
                            .toList();
                    secret.addAll(own.stream().anyMatch(RatioRow::isReference) ? levels : own);
                });
        return secret::contains;
    }

    /** Counts by stage and by age group are also margins of the other sections' tables. */
    private static boolean isSecretElsewhere(Draft draft, RatioRow row) {
        String term = row.term();
        String level = row.ratio().level();
        if (!term.equals(PrognosisSettings.STAGE) && !term.equals(PrognosisSettings.AGE_GROUP)) {
            return false;
        }
        CaseFilter cases = (term.equals(PrognosisSettings.STAGE)
                        ? CaseFilter.ALL
                        : draft.caseGroups().inAgeGroup(level))
                .staged();
        String stage = term.equals(PrognosisSettings.STAGE) ? level : Study.ALL;
        return Stream.of(cases, cases.died(row.model().method() != Method.COX))
                        .filter(counted -> draft.caseGroups().hides(stage, counted))
                        .count()
                > 0;
    }
}
