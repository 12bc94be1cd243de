package org.sojourn.render.html;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.sojourn.render.chart.Charts;
import org.sojourn.render.draw.Drawing;
import org.sojourn.render.draw.Svg;
import org.sojourn.render.draw.Theme;
import org.sojourn.render.draw.Typeface;
import org.sojourn.render.page.ReportView;
import org.sojourn.render.page.TableLayout;
import org.sojourn.render.page.Templates;

/** Fills the web page's template, with its fonts, charts and downloads inside it. */
public final class WebEdition {
    /** A 360 px screen less the page's margins. */
    private static final int PHONE_WIDTH = 328;

    /** Packed once, since a run may write hundreds of pages. */
    private static final List<WebFont> FONTS = Arrays.stream(Typeface.values())
            .map(face -> new WebFont(face.weight(), Base64.getEncoder().encodeToString(Woff.of(face.bytes()))))
            .toList();

    /** A chart as SVG, laid out for a wide screen and for a phone. */
    public record Pictures(String wide, String narrow) {}

    /**
     * A table's link to its data. Each file is embedded once, and later views of it link to that place.
     *
     * @param holder the number of the table that holds the file
     */
    public record Download(String file, String href, int holder) {}

    /** An embedded font. */
    public record WebFont(int weight, String base64) {}

    private WebEdition() {}

    /** The page, given each tidy table's CSV by name. */
    public static String html(ReportView report, Map<String, String> csv, Templates templates, Theme theme) {
        Map<String, Pictures> pictures = new HashMap<>();
        Map<String, Drawing> narrowOnes = new HashMap<>();
        for (ReportView.FigureView view : report.all(ReportView.FigureView.class)) {
            Drawing narrow = Charts.draw(view.figure().chart(), PHONE_WIDTH, theme);
            narrowOnes.put(view.id(), narrow);
            pictures.put(view.id(), new Pictures(Svg.of(view.drawing()), Svg.of(narrow)));
        }

        return templates.page(
                "web.html",
                List.of("screen.css", "controls.css"),
                Map.of(
                        "report",
                        report,
                        "print",
                        false,
                        "pictures",
                        pictures,
                        "downloads",
                        downloads(report, csv),
                        "script",
                        PageScript.of(report, narrowOnes, theme),
                        "fonts",
                        fonts()));
    }

    static List<WebFont> fonts() {
        return FONTS;
    }

    private static Map<String, Download> downloads(ReportView report, Map<String, String> csv) {
        Map<String, Download> downloads = new HashMap<>();
        Map<String, TableLayout> holders = new HashMap<>();
        for (TableLayout view : report.all(TableLayout.class)) {
            String source = view.table().source();
            String text = csv.get(source);
            if (text != null) {
                TableLayout holder = holders.computeIfAbsent(source, name -> view);
                String href = holder.number() == view.number() ? dataUri(text) : "#" + holder.id() + "-data";
                downloads.put(view.id(), new Download(source + ".csv", href, holder.number()));
            }
        }
        return downloads;
    }

    /** Percent-encoding leaves digits and commas as they are, so it is a quarter smaller than base 64. */
    private static String dataUri(String csv) {
        StringBuilder uri = new StringBuilder("data:text/csv;charset=utf-8,");
        HexFormat hex = HexFormat.of();
        for (byte b : csv.getBytes(StandardCharsets.UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || ",.-_+".indexOf(b) >= 0)) {
                uri.append((char) b);
            } else {
                uri.append('%').append(hex.toHexDigits(b));
            }
        }
        return uri.toString();
    }
}
