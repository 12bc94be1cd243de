package org.sojourn.disclosure;

import java.util.BitSet;
import java.util.Objects;

/**
 * Some people, as a set of the indivisible cells of one population. Equal groups are the same people, whichever table
 * counts them.
 *
 * @param universe names the population; groups of different ones are unrelated
 * @param cells not to be changed
 * @param sizes the people in each of the population's cells, none of which is empty
 */
public record Group(String universe, BitSet cells, double[] sizes) {
    double size() {
        return cells.stream().mapToDouble(cell -> sizes[cell]).sum();
    }

    Group with(BitSet other) {
        return new Group(universe, other, sizes);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Group group && universe.equals(group.universe) && cells.equals(group.cells);
    }

    @Override
    public int hashCode() {
        return Objects.hash(universe, cells);
    }
}
