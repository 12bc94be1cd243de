package org.sojourn.render;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.Cover;
import org.sojourn.document.Document;
import org.sojourn.document.Offprint;
import org.sojourn.document.Presentation;
import org.sojourn.document.Presentation.Format;
import org.sojourn.parallel.Task;
import org.sojourn.render.draw.Theme;
import org.sojourn.render.draw.Typeface;
import org.sojourn.render.export.FigureFiles;
import org.sojourn.render.export.Workbook;
import org.sojourn.render.html.IndexPage;
import org.sojourn.render.html.WebEdition;
import org.sojourn.render.page.ReportView;
import org.sojourn.render.page.Templates;
import org.sojourn.render.pdf.PdfPrinter;
import org.sojourn.render.word.WordEdition;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

/** Writes a document in every format that its presentation asks for. */
public final class Renderer {
    private static final Map<Format, String> FILES = Map.of(
            Format.HTML,
            "report.html",
            Format.PDF,
            "report.pdf",
            Format.BRIEF,
            "brief.pdf",
            Format.XLSX,
            "tables.xlsx",
            Format.DOCX,
            "report.docx");
    private static final String WORD_BRIEF = "brief.docx";
    private static final String RESULTS = "results.json";

    private static final Set<Format> REHEARSED = ConcurrentHashMap.newKeySet();

    private Renderer() {}

    /**
     * Writes results.json, tables/NAME.csv and the chosen formats. All are made in memory first, so a failure to render
     * leaves the folder as it was.
     *
     * @return the files written
     * @throws TemplateException if a replacement template cannot be used
     */
    public static List<Path> write(Document document, Path folder) throws IOException {
        return write(document, folder, advice -> {});
    }

    /** The same, and tells {@code advise}, from any thread, of each PDF that claims fewer standards than it might. */
    public static List<Path> write(Document document, Path folder, Consumer<Text> advise) throws IOException {
        return OutputFolder.write(folder, "report", render(document, advise));
    }

    /**
     * Renders a specimen in the background and discards it. Much of a first rendering is Java loading and compiling the
     * libraries, which a second processor can do during a step that has work for only one.
     *
     * @param chosen which of the presentation's formats to rehearse; none is rehearsed twice
     */
    public static void rehearse(Presentation presentation, Predicate<Format> chosen) {
        Set<Format> formats = presentation.formats().stream()
                .filter(chosen)
                .filter(REHEARSED::add)
                .collect(Collectors.toSet());
        if (!formats.isEmpty() && Runtime.getRuntime().availableProcessors() > 1) {
            Task.start(() -> {
                Document specimen = Specimen.in(formats);
                missingGlyphs(specimen);
                return render(specimen, advice -> {});
            });
        }
    }

    /** Writes index.html, which links the reports. It takes their accent, language and templates where all have the same. */
    public static Path writeIndex(Path folder, List<IndexEntry> entries) throws IOException {
        List<Presentation> looks =
                entries.stream().map(entry -> entry.document().presentation()).toList();
        List<Wording> wordings =
                entries.stream().map(entry -> entry.document().wording()).toList();
        Wording wording = agree(wordings, Wording::tag) ? wordings.get(0) : Wording.PLAIN;
        Theme theme = Theme.of(agree(looks, Presentation::accent) ? looks.get(0).accent() : null);
        Templates templates = new Templates(
                theme.in(wording),
                agree(looks, Presentation::templates) ? looks.get(0).templates() : null);
        List<IndexPage.Entry> listed = entries.stream()
                .map(entry -> IndexPage.entry(
                        entry.subfolder(),
                        entry.document().cover(),
                        labels(entry.document().presentation(), wording),
                        wording))
                .toList();
        return OutputFolder.write(folder, "index", Map.of("index.html", utf8(IndexPage.html(listed, templates))))
                .get(0);
    }

    private static <T> boolean agree(List<T> all, Function<T, @Nullable Object> trait) {
        return all.stream().map(trait).distinct().count() == 1;
    }

    /** The code points in the cover, sections and brief that no font of ours has. A PDF shows a mark in their place. */
    public static Set<Integer> missingGlyphs(Document document) {
        List<Cover> offprintCovers =
                document.offprints().stream().map(Offprint::cover).toList();
        // The document is records all the way down, so their descriptions hold all of its text.
        return Typeface.missing(List.of(document.cover(), document.sections(), document.brief(), offprintCovers)
                .toString());
    }

    private static Map<String, String> labels(Presentation presentation, Wording wording) {
        Map<String, String> labels = new LinkedHashMap<>();
        presentation.formats().stream()
                .filter(FILES::containsKey)
                .sorted()
                .forEach(format -> labels.put(
                        requireNonNull(FILES.get(format)),
                        say("render.format", format).in(wording)));
        if (presentation.formats().contains(Format.DOCX)) {
            labels.put(WORD_BRIEF, say("render.wordBrief").in(wording));
        }
        labels.put(RESULTS, say("render.results").in(wording));
        return labels;
    }

    private static Map<String, byte[]> render(Document document, Consumer<Text> advise) {
        Presentation look = document.presentation();
        Theme theme = Theme.of(look.accent()).in(document.wording());
        var templates = Task.start(() -> new Templates(theme, look.templates()));
        var report = Task.start(() -> ReportView.of(document, theme));
        var csv = Task.start(() -> TidyCsv.byName(document.tables()));

        Map<String, Task<byte[]>> tasks = new LinkedHashMap<>();
        look.formats().stream()
                .filter(FILES::containsKey)
                .sorted()
                .forEach(format -> tasks.put(requireNonNull(FILES.get(format)), Task.start(() -> switch (format) {
                    case HTML -> utf8(WebEdition.html(report.result(), csv.result(), templates.result(), theme));
                    case PDF, BRIEF -> {
                        PdfPrinter printer = new PdfPrinter(theme, look.paper());
                        byte[] pdf = format == Format.PDF
                                ? printer.report(report.result(), templates.result())
                                : printer.brief(ReportView.brief(document, theme), templates.result());
                        printer.advice(requireNonNull(FILES.get(format))).forEach(advise);
                        yield pdf;
                    }
                    case XLSX -> Workbook.of(document);
                    case DOCX -> WordEdition.of(report.result(), theme, look.paper());
                    case SVG, PNG -> throw new AssertionError("Figures are not one file");
                })));
        if (look.formats().contains(Format.DOCX)) {
            tasks.put(
                    WORD_BRIEF,
                    Task.start(() -> WordEdition.of(ReportView.brief(document, theme), theme, look.paper())));
        }
        tasks.put(RESULTS, Task.start(() -> ResultsJson.of(document)));
        var figures = Task.start(() -> FigureFiles.of(document, theme));

        templates.result();
        Map<String, byte[]> files = new LinkedHashMap<>();
        tasks.forEach((name, task) -> files.put(name, task.result()));
        csv.result().forEach((name, text) -> files.put("tables/" + name + ".csv", utf8(text)));
        files.putAll(figures.result());
        files.putAll(OffprintFiles.of(document, templates.result(), theme, advise));
        return files;
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
