package org.sojourn.input;

import static org.sojourn.text.Message.say;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.config.Configuration;
import org.sojourn.config.DataKind;
import org.sojourn.config.InvalidInputException;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.source.InputLog;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.text.Text;

/** Reads every data file that a configuration names, and checks them against each other. */
public final class DataReader {
    private static final Text UNUSED = say("input.unusedRow");

    private DataReader() {}

    /**
     * Reads the data.
     *
     * @throws InvalidInputException with every problem found
     */
    public static Dataset read(Configuration configuration, List<OwnFile<?>> readers) {
        Reading reading = inspect(configuration, readers);
        if (!reading.problems().isEmpty()) {
            throw new InvalidInputException(reading.problems());
        }
        return reading.dataset();
    }

    /** Reads the data, and gives their problems instead of throwing them. */
    public static Reading inspect(Configuration configuration, List<OwnFile<?>> readers) {
        InputLog findings = new InputLog();
        Map<DataKind, DataFile> files = new LinkedHashMap<>();
        try {
            configuration.data().forEach((kind, source) -> files.put(kind, new DataFile(source, findings)));
            Study study = configuration.study();
            Registry registry = study == null || !files.containsKey(DataKind.CASES)
                    ? null
                    : RegistryReader.read(configuration, study, files);
            Map<DataKind, OwnFile.Contents> own = new LinkedHashMap<>();
            files.forEach((kind, file) -> {
                if (!DataKind.OF_A_REGISTRY.contains(kind)
                        && readers.stream().noneMatch(reader -> reader.companion() == kind)) {
                    readers.stream()
                            .filter(reader -> reader.kind() == kind)
                            .findFirst()
                            .ifPresentOrElse(reader -> own.put(kind, reader.read(files)), () -> skip(file));
                }
            });
            Dataset dataset = new Dataset(
                    registry,
                    own,
                    files.values().stream().map(DataFile::summary).toList(),
                    findings.notices());
            Map<DataKind, List<Text>> understanding = new LinkedHashMap<>();
            files.forEach((kind, file) -> understanding.put(kind, file.readAs()));
            return new Reading(dataset, understanding, findings.problems());
        } finally {
            files.values().forEach(DataFile::close);
        }
    }

    private static void skip(DataFile file) {
        while (file.next()) {
            file.leaveOut(UNUSED);
        }
        file.notice(say("input.unusedFile", file.source().file()));
    }
}
