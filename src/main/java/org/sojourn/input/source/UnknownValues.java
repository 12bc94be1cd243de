package org.sojourn.input.source;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sojourn.config.Codes;
import org.sojourn.config.DataSource;
import org.sojourn.config.Notation;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Remedy;
import org.sojourn.text.Text;

/** The remedy for the values of a column that mean nothing to us. */
final class UnknownValues {
    private static final Map<String, List<String>> MEANINGS = Map.of(
            "status", List.of("alive", "cancer", "other", "dead"),
            "sex", List.of("male", "female"),
            "mode", List.of("screen", "interval"));

    private UnknownValues() {}

    /** Empty where no setting helps. {@code first} is the first of the cells as the file has it. */
    static Text remedy(
            DataSource source, String ours, String theirs, CellType<?> type, String first, List<String> values) {
        List<String> meanings = MEANINGS.get(ours);
        if (meanings != null) {
            return codes(source, ours, meanings, values);
        }
        if (ours.equals("stage")) {
            return Remedy.yaml(
                    "study:", Remedy.commented("  unknownStage: " + Yaml.list(values), say("source.orInStages")));
        }
        boolean leaveOut = type.content() == CellType.Content.LABEL
                || Notation.isMissing(first)
                || first.chars().noneMatch(Character::isDigit);
        String where = "where: {" + Yaml.text(theirs) + ": {not: " + Yaml.list(values) + "}}";
        return leaveOut ? Remedy.entry(source, Remedy.commented(where, say("source.ifLeftOut"))) : Text.EMPTY;
    }

    private static Text codes(DataSource source, String column, List<String> meanings, List<String> values) {
        Codes given = source.codes().get(column);
        List<Object> lines = new ArrayList<>(List.of("codes:"));
        lines.add(Remedy.commented("  " + column + ":", say("source.shareOut", Yaml.list(values))));
        meanings.forEach(meaning ->
                lines.add("    " + meaning + ": " + Yaml.list(given == null ? List.of() : given.listed(meaning))));
        return Remedy.entry(source, lines.toArray());
    }
}
