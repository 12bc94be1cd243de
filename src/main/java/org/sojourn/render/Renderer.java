package org.sojourn.render;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.sojourn.document.Document;
import org.sojourn.render.draw.Theme;
import org.sojourn.render.html.WebEdition;
import org.sojourn.render.page.ReportView;
import org.sojourn.render.page.Templates;
import org.sojourn.render.pdf.PdfPrinter;

/** Writes a document in every format. */
public final class Renderer {
    private Renderer() {}

    /**
     * Writes report.html, report.pdf, results.json and tables/NAME.csv. All are made in memory first, so a failure to
     * render leaves the folder as it was.
     *
     * @return the files written
     */
    public static List<Path> write(Document document, Path folder) throws IOException {
        Map<String, byte[]> files = render(document);
        List<Path> written = new ArrayList<>();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(requireNonNull(path.getParent()));
            written.add(Files.write(path, file.getValue()));
        }
        return written;
    }

    private static Map<String, byte[]> render(Document document) {
        Theme theme = Theme.STANDARD;
        var templates = start(() -> new Templates(theme));
        var json = start(() -> ResultsJson.of(document));
        var csv = start(() -> TidyCsv.byName(document.tables()));
        var printer = start(PdfPrinter::new);
        ReportView report = ReportView.of(document, theme);
        var html = start(() -> WebEdition.html(report, finish(csv), finish(templates), theme));
        byte[] pdf = finish(printer).print(report, finish(templates), theme);

        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("report.html", finish(html).getBytes(StandardCharsets.UTF_8));
        files.put("report.pdf", pdf);
        files.put("results.json", finish(json));
        finish(csv)
                .forEach((name, text) -> files.put("tables/" + name + ".csv", text.getBytes(StandardCharsets.UTF_8)));
        return files;
    }

    /** Each task has its own thread, because some wait for others. */
    private static <T> CompletableFuture<T> start(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, work -> new Thread(work, "render").start());
    }

    private static <T> T finish(CompletableFuture<T> task) {
        try {
            return task.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
