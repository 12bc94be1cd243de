package org.sojourn.analysis.cure;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sojourn.analysis.cure.model.Cure;
import org.sojourn.analysis.cure.model.CureModel;
import org.sojourn.analysis.cure.model.CureSettings;
import org.sojourn.analysis.cure.model.CureTerm;
import org.sojourn.analysis.cure.model.CurveCheck;
import org.sojourn.analysis.cure.model.DeathCheck;
import org.sojourn.disclosure.CaseFilter;
import org.sojourn.document.LineChart;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.programme.Phase;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.report.RefinementsText;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** Survival and cure. */
final class SurvivalSection {

    /** An interval for the cured share that is this wide says nothing. */
    private static final double UNINFORMATIVE_WIDTH = 0.9;

    private final Draft draft;
    private final Part part;
    private final Cure cure;
    private final boolean withProgramme;

    private record FractionRow(String stage, Cure.Fraction fraction) {
        CureModel.Outlook outlook() {
            return fraction.outlook();
        }

        Text age() {
            return Numeral.of(fraction.age());
        }

        Text cured() {
            return Numbers.cell(Numbers.inPercent(shown(outlook().cured())), 0);
        }

        /** For readers, an estimate that is not identified is no estimate. */
        Estimate shown(Estimate estimate) {
            return outlook().identified() ? estimate : Estimate.NONE;
        }
    }

    private record FitRow(Cure.Stage stage, Cure.Candidate candidate) {
        CureModel model() {
            return candidate.model();
        }

        boolean used() {
            return model().distribution() == stage.model().distribution();
        }

        DeathCheck.Deaths lately() {
            return candidate.deaths().within(candidate.deaths().lastYears(CureAnalysis.RECENT_YEARS));
        }
    }

    private SurvivalSection(Draft draft, Part part, Cure cure, boolean withProgramme) {
        this.draft = draft;
        this.part = part;
        this.cure = cure;
        this.withProgramme = withProgramme;
    }

    static void write(Draft draft, Part part, Cure cure, boolean withProgramme) {
        SurvivalSection section = new SurvivalSection(draft, part, cure, withProgramme);
        draft.headline(part, section.finding());
        cure.failures()
                .forEach(failure ->
                        part.caution(say("cure.notFitted", Names.inStage(failure.stage()), failure.reason())));
        if (cure.stages().isEmpty()) {
            return;
        }
        part.paragraph(cure.settings().relative() ? say("cure.about.relative") : say("cure.about"));
        cure.stages().forEach(section::cautions);
        section.fractions();
        section.curves();
        section.distributions();
        section.methods();
        CureChecks.write(draft, cure, withProgramme);
    }

    private Text finding() {
        if (cure.stages().isEmpty()) {
            return say("cure.finding.none");
        }
        List<Integer> ages = cure.settings().profileAges();
        int age = ages.get((ages.size() - 1) / 2);
        List<Cure.Fraction> ofAge = cure.stages().stream()
                .flatMap(stage -> stage.fractions().stream())
                .filter(fraction -> fraction.age() == age)
                .toList();
        Phase phase = ofAge.stream()
                .map(Cure.Fraction::phase)
                .min(Comparator.naturalOrder())
                .orElse(Phase.N);
        List<Text> shares = new ArrayList<>();
        for (Cure.Stage stage : cure.stages()) {
            Optional<CureModel.Outlook> outlook = stage.fractions().stream()
                    .filter(fraction -> fraction.age() == age && fraction.phase() == phase)
                    .map(Cure.Fraction::outlook)
                    .findFirst();
            Text share = outlook.filter(known -> known.identified()
                            && known.cured().upper() - known.cured().lower() < UNINFORMATIVE_WIDTH)
                    .map(known -> Numbers.phrase(known.cured(), fraction -> Numbers.percent(fraction, 0)))
                    .orElse(Text.EMPTY);
            shares.add(say("cure.share", share, Names.inStage(stage.name())));
        }
        return say(
                "cure.finding",
                withProgramme,
                phase,
                dependsOnAge(),
                age,
                cure.settings().profileYear(),
                Text.list(shares));
    }

