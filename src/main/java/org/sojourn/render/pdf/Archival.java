package org.sojourn.render.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfEncryption;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import org.sojourn.render.draw.FontFile;
import org.sojourn.render.draw.Typeface;
import org.sojourn.render.page.ReportView;
import org.unbescape.xml.XmlEscape;
import org.xhtmlrenderer.pdf.DefaultPDFCreationListener;
import org.xhtmlrenderer.pdf.ITextRenderer;

/** Gives a PDF what PDF/A and PDF/UA ask for, and takes the clock and chance out of it so that its bytes repeat. */
final class Archival extends DefaultPDFCreationListener {
    private static final String XMP = """
        <?xpacket begin="\uFEFF" id="W5M0MpCehiHzreSzNTczkc9d"?>
        <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
        <rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/"
         xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/"
         xmlns:pdf="http://ns.adobe.com/pdf/1.3/">
        {claim}
        <xmp:CreateDate>{date}T00:00:00Z</xmp:CreateDate><xmp:ModifyDate>{date}T00:00:00Z</xmp:ModifyDate>
        {properties}
        </rdf:Description></rdf:RDF></x:xmpmeta>
        <?xpacket end="r"?>""";
    private static final String IN_ANY_LANGUAGE = "<rdf:Alt><rdf:li xml:lang=\"x-default\">%s</rdf:li></rdf:Alt>";

    private final ReportView report;
    private final String markup;
    private final TaggingDevice device;

    /** The file's identifier is a digest of {@code markup}. */
    Archival(ReportView report, String markup, TaggingDevice device) {
        this.device = device;
        this.report = report;
        this.markup = markup;
    }

    /** The older, plain-text table of objects is written in the digits of the default locale, which may be Arabic. */
    @Override
    public void preOpen(ITextRenderer renderer) {
        PdfWriter writer = requireNonNull(renderer.getWriter());
        writer.setFullCompression();
        writer.setTagged();
    }

    @Override
    public void onClose(ITextRenderer renderer) {
        PdfWriter writer = requireNonNull(renderer.getWriter());
        try {
            device.writeTags();
            describe(writer);
            declareColours(writer);
            for (String family : List.of(Typeface.FAMILY, FontFile.FALLBACK.family())) {
                var fonts = renderer.getFontResolver().getFonts().get(family);
                if (fonts != null) {
                    for (var description : fonts.getFontDescriptions()) {
                        settle(description.getFont());
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private void describe(PdfWriter writer) throws NoSuchAlgorithmException {
        PdfDictionary info = writer.getInfo();
        LocalDate date = report.cover().date();
        PdfString midnight = new PdfString("D:" + DateTimeFormatter.BASIC_ISO_DATE.format(date) + "000000Z");
        info.put(PdfName.CREATIONDATE, midnight);
        info.put(PdfName.MODDATE, midnight);
        info.put(PdfName.CREATOR, new PdfString("Sojourn " + report.version(), PdfObject.TEXT_UNICODE));
        byte[] id =
                Arrays.copyOf(MessageDigest.getInstance("SHA-256").digest(markup.getBytes(StandardCharsets.UTF_8)), 16);
        info.put(PdfName.FILEID, PdfEncryption.createInfoId(id, id));
        String properties = property(info, PdfName.TITLE, "dc:title", IN_ANY_LANGUAGE)
                + property(info, PdfName.SUBJECT, "dc:description", IN_ANY_LANGUAGE)
                + property(info, PdfName.AUTHOR, "dc:creator", "<rdf:Seq><rdf:li>%s</rdf:li></rdf:Seq>")
                + property(info, PdfName.CREATOR, "xmp:CreatorTool", "%s")
                + property(info, PdfName.PRODUCER, "pdf:Producer", "%s");
        PdfString title = info.getAsString(PdfName.TITLE);
        boolean introduced = title != null
                && !title.toUnicodeString().isBlank()
                && Conformance.isLanguage(report.wording().tag());
        device.require(introduced, Shortfall.TITLE);
        writer.setXmpMetadata(XMP.replace("{date}", date.toString())
                .replace("{claim}", Shortfall.allowedBy(device.shortfalls()).claim())
                .replace("{properties}", properties)
                .getBytes(StandardCharsets.UTF_8));
        writer.getExtraCatalog()
                .put(PdfName.LANG, new PdfString(report.wording().tag()));
        writer.addViewerPreference(PdfName.DISPLAYDOCTITLE, com.lowagie.text.pdf.PdfBoolean.PDFTRUE);
    }

    private static String property(PdfDictionary info, PdfName key, String name, String form) {
        PdfString value = info.getAsString(key);
        return value == null
                ? ""
                : "<" + name + ">" + form.replace("%s", XmlEscape.escapeXml10(value.toUnicodeString())) + "</" + name
                        + ">";
    }

    private static void declareColours(PdfWriter writer) throws IOException {
        writer.setOutputIntents(
                "sRGB IEC61966-2.1", null, null, "sRGB IEC61966-2.1", ICC_Profile.getInstance(ColorSpace.CS_sRGB));
        writer.getExtraCatalog().getAsArray(PdfName.OUTPUTINTENTS).getAsDict(0).put(PdfName.S, PdfName.GTS_PDFA1);
    }

    /** The library's list of a font's glyphs is incomplete, and it names each subset at random. */
    private static void settle(BaseFont font) throws NoSuchAlgorithmException {
        SecureRandom seeded = SecureRandom.getInstance("SHA1PRNG");
        seeded.setSeed(font.getPostscriptFontName().getBytes(StandardCharsets.UTF_8));
        font.setSecureRandom(seeded);
        font.setIncludeCidSet(false);
    }
}
