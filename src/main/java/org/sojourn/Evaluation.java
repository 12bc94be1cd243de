package org.sojourn;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.Block;
import org.sojourn.document.Document;
import org.sojourn.render.IndexEntry;
import org.sojourn.render.Renderer;
import org.sojourn.render.TemplateException;
import org.sojourn.report.Chapter;

/** The results of one configuration, ready to write. */
public final class Evaluation {
    private final Document document;
    private final List<String> failures;
    private final List<String> advice;
    private final Set<String> adviceOnFiles = new ConcurrentSkipListSet<>();
    private final @Nullable Path previous;

    Evaluation(Document document, List<String> failures, List<String> advice, @Nullable Path previous) {
        this.previous = previous;
        this.advice = advice;
        this.document = document;
        this.failures = failures;
    }

    /** The sentences of the report's key findings. */
    public List<String> keyFindings() {
        return document.sections().stream()
                .filter(section -> section.id().equals(Chapter.KEY_FINDINGS.id()))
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

    /** The tidy tables, in the report's order. Nothing need be written first. */
    public List<ResultTable> tables() {
        return document.tables().stream().map(ResultTable::new).toList();
    }

    /**
     * The tidy table of a name, such as {@code relative-risks}.
     *
     * @throws IllegalArgumentException if this run made none, as when its analysis was not asked for or not fitted
     */
    public ResultTable table(String name) {
        return tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("This run has no table " + name + ", only "
                        + tables().stream().map(ResultTable::name).toList()));
    }

    /** Everything that was left out, assumed or found doubtful in this run. */
    public List<String> notices() {
        return document.notices();
    }

    /**
     * What the analyst should know before publishing, such as that small counts are shown. It is in no document. After
     * {@link #write}, it also names any PDF that could not be marked as accessible.
     */
    public List<String> advice() {
        return Stream.concat(advice.stream(), adviceOnFiles.stream()).toList();
    }

    /** Why each model that could not be fitted was not; empty when all were. */
    public List<String> failures() {
        return failures;
    }

    /**
     * Writes the reports and tables into a folder, which is made if need be.
     *
     * @return the files written
     * @throws BadInputException if a replacement template is wrong
     */
    public List<Path> write(Path folder) throws IOException {
        Path results = folder.resolve("results.json");
        if (previous != null
                && !failures.isEmpty()
                && Files.exists(results)
                && Files.exists(previous)
                && Files.isSameFile(previous, results)) {
            throw new IOException(
                    say("evaluation.keepsPrevious", results, failures.get(0)).toString());
        }
        try {
            return Renderer.write(document, folder, note -> adviceOnFiles.add(note.toString()));
        } catch (TemplateException wrong) {
            throw refusal(wrong);
        }
    }

    /**
     * Writes index.html into a folder, linking the reports that have been written within it.
     *
     * @param reports by the name of their subfolder, in the order to list them
     */
    public static Path writeIndex(Path folder, Map<String, Evaluation> reports) throws IOException {
        try {
            return Renderer.writeIndex(
                    folder,
                    reports.entrySet().stream()
                            .map(report -> new IndexEntry(report.getKey(), report.getValue().document))
                            .toList());
        } catch (TemplateException wrong) {
            throw refusal(wrong);
        }
    }

    private static BadInputException refusal(TemplateException wrong) {
        return new BadInputException(List.of(String.valueOf(wrong.getMessage())), wrong);
    }
}
