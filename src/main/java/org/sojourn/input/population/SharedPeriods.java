package org.sojourn.input.population;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.study.StudyYears;
import org.sojourn.registry.Range;
import org.sojourn.text.Text;

/** Finds the single years or periods in which cases and person-years can be compared. */
final class SharedPeriods {
    private final StudyYears years;

    /** The years that lie in one period of cases with the year before them. */
    private final BitSet ofCases = new BitSet();

    SharedPeriods(StudyYears years) {
        this.years = years;
    }

    void addCases(Range period) {
        ofCases.set(period.from() + 1, period.to() + 1);
    }

    /**
     * The narrowest periods that split none of the cases'. They split one of the population's only where the study or a
     * period of cases does.
     */
    List<Range> with(PopulationRows people, DataFile cases) {
        BitSet ofPeople = new BitSet();
        BitSet joined = (BitSet) ofCases.clone();
        for (Range period : people.periods()) {
            ofPeople.set(period.from() + 1, period.to() + 1);
            if (!ofCases.get(period.from()) && !ofCases.get(period.to() + 1)) {
                joined.set(period.from() + 1, period.to() + 1);
            }
        }
        Range span = years.populationSpan();
        span.values().stream().filter(years::isEdge).forEach(joined::clear);
        joined.clear(span.to() + 1);
        List<Range> periods = new ArrayList<>();
        for (int from = span.from(); from <= span.to(); from = joined.nextClearBit(from + 1)) {
            periods.add(new Range(from, joined.nextClearBit(from + 1) - 1));
        }
        List<Range> studied = periods.stream().filter(years.study()::contains).toList();
        if (studied.stream()
                .flatMap(period -> period.values().stream().skip(1))
                .anyMatch(year -> ofCases.get(year) != ofPeople.get(year))) {
            cases.notice(say("population.periodsSummed", Quotes.some(studied)));
        }
        List<Range> split = people.periods().stream()
                .filter(period -> period.from() <= years.study().to()
                        && periods.stream().noneMatch(shared -> shared.contains(period)))
                .toList();
        if (!split.isEmpty()) {
            cases.notice(say("population.periodsSplit", Quotes.some(split), people.fileName()));
        }
        checkCutYears(studied, people, cases);
        return periods;
    }

    private void checkCutYears(List<Range> studied, PopulationRows people, DataFile cases) {
        List<Integer> ends = studied.stream()
                .limit(studied.size() - 1L)
                .skip(1)
                .map(Range::to)
                .toList();
        List<Integer> unusable =
                years.cutYears().stream().filter(year -> !ends.contains(year)).toList();
        if (!unusable.isEmpty()) {
            cases.reject(say(
                            "population.cutWithinPeriod",
                            people.fileName(),
                            Quotes.some(studied),
                            Quotes.some(unusable))
                    .followedBy(
                            ends.isEmpty()
                                    ? Text.EMPTY
                                    : Remedy.yaml(
                                            "backTest:",
                                            "  cutYears: " + Yaml.list(ends.subList(ends.size() - 1, ends.size())))));
        }
    }
}
