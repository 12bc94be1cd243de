package org.sojourn.disclosure;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Some people, as a set of the indivisible cells of one population. Equal groups are the same people, whichever table
 * counts them.
 */
public final class Group {
    private final String universe;
    private final BitSet cells;
    private final double[] sizes;
    private final double size;
    private final int hash;

    /** The cells as bits, and the places of the few words that hold any. */
    private final long[] words;

    private final int[] occupied;

    /**
     * Some of a population's cells.
     *
     * @param universe names the population; groups of different ones are unrelated
     * @param cells not to be changed
     * @param sizes the people in each of the population's cells, none of which is empty
     */
    public Group(String universe, BitSet cells, double[] sizes) {
        this.universe = universe;
        this.cells = cells;
        this.sizes = sizes;
        hash = 31 * universe.hashCode() + cells.hashCode();
        words = cells.toLongArray();
        int[] places = new int[words.length];
        int found = 0;
        double people = 0;
        for (int word = 0; word < words.length; word++) {
            if (words[word] != 0) {
                places[found++] = word;
            }
            for (long bits = words[word]; bits != 0; bits &= bits - 1) {
                people += sizes[word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
            }
        }
        occupied = Arrays.copyOf(places, found);
        size = people;
    }

    public String universe() {
        return universe;
    }

    BitSet cells() {
        return cells;
    }

    public double size() {
        return size;
    }

    public Group without(Group other) {
        BitSet rest = (BitSet) cells().clone();
        rest.andNot(other.cells());
        return with(rest);
    }

    public Group and(Group other) {
        BitSet both = (BitSet) cells().clone();
        both.or(other.cells());
        return with(both);
    }

    Group with(BitSet other) {
        return new Group(universe, other, sizes);
    }

    boolean holds(Group part) {
        for (int word : part.occupied) {
            if (word >= words.length || (part.words[word] & ~words[word]) != 0) {
                return false;
            }
        }
        return true;
    }

    /** The number of cells that are in both. */
    int shared(Group other) {
        int both = 0;
        int end = Math.min(words.length, other.words.length);
        for (int word : occupied.length < other.occupied.length ? occupied : other.occupied) {
            long bits = word < end ? words[word] & other.words[word] : 0;
            both += bits == 0 ? 0 : Long.bitCount(bits);
        }
        return both;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Group group && universe.equals(group.universe) && cells.equals(group.cells);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
