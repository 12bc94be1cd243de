package org.sojourn.starter;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.mortalitychange.AreaMortalityReader;
import org.sojourn.analysis.naturalhistory.RoundsReader;
import org.sojourn.analysis.observedeffect.ComparisonReader;
import org.sojourn.analysis.performance.screening.ScreeningReader;
import org.sojourn.analysis.prevention.DeathReader;
import org.sojourn.config.DataKind;
import org.sojourn.config.Yaml;
import org.sojourn.registry.Range;
import org.sojourn.starter.ColumnSurvey.Shape;
import org.sojourn.text.Text;

/** Writes a section for each analysis that the data allow. */
final class AnalysesDraft {
    private static final int DEFAULT_AGE_DEGREE = 4;
    private static final int LONGEST_PROJECTION = 25;
    private static final int LONG_FOLLOW_UP = 10;
    private static final int MOST_LEVELS_OF_TERM = 10;

    private final KeyDraft root;
    private final Map<DataKind, EntryDraft> entries;

    AnalysesDraft(KeyDraft root, Map<DataKind, EntryDraft> entries) {
        this.root = root;
        this.entries = entries;
    }

    void write() {
        EntryDraft cases = entries.get(DataKind.CASES);
        if (cases != null) {
            StudyDraft study = new StudyDraft(root.at("study"), cases, entries.get(DataKind.POPULATION));
            study.write();
            writeProgramme();
            writeObservedEffect(cases);
            boolean survival = writeSurvival(cases);
            if (!survival && !entries.containsKey(DataKind.POPULATION)) {
                root.at("data").at("population").ask(say("starter.askPopulation"));
            }
            if (root.at("data").has("population")) {
                writeIncidence(cases, study.ageBands());
            }
            if (root.has("cure") && root.has("projection")) {
                root.at("mortality").at("survivalTrend").set("damped", say("starter.survivalTrend"));
            }
        }
        if (entries.containsKey(ScreeningReader.SCREENING)) {
            new PerformanceDraft(root.at("performance"), entries.get(ScreeningReader.SCREENING)).write();
        }
        if (entries.containsKey(ComparisonReader.FILE)) {
            root.at("observedEffect").explain(say("starter.observedEffect"));
        }
        if (entries.containsKey(RoundsReader.FILE)) {
            writeNaturalHistory(entries.get(RoundsReader.FILE));
        }
        if (entries.containsKey(DeathReader.FILE)) {
            root.at("preventedFraction").at("screeningAges").ask(say("starter.askScreeningAges"));
        }
        if (entries.containsKey(AreaMortalityReader.FILE)) {
            root.at("mortalityChange").explain(say("starter.mortalityChange"));
        }
    }

    private void writeProgramme() {
        EntryDraft invitations = entries.get(DataKind.INVITATIONS);
        if (invitations != null) {
            Range ages = new AgeSpread(invitations).span();
            root.at("programme")
                    .at("ages")
                    .ask(say("starter.askInvitedAges"), ages == null ? Text.EMPTY : say("starter.invitedAges", ages));
            root.at("programme").at("interval").ask(say("starter.askInterval"));
        }
    }

    private void writeObservedEffect(EntryDraft cases) {
        Range invited = yearsOf(DataKind.INVITATIONS);
        boolean startsBeforeScreening = invited != null
                && Stream.of(DataKind.CASES, DataKind.POPULATION).allMatch(kind -> {
                    Range years = yearsOf(kind);
                    return years != null && years.from() < invited.from() && years.to() > invited.from();
                });
        if (cases.followUp() == EntryDraft.FollowUp.CAUSES
                && startsBeforeScreening
                && !entries.containsKey(ComparisonReader.FILE)) {
            root.at("observedEffect").explain(say("starter.observedEffect"));
        }
    }

    private @Nullable Range yearsOf(DataKind kind) {
        EntryDraft entry = entries.get(kind);
        return entry == null ? null : entry.years();
    }

