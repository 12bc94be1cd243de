package org.sojourn.analysis.performance.screening;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Spelling;

/** The words for yes and no that exports use. */
final class YesOrNo {
    private static final Set<String> YES =
            Set.of("yes", "y", "true", "t", "ja", "oui", "si", "sí", "sì", "kyllä", "wahr", "vrai");
    private static final Set<String> NO =
            Set.of("no", "n", "false", "f", "nein", "nej", "nei", "nee", "non", "ei", "falsch", "faux");

    private YesOrNo() {}

    /** Null for any other text. */
    static @Nullable Boolean of(String text) {
        String word = Spelling.plainCode(text);
        return (YES.contains(word) || NO.contains(word)) ? Boolean.valueOf(YES.contains(word)) : null;
    }
}
