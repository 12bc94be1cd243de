package org.sojourn.render.word;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sojourn.render.page.ReportView;

/** The zip file around a document: its parts, their types and the relationships between them (ECMA-376 part 2). */
final class WordPackage {
    private static final String OFFICE_TYPE = "application/vnd.openxmlformats-officedocument.";
    private static final String PACKAGE_TYPE = "application/vnd.openxmlformats-package.";
    private static final String PACKAGE = Markup.SCHEMAS + "package/2006/";

    /** Any fixed time lets the bytes repeat. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Map<String, byte[]> parts = new LinkedHashMap<>();
    private final Markup types = new Markup().open("Types", "xmlns", PACKAGE + "content-types");
    private final Markup packageLinks = new Markup().open("Relationships", "xmlns", PACKAGE + "relationships");
    private final Markup documentLinks = new Markup().open("Relationships", "xmlns", PACKAGE + "relationships");
    private int links;

    WordPackage() {
        types.empty("Default", "Extension", "rels", "ContentType", PACKAGE_TYPE + "relationships+xml");
        types.empty("Default", "Extension", "xml", "ContentType", "application/xml");
        types.empty("Default", "Extension", "png", "ContentType", "image/png");
        types.empty("Default", "Extension", "jpeg", "ContentType", "image/jpeg");
        types.empty("Default", "Extension", "svg", "ContentType", "image/svg+xml");
    }

    /** Adds a part such as the styles or a header, and gives the id by which the document refers to it. */
    String part(String kind, String name, Markup content) {
        add("word/" + name + ".xml", OFFICE_TYPE + "wordprocessingml." + kind + "+xml", content);
        return link(documentLinks, Markup.RELATIONSHIPS + "/" + kind, name + ".xml");
    }

    String image(String extension, byte[] bytes) {
        String name = "media/image" + (links + 1) + "." + extension;
        parts.put("word/" + name, bytes);
        return link(documentLinks, Markup.RELATIONSHIPS + "/image", name);
    }

    String hyperlink(String address) {
        String id = "rId" + ++links;
        String type = Markup.RELATIONSHIPS + "/hyperlink";
        documentLinks.empty("Relationship", "Id", id, "Type", type, "Target", address, "TargetMode", "External");
        return id;
    }

    /** What File, Info shows. */
    void describe(ReportView view, String title, String language) {
        Markup core = new Markup()
                .open(
                        "cp:coreProperties",
                        "xmlns:cp",
                        PACKAGE + "metadata/core-properties",
                        "xmlns:dc",
                        "http://purl.org/dc/elements/1.1/",
                        "xmlns:dcterms",
                        "http://purl.org/dc/terms/",
                        "xmlns:xsi",
                        "http://www.w3.org/2001/XMLSchema-instance")
                .leaf("dc:title", title)
                .leaf("dc:subject", Objects.toString(view.cover().subtitle(), ""))
                .leaf("dc:creator", Objects.toString(view.cover().organisation(), ""))
                .leaf("dc:description", Objects.toString(view.cover().notice(), ""))
                .leaf("dc:language", language)
                .leaf("dcterms:created", view.cover().date() + "T00:00:00Z", "xsi:type", "dcterms:W3CDTF");
        add("docProps/core.xml", PACKAGE_TYPE + "core-properties+xml", core);
        link(packageLinks, PACKAGE + "relationships/metadata/core-properties", "docProps/core.xml");
        Markup application = new Markup()
                .open("Properties", "xmlns", Markup.SCHEMAS + "officeDocument/2006/extended-properties")
                .leaf("Application", "Sojourn " + view.version());
        add("docProps/app.xml", OFFICE_TYPE + "extended-properties+xml", application);
        link(packageLinks, Markup.RELATIONSHIPS + "/extended-properties", "docProps/app.xml");
    }

    byte[] zip(Markup document) {
        add("word/document.xml", OFFICE_TYPE + "wordprocessingml.document.main+xml", document);
        link(packageLinks, Markup.RELATIONSHIPS + "/officeDocument", "word/document.xml");
        Map<String, byte[]> entries = new LinkedHashMap<>();
        entries.put("[Content_Types].xml", types.bytes());
        entries.put("_rels/.rels", packageLinks.bytes());
        entries.put("word/_rels/document.xml.rels", documentLinks.bytes());
        entries.putAll(new TreeMap<>(parts).descendingMap());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(ENTRY_TIME);
                zip.setLevel(part.getKey().endsWith(".png") ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
                zip.putNextEntry(entry);
                zip.write(part.getValue());
                zip.closeEntry();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void add(String name, String type, Markup content) {
        parts.put(name, content.bytes());
        types.empty("Override", "PartName", "/" + name, "ContentType", type);
    }

    private String link(Markup from, String type, String target) {
        String id = "rId" + ++links;
        from.empty("Relationship", "Id", id, "Type", type, "Target", target);
        return id;
    }
}
