package org.sojourn.render;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDMarkedContentReference;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDMarkedContent;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionGoTo;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.text.PDFMarkedContentExtractor;
import org.apache.pdfbox.text.TextPosition;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;

/** A PDF as PDFBox reads it by its tags, and as veraPDF judges it. */
final class TaggedPdf {
    private final byte[] bytes;
    private final Map<COSDictionary, Map<Integer, String>> marks = new HashMap<>();
    final List<String> artifacts = new ArrayList<>();
    final List<String> pagesLinked = new ArrayList<>();
    final Node root;
    final String metadata;
    final String language;

    /** A tag, with all the text in it. A figure's text is its description. */
    record Node(String type, String text, COSDictionary entries, List<Node> children) {
        Stream<Node> all() {
            return Stream.concat(Stream.of(this), children.stream().flatMap(Node::all));
        }

        List<Node> all(String types) {
            return all().filter(node -> node.type.matches(types)).toList();
        }

        String words() {
            return text.replaceAll("[\\s\u00a0]+", " ").strip();
        }

        COSDictionary attributes() {
            return entries.getCOSDictionary(COSName.A);
        }
    }

    TaggedPdf(byte[] bytes) throws IOException {
        this.bytes = bytes;
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            for (PDPage page : pdf.getPages()) {
                readMarks(page);
                for (var annotation : page.getAnnotations()) {
                    if (annotation instanceof PDAnnotationLink link && link.getAction() instanceof PDActionGoTo jump) {
                        pagesLinked.add(
                                Integer.toString(((PDPageDestination) jump.getDestination()).retrievePageNumber() + 1));
                    }
                }
            }
            var catalogue = pdf.getDocumentCatalog();
            root = read((PDStructureElement)
                    catalogue.getStructureTreeRoot().getKids().get(0));
            metadata = new String(catalogue.getMetadata().toByteArray(), StandardCharsets.UTF_8);
            language = catalogue.getLanguage();
        }
    }

    /** The standards that the metadata names. */
    List<PDFAFlavour> claims() {
        List<PDFAFlavour> claims = new ArrayList<>();
        if (metadata.contains("<pdfaid:part>2<")) {
            claims.add(metadata.contains("<pdfaid:conformance>A<") ? PDFAFlavour.PDFA_2_A : PDFAFlavour.PDFA_2_B);
        }
        if (metadata.contains("<pdfuaid:part")) {
            claims.add(PDFAFlavour.PDFUA_1);
        }
        return claims;
    }

    /** The rules that the file breaks, of the standards that it claims. */
    List<String> violations() throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        var foundry = Foundries.defaultInstance();
        List<String> broken = new ArrayList<>();
        for (PDFAFlavour standard : claims()) {
            try (var parser = foundry.createParser(new ByteArrayInputStream(bytes), standard);
                    var validator = foundry.createValidator(standard, false)) {
                validator
                        .validate(parser)
                        .getTestAssertions()
                        .forEach(failure -> broken.add(standard + ": " + failure.getMessage()));
            }
        }
        return broken.stream().distinct().toList();
    }

    /** Marked content that no tag refers to. */
    List<String> orphans() {
        return marks.values().stream().flatMap(page -> page.values().stream()).toList();
    }

    private void readMarks(PDPage page) throws IOException {
        PDFMarkedContentExtractor extractor = new PDFMarkedContentExtractor();
        extractor.setSuppressDuplicateOverlappingText(false);
        extractor.processPage(page);
        Map<Integer, String> texts = new HashMap<>();
        for (PDMarkedContent mark : extractor.getMarkedContents()) {
            String text = mark.getContents().stream()
                    .map(part ->
                            part instanceof TextPosition letter && isInSight(letter, mark) ? letter.getUnicode() : "")
                    .collect(Collectors.joining());
            if (mark.getMCID() >= 0) {
                texts.put(mark.getMCID(), text);
            } else if (!text.isBlank()) {
                artifacts.add(text);
            }
        }
        marks.put(page.getCOSObject(), texts);
    }

    /** A line next to a page's edge is also painted in its neighbour's bottom margin of 19 mm, where it is clipped. */
    private static boolean isInSight(TextPosition letter, PDMarkedContent mark) {
        return mark.getMCID() < 0 || letter.getPageHeight() - letter.getY() > 19 * 72 / 25.4;
    }

    private Node read(PDStructureElement element) {
        StringBuilder text = new StringBuilder();
        List<Node> children = new ArrayList<>();
        for (Object kid : element.getKids()) {
            if (kid instanceof PDStructureElement child) {
                children.add(read(child));
                text.append(children.get(children.size() - 1).text());
            } else if (kid instanceof Integer number) {
                text.append(marks.get(element.getPage().getCOSObject()).remove(number));
            } else if (kid instanceof PDMarkedContentReference mark) {
                text.append(marks.get(mark.getPage().getCOSObject()).remove(mark.getMCID()));
            }
        }
        String description = element.getAlternateDescription();
        return new Node(
                element.getStructureType(),
                description == null ? text.toString() : description + " ",
                element.getCOSObject(),
                children);
    }
}
