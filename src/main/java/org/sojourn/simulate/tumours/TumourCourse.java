package org.sojourn.simulate.tumours;

/**
 * What becomes of a tumour that is diagnosed, under one policy.
 *
 * @param late whether it had spread when diagnosed
 * @param round the number of invitations by then, so 0 before the first
 * @param screens how many of them were attended, with any that found the tumour
 * @param fatal when it kills unless something else does first; infinite if never
 */
public record TumourCourse(
        Tumour tumour, double diagnosed, boolean late, Route route, int round, int screens, double fatal) {
    /** The mode of detection. All but the first are tumours that surfaced. */
    public enum Route {
        SCREEN,
        /** In a round whose screen was clear. */
        INTERVAL,
        /** In a round whose invitation was not taken up. */
        NOT_ATTENDED,
        NOT_INVITED,
        /** After the end of the last round. */
        AFTER_PROGRAMME
    }

    public boolean diesOfCancer() {
        return fatal < tumour.otherDeath();
    }

    public double death() {
        return Math.min(fatal, tumour.otherDeath());
    }

    public int year() {
        return (int) diagnosed;
    }

    public int age() {
        return year() - tumour.birthYear();
    }
}
