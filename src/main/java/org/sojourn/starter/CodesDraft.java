package org.sojourn.starter;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sojourn.config.Yaml;

/** The meanings of codes: inferred where every value says it in words, and otherwise asked. */
final class CodesDraft {
    private static final int MOST_STAGE_GROUPS = 5;
    private static final String DEATH = "(dead|died|death|deaths|deceased)";

    private static final Map<String, String> SEXES = Map.of(
            "male", "m|males?|m[ae]n|miehet|mies|menn|maend|mannlich|hommes?|hombres?",
            "female", "f|females?|wom[ae]n|naiset|nainen|kvinn(or|a|er|e)|kvinder|weiblich|femmes?|mujer(es)?");
    private static final Map<String, String> STATUSES = Map.of(
            "alive",
            "(alive|living)(ce|cens|censored)?|censored|lost(tofollowup)?|emigrated",
            "cancer",
            DEATH + "?(of|from|dueto)?cancer" + DEATH + "?",
            "other",
            DEATH + "?(of|from|dueto)?other(causes?)?" + DEATH + "?",
            "dead",
            DEATH);
    private static final String UNKNOWN = ".*(unknown|notknown|missing|unstaged|notstated|notrecorded|unspecified).*|x";

    private CodesDraft() {}

    /** The values under each of our words; empty unless every value has one. */
    private static Map<String, List<String>> byWords(
            ColumnSurvey column, List<String> values, Map<String, String> words) {
        Map<String, List<String>> codes = new TreeMap<>();
        for (String value : values) {
            Optional<String> ours = words.keySet().stream()
                    .filter(word -> ColumnMeaning.plain(column.wording(value)).matches(words.get(word)))
                    .findFirst();
            if (ours.isEmpty()) {
                return Map.of();
            }
            codes.computeIfAbsent(ours.get(), absent -> new ArrayList<>()).add(value);
        }
        return codes;
    }

    private static void write(EntryDraft entry, String ours, ColumnSurvey column, Map<String, List<String>> codes) {
        if (codes.entrySet().stream()
                .allMatch(code -> code.getValue().stream().allMatch(code.getKey()::equalsIgnoreCase))) {
            return;
        }
        KeyDraft section = entry.at("codes").at(ours);
        section.explain(
                column.hasLabels() ? say("starter.codesByLabels") : say("starter.codesByWords"), column.foundLabels());
        codes.forEach((word, values) -> section.at(word).set(Yaml.list(values)));
    }

    static void writeSex(EntryDraft entry) {
        ColumnSurvey column = entry.readFirst(ColumnMeaning.SEX) ? entry.column(ColumnMeaning.SEX) : null;
        if (column == null) {
            return;
        }
        List<String> values = column.levels().stream()
                .filter(value -> !ColumnMeaning.plain(column.wording(value)).matches(UNKNOWN + "|t|.*(and|both).*"))
                .toList();
        Map<String, List<String>> codes = byWords(column, values, SEXES);
        if (!codes.isEmpty() || values.isEmpty()) {
            write(entry, "sex", column, codes);
            return;
        }
        KeyDraft section = entry.at("codes").at("sex");
        if (Set.of("1", "2").containsAll(values)) {
            section.explain(say("starter.usualSexCodes"));
            section.at("male").set("[1]");
            section.at("female").set("[2]");
        } else {
            section.at("male").ask(say("starter.askMale", column.quotedName()), column.found());
            section.at("female").ask(say("starter.askFemale"), column.found());
        }
    }

    /** Says whether the column tells the cause of death. */
    static boolean writeStatus(EntryDraft entry, ColumnSurvey column, boolean isOfCauses) {
        Map<String, List<String>> codes = byWords(column, column.values(), STATUSES);
        if (!codes.isEmpty()) {
            write(entry, "status", column, codes);
            return !codes.containsKey("dead");
        }
        KeyDraft section = entry.at("codes").at("status");
        section.at("alive").ask(say("starter.askAlive", column.quotedName()), column.found());
        if (!isOfCauses && column.levels().size() <= 2) {
            section.at("dead").ask(say("starter.askDead"), column.found());
            return false;
        }
        section.at("cancer").ask(say("starter.askCancerDeath"), column.found());
        section.at("other").ask(say("starter.askOtherDeath"), column.found());
        return true;
    }

    /** Puts the usual words for the spread of a cancer in order, since the first stage is the reference. */
    private static int extent(String stage) {
        String word = ColumnMeaning.plain(stage);
        return word.matches("insitu|early|local(i[sz]ed)?") ? -1 : word.matches("(distant|metasta|advanced).*") ? 1 : 0;
    }

    static void writeStages(KeyDraft study, ColumnSurvey column) {
        Map<Boolean, List<String>> unknown = column.levels().stream()
                .collect(Collectors.partitioningBy(
                        value -> ColumnMeaning.plain(column.wording(value)).matches(UNKNOWN)));
        List<String> known = unknown.getOrDefault(false, List.of());
        List<String> names = known.stream().map(column::wording).distinct().toList();
        if (names.isEmpty()
                || names.size() < known.size()
                || names.size() > MOST_STAGE_GROUPS
                || names.stream().anyMatch(name -> !name.matches("\\p{L}.{0,40}"))
                || column.values().contains("None")
                || column.values().contains("-")) {
            study.at("stages").ask(say("starter.askStages", column.quotedName()), column.found());
            study.at("unknownStage").ask(say("starter.askUnknownStage"), column.found());
            return;
        }
        study.at("stages").explain(say("starter.stagePerValue", column.quotedName()));
        known.stream()
                .sorted(Comparator.comparingInt(value -> column.hasLabels() ? 0 : extent(value)))
                .forEach(value -> study.at("stages").at(column.wording(value)).set(Yaml.list(List.of(value))));
        if (known.size() < column.levels().size()) {
            study.at("unknownStage")
                    .set(
                            Yaml.list(unknown.getOrDefault(true, List.of())),
                            say("starter.codesByWords"),
                            column.foundLabels());
        }
    }
}
