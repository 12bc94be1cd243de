package org.sojourn.input.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A workbook's sheets and calendar, and the parts that hold its texts and styles; a part it lacks is named "". */
record WorkbookIndex(List<Sheet> sheets, boolean from1904, String texts, String styles) {
    record Sheet(String name, String part) {}

    /** {@code kind} is the last word of the link's type. */
    private record Link(String kind, String part) {}

    static WorkbookIndex of(WorkbookArchive archive) throws IOException {
        String main = partOf(links(archive, ""), "officeDocument");
        main = main.isEmpty() ? "xl/workbook.xml" : main;
        Map<String, Link> links = links(archive, main);
        List<Sheet> sheets = new ArrayList<>();
        boolean from1904 = false;
        try (XmlPart xml = archive.load(main)) {
            while (xml.next()) {
                if (xml.is("workbookPr")) {
                    from1904 |= List.of("1", "true").contains(xml.attribute("date1904"));
                } else if (xml.is("sheet")) {
                    Link link = links.get(xml.attribute("id"));
                    if (link == null) {
                        throw WorkbookArchive.damaged();
                    }
                    if (link.kind().equals("worksheet")) {
                        sheets.add(new Sheet(XmlPart.decoded(xml.attribute("name")), link.part()));
                    }
                }
            }
        }
        if (sheets.isEmpty()) {
            throw WorkbookArchive.damaged();
        }
        return new WorkbookIndex(sheets, from1904, partOf(links, "sharedStrings"), partOf(links, "styles"));
    }

    List<String> names() {
        return sheets.stream().map(Sheet::name).toList();
    }

    private static String partOf(Map<String, Link> links, String kind) {
        return links.values().stream()
                .filter(link -> link.kind().equals(kind))
                .map(Link::part)
                .findFirst()
                .orElse("");
    }

    /** The links from a part, by their ids. */
    private static Map<String, Link> links(WorkbookArchive archive, String from) throws IOException {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + from.substring(folder.length()) + ".rels";
        Map<String, Link> links = new HashMap<>();
        if (!archive.has(list)) {
            return links;
        }
        try (XmlPart xml = archive.load(list)) {
            while (xml.next()) {
                if (xml.is("Relationship") && !xml.attribute("TargetMode").equals("External")) {
                    String type = xml.attribute("Type");
                    String target = xml.attribute("Target");
                    String part = target.startsWith("/") ? target.substring(1) : folder + target;
                    links.put(
                            xml.attribute("Id"),
                            new Link(
                                    type.substring(type.lastIndexOf('/') + 1),
                                    Path.of(part).normalize().toString().replace('\\', '/')));
                }
            }
        }
        return links;
    }
}
