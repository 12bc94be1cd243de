package org.sojourn.analysis.naturalhistory.model;

import java.util.ArrayList;
import java.util.List;

/** The women of one district carried from screen to screen, each time given that they have had no diagnosis. */
final class Screens {
    private final Chain chain;
    private final District district;
    private final double sensitivity;

    /** Just before each round's screen, as far as has been asked. */
    private final List<Undiagnosed> arriving = new ArrayList<>();

    Screens(Chain chain, District district, double onsetFromAge) {
        this.chain = chain;
        this.district = district;
        sensitivity = chain.rates().sensitivity();
        double years = district.ageAtFirstScreen() - onsetFromAge;
        double earlier = Math.min(years, district.opportunistic().yearsBefore());
        Undiagnosed unscreened = chain.after(Undiagnosed.HEALTHY, years).conditioned();
        Undiagnosed screened = chain.after(
                        chain.after(Undiagnosed.HEALTHY, years - earlier).missed(sensitivity), earlier)
                .conditioned();
        arriving.add(unscreened.mixedWith(screened, district.opportunistic().before()));
    }

    /** The chance of a finding at a round's screen; rounds count from 1. */
    Cancers found(int round) {
        return arriving(round).found(sensitivity);
    }

    /** The chance that a woman screened clear is diagnosed in (from, to] after that screen. */
    Cancers between(int round, double from, double to) {
        Undiagnosed clear = clear(round);
        double half = district.interval() / 2;
        if (to < half) {
            return chain.surfacing(chain.after(clear, from), to - from);
        }
        Undiagnosed halfway = chain.after(clear, half);
        Undiagnosed left = halfway.missed(foundHalfway());
        if (from >= half) {
            return chain.surfacing(chain.after(left, from - half), to - from);
        }
        return chain.surfacing(chain.after(clear, from), half - from)
                .plus(halfway.found(foundHalfway()))
                .plus(chain.surfacing(left, to - half));
    }

    private double foundHalfway() {
        return district.opportunistic().between() * sensitivity;
    }

    private Undiagnosed clear(int round) {
        return arriving(round).missed(sensitivity).conditioned();
    }

    private Undiagnosed arriving(int round) {
        double half = district.interval() / 2;
        while (arriving.size() < round) {
            arriving.add(chain.after(chain.after(clear(arriving.size()), half).missed(foundHalfway()), half)
                    .conditioned());
        }
        return arriving.get(round - 1);
    }
}
