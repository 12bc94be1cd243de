package org.sojourn.report;

import org.sojourn.prognosis.Prognosis;
import org.sojourn.registry.Study;

/** Which features at diagnosis predict death. */
final class PrognosisSection {
    private PrognosisSection() {}

    static void write(Draft draft, Part part, Study study, Prognosis prognosis) {}
}
