package org.sojourn.input;

import java.util.EnumMap;
import java.util.Map;
import org.sojourn.config.Configuration;
import org.sojourn.config.DataKind;
import org.sojourn.registry.Registry;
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
        Findings findings = new Findings();
        Map<DataKind, DataFile> files = new EnumMap<>(DataKind.class);
        try {
            configuration.data().forEach((kind, source) -> files.put(kind, new DataFile(source, findings)));
            Study study = configuration.study();
            Registry registry = study == null || !files.containsKey(DataKind.CASES)
                    ? null
                    : RegistryReader.read(configuration, study, files);
            if (findings.hasProblems()) {
                throw findings.refusal();
            }
            return new Dataset(
                    registry,
                    null,
                    null,
                    files.values().stream().map(DataFile::summary).toList(),
                    findings.notices());
        } finally {
            files.values().forEach(DataFile::close);
        }
    }
}
