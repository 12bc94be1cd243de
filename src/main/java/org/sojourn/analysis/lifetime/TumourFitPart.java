package org.sojourn.analysis.lifetime;

import static org.sojourn.text.Message.say;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.sojourn.analysis.incidence.RelativeRisks;
import org.sojourn.analysis.lifetime.model.Lifetime;
import org.sojourn.analysis.lifetime.model.TumourFit;
import org.sojourn.analysis.lifetime.model.TumourParameter;
import org.sojourn.document.Axis;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Point;
import org.sojourn.document.Series;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/** How well the model gives back the registry's relative risks, and with which parameters. */
record TumourFitPart(Draft draft, Study study, Lifetime lifetime) {
    private TumourFit fit() {
        return lifetime.fit();
    }

    /** For beside the findings. */
    Text warning() {
        return say(
                "lifetime.fit.poor",
                Numbers.whole(fit().test().statistic()),
                fit().test().degreesOfFreedom());
    }

    void write(Part part, Tidy<TumourParameter> parameters) {
        ChiSquareTest test = fit().test();
        part.heading(say("lifetime.fit.heading"));
        part.paragraph(
                test.degreesOfFreedom() > 0
                        ? say(
                                "lifetime.fit.test",
                                fit().risks().size(),
                                Numbers.whole(test.statistic()),
                                test.degreesOfFreedom(),
                                Numbers.pPhrase(test.p()),
                                fit().isPoor() ? "poor" : test.p() < 0.05 ? "fair" : "good",
                                fit().scale() > 1)
                        : say("lifetime.fit.untested"));
        Tidy<TumourFit.Risk> risks = draft.table("lifetime-fit", say("lifetime.fit.title"), fit().risks())
                .key("stage", risk -> risk.late() ? "late" : "early")
                .key("component", risk -> risk.stratum().component().number())
                .key("age_group", risk -> risk.stratum().ageGroup())
                .estimate("estimate", TumourFit.Risk::estimated)
                .number("modelled", TumourFit.Risk::modelled)
                .hide(this::hides);
        if (risks.shown().findAny().isPresent()) {
            draft.checks(say("lifetime.title"))
                    .figure(
                            "lifetime-fit",
                            say("lifetime.fit.title"),
                            Text.sentences(say("lifetime.fit.caption"), Plots.hiddenNote(risks)),
                            say(
                                    "lifetime.fit.description",
                                    risks.shown().count(),
                                    risks.shown()
                                            .filter(risk -> !risk.estimated().excludes(risk.modelled()))
                                            .count()),
                            chart(risks));
        }
        part.table(parameters
                .view(say("lifetime.parameters.title"), say("lifetime.parameters.caption"))
                .label(say("lifetime.parameters.name"), parameter -> say("lifetime.parameter", parameter))
                .number(say("lifetime.parameters.value"), this::value)
                .words(
                        say("lifetime.parameters.source"),
                        parameter -> say(
                                "lifetime.parameters.from",
                                lifetime.settings().given().containsKey(parameter),
                                fit().atEdge().contains(parameter))));
    }

    /** As the relative risks of the incidence section: each gives away the cases behind it. */
    private boolean hides(TumourFit.Risk risk) {
        List<String> stages = study.stages();
        return (risk.late() ? stages.subList(1, stages.size()) : stages.subList(0, 1))
                .stream().anyMatch(stage -> RelativeRisks.hides(draft, stage, risk.stratum()));
    }

    private Text value(TumourParameter parameter) {
        Estimate estimate = fit().parameters().getOrDefault(parameter, Estimate.NONE);
        return switch (parameter) {
            case EARLY_SOJOURN, LATE_SOJOURN -> Numbers.cell(estimate, 2);
            case SENSITIVITY, INDOLENT -> Numbers.cell(Numbers.inPercent(estimate), 1);
        };
    }

    private static LineChart chart(Tidy<TumourFit.Risk> risks) {
        DoubleSummaryStatistics span =
                risks.shown().mapToDouble(TumourFit.Risk::modelled).summaryStatistics();
        Series equal = new Series(
                Text.EMPTY,
                Ink.GUIDE,
                Series.Mark.LINE,
                List.of(Point.of(span.getMin(), span.getMin()), Point.of(span.getMax(), span.getMax())));
        return new LineChart(
                new Axis(say("lifetime.fit.x"), Axis.Scale.RATIO),
                new Axis(say("lifetime.fit.y"), Axis.Scale.RATIO),
                true,
                Plots.panels(
                        List.of(false, true),
                        late -> say("lifetime.fit.stage", late),
                        late -> List.of(
                                equal,
                                new Series(
                                        Text.EMPTY,
                                        Ink.OBSERVED,
                                        Series.Mark.DOTS,
                                        risks.shown()
                                                .filter(risk -> risk.late() == late)
                                                .map(risk -> Plots.point(risk.modelled(), risk.estimated()))
                                                .toList()))),
                List.of());
    }
}
