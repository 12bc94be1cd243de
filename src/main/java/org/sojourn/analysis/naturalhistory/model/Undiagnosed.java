package org.sojourn.analysis.naturalhistory.model;

/** The chances of the three states without a diagnosis: no disease, and preclinical of either node status. */
record Undiagnosed(double healthy, double negative, double positive) {
    static final Undiagnosed HEALTHY = new Undiagnosed(1, 0, 0);

    /** Given that there has been no diagnosis. */
    Undiagnosed conditioned() {
        double total = healthy + negative + positive;
        return new Undiagnosed(healthy / total, negative / total, positive / total);
    }

    Undiagnosed mixedWith(Undiagnosed other, double share) {
        return new Undiagnosed(
                healthy + share * (other.healthy - healthy),
                negative + share * (other.negative - negative),
                positive + share * (other.positive - positive));
    }

    /** What a screen finds, if it finds this share of the preclinical cancers. */
    Cancers found(double share) {
        return new Cancers(share * negative, share * positive);
    }

    /** What such a screen leaves. */
    Undiagnosed missed(double share) {
        return new Undiagnosed(healthy, (1 - share) * negative, (1 - share) * positive);
    }
}
