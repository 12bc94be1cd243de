package org.sojourn.analysis.netsurvival;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.function.Predicate;
import org.sojourn.analysis.netsurvival.model.AgeStandard;
import org.sojourn.analysis.netsurvival.model.FollowUpWindow;
import org.sojourn.analysis.netsurvival.model.NetGroup;
import org.sojourn.analysis.netsurvival.model.NetSurvival;
import org.sojourn.analysis.netsurvival.model.NetSurvival.Row;
import org.sojourn.document.Detailed;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.text.Text;

/** The tidy table, and what readers see of it: each stage, age group and level, but not their combinations. */
final class NetTables {
    /** A column with more levels is left to the tidy table. */
    static final int MOST_LEVELS = 25;

    /** For one, two, and three or more classes lost to pooling. */
    private static final List<String> POOLED = List.of("*", "†", "‡");

    private final Study study;
    private final NetDisclosure shown;
    private final Tidy<Row> table;
    private final AgeStandard standard;
    private final List<FollowUpWindow> windows;
    private final boolean truncated;
    private final List<String> longColumns;

    NetTables(Draft draft, NetSurvival result, Study study, NetDisclosure shown) {
        this.study = study;
        this.shown = shown;
        windows = result.settings().windows();
        standard = result.settings().standard().within(study.ages());
        truncated = !standard.equals(result.settings().standard());
        longColumns = longColumns(result);
        table = draft.table("net-survival", say("netsurvival.tidy"), result.rows())
                .key("approach", row -> Names.key(row.group().window().approach()))
                .key("period", row -> row.group().window().years())
                .key("stage", row -> row.group().stage())
                .key("by", row -> row.group().by())
                .key("level", row -> row.group().level())
                .key("age_group", row -> row.group().ageGroup())
                .key("years", Row::years)
                .count("cases", row -> row.value().cases())
                .estimate("estimate", row -> row.value().net())
                .number("se", row -> row.value().se())
                .number("observed", row -> row.value().observed())
                .number("crude_cancer", row -> row.value().crudeCancer())
                .number("crude_other", row -> row.value().crudeOther())
                .number(
                        "classes",
                        row -> row.classes().isEmpty()
                                ? Double.NaN
                                : row.classes().size())
                .hide(shown::hides);
    }

    static Text name(FollowUpWindow window) {
        return say("netsurvival.window", window.isPeriod(), Names.range(window.years()));
    }

    static List<String> longColumns(NetSurvival result) {
        return result.settings().by().stream()
                .filter(column -> result.rows().stream()
                                .map(Row::group)
                                .filter(group -> group.by().equals(column))
                                .map(NetGroup::level)
                                .distinct()
                                .count()
                        > MOST_LEVELS)
                .toList();
    }

    /** The rows of a group that have an estimate to show. */
    List<Row> estimates(NetGroup group) {
        return shown.rowsOf(group).stream()
                .filter(row -> !table.hides(row) && row.value().exists())
                .toList();
    }

    TableView<Row> plain() {
        return view(
                say("netsurvival.table.title"),
                say("netsurvival.table.caption"),
                row -> !row.group().isStandardised() && isListed(row.group()));
    }

    /** Small enough for the brief. */
    TableView<Row> overall() {
        return view(
                say("netsurvival.table.title"),
                say("netsurvival.table.caption"),
                row -> row.group().equals(NetGroup.everybody(row.group().window())));
    }

    boolean hasStandardised() {
        return table.shown()
                .anyMatch(row -> row.group().isStandardised() && row.value().exists());
    }

    TableView<Row> standardised() {
        Predicate<Row> listed = row -> row.group().isStandardised() && isListed(row.group());
        TableView<Row> view = view(
                        say("netsurvival.standardised.title"),
                        say(
                                "netsurvival.standardised.caption",
                                say("netsurvival.standard", standard.name()),
                                truncated),
                        listed)
                .dash(say("netsurvival.standardised.dash"));
        int classes = standard.classes().size();
        table.shown()
                .filter(listed)
                .mapToInt(this::pooled)
                .filter(lost -> lost > 0)
                .distinct()
                .sorted()
                .forEach(lost -> view.footnote(say(
                        "netsurvival.pooled",
                        POOLED.get(lost - 1),
                        classes,
                        classes - lost,
                        lost == POOLED.size() && classes - lost > 2)));
        return view;
    }

    private int pooled(Row row) {
        return row.group().isStandardised() && row.value().exists()
                ? Math.min(
                        POOLED.size(), standard.classes().size() - row.classes().size())
                : 0;
    }

    /** Only the latest cohort and the latest period are broken down by age and stage. */
    private boolean isListed(NetGroup group) {
        boolean earlier = windows.stream()
                .anyMatch(other -> other.isPeriod() == group.window().isPeriod()
                        && other.years().to() > group.window().years().to());
        if (earlier && !(group.isAllStages() && (group.isAllAges() || group.isStandardised()))) {
            return false;
        }
        if (group.isAllAges() || group.isStandardised()) {
            return group.isAllLevels() || (group.isAllStages() && !longColumns.contains(group.by()));
        }
        return group.isAllStages() && group.isAllLevels() && study.ageGroups().size() > 1;
    }

    private TableView<Row> view(Text title, Text caption, Predicate<Row> listed) {
        TableView<Row> view = table.view(title, caption)
                .where(listed)
                .groups(row -> name(row.group().window()))
                .label(say("netsurvival.table.group"), row -> label(row.group()))
                .totals(row -> label(row.group()).equals(Names.ALL_CASES))
                .number(say("netsurvival.table.cases"), this::cases)
                .across(row -> say("netsurvival.years", row.years()))
                .number(say("netsurvival.curves.axis"), this::cell)
                .dash(say("netsurvival.table.dash", NetSurvival.LEAST_EFFECTIVE));
        return table.shown().filter(listed).anyMatch(row -> row.value().net().upper() > 1)
                ? view.footnote(say("netsurvival.aboveOne"))
                : view;
    }

    /** Under delayed entry, and in a period, they grow with the years. */
    private Text cases(Row any) {
        return Numbers.whole(shown.rowsOf(any.group()).stream()
                .filter(row -> !table.hides(row))
                .mapToDouble(row -> row.value().cases())
                .max()
                .orElse(Double.NaN));
    }

    private Text cell(Row row) {
        Text cell = Numbers.cell(Numbers.inPercent(row.value().net()), 1);
        int lost = pooled(row);
        return lost > 0 && cell instanceof Detailed both
                ? new Detailed(Text.verbatim(POOLED.get(lost - 1)).followedBy(both.value()), both.detail())
                : cell;
    }

    private static Text label(NetGroup group) {
        if (!group.isAllLevels()) {
            return say("netsurvival.level", Text.verbatim(group.by()).capital(), group.level());
        }
        return group.isAllAges() || group.isStandardised()
                ? Names.stage(group.stage())
                : say("report.ages", Names.ages(group.ageGroup()));
    }
}
