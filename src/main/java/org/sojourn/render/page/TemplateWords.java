package org.sojourn.render.page;

import static org.sojourn.text.Message.say;

import org.jspecify.annotations.Nullable;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

/** The words that the templates add to a document, which they know as {@code words}. */
public record TemplateWords(Wording wording) {
    public String language() {
        return wording.tag();
    }

    public String contents() {
        return say("render.contents").in(wording);
    }

    public String skip() {
        return say("render.skip").in(wording);
    }

    public String about() {
        return say("render.about").in(wording);
    }

    public String logo(@Nullable String organisation) {
        return say("render.logo", organisation == null ? Text.EMPTY : Text.verbatim(organisation))
                .in(wording);
    }

    public String appendix(String letter) {
        return say("render.appendix", letter).in(wording);
    }

    public String table(int number) {
        return say("render.table", number).in(wording);
    }

    public String figure(int number) {
        return say("render.figure", number).in(wording);
    }

    public String continued(String title) {
        return say("render.continued", title).in(wording);
    }

    public String note() {
        return say("render.note").in(wording);
    }

    public String download(String file) {
        return say("render.download", file).in(wording);
    }

    public String dataUnder(String file, int table) {
        return say("render.dataUnder", file, table).in(wording);
    }

    public String brief() {
        return say("render.brief").in(wording);
    }

    public String briefTitle(String title) {
        return say("render.briefTitle", title).in(wording);
    }

    public String madeWith() {
        return say("render.madeWith").in(wording);
    }

    public String madeWithVersion(String version) {
        return say("render.madeWithVersion", version).in(wording);
    }

    public String reports() {
        return say("render.reports").in(wording);
    }
}
