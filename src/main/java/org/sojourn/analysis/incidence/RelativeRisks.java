package org.sojourn.analysis.incidence;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sojourn.analysis.incidence.model.Count;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.document.Axis;
import org.sojourn.document.ForestChart;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.programme.Component;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Plots;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/** The relative risks of the programme's components, as a tidy table, a table for readers and a forest plot. */
public final class RelativeRisks {
    private final Tidy<Row> table;

    record Row(String stage, Stratum stratum, Count count, Estimate risk) {}

    public RelativeRisks(Draft draft, String name, Text title, List<IncidenceModel> models) {
        List<Row> rows = new ArrayList<>();
        for (IncidenceModel model : models) {
            for (Stratum stratum : Stratum.all(model.form().ageGroups())) {
                if (stratum.isInvited()) {
                    rows.add(new Row(
                            model.stage(),
                            stratum,
                            model.count(stratum),
                            model.relativeRisk(stratum, draft.confidence())));
                }
            }
        }
        table = draft.table(name, title, rows)
                .key("stage", Row::stage)
                .key("component", row -> row.stratum().component().number())
                .key("age_group", row -> row.stratum().ageGroup())
                .count("cases", row -> row.count().cases())
                .open("person_years", row -> row.count().personYears())
                .estimate("estimate", Row::risk)
                .hide(row -> hides(draft, row.stage(), row.stratum()));
    }

    /** A relative risk and its interval give away the cases of its stratum. */
    public static boolean hides(Draft draft, String stage, Stratum stratum) {
        return draft.caseGroups().hides(stage, stratum.component(), stratum.ageGroup());
    }

    /** The estimate for all cases in a component, in the age group where it has the most cases. */
    Optional<Row> best(Component component) {
        return table.shown()
                .filter(row -> row.stage().equals(Study.ALL)
                        && row.stratum().component() == component
                        && row.risk().exists())
                .max(Comparator.comparingDouble(row -> row.count().cases()));
    }

    Optional<Row> find(Stratum stratum) {
        return table.shown()
                .filter(row -> row.stage().equals(Study.ALL)
                        && row.stratum().equals(stratum)
                        && row.risk().exists())
                .findFirst();
    }

    public TableView<Row> view(Text title, Text dashMeans) {
        return table.view(title, say("incidence.risks.caption"))
                .where(row -> row.count().personYears() > 0)
                .groups(row -> Names.component(row.stratum().component()).capital())
                .label(IncidenceNames.AGE, row -> Names.range(row.stratum().ageGroup()))
                .across(row -> Names.stage(row.stage()), Names.ALL_CASES)
                .number(
                        say("incidence.risks.cases"),
                        row -> Numbers.whole(row.count().cases()))
                .number(say("incidence.risks.risk"), row -> Numbers.cell(row.risk(), 2))
                .dash(dashMeans);
    }

    Text hiddenNote() {
        return Plots.hiddenNote(table);
    }

    ForestChart forest() {
        return Plots.forest(
                new Axis(say("incidence.risks.risk"), Axis.Scale.RATIO),
                table.shown(),
                row -> Names.stage(row.stage()),
                row -> Names.component(row.stratum().component()).capital(),
                row -> Names.range(row.stratum().ageGroup()),
                Row::risk);
    }
}
