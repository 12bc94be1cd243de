package org.sojourn.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Analyses;
import org.sojourn.config.ReportSettings;
import org.sojourn.config.SectionName;
import org.sojourn.disclosure.Census;
import org.sojourn.disclosure.Disclosure;
import org.sojourn.document.Block;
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
    private final Map<String, String> termLabels;
    private final Disclosure disclosure;
    private final @Nullable Census census;
    private final Map<SectionName, Titled> sections = new EnumMap<>(SectionName.class);
    private final List<Tidy<?>> tables = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private final Map<SectionName, Set<String>> limits = new EnumMap<>(SectionName.class);
    private final List<KeyFinding> keyFindings = new ArrayList<>();
    private SectionName current = SectionName.KEY_FINDINGS;

    private record Titled(String title, Part part) {}

    /** A sentence for the key findings, and the section that it comes from. */
    record KeyFinding(SectionName section, String text) {}

    Draft(ReportSettings settings, Analyses asked, Disclosure disclosure, @Nullable Census census) {
        this.settings = settings;
        this.confidence = new Confidence(asked.confidence());
        this.excessDeaths = asked.cure() != null && asked.cure().relative();
        this.termLabels =
                asked.prognosis() == null ? Map.of() : asked.prognosis().labels();
        this.disclosure = disclosure;
        this.census = census;
        section(SectionName.METHODS, "Methods as run");
        section(SectionName.DATA, "Data read and left out");
        section(SectionName.MODEL_CHECKS, "Model checks");
        section(SectionName.COEFFICIENTS, "Coefficients");
        section(SectionName.KEY_FINDINGS, "Key findings");
    }

    String disease() {
        return settings.disease();
    }

    String people() {
        return settings.people();
    }

    /** What readers call the columns of the prognostic models, where the configuration says. */
    Map<String, String> termLabels() {
        return termLabels;
    }

    /** Whether survival is relative, so that deaths of any cause count. */
    boolean excessDeaths() {
        return excessDeaths;
    }

    /** What the projected deaths are called. */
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

    Disclosure disclosure() {
        return disclosure;
    }

    /** For the sections on a registry's cases. */
    Census census() {
        return requireNonNull(census);
    }

    /** An observed count in a sentence, unless it is small: "12 cases", or "fewer than 5 cases". */
    String counted(double count, String one, String many) {
        return disclosure.isSmall(count)
                ? "fewer than " + disclosure.minimum() + " " + many
                : Numbers.counted(count, one, many);
    }

    /** Starts a section. */
    Part section(SectionName name, String title) {
        Part part = new Part(this::notice);
        sections.put(name, new Titled(title, part));
        current = name;
        return part;
    }

    /** Writes an analysis's section if it ran, or says why it could not be fitted. */
    <T> void section(SectionName name, String title, Outcome<T> outcome, BiConsumer<Part, T> writer) {
        outcome.value().ifPresent(result -> writer.accept(section(name, title), result));
        outcome.failure().ifPresent(reason -> {
            section(name, title)
                    .paragraph("This analysis has no results.")
                    .caution("No results for “" + title + "”. " + reason);
            keyFinding("The section “" + title + "” has no results, because its model could not be fitted.");
        });
    }

    /** A section that has been started, or null. */
    @Nullable
    Part written(SectionName name) {
        Titled section = sections.get(name);
        return section == null ? null : section.part();
    }

    /** Defines a tidy table, which is written whether or not a section shows it. */
    <R> Tidy<R> table(String name, String title, List<R> rows) {
        Tidy<R> table = new Tidy<>(name, title, rows, disclosure.minimum());
        tables.add(table);
        return table;
    }

    /** Something left out, assumed or doubtful in this run. */
    void notice(String text) {
        notices.add(text);
    }

    int noticeCount() {
        return notices.size();
    }

    /** An assumption of the present section's method. */
    void limit(String text) {
        limits.computeIfAbsent(current, absent -> new LinkedHashSet<>()).add(text);
    }

    /** A sentence of the present section for the key findings. */
    void keyFinding(String text) {
        keyFindings.add(new KeyFinding(current, text));
    }

    List<KeyFinding> keyFindings() {
        return keyFindings.stream().filter(finding -> shows(finding.section())).toList();
    }

    boolean shows(SectionName name) {
        return settings.sections().contains(name);
    }

    /** Opens a section with a finding that is also a key finding. */
    void headline(Part section, String text) {
        section.finding(text);
        keyFinding(text);
    }

    /** The top of the key findings, where the answer to the policy question goes. */
    Part opening() {
        return requireNonNull(written(SectionName.KEY_FINDINGS));
    }

    /** The appendix of methods, under a new heading. */
    Part methods(String heading) {
        return requireNonNull(written(SectionName.METHODS)).heading(heading);
    }

    /** The appendix of model checks, under a new heading. */
    Part checks(String heading) {
        return requireNonNull(written(SectionName.MODEL_CHECKS)).heading(heading);
    }

    Part data() {
        return requireNonNull(written(SectionName.DATA));
    }

    Part coefficients() {
        return requireNonNull(written(SectionName.COEFFICIENTS));
    }

    /** The names of the tables that show an observed count above zero and below a size. */
    List<String> tablesWithCountsBelow(int size) {
        return tables.stream()
                .filter(table -> table.showsCountBelow(size))
                .map(Tidy::name)
                .toList();
    }

    Document finish(Provenance provenance) {
        if (disclosure.isActive()) {
            notice("To protect individuals, observed counts from 1 to " + (disclosure.minimum() - 1)
                    + " are hidden, with the totals, rates, ratios and plotted points that would give them away.");
        }
        settings.texts().keySet().stream()
                .filter(name -> !shows(name) || (name != SectionName.LIMITS && !sections.containsKey(name)))
                .forEach(name -> notice("The configuration has text for the section “" + name.id()
                        + "”, which this report does not have."));
        Brief brief = BriefWriter.of(this);
        SectionName subject = BriefWriter.subject(this).orElse(SectionName.KEY_FINDINGS);
        List<String> findings = keyFindings().stream()
                .sorted(Comparator.comparing(
                        finding -> finding.section() != subject && finding.section() != SectionName.SCENARIOS))
                .map(KeyFinding::text)
                .toList();
        if (opening().blocks().isEmpty()) {
            findings.stream().limit(1).forEach(opening()::finding);
            opening().bullets(findings.stream().skip(1).toList());
        } else if (!findings.isEmpty()) {
            opening().heading("Other findings").bullets(findings);
        }
        Part closing = section(SectionName.LIMITS, "Limits of this evaluation");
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

    private Section withOwnText(SectionName name, Titled section) {
        ReportSettings.OwnText own = settings.texts().getOrDefault(name, new ReportSettings.OwnText(null, null));
        List<Block> blocks = new ArrayList<>(section.part().blocks());
        if (own.before() != null) {
            blocks.add(0, new Block.Markdown(own.before()));
        }
        if (own.after() != null) {
            blocks.add(new Block.Markdown(own.after()));
        }
        return new Section(name.id(), section.title(), name.isAppendix(), blocks);
    }
}
