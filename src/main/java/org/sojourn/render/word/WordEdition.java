package org.sojourn.render.word;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.Cover;
import org.sojourn.document.Presentation;
import org.sojourn.render.draw.Theme;
import org.sojourn.render.page.LogoView;
import org.sojourn.render.page.ReportView;
import org.sojourn.render.page.TemplateWords;

/** Writes a report, or a brief, as one Word file. */
public final class WordEdition {
    private static final int TWIPS_PER_PIXEL = 15;

    /** The room that a figure leaves on its page for headings and its caption, in twips. */
    private static final int ABOVE_FIGURE = 2200;

    private final WordPackage files = new WordPackage();
    private final WordPictures pictures = new WordPictures(files);
    private final WordLists lists = new WordLists();
    private final Markup xml = Markup.part("w:document").open("w:body");
    private final ReportView view;
    private final Cover cover;
    private final TemplateWords words;

    private WordEdition(ReportView view) {
        this.view = view;
        words = new TemplateWords(view.wording());
        cover = view.cover();
    }

    /** A view without numbers is a brief. */
    public static byte[] of(ReportView view, Theme theme, Presentation.Paper paper) {
        return new WordEdition(view).write(theme, WordPages.of(paper));
    }

    private byte[] write(Theme theme, WordPages pages) {
        boolean brief = !view.numbered();
        double scale = brief ? BriefFit.scale(view, pages) : 1;
        String accent = WordStyles.colour(theme.accent());
        double tallest = (double) (pages.textHeight() - ABOVE_FIGURE) / TWIPS_PER_PIXEL;
        var fit = new WordSections.Fit(scale, tallest, accent, new WordHeights(brief, scale, pages));
        WordSections sections = new WordSections(xml, view, words, pictures, new OwnText(xml, files, lists), fit);
        String source = cover.organisation() == null ? view.date() : cover.organisation() + " · " + view.date();
        LogoView logo = view.logo();
        if (logo != null) {
            pictures.logo(new WordParagraph(xml, "Logo"), logo, words.logo(cover.organisation()));
        }
        if (brief) {
            masthead(source);
            source = String.join(" · ", words.brief(), view.date(), words.madeWithVersion(view.version()));
        } else {
            titlePage();
            sections.contents();
        }
        sections.write();
        pages.section(xml, files, cover, source, !brief);
        files.part("styles", "styles", WordStyles.of(brief, scale, theme, words.language()));
        files.part("numbering", "numbering", lists.definitions(!brief, words.appendix("%1"), accent));
        files.part("settings", "settings", settings());
        files.describe(view, brief ? words.briefTitle(cover.title()) : cover.title(), words.language());
        return files.zip(xml);
    }

    private void titlePage() {
        // Even without a name, so that the title's space above it is not lost at the top of the page.
        line("Kicker", Objects.toString(cover.organisation(), ""));
        line("Title", cover.title());
        line("Subtitle", cover.subtitle());
        line("Date", view.date());
        line("Imprint", words.madeWithVersion(view.version()));
        line("Notice", cover.notice());
    }

    private void masthead(String source) {
        line("Kicker", words.brief());
        line("Title", cover.title());
        line("Subtitle", cover.subtitle());
        line("Imprint", source);
    }

    private void line(String style, @Nullable String text) {
        if (text != null) {
            new WordParagraph(xml, style).text(text).end();
        }
    }

    /** Without this, Word would open the file in the compatibility mode of its 2007 release. */
    private static Markup settings() {
        String word = "http://schemas.microsoft.com/office/word";
        return Markup.part("w:settings")
                .open("w:compat")
                .empty("w:compatSetting", "w:name", "compatibilityMode", "w:uri", word, "w:val", 15);
    }
}
