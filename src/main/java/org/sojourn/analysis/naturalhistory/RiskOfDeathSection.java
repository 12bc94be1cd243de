package org.sojourn.analysis.naturalhistory;

import static org.sojourn.text.Message.say;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.analysis.naturalhistory.model.DeathComparison;
import org.sojourn.analysis.naturalhistory.model.DeathComparison.Risk;
import org.sojourn.analysis.naturalhistory.model.PredictedCancers;
import org.sojourn.analysis.naturalhistory.model.Regimen;
import org.sojourn.document.Axis;
import org.sojourn.document.Tidy;
import org.sojourn.report.Changes;
import org.sojourn.report.Draft;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.text.Text;

/** The modelled relative risk of death with regular screening. */
final class RiskOfDeathSection {
    private final Draft draft;
    private final Part part;
    private final DeathComparison deaths;
    private final Regimen regimen;

    private RiskOfDeathSection(Draft draft, Part part, DeathComparison deaths, Regimen regimen) {
        this.draft = draft;
        this.part = part;
        this.deaths = deaths;
        this.regimen = regimen;
    }

    static void write(Draft draft, Part part, DeathComparison deaths, Regimen regimen) {
        RiskOfDeathSection section = new RiskOfDeathSection(draft, part, deaths, regimen);
        section.risks();
        section.intervals();
        NodeSurvivalPart.write(draft, part, deaths, regimen);
        AssumptionsPart.write(draft, part, deaths);
        section.methods();
    }

    static Text against(String reference) {
        return say("naturalhistory.risk.against", reference);
    }

    private static Text overdiagnosis(Risk risk) {
        return risk.overdiagnosis() == 0
                ? say("naturalhistory.risk.noOverdiagnosis")
                : say("naturalhistory.risk.overdiagnosed", share(risk));
    }

    private Text compared(List<Risk> risks) {
        return say(
                "naturalhistory.risk.finding.compared",
                Numbers.plain(regimen.interval()),
                regimen.years(),
                risks.get(0).reference());
    }

    private Text consequences(List<Risk> risks) {
        Risk first = risks.get(0);
        Risk last = risks.get(risks.size() - 1);
        return Text.sentences(
                say(
                        "naturalhistory.risk.finding.first",
                        share(first),
                        change(first, say("naturalhistory.risk.deathsFromDisease"))),
                risks.size() == 1
                        ? Text.EMPTY
                        : say(
                                "naturalhistory.risk.finding.last",
                                share(last),
                                change(last, say("naturalhistory.risk.deaths"))));
    }

    private static Text change(Risk risk, Text things) {
        return Changes.wouldMean(
                say("naturalhistory.risk.screening"),
                List.of(Changes.Change.inShare(risk.ratio().map(ratio -> ratio - 1), things)));
    }

    private static Text share(Risk risk) {
        return risk.overdiagnosis() == 0
                ? say("naturalhistory.risk.noShare")
                : Numbers.withPercentSign(Numbers.plain(100 * risk.overdiagnosis()));
    }

    private void risks() {
        List<List<Risk>> byReference = deaths.risks().stream()
                .filter(risk -> risk.ratio().exists())
                .collect(Collectors.groupingBy(Risk::reference, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .toList();
        List<Text> findings = byReference.stream()
                .map(risks -> Text.sentences(
                        risks.equals(byReference.get(0))
                                ? compared(risks)
                                : say(
                                        "naturalhistory.risk.finding.also",
                                        risks.get(0).reference()),
                        consequences(risks)))
                .toList();
        byReference.stream().findFirst().ifPresent(risks -> {
            part.answering(List.of(consequences(risks)));
            part.inContext(compared(risks));
        });
        (findings.isEmpty() ? List.of(say("naturalhistory.risk.finding.none")) : findings)
                .forEach(finding -> draft.headline(part, finding));
        part.paragraph(say("naturalhistory.risk.noControls"));
        deaths.risks().stream()
                .filter(risk -> !risk.ratio().exists())
                .forEach(risk -> part.caution(say("naturalhistory.risk.impossible", share(risk))));
        Tidy<Risk> table = draft.table(
                        "mortality-relative-risk", say("naturalhistory.risk.withScreening"), deaths.risks())
                .key("reference", Risk::reference)
                .key("overdiagnosis", Risk::overdiagnosis)
                .estimate("estimate", Risk::ratio)
                .number("mean", Risk::mean)
                .number("screened_deaths", Risk::screenedDeaths)
                .number("reference_deaths", Risk::referenceDeaths);
        Text per = say("naturalhistory.risk.per");
        part.table(table.view(say("naturalhistory.risk.relative"), say("naturalhistory.risk.caption", regimen.years()))
                .groups(risk -> against(risk.reference()))
                .label(say("naturalhistory.column.foundAtScreens"), RiskOfDeathSection::overdiagnosis)
                .number(per, say("naturalhistory.column.screened"), risk -> Numbers.whole(risk.screenedDeaths()))
                .number(per, say("naturalhistory.column.reference"), risk -> Numbers.whole(risk.referenceDeaths()))
                .number(say("naturalhistory.column.relativeRisk"), risk -> Numbers.cell(risk.ratio(), 2))
                .dash(say("naturalhistory.risk.dash")));
        if (!findings.isEmpty()) {
            part.figure(
                    "mortality-relative-risk",
                    say("naturalhistory.risk.withScreening"),
                    say("naturalhistory.risk.figure.caption"),
                    Text.sentences(findings),
                    Plots.forest(
                            new Axis(say("naturalhistory.risk.axis"), Axis.Scale.RATIO),
                            table.shown(),
                            risk -> Text.EMPTY,
                            risk -> against(risk.reference()),
                            RiskOfDeathSection::overdiagnosis,
                            Risk::ratio));
        }
    }

    private void intervals() {
        part.heading(say("naturalhistory.intervals.heading"));
        part.table(draft.table("relative-risk-by-interval", say("naturalhistory.intervals.table"), deaths.byInterval())
                .key("reference", Risk::reference)
                .key("interval", Risk::interval)
                .estimate("estimate", Risk::ratio)
                .number("mean", Risk::mean)
                .view(say("naturalhistory.intervals.title"), say("naturalhistory.intervals.caption"))
                .label(
                        say("naturalhistory.column.screened"),
                        risk -> say("naturalhistory.intervals.every", Numbers.plain(risk.interval())))
                .across(risk -> against(risk.reference()))
                .number(say("naturalhistory.column.relativeRisk"), risk -> Numbers.cell(risk.ratio(), 2)));
    }

    private void methods() {
        draft.methods(say("naturalhistory.risk.relative"))
                .paragraph(say("naturalhistory.risk.methods", Numbers.plain(regimen.onset() * PredictedCancers.WOMEN)));
        draft.limit(say("naturalhistory.limit.references"));
        draft.limit(say("naturalhistory.limit.attenders"));
        draft.limit(say("naturalhistory.limit.overdiagnosis"));
    }
}
