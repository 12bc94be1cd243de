package org.sojourn.text;

import static org.sojourn.text.Message.say;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.text.MessagePattern.Place;

/**
 * Checks a sentence against the English one that it replaces.
 *
 * @param shorthands those that it may use
 */
record Translation(MessagePattern english, Set<String> shorthands) {
    private static final String OTHER = "other";

    /** The first thing wrong; null if there is none. */
    @Nullable
    Text fault(MessagePattern pattern) {
        if (!pattern.parameters().isEmpty()
                && !Set.copyOf(pattern.parameters()).equals(Set.copyOf(english.parameters()))) {
            return say("config.wording.arguments", Text.verbatim(String.join(", ", english.parameters())));
        }
        for (Place place : pattern.places()) {
            Text fault = fault(place);
            if (fault != null) {
                return fault;
            }
        }
        return null;
    }

    private @Nullable Text fault(Place place) {
        String name = place.name();
        boolean argument = english.parameters().contains(name);
        if (!argument && !Wording.TERMS.contains(name) && !shorthands.contains(name)) {
            Stream<String> general = Stream.concat(
                    Wording.TERMS.stream().sorted(), shorthands.stream().sorted());
            return say(
                    "config.wording.unknownArgument",
                    name,
                    String.join(
                            ", ",
                            Stream.concat(english.parameters().stream(), general)
                                    .toList()));
        }
        List<Place> models = english.places().stream()
                .filter(ours -> ours.name().equals(name))
                .toList();
        boolean shown =
                !argument || models.stream().anyMatch(ours -> ours.branches().isEmpty());
        if (place.branches().isEmpty()) {
            return shown ? null : say("config.wording.onlyChooses", name);
        }
        boolean counts = argument && (shown || models.stream().anyMatch(Place::plural));
        if (place.plural() ? !counts : !shown && models.stream().allMatch(Place::plural)) {
            return say("config.wording.wrongKind", name, place.plural());
        }
        Set<String> known = choices(place, models, argument);
        for (String choice : place.branches().keySet()) {
            boolean byValue = argument && shown && (!place.plural() || choice.matches("=\\d+"));
            if (!known.contains(choice) && !byValue) {
                return say("config.wording.unknownChoice", choice, name, String.join(", ", known));
            }
        }
        boolean complete = place.branches().containsKey(OTHER)
                || models.stream()
                        .anyMatch(ours -> !ours.branches().isEmpty()
                                && place.branches()
                                        .keySet()
                                        .containsAll(ours.branches().keySet()));
        return complete ? null : say("config.wording.noOther", name);
    }

    private static Set<String> choices(Place place, List<Place> models, boolean argument) {
        Set<String> known = new HashSet<>(Set.of(OTHER));
        models.stream()
                .filter(ours -> ours.plural() == place.plural())
                .forEach(ours -> known.addAll(ours.branches().keySet()));
        if (place.plural()) {
            known.addAll(Grammar.PLURALS);
        } else if (!argument) {
            known.addAll(List.of("masculine", "feminine", "neuter"));
        } else if (known.contains("true") || known.contains("false")) {
            known.addAll(List.of("true", "false"));
        }
        return new TreeSet<>(known);
    }
}
