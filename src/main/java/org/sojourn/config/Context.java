package org.sojourn.config;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Study;

/** What an analysis's section is checked against: the study and the data named. It gathers what they need. */
final class Context {
    private final Setting data;
    private final @Nullable Study study;
    private final Set<Need> needs = EnumSet.noneOf(Need.class);

    private final Map<String, CaseColumn> caseColumns = new LinkedHashMap<>();

    Context(Setting data, @Nullable Study study) {
        this.data = data;
        this.study = study;
    }

    /** Null where the study is missing or wrong, which has been reported; checks against it are then skipped. */
    @Nullable
    Study study() {
        return study;
    }

    boolean has(DataKind kind) {
        return data.get(kind.key()).isPresent();
    }

    /** Records what an analysis needs, and rejects its section if a file for that is not named. */
    void require(Setting section, String reason, Need... required) {
        needs.addAll(List.of(required));
        List<String> missing = Stream.of(required)
                .map(Need::source)
                .distinct()
                .filter(kind -> !has(kind))
                .map(kind -> "data." + kind.key())
                .toList();
        if (!missing.isEmpty()) {
            section.reject("needs " + String.join(" and ", missing) + " " + reason + ".");
        }
    }

    Set<Need> needs() {
        return Set.copyOf(needs);
    }

    /** Has a further column of the cases kept, for {@code Cases.attribute}. A request with more to check prevails. */
    void keep(CaseColumn column) {
        caseColumns.merge(
                column.name(), column, (first, second) -> second.isTerm() || second.levels() != null ? second : first);
    }

    List<CaseColumn> caseColumns() {
        return List.copyOf(caseColumns.values());
    }
}
