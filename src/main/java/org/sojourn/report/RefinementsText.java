package org.sojourn.report;

import org.sojourn.report.old.Names;
import org.sojourn.survival.Refinements;

/** Sentences to end a paragraph on methods, each after a space. */
public final class RefinementsText {
    private RefinementsText() {}

    public static String of(Refinements used, boolean withLifeTable) {
        StringBuilder text = new StringBuilder();
        if (used.delayedEntry()) {
            text.append(
                    " Entry is delayed: time runs from diagnosis, but a patient is at risk only after the date of entry.");
        }
        if (withLifeTable && used.exactAge()) {
            text.append(" The life table is read at exact ages, so its rate changes at each birthday and New Year.");
        }
        if (withLifeTable && !used.strata().isEmpty()) {
            text.append(" Each patient has the life table’s rates for the same ")
                    .append(Names.list(used.strata().stream()
                            .map(column -> "“" + column + "”")
                            .toList()))
                    .append('.');
        }
        return text.toString();
    }
}
