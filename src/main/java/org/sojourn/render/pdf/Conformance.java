package org.sojourn.render.pdf;

import java.util.regex.Pattern;

/** The standards that a PDF meets, and so may name in its metadata. A user's template or text can lower them. */
enum Conformance {
    /** PDF/A-2a and PDF/UA-1. */
    ACCESSIBLE,
    /** PDF/A-2b: the pages will keep their look, but the tags fall short. */
    ARCHIVAL,
    NONE;

    private static final Pattern LANGUAGE = Pattern.compile("[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*");

    /** PDF/A wants a description of any metadata that it does not define itself. */
    private static final String UNIVERSAL_ACCESS = """
        <pdfuaid:part xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/">1</pdfuaid:part>
        <pdfaExtension:schemas xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/"
         xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#" xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
        <rdf:Bag><rdf:li rdf:parseType="Resource">
        <pdfaSchema:schema>PDF/UA</pdfaSchema:schema>
        <pdfaSchema:namespaceURI>http://www.aiim.org/pdfua/ns/id/</pdfaSchema:namespaceURI>
        <pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
        <pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
        <pdfaProperty:name>part</pdfaProperty:name><pdfaProperty:valueType>Integer</pdfaProperty:valueType>
        <pdfaProperty:category>internal</pdfaProperty:category>
        <pdfaProperty:description>Part</pdfaProperty:description>
        </rdf:li></rdf:Seq></pdfaSchema:property>
        </rdf:li></rdf:Bag></pdfaExtension:schemas>""";

    static boolean isLanguage(String tag) {
        return !tag.isEmpty() && LANGUAGE.matcher(tag).matches();
    }

    /** Whether every character means something to a reader: those for private use and byte order marks do not. */
    static boolean isReadable(String text) {
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if ((character >= 0xE000 && character <= 0xF8FF) || character == 0xFEFF) {
                return false;
            }
        }
        return true;
    }

    /** The properties that make the claim, for the file's XMP. */
    String claim() {
        String archival = "<pdfaid:part>2</pdfaid:part><pdfaid:conformance>%s</pdfaid:conformance>";
        return switch (this) {
            case ACCESSIBLE -> archival.formatted("A") + UNIVERSAL_ACCESS;
            case ARCHIVAL -> archival.formatted("B");
            case NONE -> "";
        };
    }
}
