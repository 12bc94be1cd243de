package org.sojourn.analysis.mortalitychange;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sojourn.analysis.mortalitychange.model.AreaMortality;
import org.sojourn.analysis.mortalitychange.model.MortalityChange;
import org.sojourn.document.Axis;
import org.sojourn.document.Figure;
import org.sojourn.document.Table;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.report.old.Plots;
import org.sojourn.stats.Estimate;

/** The change in crude mortality between two years, by area. */
final class MortalityChangeSection {
    private MortalityChangeSection() {}

    static void write(Draft draft, Part part, MortalityChange change) {
        String first = Integer.toString(change.firstYear());
        String last = Integer.toString(change.lastYear());
        Tidy<MortalityChange.Change> table = table(draft, change);
        String finding = table.hides(change.total())
                ? "There are too few deaths to show how mortality changed."
                : finding(draft, change);
        draft.headline(part, finding);
        boolean several = change.areas().size() > 1;
        if (several) {
            part.paragraph(byArea(change.areas()));
        }
        Predicate<MortalityChange.Change> wanted = row -> several || !isTotal(row);
        part.table(table.view(
                        "Crude mortality in " + first + " and " + last,
                        "Deaths" + atAges(change)
                                + ", rates per 100,000 person-years, and the change in the rate with its "
                                + draft.level() + " interval.")
                .where(wanted)
                .label("Area", MortalityChangeSection::name)
                .cell(
                        first,
                        "Deaths",
                        row -> Table.Cell.of(
                                Numbers.whole((double) row.area().first().deaths())))
                .cell(
                        first,
                        "Rate",
                        row -> Table.Cell.of(Numbers.fixed(row.area().first().rate(), 1)))
                .cell(
                        last,
                        "Deaths",
                        row -> Table.Cell.of(
                                Numbers.whole((double) row.area().last().deaths())))
                .cell(
                        last,
                        "Rate",
                        row -> Table.Cell.of(Numbers.fixed(row.area().last().rate(), 1)))
                .cell("Change, %", row -> Numbers.change(Numbers.inPercent(row.relative()), 1))
                .totals(MortalityChangeSection::isTotal)
                .dash("Nobody died in " + first + ", so there is no percentage change."));
        if (change.total().relative().exists()) {
            part.add(new Figure(
                    "mortality-change",
                    "The change in mortality by area",
                    "Percentage change in the crude rate" + atAges(change) + " from " + first + " to " + last
                            + ", with " + draft.level() + " intervals. Left of the line is a fall.",
                    finding,
                    Plots.forest(
                            new Axis("Change in mortality, %", Axis.Scale.CHANGE),
                            table.shown().filter(wanted),
                            row -> "",
                            row -> "",
                            MortalityChangeSection::name,
                            row -> Numbers.inPercent(row.relative()))));
        }
        draft.limit(
                "The change in mortality compares crude rates in two single years. Treatment, the age of the population and the coding of deaths change too, so it does not measure the effect of screening.");
        draft.methods("The change in mortality")
                .paragraph(
                        "The change is the later crude rate over the earlier one, less 1. The interval of that ratio is the ratio times exp(±z √(1/a + 1/b)), for a and b deaths in the two years; with no deaths in the later year, the upper limit is the exact binomial one. The total adds up the deaths and person-years of the areas shown.");
    }

    private static String finding(Draft draft, MortalityChange change) {
        AreaMortality.Area total = change.total().area();
        String where = change.areas().size() == 1
                ? "In " + change.areas().get(0).area().name()
                : "In the " + change.areas().size() + " areas together";
        String rates = where + ", crude mortality from " + draft.disease() + atAges(change) + " was "
                + Numbers.fixed(total.first().rate(), 1) + " per 100,000 in " + change.firstYear() + " and "
                + Numbers.fixed(total.last().rate(), 1) + " in " + change.lastYear();
        Estimate percent = Numbers.inPercent(change.total().relative());
        if (!percent.exists()) {
            return rates + "; with no deaths in the first year, there is no percentage change.";
        }
        if (!percent.excludes(0)) {
            return rates + ", a change of " + Numbers.phrase(percent, "%") + " that the data cannot tell from none.";
        }
        return rates + (percent.value() < 0 ? ", a fall of " : ", a rise of ")
                + Numbers.phrase(percent.map(Math::abs), "%") + ".";
    }

    private static String byArea(List<MortalityChange.Change> areas) {
        long fell = areas.stream().filter(row -> row.relative().upper() < 0).count();
        long rose = areas.stream().filter(row -> row.relative().lower() > 0).count();
        long unclear = areas.size() - fell - rose;
        if (unclear == areas.size()) {
            return "In no single area can the data tell whether the rate changed.";
        }
        return "Of the " + areas.size() + " areas, the rate clearly fell in " + (fell == 0 ? "none" : fell)
                + " and clearly rose in " + (rose == 0 ? "none" : rose) + "."
                + (unclear == 0 ? "" : " In the remaining " + unclear + ", the data cannot tell.");
    }

    private static String atAges(MortalityChange change) {
        Range ages = change.ages();
        return ages == null ? "" : " at ages " + Names.range(ages);
    }

    private static boolean isTotal(MortalityChange.Change row) {
        return row.area().name().equals(Study.ALL);
    }

    private static String name(MortalityChange.Change row) {
        return isTotal(row) ? "All areas" : row.area().name();
    }

    private static Tidy<MortalityChange.Change> table(Draft draft, MortalityChange change) {
        Tidy<MortalityChange.Change> table = draft.table(
                        "mortality-change",
                        "The change in crude mortality between two years",
                        Stream.concat(change.areas().stream(), Stream.of(change.total()))
                                .toList())
                .key("area", row -> row.area().name())
                .key("first_year", row -> change.firstYear())
                .key("last_year", row -> change.lastYear())
                .count("first_deaths", row -> (double) row.area().first().deaths())
                .open("first_person_years", row -> row.area().first().personYears())
                .number("first_rate", row -> row.area().first().rate())
                .count("last_deaths", row -> (double) row.area().last().deaths())
                .open("last_person_years", row -> row.area().last().personYears())
                .number("last_rate", row -> row.area().last().rate())
                .estimate("change", MortalityChange.Change::relative);
        return table.hide(draft.disclosure()
                        .within(
                                "first year",
                                table.rows(),
                                row -> (double) row.area().first().deaths(),
                                row -> List.of(row.area().name())))
                .hide(draft.disclosure()
                        .within(
                                "last year",
                                table.rows(),
                                row -> (double) row.area().last().deaths(),
                                row -> List.of(row.area().name())));
    }
}
