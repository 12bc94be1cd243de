package org.sojourn.report;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Configuration;
import org.sojourn.config.ReportSettings;
import org.sojourn.disclosure.CaseGroups;
import org.sojourn.disclosure.Disclosure;
import org.sojourn.document.Cover;
import org.sojourn.document.DataTable;
import org.sojourn.document.Offprint;
import org.sojourn.document.Section;
import org.sojourn.document.Tidy;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

/** A report being written. Besides its own section, each analysis adds to the parts that all of them share. */
public final class Draft {
    private final ReportSettings settings;
    private final Confidence confidence;
    private final boolean excessDeaths;
    private final Wording wording;
    private final List<Chapter> chapters;
    private final Disclosure disclosure;
    private final @Nullable CaseGroups caseGroups;
    private final Map<Chapter, Part> sections;
    private final List<Tidy<?>> tables = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private final Map<Chapter, Set<String>> limits;
    private final List<KeyFinding> keyFindings = new ArrayList<>();
    private final List<Offprint> offprints = new ArrayList<>();
    private final Set<Integer> superseded = new HashSet<>();
    private @Nullable KeyFinding lead;
    private Chapter current = Chapter.KEY_FINDINGS;

    /** A sentence for the key findings, and the section that it comes from. */
    record KeyFinding(Chapter section, String text) {}

    public Draft(
            Configuration configuration,
            List<Chapter> chapters,
            Disclosure disclosure,
            @Nullable CaseGroups caseGroups) {
        settings = configuration.report();
        confidence = new Confidence(configuration.confidence());
        excessDeaths = configuration.demands().excessDeaths();
        wording = settings.wording()
                .hidingBelow(disclosure.minimum())
                .with("level", Numbers.withPercentSign(Numbers.plain(100 * confidence.level())))
                .with("deaths", say("report.deaths", excessDeaths));
        this.chapters = chapters;
        sections = new TreeMap<>(Comparator.comparingInt(chapters::indexOf));
        limits = new TreeMap<>(Comparator.comparingInt(chapters::indexOf));
        this.disclosure = disclosure;
        this.caseGroups = caseGroups;
        section(Chapter.METHODS, say("report.title.methods"));
        section(Chapter.DATA, say("report.title.data"));
        section(Chapter.MODEL_CHECKS, say("report.title.checks"));
        section(Chapter.COEFFICIENTS, say("report.title.coefficients"));
        section(Chapter.KEY_FINDINGS, say("report.title.keyFindings"));
    }

    public Wording wording() {
        return wording;
    }

    List<Chapter> chapters() {
        return chapters;
    }

    /** Whether survival is relative, so that deaths of any cause count. */
    public boolean excessDeaths() {
        return excessDeaths;
    }

    public Confidence confidence() {
        return confidence;
    }

    public Disclosure disclosure() {
        return disclosure;
    }

    /** Whether counts are audited against the last report's too. */
    public boolean hidesRevisions() {
        return settings.previous() != null && disclosure.isActive();
    }

    /** For the sections on a registry's cases. */
    public CaseGroups caseGroups() {
        return requireNonNull(caseGroups);
    }

    /** Starts a section. */
    public Part section(Chapter name, Text title) {
        Part part = new Part(wording.of(title), wording, this::notice);
        sections.put(name, part);
        current = name;
        return part;
    }

    /** Writes an analysis's section if it ran, or says why it could not be fitted. */
    public <T> void section(Chapter name, Text title, Outcome<T> outcome, BiConsumer<Part, T> writer) {
        outcome.value().ifPresent(result -> writer.accept(section(name, title), result));
        outcome.failure().ifPresent(reason -> {
            section(name, title)
                    .paragraph(say("report.noResults"))
                    .caution(say("report.noResults.notice", title, reason));
            keyFinding(say("report.noResults.finding", title));
        });
    }

    /** Goes on with a section that has been started. */
    public Part resume(Chapter name) {
        current = name;
        return requireNonNull(written(name));
    }

    /** A section that has been started, or null. */
    @Nullable
    Part written(Chapter name) {
        return sections.get(name);
    }

    /** Defines a tidy table, which is written whether or not a section shows it. */
    public <R> Tidy<R> table(String name, Text title, List<R> rows) {
        Tidy<R> table = new Tidy<>(name, title, rows, wording);
        if (hidesRevisions()) {
            table.guardedBy((key, secret) -> disclosure.withheld().hides(name, key, secret));
        }
        tables.add(table);
        return table;
    }

