package org.sojourn.analysis.prognosis;

import static org.sojourn.text.Message.say;

import java.util.Comparator;
import java.util.List;
import org.sojourn.analysis.prognosis.model.Method;
import org.sojourn.analysis.prognosis.model.Term;
import org.sojourn.report.Changes;
import org.sojourn.report.Numbers;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/** The features that the rate of death varies with, and the clearest comparison of the largest model. */
final class PrognosisFinding {
    private PrognosisFinding() {}

    static Text of(PrognosisNames names, Method method, List<RatioRow> rows) {
        List<RatioRow> estimated = rows.stream()
                .filter(row -> row.model().method() == method
                        && row.ratio().logRatio().exists()
                        && row.model().model().terms().contains(row.term()))
                .toList();
        return estimated.stream()
                .max(Comparator.<RatioRow>comparingInt(row -> row.model().fit().size())
                        .thenComparingDouble(PrognosisFinding::clarity))
                .map(clearest -> Text.sentences(associations(names, clearest, estimated), comparison(names, clearest)))
                .orElse(say("prognosis.finding.none"));
    }

    /** Proportional to the estimate's distance from no association, in standard errors. */
    private static double clarity(RatioRow row) {
        Estimate log = row.ratio().logRatio();
        return Math.abs(log.value()) / (log.upper() - log.lower());
    }

    private static Text associations(PrognosisNames names, RatioRow clearest, List<RatioRow> estimated) {
        List<Text> associated = estimated.stream()
                .filter(row -> row.model().name().equals(clearest.model().name())
                        && row.ratio().perStep().excludes(1))
                .map(row -> names.term(row.term()))
                .distinct()
                .toList();
        Text rate = PrognosisNames.rate(clearest.model().method());
        Text feature = names.term(clearest.term());
        return associated.isEmpty()
                ? say("prognosis.finding.unclear", rate, feature)
                : say("prognosis.finding.varied", rate, Text.list(associated), associated.size(), feature);
    }

    private static Text comparison(PrognosisNames names, RatioRow row) {
        Term term = row.ratio().term();
        Text feature = names.term(row.term());
        Text ratio = Changes.ratio(
                row.ratio().perStep(),
                term.isLinear()
                        ? say("prognosis.finding.perStep", Numbers.plain(term.step()), feature)
                        : say(
                                "prognosis.finding.atLevel",
                                feature,
                                names.level(row.ratio()),
                                names.level(row.reference().orElseThrow())));
        List<String> others = row.model().model().terms().stream()
                .filter(other -> !other.equals(row.term()))
                .toList();
        return switch (others.size()) {
            case 0 -> say("prognosis.finding.crude", ratio);
            case 1 -> say("prognosis.finding.allowingForOne", names.term(others.get(0)), ratio);
            default -> say("prognosis.finding.allowingForOthers", row.model().name(), ratio);
        };
    }
}
