package org.sojourn.analysis.netsurvival;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sojourn.analysis.netsurvival.model.FollowUpWindow;
import org.sojourn.analysis.netsurvival.model.NetGroup;
import org.sojourn.analysis.netsurvival.model.NetValue;
import org.sojourn.document.Axis;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Point;
import org.sojourn.document.Series;
import org.sojourn.registry.Study;
import org.sojourn.report.AgeGroup;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.text.Text;

/** The curves of net survival, and the stacked probabilities of death. Values above 100% or below 0 stay in sight. */
record NetFigures(Part part, Study study, NetDisclosure shown, boolean thinned) {
    private static final int MOST_PANELS = 12;
    private static final double UNSEEN = 0.002;

    void curves(List<FollowUpWindow> windows, Text description) {
        List<FollowUpWindow> drawn =
                windows.stream().filter(window -> !lines(window).isEmpty()).toList();
        if (drawn.isEmpty()) {
            return;
        }
        boolean tooMany = drawn.size() > MOST_PANELS;
        part.figure(
                "net-survival",
                say("netsurvival.curves.title", study.hasStages()),
                Text.sentences(
                        say("netsurvival.curves.caption"),
                        tooMany ? say("netsurvival.curves.lastOnly", MOST_PANELS) : Text.EMPTY,
                        thinnedNote()),
                description,
                chart(
                        say("netsurvival.curves.axis"),
                        Plots.panels(
                                drawn.subList(Math.max(0, drawn.size() - MOST_PANELS), drawn.size()),
                                NetTables::name,
                                this::lines)));
    }

    private List<Series> lines(FollowUpWindow window) {
        List<Series> lines = new ArrayList<>();
        List<String> stages = study.stagesAndAll();
        for (int at = 0; at < stages.size(); at++) {
            NetGroup group = new NetGroup(window, stages.get(at), Study.ALL, Study.ALL, Study.ALL);
            List<Point> points = shown.curve(group).stream()
                    .map(value -> Plots.point(value.years(), Numbers.inPercent(value.net())))
                    .toList();
            if (!points.isEmpty()) {
                lines.add(new Series(
                        study.hasStages() ? Names.stage(group.stage()) : Text.EMPTY,
                        group.isAllStages() && study.hasStages() ? Ink.OBSERVED : Ink.category(at),
                        Series.Mark.LINE,
                        points));
            }
        }
        return lines;
    }

    void crude(FollowUpWindow window, Text description) {
        NetGroup everybody = NetGroup.everybody(window);
        List<AgeGroup> groups = AgeGroup.withTotal(study).stream()
                .filter(ages -> ages.isWorthShowing(study)
                        && !shown.curve(everybody.aged(ages.key())).isEmpty())
                .toList();
        if (groups.isEmpty()) {
            return;
        }
        part.figure(
                "crude-probabilities",
                say("netsurvival.crude.title"),
                Text.sentences(say("netsurvival.crude.caption", NetTables.name(window)), thinnedNote()),
                description,
                chart(
                        say("netsurvival.crude.axis"),
                        Plots.panels(
                                groups,
                                ages -> ages.isTotal() ? Names.ALL_AGES : Names.agesLabel(ages.ages()),
                                ages -> layers(shown.curve(everybody.aged(ages.key()))))));
    }

    private static List<Series> layers(List<NetValue> curve) {
        return List.of(
                layer(say("netsurvival.crude.cancer"), 1, curve, value -> 0, NetFigures::ofDisease),
                layer(say("netsurvival.crude.other"), 0, curve, NetFigures::ofDisease, value -> 1 - value.observed()));
    }

    /** A dip below zero that is thinner than the line does not earn the axis a negative part. */
    private static double ofDisease(NetValue value) {
        return value.crudeCancer() < -UNSEEN ? value.crudeCancer() : Math.max(0, value.crudeCancer());
    }

    private static Series layer(
            Text label,
            int ink,
            List<NetValue> curve,
            ToDoubleFunction<NetValue> bottom,
            ToDoubleFunction<NetValue> top) {
        return new Series(
                label,
                Ink.category(ink),
                Series.Mark.LAYER,
                curve.stream()
                        .map(value -> new Point(
                                value.years(),
                                100 * top.applyAsDouble(value),
                                100 * bottom.applyAsDouble(value),
                                100 * top.applyAsDouble(value)))
                        .toList());
    }

    private static LineChart chart(Text axis, List<LineChart.Panel> panels) {
        return new LineChart(Plots.SINCE_DIAGNOSIS, new Axis(axis, Axis.Scale.FROM_ZERO), true, panels, List.of());
    }

    private Text thinnedNote() {
        return thinned ? say("report.hiddenPoints") : Text.EMPTY;
    }
}
