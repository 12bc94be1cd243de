package org.sojourn.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.sojourn.config.ReportSettings;
import org.sojourn.document.Brief;
import org.sojourn.document.Cover;
import org.sojourn.document.Document;
import org.sojourn.document.Provenance;
import org.sojourn.document.Section;
import org.sojourn.document.Tidy;
import org.sojourn.evaluation.Outcome;
import org.sojourn.policy.Quantity;
import org.sojourn.stats.Confidence;

/** A report being written. Besides its own section, each analysis adds to the parts that all of them share. */
final class Draft {
    private final ReportSettings settings;
    private final Confidence confidence;
    private final boolean excessDeaths;
    private final List<Titled> chapters = new ArrayList<>();
    private final List<Tidy<?>> tables = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private final Set<String> limits = new LinkedHashSet<>();
    private final List<String> keyFindings = new ArrayList<>();
    private final Part opening = new Part(this::notice);
    private final Part methods = new Part(this::notice);
    private final Part checks = new Part(this::notice);
    private final Part data = new Part(this::notice);
    private final Part coefficients = new Part(this::notice);

    private record Titled(String id, String title, Part part) {
        Section section(boolean appendix) {
            return new Section(id, title, appendix, part.blocks());
        }
    }

    Draft(ReportSettings settings, Confidence confidence, boolean excessDeaths) {
        this.excessDeaths = excessDeaths;
        this.settings = settings;
        this.confidence = confidence;
    }

    String disease() {
        return settings.disease();
    }

    String people() {
        return settings.people();
    }

    /** What the projected deaths are: from relative survival, they are an excess over the life table. */
    String deaths() {
        return excessDeaths ? "excess deaths" : "deaths";
    }

    String things(Quantity.Measure measure) {
        return measure == Quantity.Measure.CASES ? "diagnoses" : deaths();
    }

    Confidence confidence() {
        return confidence;
    }

    /** The level of the intervals, such as "95%". */
    String level() {
        return Numbers.plain(100 * confidence.level()) + "%";
    }

    /** Starts the next section. */
    Part section(String id, String title) {
        Part part = new Part(this::notice);
        chapters.add(new Titled(id, title, part));
        return part;
    }

    /** Writes an analysis's section if it ran, or says why it could not be fitted. */
    <T> void section(String id, String title, Outcome<T> outcome, BiConsumer<Part, T> writer) {
        outcome.value().ifPresent(result -> writer.accept(section(id, title), result));
        outcome.failure().ifPresent(reason -> {
            section(id, title).finding("This analysis has no results.").caution(title + ": " + reason);
            keyFinding("The section “" + title + "” has no results, because its model could not be fitted.");
        });
    }

    /** Defines a tidy table, which is written whether or not a section shows it. */
    <R> Tidy<R> table(String name, String title, List<R> rows) {
        Tidy<R> table = new Tidy<>(name, title, rows);
        tables.add(table);
        return table;
    }

    /** Something left out, assumed or doubtful in this run. */
    void notice(String text) {
        notices.add(text);
    }

    /** An assumption of a method that was used. */
    void limit(String text) {
        limits.add(text);
    }

    /** A sentence for the key findings. */
    void keyFinding(String text) {
        keyFindings.add(text);
    }

    /** Opens a section with a finding that is also a key finding. */
    void headline(Part section, String text) {
        section.finding(text);
        keyFinding(text);
    }

    /** The top of the key findings, where the answer to the policy question goes. */
    Part opening() {
        return opening;
    }

    /** The appendix of methods, under a new heading. */
    Part methods(String heading) {
        return methods.heading(heading);
    }

    /** The appendix of model checks, under a new heading. */
    Part checks(String heading) {
        return checks.heading(heading);
    }

    Part data() {
        return data;
    }

    Part coefficients() {
        return coefficients;
    }

    Document finish(Provenance provenance, Part provenancePart) {
        List<Section> sections = new ArrayList<>();
        sections.add(new Titled(Report.KEY_FINDINGS, "Key findings", keyFindingsPart()).section(false));
        chapters.forEach(chapter -> sections.add(chapter.section(false)));
        sections.add(new Titled("limits", "Limits of this evaluation", limitsPart()).section(false));
        Stream.of(
                        new Titled("methods", "Methods as run", methods),
                        new Titled("data", "Data read and left out", data),
                        new Titled("model-checks", "Model checks", checks),
                        new Titled("coefficients", "Coefficients", coefficients),
                        new Titled("provenance", "Provenance", provenancePart))
                .filter(appendix -> !appendix.part().blocks().isEmpty())
                .forEach(appendix -> sections.add(appendix.section(true)));
        Cover cover = new Cover(
                settings.title(), settings.subtitle(), settings.organisation(), settings.date(), settings.notice());
        return new Document(
                cover,
                sections,
                new Brief(sections.subList(0, 1)),
                tables.stream().map(Tidy::data).toList(),
                List.copyOf(notices),
                provenance,
                settings.presentation());
    }

    private Part keyFindingsPart() {
        if (opening.blocks().isEmpty()) {
            keyFindings.forEach(opening::finding);
        } else if (!keyFindings.isEmpty()) {
            opening.heading("What lies behind these numbers").bullets(keyFindings);
        }
        return opening;
    }

    private Part limitsPart() {
        Part part = new Part(this::notice);
        part.paragraph(
                        "The intervals in this report allow for chance. They do not allow for a wrong assumption, and these are the assumptions that matter here.")
                .bullets(List.copyOf(limits));
        if (!notices.isEmpty()) {
            part.heading("Notices from this run").bullets(List.copyOf(notices));
        }
        return part;
    }
}
