package org.sojourn.analysis.performance;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.analysis.performance.model.Funnel;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.document.DataTable;
import org.sojourn.document.FileNames;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.text.Text;

/** A report for each unit against the programme. Nothing in it names another unit, not even its data to download. */
record UnitReports(Draft draft, PerformanceTables tables, List<LatestResult> indicators) {
    void write() {
        Map<String, String> files = FileNames.of(tables.shown().results().units().stream()
                .filter(unit -> !unit.equals(Place.UNKNOWN))
                .toList());
        draft.table("unit-reports", say("performance.unit.files"), List.copyOf(files.entrySet()))
                .key("unit", Map.Entry::getKey)
                .text("file", Map.Entry::getValue);
        List<DataTable> data = List.of(tables.results().data(), tables.cascade().data());
        files.forEach((unit, file) -> {
            Map<String, Part> parts = new LinkedHashMap<>();
            parts.put("performance", results(unit));
            parts.put(Chapter.LIMITS.id(), limits());
            draft.offprint(
                    file,
                    Text.verbatim(unit),
                    parts,
                    data.stream().map(table -> only(unit, table)).toList());
        });
    }

    private static DataTable only(String unit, DataTable table) {
        int column = table.columns().indexOf("unit");
        List<DataTable.Value> kept = List.of(new DataTable.Text(unit), new DataTable.Text(Place.ALL));
        return new DataTable(
                table.name(),
                table.title(),
                table.columns(),
                table.rows().stream()
                        .filter(row -> kept.contains(row.get(column)))
                        .toList());
    }

    private Part results(String unit) {
        PerformanceFindings findings = new PerformanceFindings(tables.shown().results(), indicators, unit);
        Scorecard scorecard = new Scorecard(draft, tables, unit);
        Part part = draft.loosePart(say("performance.unit.title"))
                .finding(findings.headline())
                .bullets(Stream.of(findings.signals(), findings.standards(), findings.changes())
                        .filter(text -> !text.isEmpty())
                        .toList())
                .table(scorecard.indicators(indicators, true));
        PerformanceSection.warnOfIntervalCancers(part, indicators);
        scorecard.cascade(part);
        new GroupsPart(draft, tables, indicators).ofUnit(part, unit, findings.inequality());
        if (indicators.stream()
                .anyMatch(each ->
                        each.funnelUnits().stream().anyMatch(one -> one.unit().equals(unit)))) {
            FunnelFigure.write(part.heading(say("performance.unit.others")), indicators, unit);
        }
        if (indicators.stream().anyMatch(UnitsPart::hasFewUnits)) {
            part.caution(say("performance.fewUnits", Funnel.FEWEST_TO_ADJUST));
        }
        new TrendsPart(draft, tables, unit).write(part, indicators, Text.EMPTY);

        return part;
    }

    private Part limits() {
        PerformanceMethods methods = new PerformanceMethods(draft, tables, indicators);
        List<Text> limits = new ArrayList<>(methods.limits());
        limits.add(methods.rounding());
        if (draft.disclosure().isActive()) {
            limits.add(say("report.hidden", draft.disclosure().minimum() - 1));
        }
        return draft.loosePart(say("performance.unit.limits"))
                .paragraph(say("performance.unit.reading"))
                .bullets(limits.stream().filter(text -> !text.isEmpty()).toList());
    }
}
