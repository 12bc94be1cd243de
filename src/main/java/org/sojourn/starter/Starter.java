package org.sojourn.starter;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.sojourn.config.OpenQuestions;

/**
 * A configuration drafted from a user's own files.
 *
 * @param findings a line for each file, saying what it was taken as
 * @param questions how many the text leaves open
 */
public record Starter(String text, List<String> findings, int questions) {
    /**
     * Reads the files and writes nothing.
     *
     * @param folder where the configuration will be, which need not exist yet
     * @throws InvalidInputException naming every file that cannot be read
     */
    public static Starter from(List<Path> files, Path folder) throws IOException {
        KeyDraft root = new KeyDraft();
        root.explain("Drafted by \"sojourn init\" from your files. Paths are relative to this file.");
        root.explain("Replace each " + OpenQuestions.MARK
                + " with the answer to the question above it, and check each line marked as inferred.");
        root.explain("Then \"sojourn check\" shows how the files are read. Delete any analysis that you do not want.");
        root.at("version").set(1, "");
        root.at("report")
                .at("title")
                .set(
                        "Cancer registry report",
                        "Give it your own title. You may add organisation, and disease as in \"breast cancer\".");
        DataDraft data = new DataDraft(root.at("data"), UserFiles.read(files, folder));
        new AnalysesDraft(root, data.write()).write();
        return new Starter(root.text(), data.findings(), root.questions());
    }
}
