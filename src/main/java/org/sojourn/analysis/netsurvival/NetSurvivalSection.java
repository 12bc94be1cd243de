package org.sojourn.analysis.netsurvival;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sojourn.analysis.netsurvival.model.AgeStandard;
import org.sojourn.analysis.netsurvival.model.FollowUpWindow;
import org.sojourn.analysis.netsurvival.model.NetGroup;
import org.sojourn.analysis.netsurvival.model.NetSurvival;
import org.sojourn.analysis.netsurvival.model.NetSurvival.Row;
import org.sojourn.analysis.netsurvival.model.NetValue;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.report.AgeWords;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.RefinementsText;
import org.sojourn.survival.Refinements;
import org.sojourn.text.Text;

/** The section on net survival: findings, cautions and methods. */
final class NetSurvivalSection {
    /** Findings give the tabulated year nearest to this, which registries compare. */
    private static final int USUAL_YEARS = 5;

    private final Draft draft;
    private final Part part;
    private final NetSurvival result;
    private final Registry registry;
    private final Study study;
    private final NetTables tables;
    private final NetFigures figures;

    NetSurvivalSection(Draft draft, Part part, NetSurvival result, Registry registry) {
        this.draft = draft;
        this.part = part;
        this.result = result;
        this.registry = registry;
        study = registry.study();
        NetDisclosure shown = new NetDisclosure(draft, result, study);
        tables = new NetTables(draft, result, study, shown);
        figures = new NetFigures(part, study, shown, draft.disclosure().isActive());
    }

    void write() {
        Optional<Row> cohort = latest(false);
        Optional<Row> period = latest(true);
        Optional<Row> main = cohort.or(() -> period);
        Text finding = main.isEmpty()
                ? say("netsurvival.finding.none")
                : Text.sentences(
                        cohort.map(this::finding).orElse(Text.EMPTY),
                        period.map(this::finding).orElse(Text.EMPTY));
        draft.headline(part, main.isEmpty() ? finding : Text.sentences(finding, say("netsurvival.finding.caution")));
        part.paragraph(Text.sentences(
                say("netsurvival.meaning"),
                result.settings().periods().isEmpty() ? Text.EMPTY : say("netsurvival.meaning.period")));
        part.paragraph(say("netsurvival.leadTime"));
        part.table(tables.plain());
        part.offerToBrief(tables.overall());
        figures.curves(result.settings().windows(), finding);
        if (tables.hasStandardised()) {
            part.table(tables.standardised());
        }
        main.ifPresent(row -> {
            Text crude = crude(row);
            part.heading(say("netsurvival.crude.heading"))
                    .paragraph(Text.sentences(say("netsurvival.crude.meaning"), crude));
            figures.crude(row.group().window(), crude);
        });
        noticeWindows();
        noticeStandard();
        NetTables.longColumns(result)
                .forEach(column -> draft.notice(say(
                        "netsurvival.longColumn",
                        column,
                        NetTables.MOST_LEVELS,
                        draft.disclosure().isActive())));
        draft.limit(say("netsurvival.limit.lifeTable"));
        draft.limit(say("netsurvival.limit.leadTime"));

        methods();
    }

    /** Of all cases, at the year nearest to the usual one, in the latest cohort or period that has an estimate there. */
    private Optional<Row> latest(boolean period) {
        return result.settings().windows().stream()
                .filter(window -> window.isPeriod() == period)
                .flatMap(window -> tables.estimates(NetGroup.everybody(window)).stream())
                .min(Comparator.<Row>comparingInt(row -> Math.abs(row.years() - USUAL_YEARS))
                        .thenComparingInt(row -> -row.group().window().years().to())
                        .thenComparingInt(row -> -row.group().window().years().from()));
    }

    private Text finding(Row row) {
        FollowUpWindow window = row.group().window();
        Optional<Row> standardised = tables.estimates(row.group().aged(NetGroup.STANDARDISED)).stream()
                .filter(other -> other.years() == row.years())
                .findFirst();
        int classes =
                result.settings().standard().within(study.ages()).classes().size();
        return say(
                "netsurvival.finding",
                window.isPeriod(),
                AgeWords.aged(study.ages()),
                Names.range(window.years()),
                row.years(),
                percent(row),
                standardised.map(NetSurvivalSection::percent).orElse(Text.EMPTY),
                standardised.filter(other -> other.classes().size() < classes).isPresent());
    }

    private static Text percent(Row row) {
        return Numbers.phrase(row.value().net(), share -> Numbers.percent(share, 1));
    }

    private static Text crude(Row row) {
        NetValue value = row.value();
        FollowUpWindow window = row.group().window();
        Text whose = say("netsurvival.crude.whose", window.isPeriod(), Names.range(window.years()));
        return value.crudeCancer() < 0
                ? say("netsurvival.crude.negative", whose, row.years())
                : say(
                        "netsurvival.crude.finding",
                        whose,
                        row.years(),
                        Numbers.percent(value.crudeCancer(), 1),
                        Numbers.percent(value.crudeOther(), 1),
                        Numbers.percent(value.observed(), 1));
    }

    private void noticeWindows() {
        for (FollowUpWindow window : result.settings().windows()) {
            Text years = Names.range(window.years());
            List<NetValue> curve = result.curves().get(NetGroup.everybody(window));
            if (curve == null) {
                part.caution(say("netsurvival.emptyWindow", window.isPeriod(), years));
            } else if (!curve.get(1).exists()) {
                part.caution(say("netsurvival.noStart", window.isPeriod(), years));
            } else if (!study.years().contains(window.years())) {
                draft.notice(say("netsurvival.beyondStudy", window.isPeriod(), years, Names.range(study.years())));
            }
        }
    }

    private void noticeStandard() {
        AgeStandard standard = result.settings().standard();
        List<Range> kept = standard.within(study.ages()).ranges();
        List<Text> dropped = standard.ranges().stream()
                .filter(ages -> !kept.contains(ages))
                .map(Names::range)
                .toList();
        if (kept.size() == 1) {
            draft.notice(say("netsurvival.oneClass"));
        } else if (!dropped.isEmpty()) {
            draft.notice(say("netsurvival.droppedClasses", dropped.size(), Text.list(dropped)));
        }
        if (result.splitsBands()) {
            draft.notice(say("netsurvival.splitBands"));
        }
    }

    private void methods() {
        AgeStandard standard = result.settings().standard().within(study.ages());
        double total = standard.classes().stream()
                .mapToDouble(AgeStandard.AgeClass::weight)
                .sum();
        List<Text> weights = new ArrayList<>();
        standard.classes()
                .forEach(one -> weights.add(say(
                        "netsurvival.methods.weight",
                        Numbers.percent(one.weight() / total, 1),
                        Names.range(one.ages()))));
        Part methods = draft.methods(say("netsurvival.title"))
                .paragraph(say(
                        "netsurvival.methods",
                        NetSurvival.LEAST_EFFECTIVE,
                        !result.settings().periods().isEmpty(),
                        RefinementsText.of(Refinements.of(registry), true)));
        methods.paragraph(say("netsurvival.limit.simulated"));
        if (weights.size() > 1) {
            methods.paragraph(say(
                    "netsurvival.methods.standard", say("netsurvival.standard", standard.name()), Text.list(weights)));
        }
    }
}
