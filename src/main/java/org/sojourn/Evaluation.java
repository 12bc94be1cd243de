package org.sojourn;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.document.Block;
import org.sojourn.document.Document;
import org.sojourn.render.Renderer;
import org.sojourn.report.Report;

/** The results of one configuration, ready to write. */
public final class Evaluation {
    private final Document document;
    private final List<String> failures;

    Evaluation(Document document, List<String> failures) {
        this.document = document;
        this.failures = failures;
    }

    /** The sentences of the report's key findings. */
    public List<String> keyFindings() {
        return document.sections().stream()
                .filter(section -> section.id().equals(Report.KEY_FINDINGS))
                .flatMap(section -> section.blocks().stream())
                .flatMap(Evaluation::sentences)
                .toList();
    }

    private static Stream<String> sentences(Block block) {
        if (block instanceof Block.Finding finding) {
            return Stream.of(finding.text());
        }
        if (block instanceof Block.Paragraph paragraph) {
            return Stream.of(paragraph.text());
        }
        return block instanceof Block.Bullets bullets ? bullets.items().stream() : Stream.empty();
    }

    /** Everything that was left out, assumed or found doubtful in this run. */
    public List<String> notices() {
        return document.notices();
    }

    /** Why each model that could not be fitted was not; empty when all were. */
    public List<String> failures() {
        return failures;
    }

    /**
     * Writes the reports and tables into a folder, which is made if need be.
     *
     * @return the files written
     */
    public List<Path> write(Path folder) throws IOException {
        return Renderer.write(document, folder);
    }
}
