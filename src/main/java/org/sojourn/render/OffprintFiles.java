package org.sojourn.render;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sojourn.document.Document;
import org.sojourn.document.Offprint;
import org.sojourn.document.Presentation;
import org.sojourn.parallel.Task;
import org.sojourn.render.draw.Theme;
import org.sojourn.render.html.WebEdition;
import org.sojourn.render.page.ReportView;
import org.sojourn.render.page.Templates;
import org.sojourn.render.pdf.PdfPrinter;
import org.sojourn.text.Text;

/** Each offprint as a web page and a PDF, where the main report has those formats. */
record OffprintFiles(Document main, Templates templates, Theme theme, Consumer<Text> advise) {
    /** Each thread holds a laid-out PDF in memory. */
    private static final int MOST_THREADS = 4;

    static Map<String, byte[]> of(Document main, Templates templates, Theme theme, Consumer<Text> advise) {
        OffprintFiles writer = new OffprintFiles(main, templates, theme, advise);
        int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
        List<Task<Map<String, byte[]>>> tasks = IntStream.range(
                        0, Math.min(threads, main.offprints().size()))
                .mapToObj(first -> Task.start(() -> writer.every(threads, first)))
                .toList();
        Map<String, byte[]> files = new TreeMap<>();
        tasks.forEach(task -> files.putAll(task.result()));
        return files;
    }

    private Map<String, byte[]> every(int step, int first) {
        Presentation look = main.presentation();
        Map<String, byte[]> files = new TreeMap<>();
        for (int i = first; i < main.offprints().size(); i += step) {
            Offprint offprint = main.offprints().get(i);
            ReportView view = ReportView.of(offprint.beside(main), theme);
            String name = "units/" + offprint.file();
            if (look.formats().contains(Presentation.Format.HTML)) {
                String page = WebEdition.html(view, TidyCsv.byName(offprint.tables()), templates, theme);
                files.put(name + ".html", page.getBytes(StandardCharsets.UTF_8));
            }
            if (look.formats().contains(Presentation.Format.PDF)) {
                PdfPrinter printer = new PdfPrinter(theme, look.paper());
                files.put(name + ".pdf", printer.report(view, templates));
                printer.advice("units/*.pdf").forEach(advise);
            }
        }
        return files;
    }
}
