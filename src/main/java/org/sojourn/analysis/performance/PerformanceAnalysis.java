package org.sojourn.analysis.performance;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.performance.model.Performance;
import org.sojourn.analysis.performance.model.PerformanceModel;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.analysis.performance.model.ScreeningCounts;
import org.sojourn.analysis.performance.model.ScreeningCounts.Counted;
import org.sojourn.analysis.performance.model.ScreeningCounts.Fraction;
import org.sojourn.analysis.performance.screening.PerformanceKeys;
import org.sojourn.analysis.performance.screening.ScreeningReader;
import org.sojourn.analysis.performance.screening.ScreeningRules;
import org.sojourn.config.DataKind;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.disclosure.Disclosure;
import org.sojourn.input.source.FileSummary;
import org.sojourn.report.Chapter;
import org.sojourn.report.DataAppendix;
import org.sojourn.report.Draft;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** How the programme ran. It needs no registry. */
public final class PerformanceAnalysis implements Analysis<ScreeningRules, Performance> {
    @Override
    public List<Key<?>> keys() {
        return List.of(PerformanceKeys.SECTION);
    }

    @Override
    public List<Chapter> chapters() {
        return List.of(PerformanceSection.CHAPTER);
    }

    @Override
    public List<DataKind> files() {
        return List.of(ScreeningReader.SCREENING, ScreeningReader.ELIGIBLE);
    }

    @Override
    public @Nullable ScreeningRules configure(Needs needs) {
        Setting section = needs.section(PerformanceKeys.SECTION);
        if (!section.isPresent()) {
            return null;
        }
        ScreeningRules rules = PerformanceKeys.read(section, needs.context());
        needs.file(ScreeningReader.files(rules));
        return rules;
    }

    @Override
    public Performance run(ScreeningRules rules, Inputs inputs) {
        return PerformanceModel.of(inputs.own(ScreeningCounts.class), inputs.confidence());
    }

    @Override
    public void write(Outcome<Performance> outcome, Inputs inputs, Draft draft) {
        Disclosure disclosure = draft.disclosure();
        if (disclosure.isActive() && !disclosure.isDecided()) {
            // Its audit is its own, so the first draft needs none of its tables.
            withholdRowsRead(inputs, disclosure);
            return;
        }
        draft.section(PerformanceSection.CHAPTER, say("performance.title"), outcome, (part, performance) -> {
            ShownPerformance shown = disclosure.isActive()
                    ? new ShownPerformance(
                            performance, new PerformanceAudit(inputs.own(ScreeningCounts.class), disclosure))
                    : new ShownPerformance(performance);
            PerformanceSection.write(draft, part, new PerformanceTables(draft, shown));
        });
    }

    /** With a row for each invitation, the rows read add up the periods exactly, even one that is hidden or rounded. */
    private static void withholdRowsRead(Inputs inputs, Disclosure disclosure) {
        ScreeningCounts counts = inputs.own(ScreeningCounts.class);
        for (FileSummary file : inputs.dataset().files()) {
            for (Counted counted : counts.indicators()) {
                List<Fraction> totals = counts.periods().stream()
                        .map(period -> counted.fractions().getOrDefault(Place.of(period, Place.ALL), Fraction.EMPTY))
                        .toList();
                boolean telling = counts.settings().rounding() > 1
                        || inputs.configuration().report().previous() != null
                        || file.leftOut().stream().anyMatch(out -> disclosure.isSmall((double) out.rows()))
                        || totals.stream().anyMatch(total -> disclosure.isSmall(total.n()));
                if (telling && totals.stream().mapToDouble(Fraction::n).sum() == (double) file.rowsUsed()) {
                    DataAppendix.withholdTotals(file, disclosure);
                }
            }
        }
    }

    @Override
    public Text label(ScreeningRules rules) {
        return say("performance.title");
    }
}
