package org.sojourn.simulate.tumours;

import org.apache.commons.math3.util.FastMath;

/** Random numbers looked up by a key and a place, so that a person's luck is the same under every policy. */
final class Luck {
    private Luck() {}

    /** A key for something within another. The mixing is that of SplitMix64 (Steele, Lea and Flood, 2014). */
    static long key(long parent, long place) {
        long bits = parent + (place + 1) * 0x9e3779b97f4a7c15L;
        bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }

    /** Strictly between 0 and 1. */
    static double uniform(long key, int place) {
        return ((key(key, place) >>> 12) + 0.5) * 0x1p-52;
    }

    static double exponential(long key, int place) {
        return -FastMath.log(uniform(key, place));
    }

    /** Uses the place and the one after it. */
    static double normal(long key, int place) {
        return FastMath.sqrt(2 * exponential(key, place)) * FastMath.cos(2 * Math.PI * uniform(key, place + 1));
    }
}
