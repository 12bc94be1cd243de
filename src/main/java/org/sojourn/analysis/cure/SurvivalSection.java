package org.sojourn.analysis.cure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.analysis.cure.model.Cure;
import org.sojourn.analysis.cure.model.CureModel;
import org.sojourn.analysis.cure.model.CureSettings;
import org.sojourn.analysis.cure.model.CureTerm;
import org.sojourn.analysis.cure.model.CurveCheck;
import org.sojourn.analysis.cure.model.DeathCheck;
import org.sojourn.document.Axis;
import org.sojourn.document.Figure;
import org.sojourn.document.LineChart;
import org.sojourn.document.Table.Cell;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.programme.Phase;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.RefinementsText;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.report.old.Plots;
import org.sojourn.stats.Estimate;

/** Survival and cure. */
final class SurvivalSection {
    static final int LAST_YEARS = 3;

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
            return candidate.deaths().within(candidate.deaths().lastYears(LAST_YEARS));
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
                .forEach(failure -> part.caution(
                        "No cure model could be fitted" + Names.inStage(failure.stage()) + ". " + failure.reason()));
        if (cure.stages().isEmpty()) {
            return;
        }
        part.paragraph(
                cure.settings().relative()
                        ? "Survival here is relative to that of the general population, so no cause of death is needed. The model divides patients into the cured, who die no faster than others of their age, and the uncured, who carry an excess risk. Relative survival falls towards the cured share, and the time to cure is when it comes within one percentage point of it."
                        : "The model divides patients into the cured, who will never die of " + draft.disease()
                                + ", and the uncured, who will unless something else comes first. Survival falls towards the cured share, and the time to cure is when it comes within one percentage point of it.");
        cure.stages().forEach(section::cautions);
        section.fractions();
        section.curves();
        section.distributions();
        section.methods();
        CureChecks.write(draft, cure, withProgramme);
    }

    private String finding() {
        if (cure.stages().isEmpty()) {
            return "No cure model could be fitted to these data.";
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
        List<String> shares = new ArrayList<>();
        for (Cure.Stage stage : cure.stages()) {
            Optional<CureModel.Outlook> outlook = stage.fractions().stream()
                    .filter(fraction -> fraction.age() == age && fraction.phase() == phase)
                    .map(Cure.Fraction::outlook)
                    .findFirst();
            shares.add(outlook.filter(known -> known.identified()
                                    && known.cured().upper() - known.cured().lower() < UNINFORMATIVE_WIDTH)
                            .map(known -> Numbers.phrase(Numbers.inPercent(known.cured()), 0, "%"))
                            .orElse("beyond what the data can tell")
                    + Names.inStage(stage.name()));
        }
        String who = !withProgramme
                ? draft.people()
                : phase == Phase.N ? "uninvited " + draft.people() : "invited " + draft.people();
        return "Among " + who + " diagnosed at age " + age + " in "
                + cure.settings().profileYear()
                + (phase == Phase.N ? "" : " (" + Names.phase(phase).toLowerCase(Locale.ROOT) + ")")
                + ", the modelled share who are cured is " + Names.list(shares) + ".";
    }

    private void cautions(Cure.Stage stage) {
        if (!stage.model().identified()) {
            part.caution(
                    "The " + Names.distribution(stage.model().distribution()) + " cure model"
                            + Names.inStage(stage.name())
                            + " is not identified for some or all patients: the data cannot separate the cured from those who die late. Those estimates are not shown. Survival within the years observed, and so deaths in the short term, depend little on that split. Fewer terms or another distribution may help.");
        }
        for (int age : cure.settings().profileAges()) {
            if (stage.fractions().stream().noneMatch(fraction -> fraction.age() == age)) {
                draft.notice("No cure fraction is given for age " + age + Names.inStage(stage.name())
                        + ", because that age group has no patients.");
            }
        }
    }

    private void fractions() {
        List<FractionRow> rows = cure.stages().stream()
                .flatMap(stage -> stage.fractions().stream().map(fraction -> new FractionRow(stage.name(), fraction)))
                .toList();
        Tidy<FractionRow> table = draft.table(
                        "cure-fractions", "Cure fractions, mean survival of the uncured and time to cure", rows)
                .key("stage", FractionRow::stage)
                .key("age", row -> row.fraction().age())
                .key("phase", row -> withProgramme ? row.fraction().phase() : Study.ALL)
                .estimate("cured", row -> row.outlook().cured())
                .estimate("mean_survival", row -> row.outlook().meanSurvival())
                .number("time_to_cure", row -> row.outlook().timeToCure())
                .text("identified", row -> Boolean.toString(row.outlook().identified()));
        part.offerToBrief(table.view(
                        "The share who are cured",
                        "Per cent of " + (withProgramme ? "uninvited " : "") + "patients diagnosed in "
                                + cure.settings().profileYear() + ", with " + draft.level() + " intervals.")
                .where(row -> row.fraction().phase() == Phase.N)
                .label(
                        "Age at diagnosis",
                        row -> Integer.toString(row.fraction().age()))
                .across(row -> Names.stage(row.stage()), Names.ALL_CASES)
                .cell(
                        "Cured, %",
                        row -> Numbers.cell(
                                Numbers.inPercent(row.shown(row.outlook().cured())), 0))
                .dash("The data cannot tell."));
        TableView<FractionRow> view = table.view(
                        "Who is cured, and how long the others live",
                        "For patients diagnosed in " + cure.settings().profileYear() + ", with " + draft.level()
                                + " intervals. A time to cure beyond the longest follow-up rests on the model’s shape alone.")
                .groups(row -> Names.stage(row.stage()), Names.ALL_CASES)
                .label("Age", row -> Integer.toString(row.fraction().age()));
        if (withProgramme) {
            view.label(
                    "Place in the programme", row -> Names.phase(row.fraction().phase()));
        }
        part.table(view.cell(
                        "Cured, %",
                        row -> Numbers.cell(
                                Numbers.inPercent(row.shown(row.outlook().cured())), 0))
                .cell(
                        "Mean survival of the uncured, years",
                        row -> Numbers.cell(row.shown(row.outlook().meanSurvival()), 1))
                .number(
                        "Time to cure, years",
                        row -> Numbers.whole(
                                row.shown(Estimate.withoutInterval(row.outlook().timeToCure()))
                                        .value()))
                .dash("Not identified."));
    }

    private void curves() {
        List<String> ends = new ArrayList<>();
        List<LineChart.Panel> panels = Plots.panels(cure.stages(), stage -> Names.stage(stage.name()), stage -> {
            CurveCheck.Comparison all =
                    stage.curves().inStepsOf(draft.disclosure().minimum()).allAges();
            CurveCheck.Moment last = all.moments().stream()
                    .filter(moment -> !Double.isNaN(moment.observed()))
                    .reduce(all.moments().get(0), (earlier, later) -> later);
            ends.add("After " + Numbers.whole(last.years()) + " years, survival" + Names.inStage(stage.name()) + " is "
                    + Numbers.percent(last.observed(), 0) + " observed and " + Numbers.percent(last.modelled(), 0)
                    + " modelled.");
            return CureChecks.curves(all, stage.model().identified());
        });
        part.add(new Figure(
                "survival-curves",
                "Survival, observed and modelled",
                (cure.settings().relative()
                                ? "Survival relative to the general population’s"
                                : "The share who have not died of " + draft.disease())
                        + ", at all ages. The model should follow the observed curve; the further its end lies above the cured level, the more that level is an extrapolation.",
                String.join(" ", ends),
                new LineChart(
                        Plots.SINCE_DIAGNOSIS, new Axis("Survival", Axis.Scale.PERCENT), true, panels, List.of())));
    }

    private void distributions() {
        List<FitRow> rows = cure.stages().stream()
                .flatMap(stage -> stage.candidates().stream().map(candidate -> new FitRow(stage, candidate)))
                .toList();
        String lately =
                (cure.settings().relative() ? "All deaths" : "Deaths") + " in the last " + LAST_YEARS + " years";
        part.table(draft.table("cure-fits", "The cure model’s distributions compared", rows)
                .key("stage", row -> row.stage().name())
                .key("distribution", row -> Names.key(row.model().distribution()))
                .number("parameters", row -> row.model().fit().size())
                .number("log_likelihood", row -> row.model().fit().logLikelihood())
                .number("aic", row -> row.model().fit().aic())
                .text("identified", row -> Boolean.toString(row.model().identified()))
                .text("used", row -> Boolean.toString(row.used()))
                .count("recent_deaths", this::recentDeaths)
                .number("recent_deaths_modelled", row -> row.lately().modelled())
                .view(
                        "Distributions for the survival of the uncured",
                        "The lower the information criterion (AIC), the better the fit; a difference below 2 means little. For projection, the match to the latest deaths matters most.")
                .groups(row -> Names.stage(row.stage().name()), Names.ALL_CASES)
                .dash("Hidden to protect individuals.")
                .label(
                        "Distribution",
                        row -> Names.capital(Names.distribution(row.model().distribution())))
                .number("Parameters", row -> Numbers.whole(row.model().fit().size()))
                .number("AIC", row -> Numbers.fixed(row.model().fit().aic(), 1))
                .cell(lately, "Observed", row -> Cell.of(Numbers.whole(recentDeaths(row))))
                .cell(
                        lately,
                        "Modelled",
                        row -> Cell.of(Numbers.whole(row.lately().modelled())))
                .words(
                        "Remark",
                        row -> Names.capital(
                                Stream.of(row.used() ? "used" : "", row.model().identified() ? "" : "not identified")
                                        .filter(remark -> !remark.isEmpty())
                                        .collect(Collectors.joining("; ")))));
    }

    private double recentDeaths(FitRow row) {
        Range years = row.candidate().deaths().lastYears(LAST_YEARS);
        return draft.caseGroups()
                        .hides(
                                row.stage().name(),
                                kind -> kind.died(draft.excessDeaths()) && years.contains(kind.deathYear()))
                ? Double.NaN
                : row.lately().observed();
    }

    private void methods() {
        CureSettings settings = cure.settings();
        String chosen = settings.distribution() != null
                ? "The " + Names.distribution(settings.distribution()) + " distribution was named in the configuration."
                : "Each stage uses the identified distribution with the lowest AIC.";
        draft.methods("Survival and cure")
                .paragraph("Survival is a mixture, S(t) = P + (1 − P) Su(t), fitted"
                        + (cure.stages().get(0).name().equals(Study.ALL) ? "" : " to each stage group")
                        + " by maximum likelihood from several starts (Seppänen, Heinävaara and Hakulinen, Statistics in Medicine 2008). "
                        + (settings.timing() == CureSettings.Timing.EXACT
                                ? "Follow-up counts exactly"
                                : "Follow-up counts in completed months")
                        + (settings.relative()
                                ? ", every death counts, and the life table’s hazard is added to the model’s. The observed curve is Kaplan–Meier’s over the expected survival of those at risk. "
                                : ", and deaths from other causes censor it. The observed curve is Kaplan–Meier’s. ")
                        + "The log odds of cure P " + terms(settings.cured(), "are", "depend")
                        + ". The log mean survival of the uncured " + terms(settings.mean(), "is", "depends")
                        + ". The log shape " + terms(settings.shape(), "is", "depends") + ". " + chosen
                        + " Intervals are Wald intervals on the logit and log scales."
                        + RefinementsText.of(cure.refinements(), settings.relative())
                        + (cure.refinements().delayedEntry()
                                ? " Each patient’s likelihood is divided by S at entry."
                                : ""));
        if (cure.wholeMonths()) {
            draft.notice(
                    "Follow-up is in whole months, some of them zero, so the cure model takes it as completed months although exact timing was asked for.");
        }
        draft.limit(
                "Cure is a property of the model, not of any patient. Where survival is still falling at the end of follow-up, the cured share is an extrapolation and depends on the distribution chosen.");
        draft.limit(
                settings.relative()
                        ? "Without " + draft.disease()
                                + ", patients are taken to die as the general population does. If they are healthier than it, cure is overstated; if frailer, understated."
                        : "The recorded causes of death are taken as right.");
        if (withProgramme) {
            draft.limit(
                    "Screening finds cancers earlier, and finds slow ones more readily. Longer survival after an invitation therefore does not by itself mean that lives were lengthened.");
        }
    }

    private static String terms(List<CureTerm> terms, String is, String depends) {
        return terms.isEmpty()
                ? is + " the same for all"
                : depends + " on "
                        + Names.list(terms.stream().map(CureChecks::termName).toList());
    }
}