    private void cautions(Cure.Stage stage) {
        if (!stage.model().identified()) {
            part.caution(say(
                    "cure.notIdentified",
                    Names.distribution(stage.model().distribution()),
                    Names.inStage(stage.name())));
        }
        for (int age : cure.settings().profileAges()) {
            if (stage.fractions().stream().noneMatch(fraction -> fraction.age() == age)) {
                draft.notice(say("cure.noFraction", age, Names.inStage(stage.name())));
            }
        }
    }

    private void fractions() {
        List<FractionRow> rows = cure.stages().stream()
                .flatMap(stage -> stage.fractions().stream().map(fraction -> new FractionRow(stage.name(), fraction)))
                .toList();
        Tidy<FractionRow> table = draft.table("cure-fractions", say("cure.fractions.table"), rows)
                .key("stage", FractionRow::stage)
                .key("age", row -> row.fraction().age())
                .key("phase", row -> withProgramme ? row.fraction().phase() : Study.ALL)
                .estimate("cured", row -> row.outlook().cured())
                .estimate("mean_survival", row -> row.outlook().meanSurvival())
                .number("time_to_cure", row -> row.outlook().timeToCure())
                .text("identified", row -> Boolean.toString(row.outlook().identified()));
        part.offerToBrief(table.view(
                        say("cure.brief.title"),
                        say("cure.brief.caption", withProgramme, cure.settings().profileYear()))
                .where(row -> row.fraction().phase() == Phase.N)
                .label(say("cure.ageAtDiagnosis"), FractionRow::age)
                .across(row -> Names.stage(row.stage()), Names.ALL_CASES)
                .number(say("cure.curedPercent"), FractionRow::cured)
                .dash(say("cure.brief.dash")));
        TableView<FractionRow> view = table.view(
                        say("cure.fractions.title"),
                        say("cure.fractions.caption", cure.settings().profileYear()))
                .groups(row -> Names.stage(row.stage()), Names.ALL_CASES);
        if (withProgramme && !dependsOnAge()) {
            view.where(row -> row.equals(rows.stream()
                            .filter(other -> other.stage().equals(row.stage())
                                    && other.fraction().phase()
                                            == row.fraction().phase())
                            .findFirst()
                            .orElseThrow()))
                    .footnote(say("cure.fractions.everyAge"));
        } else {
            view.label(say("cure.age"), FractionRow::age);
        }
        if (withProgramme) {
            view.label(say("cure.phase"), row -> Names.phase(row.fraction().phase()));
        }
        part.table(view.number(say("cure.curedPercent"), FractionRow::cured)
                .number(
                        say("cure.fractions.meanSurvival"),
                        row -> Numbers.cell(row.shown(row.outlook().meanSurvival()), 1))
                .number(
                        say("cure.fractions.timeToCure"),
                        row -> Numbers.whole(
                                row.shown(Estimate.withoutInterval(row.outlook().timeToCure()))
                                        .value()))
                .dash(say("cure.fractions.dash")));
    }

    private boolean dependsOnAge() {
        return cure.settings().terms().values().stream()
                .flatMap(List::stream)
                .anyMatch(term -> term == CureTerm.AGE || term == CureTerm.AGE_GROUP);
    }

    private void curves() {
        List<Text> ends = new ArrayList<>();
        List<LineChart.Panel> panels = Plots.panels(cure.stages(), stage -> Names.stage(stage.name()), stage -> {
            CurveCheck.Comparison all =
                    stage.curves().inStepsOf(draft.disclosure().minimum()).allAges();
            CurveCheck.Moment last = all.moments().stream()
                    .filter(moment -> !Double.isNaN(moment.observed()))
                    .reduce(all.moments().get(0), (earlier, later) -> later);
            ends.add(say(
                    "cure.curves.end",
                    Numbers.whole(last.years()),
                    Names.inStage(stage.name()),
                    Numbers.percent(last.observed(), 0),
                    Numbers.percent(last.modelled(), 0)));
            return CureChecks.curves(all, stage.model().identified());
        });
        part.figure(
                "survival-curves",
                say("cure.curves.title"),
                say("cure.curves.caption", cure.settings().relative()),
                Text.sentences(ends),
                CureChecks.survivalChart(panels));
    }

