package org.sojourn.analysis.mortalitychange;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sojourn.analysis.mortalitychange.model.AreaMortality;
import org.sojourn.analysis.mortalitychange.model.MortalityChange;
import org.sojourn.document.Axis;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** The change in crude mortality between two years, by area. */
final class MortalityChangeSection {
    private enum Direction {
        UNKNOWN,
        UNCLEAR,
        FALL,
        RISE;

        static Direction of(Estimate change) {
            if (!change.exists()) {
                return UNKNOWN;
            }
            return !change.excludes(0) ? UNCLEAR : change.value() < 0 ? FALL : RISE;
        }
    }

    private MortalityChangeSection() {}

    static void write(Draft draft, Part part, MortalityChange change) {
        int first = change.firstYear();
        int last = change.lastYear();
        Text ages = change.ages() == null ? Text.EMPTY : Names.range(change.ages());
        Tidy<MortalityChange.Change> table = table(draft, change);
        Text finding = table.hides(change.total()) ? say("mortalitychange.tooFew") : finding(change, ages);
        draft.headline(part, finding);
        boolean several = change.areas().size() > 1;
        if (several) {
            part.paragraph(byArea(change.areas()));
        }
        Predicate<MortalityChange.Change> wanted = row -> several || !isTotal(row);
        TableView<MortalityChange.Change> view = table.view(
                        say("mortalitychange.view.title", first, last), say("mortalitychange.view.caption", ages))
                .where(wanted)
                .label(say("mortalitychange.area"), MortalityChangeSection::name);
        addYear(view, first, AreaMortality.Area::first);
        addYear(view, last, AreaMortality.Area::last);
        part.table(view.number(
                        say("mortalitychange.change"), row -> Numbers.change(Numbers.inPercent(row.relative()), 1))
                .totals(MortalityChangeSection::isTotal)
                .dash(say("mortalitychange.dash", first)));
        if (change.total().relative().exists()) {
            part.figure(
                    "mortality-change",
                    say("mortalitychange.figure.title"),
                    say("mortalitychange.figure.caption", ages, first, last),
                    finding,
                    Plots.forest(
                            new Axis(say("mortalitychange.figure.axis"), Axis.Scale.CHANGE),
                            table.shown().filter(wanted),
                            row -> Text.EMPTY,
                            row -> Text.EMPTY,
                            MortalityChangeSection::name,
                            row -> Numbers.inPercent(row.relative())));
        }
        draft.limit(say("mortalitychange.limit"));
        draft.methods(say("mortalitychange.title")).paragraph(say("mortalitychange.methods"));
    }

    private static void addYear(
            TableView<MortalityChange.Change> view, int year, Function<AreaMortality.Area, AreaMortality.Year> counts) {
        Text over = Text.verbatim(Integer.toString(year));
        view.number(
                        over,
                        say("mortalitychange.deaths"),
                        row -> Numeral.of(counts.apply(row.area()).deaths()))
                .number(
                        over,
                        say("mortalitychange.rate"),
                        row -> Numbers.fixed(counts.apply(row.area()).rate(), 1));
    }

    private static Text finding(MortalityChange change, Text ages) {
        AreaMortality.Area total = change.total().area();
        Estimate relative = change.total().relative();
        Direction direction = Direction.of(relative);
        return say(
                "mortalitychange.finding",
                change.areas().size(),
                change.areas().get(0).area().name(),
                ages,
                Numbers.fixed(total.first().rate(), 1),
                change.firstYear(),
                Numbers.fixed(total.last().rate(), 1),
                change.lastYear(),
                direction,
                direction == Direction.UNKNOWN
                        ? Text.EMPTY
                        : Numbers.percentPhrase(direction == Direction.UNCLEAR ? relative : relative.map(Math::abs)));
    }

    private static Text byArea(List<MortalityChange.Change> areas) {
        long fell = areas.stream().filter(row -> row.relative().upper() < 0).count();
        long rose = areas.stream().filter(row -> row.relative().lower() > 0).count();
        return fell + rose == 0
                ? say("mortalitychange.noneClear")
                : say("mortalitychange.byArea", areas.size(), fell, rose, areas.size() - fell - rose);
    }

    private static boolean isTotal(MortalityChange.Change row) {
        return row.area().name().equals(Study.ALL);
    }

    private static Text name(MortalityChange.Change row) {
        return isTotal(row)
                ? say("mortalitychange.allAreas")
                : Text.verbatim(row.area().name());
    }

    private static Tidy<MortalityChange.Change> table(Draft draft, MortalityChange change) {
        Tidy<MortalityChange.Change> table = draft.table(
                        "mortality-change",
                        say("mortalitychange.table"),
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
