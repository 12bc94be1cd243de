package org.sojourn.starter;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;
import org.sojourn.text.Text;

/** Writes {@code study}: the ages and years that cases and population share. */
final class StudyDraft {
    private static final double YOUNG_SHARE = 0.01;
    private static final double LEAST_SHARE_OF_GROUP = 0.1;
    private static final int OLD = 85;
    private static final List<Integer> CUTS = List.of(30, 40, 50, 60, 70, 80);

    private final KeyDraft study;
    private final EntryDraft cases;
    private final @Nullable EntryDraft population;
    private final List<AgeSpread> spreads;
    private @Nullable Range ages;

    StudyDraft(KeyDraft study, EntryDraft cases, @Nullable EntryDraft population) {
        this.study = study;
        this.cases = cases;
        this.population = population;
        spreads = Stream.concat(Stream.of(cases), Stream.ofNullable(population))
                .map(AgeSpread::new)
                .toList();
    }

    void write() {
        writeAges();
        writeYears();
        ColumnSurvey stage = cases.column(ColumnMeaning.STAGE);
        if (stage != null) {
            CodesDraft.writeStages(study, stage);
        }
    }

    /** How many ages or bands of the study the coarser table has; 0 where that is not known. */
    long ageBands() {
        Range within = ages;
        return within == null
                ? 0
                : spreads.stream()
                        .mapToLong(spread -> spread.bandsWithin(within))
                        .min()
                        .orElse(0);
    }

    private static @Nullable Range shared(@Nullable Range one, @Nullable Range other) {
        return one == null || other == null || !one.overlaps(other)
                ? null
                : new Range(Math.max(one.from(), other.from()), Math.min(one.to(), other.to()));
    }

    private Text spans(@Nullable Range ofCases, @Nullable Range ofPopulation) {
        return Text.sentences(
                ofCases == null ? Text.EMPTY : say("starter.casesSpan", ofCases),
                population == null || ofPopulation == null ? Text.EMPTY : say("starter.populationSpan", ofPopulation));
    }

    private void writeYears() {
        Range ofPopulation = population == null ? cases.years() : population.years();
        Range years = shared(cases.years(), ofPopulation);
        if (years == null || cases.yearsDependOnAnswer() || (population != null && population.yearsDependOnAnswer())) {
            study.at("years").ask(say("starter.askYears"), spans(cases.years(), ofPopulation));
        } else {
            study.at("years")
                    .set(
                            years,
                            population == null
                                    ? say("starter.allYears")
                                    : Text.sentences(say("starter.sharedYears"), spans(cases.years(), ofPopulation)),
                            say("starter.incompleteYears"));
        }
    }

    private boolean mayStartAt(int age) {
        return spreads.stream().noneMatch(spread -> spread.isSplitAt(age));
    }

    private void writeAges() {
        AgeSpread ofCases = spreads.get(0);
        Range ofPopulation = spreads.get(spreads.size() - 1).span();
        Range common = shared(ofCases.span(), ofPopulation);
        if (common == null) {
            study.at("ages").ask(say("starter.askAges"), spans(ofCases.span(), ofPopulation));
            return;
        }
        int from = common.from();
        while (!mayStartAt(from)) {
            from--;
        }
        for (int age = from + 1; age < common.to() && ofCases.share(0, age) < YOUNG_SHARE; age++) {
            from = age % 5 == 0 && mayStartAt(age) ? age : from;
        }
        int to = population == null && common.to() >= OLD ? Range.OPEN : common.to();
        while (!mayStartAt(to + 1)) {
            to++;
        }
        ages = new Range(from, to);
        study.at("ages").set(ages, say("starter.ages", population != null, from > common.from(), from));
        List<Range> groups = new ArrayList<>();
        for (int cut : CUTS) {
            if (mayStartAt(cut)
                    && ofCases.share(from, cut) >= LEAST_SHARE_OF_GROUP
                    && ofCases.share(cut, to + 1) >= LEAST_SHARE_OF_GROUP) {
                groups.add(new Range(from, cut - 1));
                from = cut;
            }
        }
        if (!groups.isEmpty()) {
            groups.add(new Range(from, to));
            study.at("ageGroups").set(groups, say("starter.ageGroups"));
        }
    }
}
