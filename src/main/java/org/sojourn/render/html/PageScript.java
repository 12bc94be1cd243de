package org.sojourn.render.html;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.Chooser;
import org.sojourn.document.Table;
import org.sojourn.render.draw.Drawing;
import org.sojourn.render.draw.Theme;
import org.sojourn.render.page.ReportView;
import org.sojourn.render.page.TableLayout;
import org.sojourn.text.Wording;

/**
 * The web page's script, and all that it knows. Both can stand inside a script element as they are.
 *
 * @param data JSON
 */
public record PageScript(String code, String data) {
    private static final String CODE = read();
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Shorter tables are taken in at a glance. */
    private static final int LEAST_ROWS_TO_SORT = 8;

    record Words(
            String hint,
            String keys,
            String pick,
            String nothing,
            String scenarios,
            String units,
            String sort,
            String decimalMark,
            String thousandsSeparator) {}

    /** @param picks {@code [label, pick]} */
    record Grid(
            boolean sorts,
            List<List<Object>> picks,
            @Nullable Chooser chooser) {}

    record Known(
            Words words,
            List<String> scenarios,
            List<String> units,
            Map<String, ChartReadings.Readings> figures,
            Map<String, Grid> tables) {}

    /** @param narrow each figure's drawing for a phone, by its id */
    static PageScript of(ReportView report, Map<String, Drawing> narrow, Theme theme) {
        List<ReportView.FigureView> figures = report.all(ReportView.FigureView.class);
        List<TableLayout> tables = report.all(TableLayout.class);
        Picks picks = new Picks(
                figures.stream().map(view -> view.figure().chart()).toList(),
                tables.stream().map(TableLayout::table).toList());
        Map<String, ChartReadings.Readings> readings = new LinkedHashMap<>();
        for (ReportView.FigureView view : figures) {
            ChartReadings.Readings read = ChartReadings.of(
                    view.figure().chart(), view.drawing(), requireNonNull(narrow.get(view.id())), picks, theme);
            if (read != null) {
                readings.put(view.id(), read);
            }
        }
        Map<String, Grid> grids = new LinkedHashMap<>();
        tables.forEach(view -> grids.put(
                view.id(),
                new Grid(
                        sorts(view.table()),
                        picks.in(view.table()),
                        view.table().chooser())));
        return new PageScript(
                CODE, json(new Known(words(theme.wording()), picks.scenarios(), picks.units(), readings, grids)));
    }

    private static Words words(Wording wording) {
        return new Words(
                wording.of(say("html.hint")),
                wording.of(say("html.keys")),
                wording.of(say("html.pick")),
                wording.of(say("html.pick.nothing")),
                wording.of(say("html.pick.scenarios")),
                wording.of(say("html.pick.units")),
                wording.of(say("html.sort")),
                wording.decimalMark(),
                wording.thousandsSeparator());
    }

    /** Rows move only between headings and totals, so some such stretch must have three. */
    private static boolean sorts(Table table) {
        int rows = 0;
        int run = 0;
        int longest = 0;
        for (Table.Row row : table.rows()) {
            boolean body = row.kind() == Table.RowKind.BODY;
            rows += body ? 1 : 0;
            run = body ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        return longest >= 3
                && (rows >= LEAST_ROWS_TO_SORT || table.ofUnits())
                && table.columns().stream().anyMatch(Table.Column::numeric);
    }

    /** Escapes what could end the element or start a comment in it, and the line ends that only scripts know. */
    private static String json(Known known) {
        try {
            return JSON.writeValueAsString(known)
                    .replace("<", "\\u003c")
                    .replace(Character.toString(0x2028), "\\u2028")
                    .replace(Character.toString(0x2029), "\\u2029");
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read() {
        try (InputStream in = PageScript.class.getResourceAsStream("/templates/controls.js")) {
            return new String(requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
