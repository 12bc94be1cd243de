package org.sojourn.input;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Configuration;
import org.sojourn.config.DataKind;
import org.sojourn.input.cases.CaseReader;
import org.sojourn.input.cases.DiagnosisColumns;
import org.sojourn.input.cases.FollowUpPlausibility;
import org.sojourn.input.cases.SexColumn;
import org.sojourn.input.lifetable.LifeTableReader;
import org.sojourn.input.population.Areas;
import org.sojourn.input.population.Denominators;
import org.sojourn.input.population.PopulationPlausibility;
import org.sojourn.input.population.PopulationRows;
import org.sojourn.input.population.SexMatch;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.study.StudyYears;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Population;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;

/** Joins cases, population, invitations and life table into a registry. */
final class RegistryReader {
    private RegistryReader() {}

    /** Gives null, or a registry not to be used, where a problem has been recorded. */
    static @Nullable Registry read(Configuration configuration, Study study, Map<DataKind, DataFile> files) {
        DataFile caseFile = requireNonNull(files.get(DataKind.CASES));
        DataFile populationFile = files.get(DataKind.POPULATION);
        DataFile invitationFile = files.get(DataKind.INVITATIONS);
        DataFile lifeTableFile = files.get(DataKind.LIFE_TABLE);

        boolean singleAges = invitationFile != null;

        StudyYears years = StudyYears.of(configuration, study);
        SexMatch sexes = populationFile == null ? null : new SexMatch(caseFile, populationFile);
        PopulationRows people = populationFile == null
                ? null
                : people(
                        populationFile,
                        () -> PopulationRows.read(populationFile, study, years, singleAges, requireNonNull(sexes)),
                        study);
        Areas areas = Areas.of(caseFile, populationFile, people, invitationFile);
        if (people != null && people.isSound()) {
            people.checkUse(areas, configuration.demands().regionsModelled());
        }

        Invitations invitations =
                invitationFile == null ? null : new InvitationReader(invitationFile, areas).read(study, configuration);
        LifeTableReader lifeTable = lifeTableFile == null ? null : new LifeTableReader(lifeTableFile);
        LifeTable rates = lifeTable == null ? null : lifeTable.read(study);

        Denominators denominators =
                people != null && people.isSound() ? new Denominators(people, areas, study, years) : null;
        DiagnosisColumns diagnosis = new DiagnosisColumns(
                caseFile, study, years, singleAges, configuration.report().present());
        SexColumn sex = new SexColumn(
                caseFile, rates != null && rates.isBySex(), lifeTable == null ? null : lifeTable.onlySex(), sexes);
        CaseReader.Found cases =
                new CaseReader(caseFile, configuration, study, diagnosis, areas, sex, rates).read(denominators);
        if (!caseFile.isSound()) {
            return null;
        }
        if (rates != null) {
            FollowUpPlausibility.compareDeaths(caseFile, cases.within(), rates);
        }
        Population population = denominators == null ? null : denominators.population(caseFile);
        return new Registry(
                study, areas.names(), cases.within(), population, invitations, rates, cases.earlier(), cases.deaths());
    }

    /** A large file is searched for totals only once its areas are seen to add up. */
    private static PopulationRows people(DataFile file, Supplier<PopulationRows> reading, Study study) {
        PopulationRows people = reading.get();
        if (people.isSound()
                && !PopulationPlausibility.totalsAmongAreas(people, study).isEmpty()) {
            file.rewindWithoutTotals();
            people = reading.get();
            if (people.isSound()) {
                PopulationPlausibility.refuseTotals(file, PopulationPlausibility.totalsAmongAreas(people, study));
            }
        }
        return people;
    }
}
