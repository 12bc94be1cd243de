package org.sojourn.analysis.incidence;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.sojourn.analysis.incidence.model.Cell;
import org.sojourn.analysis.incidence.model.Count;
import org.sojourn.analysis.incidence.model.FittedSums;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.disclosure.CaseFilter;
import org.sojourn.document.Ink;
import org.sojourn.document.Series;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.AgeGroup;
import org.sojourn.report.Draft;
import org.sojourn.report.Plots;
import org.sojourn.text.Text;

/** Observed and fitted incidence in the study's years, as a tidy table and as lines for charts. */
final class PastIncidence {
    private final Tidy<Row> table;

    /** Observed and fitted cases in one year: an even share of its period's. */
    record Row(String stage, int year, Range period, AgeGroup group, Count observed, Count fitted) {}

    PastIncidence(Draft draft, Study study, Incidence incidence) {
        List<Row> rows = new ArrayList<>();
        for (IncidenceModel model : incidence.models()) {
            FittedSums sums = new FittedSums(model);
            Map<AgeGroup, SortedMap<Range, FittedSums.Sum>> byGroup = new LinkedHashMap<>();
            AgeGroup.withTotal(study)
                    .forEach(group ->
                            byGroup.put(group, sums.by(cell -> group.ages().contains(cell.age()), Cell::period)));
            for (int year : study.years().values()) {
                Range period = incidence.population().periodOf(year);
                byGroup.forEach((group, byPeriod) -> {
                    FittedSums.Sum sum = byPeriod.getOrDefault(period, FittedSums.Sum.ZERO);
                    rows.add(new Row(
                            model.stage(),
                            year,
                            period,
                            group,
                            sum.observed().perYearOf(period),
                            sum.fitted().perYearOf(period)));
                });
            }
        }
        table = draft.table("incidence-observed", say("incidence.past.title"), rows)
                .key("stage", Row::stage)
                .key("year", Row::year)
                .key("age_group", row -> row.group().key())
                .count("cases", row -> row.observed().cases())
                .open("person_years", row -> row.observed().personYears())
                .number("rate", row -> row.observed().rate())
                .number("fitted_cases", row -> row.fitted().cases())
                .number("fitted_rate", row -> row.fitted().rate())
                .hide(row -> draft.caseGroups()
                        .hides(
                                row.stage(),
                                CaseFilter.ALL
                                        .year(row.period()::contains)
                                        .age(row.group().ages()::contains)));
    }

    /** The rows that are not hidden. */
    Stream<Row> in(int year) {
        return table.shown().filter(row -> row.year() == year);
    }

    Text hiddenNote() {
        return Plots.hiddenNote(table);
    }

    Series observed(String stage, String ageGroup) {
        return Plots.observed(
                periods(stage, ageGroup),
                row -> row.period().midpoint(),
                row -> row.observed().rate());
    }

    List<Series> observedAndFitted(String stage, String ageGroup) {
        return List.of(
                observed(stage, ageGroup),
                Plots.line(
                        say("incidence.fitted"),
                        Ink.MODEL,
                        periods(stage, ageGroup),
                        row -> row.period().midpoint(),
                        row -> row.fitted().rate()));
    }

    private Stream<Row> periods(String stage, String ageGroup) {
        return table.shown()
                .filter(row -> row.stage().equals(stage)
                        && row.group().key().equals(ageGroup)
                        && row.year() == row.period().from());
    }
}
