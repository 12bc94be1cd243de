package org.sojourn.starter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sojourn.analysis.mortalitychange.AreaMortalityReader;
import org.sojourn.analysis.naturalhistory.RoundsReader;
import org.sojourn.analysis.prevention.DeathReader;
import org.sojourn.config.DataKind;
import org.sojourn.config.Yaml;
import org.sojourn.registry.Range;
import org.sojourn.starter.ColumnSurvey.Shape;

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
            boolean survival = writeSurvival(cases);
            if (!survival && !entries.containsKey(DataKind.POPULATION)) {
                root.at("data")
                        .at("population")
                        .ask(
                                "Which file holds the population? None was recognised, and these cases allow no analysis without one.");
            }
            if (root.at("data").has("population")) {
                writeIncidence(cases, study.ageBands());
            }
        }
        if (entries.containsKey(RoundsReader.FILE)) {
            writeNaturalHistory(entries.get(RoundsReader.FILE));
        }
        if (entries.containsKey(DeathReader.FILE)) {
            root.at("preventedFraction")
                    .at("screeningAges")
                    .ask("Which ages would be screened? Answer as in [50-69, 40-69].");
        }
        if (entries.containsKey(AreaMortalityReader.FILE)) {
            root.at("mortalityChange").explain("The change in each area from the first year on file to the last.");
        }
    }

    private void writeProgramme() {
        EntryDraft invitations = entries.get(DataKind.INVITATIONS);
        if (invitations != null) {
            Range ages = new AgeSpread(invitations).span();
            root.at("programme")
                    .at("ages")
                    .ask("Which ages does the policy in force invite? Answer as in 50-69."
                            + (ages == null ? "" : " The invitations have " + ages + "."));
            root.at("programme").at("interval").ask("How many years lie between two invitations? Answer as in 2.");
        }
    }

    private void writeIncidence(EntryDraft cases, long ageBands) {
        root.at("incidence").explain("Cases and a population give incidence by age and year.");
        if (ageBands > 0 && ageBands <= DEFAULT_AGE_DEGREE) {
            root.at("incidence")
                    .at("ageDegree")
                    .set(ageBands - 1, "The highest power of age that " + ageBands + " age bands allow.");
        }
        EntryDraft population = entries.get(DataKind.POPULATION);
        Range observed = cases.years();
        Range forecast = population == null ? null : population.years();
        if (observed != null && forecast != null && forecast.overlaps(observed) && forecast.to() > observed.to()) {
            root.at("projection")
                    .explain("The population runs past the cases, to " + forecast.to() + ", so they can be projected.");
            if (entries.containsKey(DataKind.INVITATIONS)) {
                root.at("projection")
                        .explain(
                                "To compare policies, add such as scenarios: [{name: Current, ages: 50-59}, {name: Extended, ages: 50-69}].");
            }
            root.at("projection").at("targetYear").set(Math.min(forecast.to(), observed.to() + LONGEST_PROJECTION), "");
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
                root.at("data").explain("With a life table, the cases' follow-up would also give relative survival.");
                return false;
            }
            root.at("data")
                    .at("lifeTable")
                    .ask("Which file holds the life table? Without causes of death, survival needs one.");
        }
        boolean lifeTable = root.at("data").has("lifeTable");
        double longest = CasesDraft.longestFollowUp(cases).orElse(LONG_FOLLOW_UP);
        boolean isLong = longest >= LONG_FOLLOW_UP;
        // Beside a projection, a cure model projects deaths, for which a life table is needed.
        if (isLong && (lifeTable || !entries.containsKey(DataKind.POPULATION))) {
            root.at("cure")
                    .explain(
                            "The cases have follow-up, so the share cured can be estimated. It needs follow-up long enough for survival to level off.");
            if (!causes) {
                root.at("cure").at("survival").set("relative", "The cases give no cause of death.");
            }
        }
        if (causes && lifeTable) {
            root.at("otherCause").explain("Compares deaths from other causes with the life table.");
        }
        writePrognosis(cases, causes, lifeTable);
        if (!isLong) {
            root.at("prognosis")
                    .explain("No cure model is asked for, since follow-up of under " + LONG_FOLLOW_UP
                            + " years seldom shows who is cured.");
            root.at("prognosis")
                    .at("horizons")
                    .set(
                            longest >= 5 ? "[1, 5]" : longest >= 3 ? "[1, 3]" : "[1]",
                            "Years after diagnosis at which deaths are predicted, within the follow-up.");
        }
        return true;
    }

    private void writePrognosis(EntryDraft cases, boolean causes, boolean lifeTable) {
        KeyDraft prognosis = root.at("prognosis");
        prognosis.explain("Hazard ratios.");
        prognosis
                .at("methods")
                .set(
                        causes ? lifeTable ? "[cox, excess]" : "[cox]" : "[excess]",
                        "cox needs causes of death, and excess a life table.");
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
                        .set(
                                Yaml.list(stratum.levels()),
                                "The first is the reference." + (stratum.hasLabels() ? stratum.found() : ""));
            }
        }
        List<String> others = cases.outline().unnamed().stream()
                .filter(column -> !terms.contains(column.name()) && !column.mostly(Shape.DATE))
                .map(ColumnSurvey::quotedName)
                .toList();
        prognosis
                .at("models")
                .at("main")
                .set(
                        Yaml.list(terms),
                        "Any column that was known at diagnosis may be added; list a category's values under levels."
                                + KeyDraft.found(others));
    }

    private void writeNaturalHistory(EntryDraft rounds) {
        KeyDraft section = root.at("naturalHistory");
        section.explain("Rounds of screening give the sojourn time and sensitivity.");
        ColumnSurvey districts = rounds.table().column("district");
        for (String district : districts == null ? List.<String>of() : districts.levels()) {
            section.at("districts")
                    .at(district)
                    .at("interval")
                    .ask("How many years lie between this district's screens?");
            section.at("districts")
                    .at(district)
                    .at("ageAtFirstScreen")
                    .ask("What was the mean age at its first screen?");
        }
    }
}