    /** A section for an offprint. Its cautions stay out of the main report's notices. */
    public Part loosePart(Text title) {
        return new Part(wording.of(title), wording, caution -> {});
    }

    /** Adds a short report of its own, with the main one's title as its subtitle. The parts go by their ids. */
    public void offprint(String file, Text title, Map<String, Part> parts, List<DataTable> data) {
        List<Section> written = parts.entrySet().stream()
                .filter(part -> !part.getValue().blocks().isEmpty())
                .map(part -> new Section(
                        part.getKey(),
                        part.getValue().title(),
                        false,
                        part.getValue().blocks()))
                .toList();
        Cover cover = new Cover(
                wording.of(title), settings.title(), settings.organisation(), settings.date(), settings.notice());
        offprints.add(new Offprint(file, cover, written, data));
    }

    List<Offprint> offprints() {
        return List.copyOf(offprints);
    }

    /** The tables defined so far. */
    public List<Tidy<?>> defined() {
        return List.copyOf(tables);
    }

    /** Something left out, assumed or doubtful in this run. */
    public void notice(Text text) {
        notices.add(wording.of(text));
    }

    /** Puts a caution at the top of an earlier section, if that was written. */
    public void warn(Chapter name, Text text) {
        Optional.ofNullable(written(name)).ifPresent(part -> part.cautionAtTop(text));
    }

    /** An assumption of the present section's method. */
    public void limit(Text text) {
        limits.computeIfAbsent(current, absent -> new LinkedHashSet<>()).add(wording.of(text));
    }

    /** A sentence of the present section for the key findings. */
    public void keyFinding(Text text) {
        keyFindings.add(new KeyFinding(current, wording.of(text)));
    }

    /** Opens a section with the finding that comes first among the key findings, and is in every brief. */
    public void lead(Part section, Text text) {
        section.finding(text);
        lead = new KeyFinding(current, wording.of(text));
        keyFindings.add(0, lead);
    }

    Optional<KeyFinding> lead() {
        return Optional.ofNullable(lead).filter(finding -> shows(finding.section()));
    }

    List<KeyFinding> keyFindings() {
        return keyFindings.stream().filter(finding -> shows(finding.section())).toList();
    }

    List<String> findingsOf(Chapter name) {
        return keyFindings().stream()
                .filter(finding -> finding.section().equals(name))
                .map(KeyFinding::text)
                .toList();
    }

    /**
     * For a section's last figure, where that repeats a table or a sentence. An annual report, which reviews the
     * programme's performance, saves it as a file only.
     */
    public void trimAnnual(Part part) {
        if (sections.keySet().stream().anyMatch(name -> name.role() == Chapter.Role.REVIEW && name.topic() != null)) {
            part.setFigureAside();
        }
    }

    /** Keeps these scenarios' projections out of the documents, since another method speaks for them. */
    public void supersede(List<Integer> scenarios) {
        superseded.addAll(scenarios);
    }

    public boolean showsProjection(int scenario) {
        return !superseded.contains(scenario);
    }

    boolean shows(Chapter name) {
        // The limits hold the notices.
        return name.equals(Chapter.LIMITS) || settings.sections().contains(name.id());
    }

    /** Opens a section with a finding that is also a key finding. */
    public void headline(Part section, Text text) {
        section.finding(text);
        keyFinding(text);
    }

    /** What the projection gives to the key findings. */
    public Part opening() {
        return requireNonNull(written(Chapter.KEY_FINDINGS));
    }

    /** The appendix of methods, under a new heading. */
    public Part methods(Text heading) {
        return requireNonNull(written(Chapter.METHODS)).heading(heading);
    }

    /** The appendix of model checks, under a new heading. */
    public Part checks(Text heading) {
        return requireNonNull(written(Chapter.MODEL_CHECKS)).heading(heading);
    }

    Part data() {
        return requireNonNull(written(Chapter.DATA));
    }

    public Part coefficients() {
        return requireNonNull(written(Chapter.COEFFICIENTS));
    }

    /** The names of the tables that show an observed count above zero and below a size. */
    public List<String> tablesWithCountsBelow(int size) {
        return tables.stream()
                .filter(table -> table.showsCountBelow(size))
                .map(Tidy::name)
                .toList();
    }

    ReportSettings settings() {
        return settings;
    }

    List<String> notices() {
        return List.copyOf(notices);
    }

    Map<Chapter, Set<String>> limits() {
        return limits;
    }

    List<DataTable> tables() {
        return tables.stream().map(Tidy::data).toList();
    }
}
