package org.sojourn.evaluation;

import static java.util.Objects.requireNonNullElse;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Inputs;
import org.sojourn.config.Configuration;
import org.sojourn.disclosure.CaseGroups;
import org.sojourn.disclosure.Disclosure;
import org.sojourn.document.Document;
import org.sojourn.document.Presentation;
import org.sojourn.document.Provenance;
import org.sojourn.registry.Registry;
import org.sojourn.report.Assembler;
import org.sojourn.report.DataAppendix;
import org.sojourn.report.Draft;
import org.sojourn.text.Text;

/** Has each analysis write its part of the document. */
public final class Report {
    /** Where no minimum is set, counts below this are pointed out. */
    private static final int SMALL_COUNT = 5;

    private final Plan plan;
    private final Inputs inputs;
    private final Provenance provenance;

    /** A document, and what the analyst rather than its readers should know of it. */
    public record Written(Document document, List<Text> advice) {}

    public Report(Plan plan, Inputs inputs, String version) {
        this.plan = plan;
        this.inputs = inputs;
        Configuration configuration = plan.configuration();
        provenance = new Provenance(
                version,
                configuration.seed(),
                configuration.confidence(),
                configuration.text(),
                inputs.dataset().files().stream()
                        .map(file -> new Provenance.Input(file.role(), file.file(), file.sha256()))
                        .toList());
    }

    /** Whether one count may be shown depends on all the others, so a first draft only asks for them. */
    public Written write(List<Text> furtherNotices) {
        Integer minimum = plan.configuration().report().minimumCount();
        Disclosure disclosure = new Disclosure(requireNonNullElse(minimum, 0));
        Registry registry = inputs.dataset().registry();
        CaseGroups groups = registry == null ? null : new CaseGroups(disclosure, registry, inputs.programme());
        if (disclosure.isActive()) {
            draft(disclosure, groups, List.of());
            disclosure.decide();
        }
        Draft draft = draft(disclosure, groups, furtherNotices);
        List<String> small = minimum == null ? draft.tablesWithCountsBelow(SMALL_COUNT) : List.of();
        List<Text> advice = new ArrayList<>();
        if (!small.isEmpty()) {
            advice.add(say("evaluation.smallCounts", SMALL_COUNT, String.join(", ", small)));
        }
        Presentation.Logo logo = plan.configuration().report().presentation().logo();
        if (logo != null && logo.inksAssumed()) {
            advice.add(say("evaluation.logoInks"));
        }
        return new Written(Assembler.assemble(draft, provenance), List.copyOf(advice));
    }

    private Draft draft(Disclosure disclosure, @Nullable CaseGroups groups, List<Text> notices) {
        Draft draft = new Draft(plan.configuration(), Analyses.chapters(), disclosure, groups);
        notices.forEach(draft::notice);
        DataAppendix.write(draft, inputs.dataset());
        plan.jobs().values().forEach(job -> job.open(inputs, draft));
        plan.jobs().values().forEach(job -> job.write(inputs, draft));
        DataAppendix.provenance(draft, provenance, plan.configuration().report().wordingFile());
        return draft;
    }
}
