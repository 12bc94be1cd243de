package org.sojourn.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A Word file, opened to be checked against the schemas of ECMA-376, in the copy that Apache POI ships. */
final class WordFile {
    static final String DOCUMENT = "word/document.xml";

    /** The schemas import this namespace without saying where it is. */
    private static final String XML_SPACE = """
            <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.w3.org/XML/1998/namespace">
              <attribute name="space" type="NCName"/>
            </schema>""";

    private static final Schema SCHEMA =
            schema("wml", "dml-picture", "opc-relationships", "shared-documentPropertiesExtended");

    final Map<String, byte[]> parts = new LinkedHashMap<>();

    WordFile(byte[] bytes) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), zip.readAllBytes());
            }
        }
    }

    private static Schema schema(String... names) {
        List<Source> sources = new ArrayList<>(List.of(new StreamSource(new StringReader(XML_SPACE))));
        for (String name : names) {
            String path = "/org/apache/poi/schemas/ooxml/src/" + name + ".xsd";
            sources.add(new StreamSource(WordFile.class.getResource(path).toString()));
        }
        try {
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(javax.xml.XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file,jar");
            return factory.newSchema(sources.toArray(Source[]::new));
        } catch (SAXException e) {
            throw new IllegalStateException(e);
        }
    }

    static void validate(byte[] xml) throws IOException, SAXException {
        SCHEMA.newValidator().validate(new StreamSource(new ByteArrayInputStream(xml)));
    }

    /** The schemas, and then the rules that they cannot state. */
    void assertSound() throws Exception {
        for (String name : parts.keySet()) {
            if (name.matches("word/[^/]*\\.xml|.*\\.rels|docProps/app.xml")) {
                validate(parts.get(name));
            }
            if (name.matches("word/[^/]*\\.xml")) {
                assertThat(find(name, "//pStyle/@val | //rStyle/@val | //tblStyle/@val | //basedOn/@val | //next/@val"))
                        .isSubsetOf(find("word/styles.xml", "//style/@styleId"));
                assertThat(find(name, "//numId/@val[. != 0]")).isSubsetOf(find("word/numbering.xml", "//num/@numId"));
                assertThat(find(name, "//fldChar[@fldCharType='begin']"))
                        .hasSameSizeAs(find(name, "//fldChar[@fldCharType='end']"));
            }
        }
        String links = "word/_rels/document.xml.rels";
        assertThat(find(DOCUMENT, "//@embed | //@id[starts-with(., 'rId')]")).isSubsetOf(find(links, "//@Id"));
        assertThat(find(links, "//Relationship[not(@TargetMode)]/@Target"))
                .allMatch(target -> parts.containsKey("word/" + target));
        assertThat(find("[Content_Types].xml", "//@PartName")).allMatch(name -> parts.containsKey(name.substring(1)));
        assertThat(parts.keySet().stream().map(name -> name.replaceFirst(".*\\.", "")))
                .isSubsetOf(find("[Content_Types].xml", "//@Extension"));
        assertThat(find(DOCUMENT, "//hyperlink/@anchor")).isSubsetOf(find(DOCUMENT, "//bookmarkStart/@name"));
        assertThat(find(DOCUMENT, "//bookmarkStart/@id")).doesNotHaveDuplicates();
        assertThat(find(DOCUMENT, "//docPr/@id")).doesNotHaveDuplicates();
        assertThat(find(DOCUMENT, "//tc[not(p)] | //tbl[not(following-sibling::*[1][self::p])]"))
                .isEmpty();
        assertThat(find(DOCUMENT, "//tr[count(tc[not(.//gridSpan)]) + sum(.//gridSpan/@val) != count(..//gridCol)]"))
                .isEmpty();
    }

    /** The text of each match. Names are written without their prefixes. */
    List<String> find(String part, String path) throws Exception {
        String xml = new String(parts.get(part), java.nio.charset.StandardCharsets.UTF_8)
                .replaceAll("(?<=<|</)\\w+:| xmlns(:\\w+)?=\"[^\"]*\"|(?<= )[wr]:(?=\\w+=\")| xsi:type=\"[^\"]*\"", "");
        var root = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new org.xml.sax.InputSource(new StringReader(xml)));
        NodeList nodes =
                (NodeList) XPathFactory.newDefaultInstance().newXPath().evaluate(path, root, XPathConstants.NODESET);
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < nodes.getLength(); i++) {
            texts.add(nodes.item(i).getTextContent());
        }
        return texts;
    }

    List<String> paragraphs(String style) throws Exception {
        return find(DOCUMENT, "//p[pPr/pStyle/@val='" + style + "']");
    }
}
