package org.sojourn.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a workbook of one sheet from pieces of XML, after ECMA-376 part 1, with Strict names and a prefix. */
final class WorkbookFile {
    private static final String MAIN = "http://purl.oclc.org/ooxml/spreadsheetml/main";
    private static final String LINKS = "http://purl.oclc.org/ooxml/officeDocument/relationships";

    private final Map<String, String> parts = new TreeMap<>();
    private String rows = "";
    private String merges = "";
    private String settings = "";

    WorkbookFile rows(String xml) {
        rows = xml;
        return this;
    }

    /** Rows end with ~ and cells with a comma; each cell is an inline text. */
    WorkbookFile table(String text) {
        return rows("<row>"
                + ("<c><is><t>" + text + "</t></is></c>")
                        .replace(",", "</t></is></c><c><is><t>")
                        .replace("~", "</t></is></c></row><row><c><is><t>")
                + "</row>");
    }

    WorkbookFile merged(String... ranges) {
        for (String range : ranges) {
            merges += "<mergeCell ref='" + range + "'/>";
        }
        return this;
    }

    WorkbookFile from1904() {
        settings = "date1904='true'";
        return this;
    }

    /** {@code kind} is styles or sharedStrings. */
    WorkbookFile with(String kind, String xml) {
        parts.put("xl/" + kind + ".xml", prefixed(kind.equals("styles") ? "styleSheet" : "sst", xml));
        return this;
    }

    private static String prefixed(String root, String xml) {
        return ("<" + root + " xmlns:x='" + MAIN + "' xmlns:r='" + LINKS + "'>" + xml + "</" + root + ">")
                .replaceAll("<(/?)", "<$1x:");
    }

    private static String link(String kind, String target) {
        return "<Relationship Id='" + kind + "' Type='" + LINKS + "/" + kind + "' Target='" + target + "'/>";
    }

    byte[] bytes() throws IOException {
        parts.put(
                "xl/workbook.xml",
                prefixed(
                        "workbook",
                        "<workbookPr " + settings + "/><sheets><sheet name='Data' r:id='worksheet'/></sheets>"));
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + link("worksheet", "/xl/worksheets/sheet1.xml") + link("styles", "styles.xml")
                        + link("sharedStrings", "../xl/sharedStrings.xml") + "</Relationships>");
        parts.put(
                "xl/worksheets/sheet1.xml",
                prefixed("worksheet", "<sheetData>" + rows + "</sheetData><mergeCells>" + merges + "</mergeCells>"));
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream archive = new ZipOutputStream(file)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                archive.putNextEntry(new ZipEntry(part.getKey()));
                archive.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file.toByteArray();
    }
}
