package org.sojourn.config;

import static org.sojourn.text.Message.say;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.programme.Programme;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.text.Text;

/** What an analysis's section is checked against: the study and the data named. It gathers what they need. */
public final class Context {
    private final Setting data;
    private final @Nullable Study study;
    private final Set<Need> needs = EnumSet.noneOf(Need.class);

    private final Map<String, CaseColumn> caseColumns = new LinkedHashMap<>();

    private final Setting root;
    private final @Nullable Programme programme;
    private @Nullable Range baselineYears;
    private @Nullable Range deathYears;
    private @Nullable Integer lastYear;
    private @Nullable Integer changeYear;
    private List<Integer> cutYears = List.of();
    private @Nullable Path previous;
    private boolean regionsModelled;
    private boolean excessDeaths;

    public Context(Setting root, @Nullable Study study) {
        this.root = root;
        data = root.get(DataKeys.NAME);
        this.study = study;
        programme = ProgrammeKeys.read(root.get(ProgrammeKeys.SECTION), this);
    }

    /** A key at the top level. */
    public Setting section(Key<?> key) {
        return root.get(key);
    }

    /** Whether a section is there, for an analysis that cannot know its key. */
    public boolean asksFor(String section) {
        return root.get(section).isPresent();
    }

    void follow(@Nullable Path lastResults) {
        previous = lastResults;
    }

    /** The last report's results, where they are named. */
    public @Nullable Path previous() {
        return previous;
    }

    public void rejectPrevious(Text cause) {
        root.get(ReportKeys.NAME).get(ReportKeys.PREVIOUS).reject(cause);
    }

    /** Null without invitations. */
    public @Nullable Programme programme() {
        return programme;
    }

    public void requireBaseline(@Nullable Range years) {
        baselineYears = years;
    }

    public void countDeathsIn(Range years) {
        deathYears = years;
    }

    public void requirePopulationUntil(int year) {
        lastYear = lastYear == null ? year : Math.max(lastYear, year);
    }

    public void changePolicyIn(int year) {
        changeYear = year;
    }

    public void requireCutsAfter(List<Integer> years) {
        cutYears = years;
    }

    public void modelRegions() {
        regionsModelled = true;
    }

    public void countExcessDeaths() {
        excessDeaths = true;
    }

    Demands demands() {
        return new Demands(baselineYears, lastYear, changeYear, cutYears, regionsModelled, excessDeaths, deathYears);
    }

    /** Null where the study is missing or wrong, which has been reported; checks against it are then skipped. */
    @Nullable
    public Study study() {
        return study;
    }

    public boolean has(DataKind kind) {
        return data.get(kind.key()).isPresent();
    }

    /** Records what an analysis needs, and rejects its section if a file for that is not named. */
    public void require(Setting section, Text reason, Need... required) {
        needs.addAll(List.of(required));
        requireFiles(section, reason, Stream.of(required).map(Need::source).toList());
    }

    public void requireFiles(Setting section, Text reason, List<DataKind> kinds) {
        Optional<Text> missing = kinds.stream()
                .distinct()
                .filter(kind -> !has(kind))
                .map(kind -> Text.verbatim(DataKeys.NAME + "." + kind.key()))
                .reduce((first, next) -> say("config.bothFiles", first, next));
        missing.ifPresent(files -> section.reject(say("config.needsFiles", files, reason)));
    }

    Set<Need> needs() {
        return Set.copyOf(needs);
    }

    /** Has a further column of the cases kept, for {@code Cases.attribute}. A request with more to check prevails. */
    public void keep(CaseColumn column) {
        caseColumns.merge(
                column.name(), column, (first, second) -> second.isTerm() || second.levels() != null ? second : first);
    }

    List<CaseColumn> caseColumns() {
        return List.copyOf(caseColumns.values());
    }
}