    private void writeIncidence(EntryDraft cases, long ageBands) {
        root.at("incidence").explain(say("starter.incidence"));
        if (ageBands > 0 && ageBands <= DEFAULT_AGE_DEGREE) {
            root.at("incidence").at("ageDegree").set(ageBands - 1, say("starter.ageDegree", ageBands));
        }
        EntryDraft population = entries.get(DataKind.POPULATION);
        Range observed = cases.years();
        Range forecast = population == null ? null : population.years();
        if (observed != null && forecast != null && forecast.overlaps(observed) && forecast.to() > observed.to()) {
            root.at("projection").explain(say("starter.projection", forecast.to()));
            if (entries.containsKey(DataKind.INVITATIONS)) {
                root.at("projection").explain(say("starter.scenarios"));
                if (root.at("study").has("stages")) {
                    root.at("projection").at("differences").set("stages");
                }
            }
            root.at("projection").at("targetYear").set(Math.min(forecast.to(), observed.to() + LONGEST_PROJECTION));
            root.at("projection").at("trend").set("adaptive", say("starter.trend"));
        }
    }

    /** Says whether any analysis of survival is possible. */
    private boolean writeSurvival(EntryDraft cases) {
        boolean causes = cases.followUp() == EntryDraft.FollowUp.CAUSES;
        if (cases.followUp() == EntryDraft.FollowUp.NONE) {
            return false;
        }
        if (!causes && !entries.containsKey(DataKind.LIFE_TABLE)) {
            if (entries.containsKey(DataKind.POPULATION)) {
                root.at("data").explain(say("starter.withLifeTable"));
                return false;
            }
            root.at("data").at("lifeTable").ask(say("starter.askLifeTable"));
        }
        boolean lifeTable = root.at("data").has("lifeTable");
        double longest = CasesDraft.longestFollowUp(cases).orElse(LONG_FOLLOW_UP);
        boolean isLong = longest >= LONG_FOLLOW_UP;
        if (lifeTable) {
            root.at("netSurvival").explain(say("starter.netSurvival"));
            if (!isLong) {
                root.at("netSurvival").at("years").set(yearsWithin(longest), say("starter.netSurvivalYears"));
            }
        }
        // Beside a projection, a cure model projects deaths, for which a life table is needed.
        if (isLong && (lifeTable || !entries.containsKey(DataKind.POPULATION))) {
            root.at("cure").explain(say("starter.cure"));
            if (!causes) {
                root.at("cure").at("survival").set("relative", say("starter.relativeSurvival"));
            }
        }
        if (causes && lifeTable) {
            root.at("otherCause").explain(say("starter.otherCause"));
        }
        writePrognosis(cases, causes, lifeTable);
        if (!isLong) {
            root.at("prognosis").explain(say("starter.noCure", LONG_FOLLOW_UP));
            root.at("prognosis").at("horizons").set(yearsWithin(longest), say("starter.horizons"));
        }
        return true;
    }

    private static String yearsWithin(double followUp) {
        return followUp >= 5 ? "[1, 5]" : followUp >= 3 ? "[1, 3]" : "[1]";
    }

    private void writePrognosis(EntryDraft cases, boolean causes, boolean lifeTable) {
        KeyDraft prognosis = root.at("prognosis");
        prognosis.explain(say("starter.prognosis"));
        prognosis
                .at("methods")
                .set(causes ? lifeTable ? "[cox, excess]" : "[cox]" : "[excess]", say("starter.methods"));
        List<String> terms = new ArrayList<>();
        if (root.at("study").has("stages") && !root.at("study").at("stages").isQuestion()) {
            terms.add("stage");
        }
        terms.add(root.at("study").has("ageGroups") ? "age_group" : "age");
        for (ColumnSurvey stratum : cases.strata()) {
            if (!(cases.has("where") && cases.at("where").has(stratum.name()))
                    && stratum.levels().size() <= MOST_LEVELS_OF_TERM) {
                terms.add(stratum.name());
                prognosis
                        .at("levels")
                        .at(stratum.name())
                        .set(Yaml.list(stratum.levels()), say("starter.levels"), stratum.foundLabels());
            }
        }
        List<String> others = cases.outline().unnamed().stream()
                .filter(column -> !terms.contains(column.name()) && !column.mostly(Shape.DATE))
                .map(ColumnSurvey::quotedName)
                .toList();
        prognosis.at("models").at("main").set(Yaml.list(terms), say("starter.terms"), KeyDraft.found(others));
    }

    private void writeNaturalHistory(EntryDraft rounds) {
        KeyDraft section = root.at("naturalHistory");
        section.explain(say("starter.naturalHistory"));
        ColumnSurvey districts = rounds.table().column("district");
        for (String district : districts == null ? List.<String>of() : districts.levels()) {
            section.at("districts").at(district).at("interval").ask(say("starter.askDistrictInterval"));
            section.at("districts").at(district).at("ageAtFirstScreen").ask(say("starter.askFirstScreenAge"));
        }
    }
}
