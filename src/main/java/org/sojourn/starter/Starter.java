package org.sojourn.starter;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.sojourn.config.OpenQuestions;
import org.sojourn.config.Yaml;
import org.sojourn.text.Text;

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
        root.explain(say("starter.drafted"));
        root.explain(say("starter.replaceMarks", OpenQuestions.MARK));
        root.explain(say("starter.thenCheck"));
        root.at("version").set(1);
        KeyDraft title = root.at("report").at("title");
        DataDraft data = new DataDraft(root.at("data"), UserFiles.read(files, folder));
        new AnalysesDraft(root, data.write()).write();
        Text words = root.has("performance") ? say("starter.screeningTitle") : say("starter.title");
        title.set(Yaml.text(words.toString()), say("starter.ownTitle"));
        return new Starter(root.text(), data.findings(), root.questions());
    }
}
