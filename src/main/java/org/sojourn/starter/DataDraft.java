package org.sojourn.starter;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.analysis.mortalitychange.AreaMortalityReader;
import org.sojourn.analysis.naturalhistory.RoundsReader;
import org.sojourn.analysis.observedeffect.ComparisonReader;
import org.sojourn.analysis.performance.screening.ScreeningReader;
import org.sojourn.analysis.prevention.DeathReader;
import org.sojourn.config.DataKind;
import org.sojourn.config.InvalidInputException;
import org.sojourn.config.Yaml;
import org.sojourn.registry.Range;
import org.sojourn.text.Text;

/** Writes {@code data}: an entry for each kind of file found. */
final class DataDraft {
    private static final Set<DataKind> WITH_ANALYSES_OF_THEIR_OWN = Set.of(
            DataKind.CASES,
            RoundsReader.FILE,
            DeathReader.FILE,
            AreaMortalityReader.FILE,
            ComparisonReader.FILE,
            ScreeningReader.SCREENING);

    private final KeyDraft data;
    private final UserFiles files;
    private final FileSorting sorting;
    private final TwoDigitYears centuries;
    private final List<Text> findings = new ArrayList<>();

    DataDraft(KeyDraft data, UserFiles files) {
        this.data = data;
        this.files = files;
        sorting = new FileSorting(files.tables());
        centuries = new TwoDigitYears(
                files.tables().stream()
                        .flatMap(outline -> outline.yearLabels().stream())
                        .toList(),
                Year.now(ZoneId.systemDefault()).getValue());
    }

    Map<DataKind, EntryDraft> write() throws IOException {
        boolean lacksCases = WITH_ANALYSES_OF_THEIR_OWN.stream()
                .allMatch(kind -> sorting.of(kind).isEmpty());
        List<TableOutline> unplaced = sorting.unplaced();
        if (lacksCases && unplaced.isEmpty()) {
            throw new InvalidInputException(say("starter.noAnalysis"));
        }
        Map<DataKind, EntryDraft> entries = new LinkedHashMap<>();
        Deque<TableOutline> spare = new ArrayDeque<>(unplaced);
        for (FileRole role : FileRole.ALL) {
            DataKind kind = role.kind();
            List<TableOutline> tables = sorting.of(kind);
            EntryDraft cases = entries.get(DataKind.CASES);
            boolean needed = kind == DataKind.CASES
                    ? lacksCases
                    : kind == DataKind.POPULATION && cases != null && cases.followUp() == EntryDraft.FollowUp.NONE;
            TableOutline outline;
            if (!tables.isEmpty()) {
                outline = canStack(tables) ? writeFiles(kind, tables) : askFile(kind, tables, tables.get(0));
            } else if (needed && !spare.isEmpty()) {
                outline = askFile(kind, unplaced, spare.removeFirst());
            } else {
                continue;
            }
            EntryDraft entry = new EntryDraft(data.at(kind.key()), outline, centuries);
            role.settings().accept(entry, entries);
            entries.put(kind, entry);
        }
        Stream.concat(
                        files.passedOver().stream(),
                        spare.stream()
                                .map(outline -> say(
                                        "starter.notRecognised", outline.table().shown())))
                .forEach(sentence -> {
                    data.explain(sentence);
                    findings.add(sentence);
                });
        return entries;
    }

    List<String> findings() {
        return findings.stream().map(Text::toString).toList();
    }

    private static List<TablePlace> places(List<TableOutline> tables) {
        return tables.stream()
                .flatMap(outline -> outline.table().places().stream())
                .toList();
    }

    private static boolean canStack(List<TableOutline> tables) {
        List<TablePlace> places = places(tables);
        return tables.stream().map(TableOutline::namesOfRows).distinct().count() == 1
                && (places.stream().map(TablePlace::path).distinct().count() == 1
                        || places.stream().map(TablePlace::sheet).distinct().count() == 1);
    }

    private TableOutline writeFiles(DataKind kind, List<TableOutline> tables) throws IOException {
        List<TablePlace> places = places(
                tables.stream().sorted(Comparator.comparingInt(this::firstYear)).toList());
        KeyDraft entry = data.at(kind.key());
        entry.explain(sorting.grounds(kind));
        entry.at("file")
                .set(
                        oneOrList(places.stream().map(TablePlace::written)),
                        places.size() > 1 ? say("starter.stacked") : Text.EMPTY);
        if (places.get(0).sheet() != null) {
            entry.at("sheet").set(oneOrList(places.stream().map(TablePlace::sheet)));
        }
        TableOutline outline = tables.size() == 1 ? tables.get(0) : new TableOutline(TableSurvey.read(places));
        findings.add(say("starter.takenAs", kind.key(), outline.table().shown()));
        return outline;
    }

    private int firstYear(TableOutline outline) {
        return outline.yearLabels().stream()
                .map(centuries::read)
                .filter(Objects::nonNull)
                .mapToInt(Range::from)
                .min()
                .orElse(0);
    }

    private static String oneOrList(Stream<String> names) {
        List<String> distinct = names.distinct().toList();
        return distinct.size() == 1 ? Yaml.text(distinct.get(0)) : Yaml.list(distinct);
    }

    private TableOutline askFile(DataKind kind, List<TableOutline> candidates, TableOutline described) {
        List<TablePlace> places = places(candidates);
        KeyDraft entry = data.at(kind.key());
        entry.at("file")
                .ask(
                        say("starter.askFile", kind.key(), described.table().shown()),
                        KeyDraft.found(places.stream()
                                .map(place -> Yaml.text(place.written()))
                                .distinct()
                                .toList()));
        List<String> sheets = places.stream()
                .map(TablePlace::sheet)
                .filter(Objects::nonNull)
                .map(Yaml::text)
                .toList();
        if (!sheets.isEmpty()) {
            entry.at("sheet").ask(say("starter.askSheet"), KeyDraft.found(sheets));
        }
        findings.add(say("starter.notClear", kind.key()));
        return described;
    }
}
