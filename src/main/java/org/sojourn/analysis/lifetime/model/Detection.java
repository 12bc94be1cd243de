package org.sojourn.analysis.lifetime.model;

import java.util.BitSet;

/** The chances that one series of invitations finds a tumour, whatever the incidence. */
final class Detection {
    final BitSet screens;
    final double reach;

    /** That an invitation finds a detectable tumour in someone who may attend. */
    final double chance;

    /** By step: that an early cancer due then was found by a screen. */
    final double[] early = new double[Sojourns.STEPS];

    /** The same for a late one. */
    final double[] late = new double[Sojourns.STEPS];

    /** The part of {@link #late} that was already late when found. */
    final double[] alreadyLate = new double[Sojourns.STEPS];

    /** By pace and age: that the screen then is the one to find a tumour that is early at the time. */
    final double[][] earlyAtScreen;

    /** The same for one that is late at the time. */
    final double[][] lateAtScreen;

    Detection(Sojourns sojourns, BitSet screens, Uptake uptake) {
        this.screens = screens;
        reach = uptake.reach();
        chance = sojourns.sensitivity() * uptake.perRound();
        earlyAtScreen = new double[sojourns.paces().size()][Sojourns.END];
        lateAtScreen = new double[sojourns.paces().size()][Sojourns.END];
        int first = screens.nextSetBit(sojourns.fromAge());
        for (int pace = 0; first >= 0 && pace < earlyAtScreen.length; pace++) {
            follow(sojourns.paces().get(pace), first, earlyAtScreen[pace], lateAtScreen[pace]);
        }
    }

    /** Carries forward, by quarters, the chance that a tumour now early, or now late, has been found already. */
    private void follow(Sojourns.Pace pace, int firstAge, double[] earlyNow, double[] lateNow) {
        double ifEarly = 0;
        double ifLate = 0;
        double asLate = 0;
        double staysEarly = pace.early();
        double staysLate = pace.late();
        double turns = pace.lateFromEarly();
        for (int age = firstAge, end = pace.ages().length(); age < end; age++) {
            boolean surfaces = pace.ages().get(age);
            for (int quarter = 1; quarter <= 4; quarter++) {
                ifLate = ifLate * staysLate + ifEarly * turns;
                ifEarly *= staysEarly;
                asLate *= staysLate;
                if (quarter == 2 && screens.get(age)) {
                    earlyNow[age] = reach * chance * (1 - ifEarly);
                    lateNow[age] = reach * chance * (1 - ifLate);
                    asLate += chance * (1 - ifLate);
                    ifLate += chance * (1 - ifLate);
                    ifEarly += chance * (1 - ifEarly);
                } else if (surfaces && (quarter & 1) == 1) {
                    int step = 2 * age + (quarter >> 1);
                    early[step] = reach * ifEarly;
                    late[step] = reach * ifLate;
                    alreadyLate[step] = reach * asLate;
                }
            }
        }
    }
}
