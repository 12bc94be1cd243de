package org.sojourn.render.html;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.sojourn.document.Cover;
import org.sojourn.render.page.ReportView;
import org.sojourn.render.page.Templates;
import org.sojourn.text.Wording;

/** The page that links several reports. */
public final class IndexPage {
    /** A report in the list; {@code href} leads to the first of its files. */
    public record Entry(Cover cover, String date, String href, List<Link> links) {}

    /** One of a report's files. */
    public record Link(String label, String href) {}

    private IndexPage() {}

    /** A report in a subfolder, given the label of each of its files by name, the main one first. */
    public static Entry entry(String subfolder, Cover cover, Map<String, String> labels, Wording wording) {
        String path = URLEncoder.encode(subfolder, StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("%2F", "/") + "/";
        List<Link> links = labels.entrySet().stream()
                .map(file -> new Link(file.getValue(), path + file.getKey()))
                .toList();
        return new Entry(cover, ReportView.date(cover, wording), links.get(0).href(), links);
    }

    public static String html(List<Entry> entries, Templates templates) {
        return templates.page(
                "index.html", List.of("screen.css"), Map.of("entries", entries, "fonts", WebEdition.fonts()));
    }
}
