package org.sojourn.analysis.prognosis;

import java.util.Optional;
import org.sojourn.analysis.prognosis.model.FittedModel;
import org.sojourn.analysis.prognosis.model.HazardRatio;

/** One level of one term in one model. */
record RatioRow(FittedModel model, HazardRatio ratio) {
    String term() {
        return ratio.term().name();
    }

    boolean isReference() {
        return ratio.state() == HazardRatio.State.REFERENCE;
    }

    /** The level that it is compared with; none for a number. */
    Optional<HazardRatio> reference() {
        return model.ratios().stream()
                .filter(other -> other.term().equals(ratio.term()) && other.state() == HazardRatio.State.REFERENCE)
                .findFirst();
    }
}
