package org.sojourn.analysis.naturalhistory.model;

/** Counts deaths at one fixed date in a screened and a reference population, which takes out lead time. */
final class DeathCount {
    /** Relative survival by node status. */
    interface Survival {
        double at(boolean positive, double years);
    }

    /**
     * Deaths per 100,000 women.
     *
     * @param possible false where more cancers would be overdiagnosed than survive; survival is then taken as zero
     */
    record Deaths(double screened, double reference, boolean possible) {
        double relativeRisk() {
            return screened / reference;
        }
    }

    private DeathCount() {}

    /**
     * Screen-detected cancers survive as the screened do, and all others as the reference does.
     *
     * @param reference its cancers in each year
     * @param overdiagnosis the share of screen-detected cancers, all node-negative, that would never have surfaced
     */
    static Deaths of(
            PredictedCancers cancers,
            Survival ofScreened,
            Cancers reference,
            Survival ofReference,
            double overdiagnosis) {
        int years = cancers.between().size();
        Cancers found = cancers.allFound();
        double harmless = overdiagnosis * found.total() / found.negative();
        boolean possible = true;
        double screened = 0;
        for (PredictedCancers.Screen screen : cancers.screens()) {
            double term = years - screen.time();
            double negative = ofScreened.at(false, term);
            possible &= overdiagnosis == 0 || harmless < negative;
            double corrected = harmless < negative ? (negative - harmless) / (1 - harmless) : 0;
            screened += screen.found().negative() * (1 - corrected)
                    + screen.found().positive() * (1 - ofScreened.at(true, term));
        }
        double unscreened = 0;
        for (int year = 0; year < years; year++) {
            double negativeRisk = 1 - ofReference.at(false, years - year - 0.5);
            double positiveRisk = 1 - ofReference.at(true, years - year - 0.5);
            Cancers between = cancers.between().get(year);
            screened += between.negative() * negativeRisk + between.positive() * positiveRisk;
            unscreened += reference.negative() * negativeRisk + reference.positive() * positiveRisk;
        }
        return new Deaths(screened, unscreened, possible);
    }
}