    private void distributions() {
        List<FitRow> rows = cure.stages().stream()
                .flatMap(stage -> stage.candidates().stream().map(candidate -> new FitRow(stage, candidate)))
                .toList();
        Text lately = say("cure.fits.lately", cure.settings().relative(), CureAnalysis.RECENT_YEARS);
        part.table(draft.table("cure-fits", say("cure.fits.table"), rows)
                .key("stage", row -> row.stage().name())
                .key("distribution", row -> Names.key(row.model().distribution()))
                .number("parameters", row -> row.model().fit().size())
                .number("log_likelihood", row -> row.model().fit().logLikelihood())
                .number("aic", row -> row.model().fit().aic())
                .text("identified", row -> Boolean.toString(row.model().identified()))
                .text("used", row -> Boolean.toString(row.used()))
                .count("recent_deaths", this::recentDeaths)
                .number("recent_deaths_modelled", row -> row.lately().modelled())
                .view(say("cure.fits.title"), say("cure.fits.caption"))
                .groups(row -> Names.stage(row.stage().name()), Names.ALL_CASES)
                .dash(say("cure.fits.dash"))
                .label(
                        say("cure.fits.distribution"),
                        row -> Names.distribution(row.model().distribution()).capital())
                .number(
                        say("cure.fits.parameters"),
                        row -> Numbers.whole(row.model().fit().size()))
                .number(
                        say("cure.fits.aic"),
                        row -> Numbers.fixed(row.model().fit().aic(), 1))
                .number(lately, say("cure.observed"), row -> Numbers.whole(recentDeaths(row)))
                .number(
                        lately,
                        say("cure.modelled"),
                        row -> Numbers.whole(row.lately().modelled()))
                .words(
                        say("cure.fits.remarkHeader"),
                        row -> say("cure.fits.remark", row.used(), row.model().identified())));
    }

    private double recentDeaths(FitRow row) {
        Range years = row.candidate().deaths().lastYears(CureAnalysis.RECENT_YEARS);
        return draft.caseGroups()
                        .hides(
                                row.stage().name(),
                                CaseFilter.ALL.died(draft.excessDeaths()).deathYear(years::contains))
                ? Double.NaN
                : row.lately().observed();
    }

    private void methods() {
        CureSettings settings = cure.settings();
        draft.methods(say("cure.title"))
                .paragraph(Text.sentences(
                        say("cure.methods.mixture", !cure.stages().get(0).name().equals(Study.ALL)),
                        say("cure.methods.followUp", settings.timing(), settings.relative()),
                        say("cure.methods.cured", terms(settings.cured())),
                        say("cure.methods.mean", terms(settings.mean())),
                        say("cure.methods.shape", terms(settings.shape())),
                        settings.distribution() != null
                                ? say("cure.methods.named", Names.distribution(settings.distribution()))
                                : say("cure.methods.lowestAic"),
                        say("cure.methods.intervals", RefinementsText.of(cure.refinements(), settings.relative())),
                        cure.refinements().delayedEntry() ? say("cure.methods.delayedEntry") : Text.EMPTY));
        if (cure.wholeMonths()) {
            draft.notice(say("cure.wholeMonths"));
        }
        draft.limit(say("cure.limit.model"));
        draft.limit(settings.relative() ? say("cure.limit.relative") : say("cure.limit.causes"));
        if (withProgramme) {
            draft.limit(say("cure.limit.leadTime"));
        }
    }

    private static Text terms(List<CureTerm> terms) {
        return Text.list(terms.stream().map(CureChecks::termName).toList());
    }
}
