package org.sojourn.report;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Configuration;
import org.sojourn.config.ReportSettings;
import org.sojourn.disclosure.CaseGroups;
import org.sojourn.disclosure.Disclosure;
import org.sojourn.document.Block;
import org.sojourn.document.Brief;
import org.sojourn.document.Cover;
import org.sojourn.document.Document;
import org.sojourn.document.Provenance;
import org.sojourn.document.Section;
import org.sojourn.document.Tidy;
import org.sojourn.report.old.Numbers;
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
    private final Map<Chapter, Titled> sections;
    private final List<Tidy<?>> tables = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private final Map<Chapter, Set<String>> limits;
    private final List<KeyFinding> keyFindings = new ArrayList<>();
    private Chapter current = Chapter.KEY_FINDINGS;

    private record Titled(String title, Part part) {}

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
        wording = new Wording(
                Map.of(
                        "disease",
                        Text.verbatim(settings.disease()),
                        "people",
                        Text.verbatim(settings.people()),
                        "level",
                        Text.verbatim(level()),
                        "deaths",
                        say("report.deaths", excessDeaths)),
                disclosure.minimum());
        this.chapters = chapters;
        sections = new TreeMap<>(Comparator.comparingInt(chapters::indexOf));
        limits = new TreeMap<>(Comparator.comparingInt(chapters::indexOf));
        this.disclosure = disclosure;
        this.caseGroups = caseGroups;
        section(Chapter.METHODS, "Methods as run");
        section(Chapter.DATA, "Data read and left out");
        section(Chapter.MODEL_CHECKS, "Model checks");
        section(Chapter.COEFFICIENTS, "Coefficients");
        section(Chapter.KEY_FINDINGS, "Key findings");
    }

    public String disease() {
        return settings.disease();
    }

    public String people() {
        return settings.people();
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

    /** What the projected deaths are called. */
    public String deaths() {
        return excessDeaths ? "excess deaths" : "deaths";
    }

    public Confidence confidence() {
        return confidence;
    }

    /** The level of the intervals, such as "95%". */
    public String level() {
        return Numbers.plain(100 * confidence.level()) + "%";
    }

    public Disclosure disclosure() {
        return disclosure;
    }

    /** For the sections on a registry's cases. */
    public CaseGroups caseGroups() {
        return requireNonNull(caseGroups);
    }

    /** An observed count in a sentence, unless it is small: "12 cases", or "fewer than 5 cases". */
    public String counted(double count, String one, String many) {
        return disclosure.isSmall(count)
                ? "fewer than " + disclosure.minimum() + " " + many
                : Numbers.counted(count, one, many);
    }

    /** Starts a section. */
    public Part section(Chapter name, CharSequence title) {
        Part part = new Part(wording, this::notice);
        sections.put(name, new Titled(wording.of(title), part));
        current = name;
        return part;
    }

    /** Writes an analysis's section if it ran, or says why it could not be fitted. */
    public <T> void section(Chapter name, CharSequence title, Outcome<T> outcome, BiConsumer<Part, T> writer) {
        outcome.value().ifPresent(result -> writer.accept(section(name, title), result));
        outcome.failure().ifPresent(reason -> {
            section(name, title)
                    .paragraph("This analysis has no results.")
                    .caution(say("report.noResults.notice", Text.of(title), reason));
            keyFinding(say("report.noResults.finding", Text.of(title)));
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
        Titled section = sections.get(name);
        return section == null ? null : section.part();
    }

    /** Defines a tidy table, which is written whether or not a section shows it. */
    public <R> Tidy<R> table(String name, CharSequence title, List<R> rows) {
        Tidy<R> table = new Tidy<>(name, title, rows, wording);
        tables.add(table);
        return table;
    }

    /** Something left out, assumed or doubtful in this run. */
    public void notice(CharSequence text) {
        notices.add(wording.of(text));
    }

    int noticeCount() {
        return notices.size();
    }

    /** An assumption of the present section's method. */
    public void limit(CharSequence text) {
        limits.computeIfAbsent(current, absent -> new LinkedHashSet<>()).add(wording.of(text));
    }

    /** A sentence of the present section for the key findings. */
    public void keyFinding(CharSequence text) {
        keyFindings.add(new KeyFinding(current, wording.of(text)));
    }

    List<KeyFinding> keyFindings() {
        return keyFindings.stream().filter(finding -> shows(finding.section())).toList();
    }

    boolean shows(Chapter name) {
        // The limits hold the notices.
        return name.equals(Chapter.LIMITS) || settings.sections().contains(name.id());
    }

    /** Opens a section with a finding that is also a key finding. */
    public void headline(Part section, CharSequence text) {
        section.finding(text);
        keyFinding(text);
    }

    /** The top of the key findings, where the answer to the policy question goes. */
    public Part opening() {
        return requireNonNull(written(Chapter.KEY_FINDINGS));
    }

    /** The appendix of methods, under a new heading. */
    public Part methods(CharSequence heading) {
        return requireNonNull(written(Chapter.METHODS)).heading(heading);
    }

    /** The appendix of model checks, under a new heading. */
    public Part checks(CharSequence heading) {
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

    public Document finish(Provenance provenance) {
        if (disclosure.isActive()) {
            notice("To protect individuals, observed counts from 1 to " + (disclosure.minimum() - 1)
                    + " are hidden, with the totals, rates, ratios and plotted points that would give them away.");
        }
        chapters.stream()
                .filter(name -> settings.texts().containsKey(name.id()))
                .filter(name -> !shows(name) || (!name.equals(Chapter.LIMITS) && !sections.containsKey(name)))
                .forEach(name -> notice("The configuration has text for the section “" + name.id()
                        + "”, which this report does not have."));
        Brief brief = BriefWriter.of(this);
        Chapter subject = BriefWriter.subject(this).orElse(Chapter.KEY_FINDINGS);
        List<String> findings = keyFindings().stream()
                .sorted(Comparator.comparing(finding ->
                        !finding.section().equals(subject) && finding.section().role() != Chapter.Role.POLICY))
                .map(KeyFinding::text)
                .toList();
        if (opening().blocks().isEmpty()) {
            findings.stream().limit(1).forEach(opening()::finding);
            opening().bullets(findings.stream().skip(1).toList());
        } else if (!findings.isEmpty()) {
            opening().heading("Other findings").bullets(findings);
        }
        Part closing = section(Chapter.LIMITS, "Limits of this evaluation");
        closing.paragraph("The intervals in this report allow for chance. They do not allow for a wrong assumption"
                + (limits.isEmpty() ? "." : ", and these are the assumptions that matter here."));
        if (!limits.isEmpty()) {
            closing.add(new Block.Facts(limits.entrySet().stream()
                    .map(limit -> new Block.Fact(
                            requireNonNull(sections.get(limit.getKey())).title(), String.join(" ", limit.getValue())))
                    .toList()));
        }
        if (!notices.isEmpty()) {
            closing.heading("Notices from this run").bullets(List.copyOf(notices));
        }
        Cover cover = new Cover(
                settings.title(), settings.subtitle(), settings.organisation(), settings.date(), settings.notice());
        List<Section> shown = sections.entrySet().stream()
                .filter(entry -> shows(entry.getKey()))
                .map(entry -> withOwnText(entry.getKey(), entry.getValue()))
                .filter(section -> !section.blocks().isEmpty())
                .toList();
        return new Document(
                cover,
                shown,
                brief,
                tables.stream().map(Tidy::data).toList(),
                List.copyOf(notices),
                provenance,
                settings.presentation());
    }

    private Section withOwnText(Chapter name, Titled section) {
        ReportSettings.OwnText own = settings.texts().getOrDefault(name.id(), new ReportSettings.OwnText(null, null));
        List<Block> blocks = new ArrayList<>(section.part().blocks());
        if (own.before() != null) {
            blocks.add(0, new Block.Markdown(own.before()));
        }
        if (own.after() != null) {
            blocks.add(new Block.Markdown(own.after()));
        }
        return new Section(name.id(), section.title(), name.role() == Chapter.Role.APPENDIX, blocks);
    }

    private Map<String, String> termLabels = Map.of();

    public Map<String, String> termLabels() {
        return termLabels;
    }

    public void termLabels(Map<String, String> labels) {
        termLabels = labels;
    }
}
