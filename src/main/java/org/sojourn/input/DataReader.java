package org.sojourn.input;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Analyses;
import org.sojourn.config.Configuration;
import org.sojourn.config.DataKind;
import org.sojourn.config.InvalidInputException;
import org.sojourn.naturalhistory.NaturalHistorySettings;
import org.sojourn.registry.AreaMortality;
import org.sojourn.registry.DeathRecords;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Rounds;
import org.sojourn.registry.Study;

/** Reads every data file that a configuration names, and checks them against each other. */
public final class DataReader {
    private DataReader() {}

    /**
     * Reads the data.
     *
     * @throws InvalidInputException with every problem found
     */
    public static Dataset read(Configuration configuration) {
        Reading reading = inspect(configuration);
        if (!reading.problems().isEmpty()) {
            throw new InvalidInputException(reading.problems());
        }
        return reading.dataset();
    }

    /** Reads the data, and gives their problems instead of throwing them. */
    public static Reading inspect(Configuration configuration) {
        Findings findings = new Findings();
        Map<DataKind, DataFile> files = new EnumMap<>(DataKind.class);
        try {
            configuration.data().forEach((kind, source) -> files.put(kind, new DataFile(source, findings)));
            Study study = configuration.study();
            Registry registry = study == null || !files.containsKey(DataKind.CASES)
                    ? null
                    : RegistryReader.read(configuration, study, files);
            Analyses asked = configuration.analyses();
            DeathRecords deaths = readFor(asked.preventedFraction(), files.get(DataKind.DEATHS), DeathReader::read);
            AreaMortality mortality =
                    readFor(asked.mortalityChange(), files.get(DataKind.MORTALITY), AreaMortalityReader::read);
            NaturalHistorySettings history = asked.naturalHistory();
            Rounds rounds = readFor(
                    history != null && history.given() == null ? history : null,
                    files.get(DataKind.ROUNDS),
                    RoundsReader::read);
            Dataset dataset = new Dataset(
                    registry,
                    rounds,
                    deaths,
                    mortality,
                    files.values().stream().map(DataFile::summary).toList(),
                    findings.notices());
            Map<DataKind, List<String>> understanding = new EnumMap<>(DataKind.class);
            files.forEach((kind, file) -> understanding.put(kind, file.understanding()));
            return new Reading(dataset, understanding, findings.problems());
        } finally {
            files.values().forEach(DataFile::close);
        }
    }

    /** Reads a file that serves one analysis, if that is asked for. */
    private static <S, T> @Nullable T readFor(
            @Nullable S settings, @Nullable DataFile file, BiFunction<DataFile, S, T> reader) {
        if (file == null) {
            return null;
        }
        if (settings != null) {
            return reader.apply(file, settings);
        }
        while (file.next()) {
            file.leaveOut("No analysis uses this file");
        }
        file.notice("No analysis in the configuration uses " + file.source().file() + ".");
        return null;
    }
}
