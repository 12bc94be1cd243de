package org.sojourn.analysis.since;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.Provenance;
import org.sojourn.report.DataAppendix;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.text.Text;

/** The settings and files that differ between two reports. */
record ChangedInputs(Edition then, Edition now) {
    /** How a report looks changes no number, and files have a list of their own. */
    private static final Pattern UNLISTED =
            Pattern.compile("version|report(?!\\.minimumCount$).*|data\\.[^.]+(\\.file)?");

    private static final int LONGEST_VALUE = 200;

    record Changed(
            String setting,
            @Nullable String previous,
            @Nullable String current) {}

    List<Changed> settings() {
        Map<String, String> before = then.settings().values();
        Map<String, String> after = now.settings().values();
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(UNLISTED.asMatchPredicate().negate())
                .filter(path -> !Objects.equals(before.get(path), after.get(path)))
                .filter(path -> !isEmptiedSection(path))
                .map(path -> new Changed(path, before.get(path), after.get(path)))
                .toList();
    }

    /** A section that only gained its first key or lost its last, which is listed itself. */
    private boolean isEmptiedSection(String path) {
        return Stream.of(then, now)
                .allMatch(edition -> edition.settings().get(path).isEmpty()
                        && !edition.settings().under(path).isEmpty());
    }

    /** The kinds of file whose contents differ, whatever they are called. */
    List<String> files() {
        return roles().filter(role -> !checksums(then, role).equals(checksums(now, role)))
                .toList();
    }

    private Stream<String> roles() {
        return Stream.concat(now.inputs().stream(), then.inputs().stream())
                .map(Provenance.Input::role)
                .distinct();
    }

    private static List<String> checksums(Edition edition, String role) {
        return edition.inputs().stream()
                .filter(input -> input.role().equals(role))
                .map(Provenance.Input::sha256)
                .toList();
    }

    void write(Draft draft, Part part) {
        List<Changed> settings = settings();
        List<String> changed = files();
        List<String> same = roles().filter(role -> !changed.contains(role)).toList();
        part.heading(say("since.inputs"))
                .paragraph(Text.sentences(
                        changed.isEmpty() ? say("since.files.none") : say("since.files.changed", named(changed)),
                        changed.isEmpty() || same.isEmpty() ? Text.EMPTY : say("since.files.same", named(same)),
                        settings.isEmpty() ? say("since.settings.none") : Text.EMPTY,
                        say("since.version", then.version())))
                .table(draft.table("changed-settings", say("since.settings.title"), settings)
                        .key("setting", Changed::setting)
                        .text("previous", row -> Objects.toString(row.previous(), ""))
                        .text("current", row -> Objects.toString(row.current(), ""))
                        .view(say("since.settings.title"), say("since.settings.caption"))
                        .label(say("since.settings.setting"), row -> Text.verbatim(row.setting()))
                        .words(say("since.previous"), row -> value(row.previous()))
                        .words(say("since.current"), row -> value(row.current())));
    }

    private Text named(List<String> roles) {
        return Text.list(roles.stream().map(this::named).toList());
    }

    private Text named(String role) {
        return say(
                "since.files.file",
                DataAppendix.kind(role),
                checksums(then, role).isEmpty(),
                checksums(now, role).isEmpty());
    }

    private static Text value(@Nullable String value) {
        if (value == null || value.isEmpty()) {
            return say("since.settings.unset", value == null);
        }
        return Text.verbatim(value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "…" : value);
    }
}
