package org.sojourn.render.export;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** A canonical Huffman code in which every symbol has a word (RFC 1951, 3.2.2). */
final class HuffmanCode {
    private static final int LONGEST = 15;

    private final int[] lengths;
    private final int[] words;

    private record Tree(long weight, int root) {}

    HuffmanCode(int[] counts) {
        // Counting the rarest symbols as commoner shortens their words.
        long least = Math.max(1, Arrays.stream(counts).asLongStream().sum() >> LONGEST);
        int[] tried = lengths(counts, least);
        while (Arrays.stream(tried).anyMatch(length -> length > LONGEST)) {
            least *= 2;
            tried = lengths(counts, least);
        }
        lengths = tried;
        words = new int[counts.length];
        int next = 0;
        for (int length = 1; length <= LONGEST; length++) {
            for (int symbol = 0; symbol < counts.length; symbol++) {
                if (lengths[symbol] == length) {
                    words[symbol] = reversed(next++, length);
                }
            }
            next <<= 1;
        }
    }

    private static int[] lengths(int[] counts, long least) {
        PriorityQueue<Tree> trees =
                new PriorityQueue<>(Comparator.comparingLong(Tree::weight).thenComparingInt(Tree::root));
        for (int symbol = 0; symbol < counts.length; symbol++) {
            trees.add(new Tree(Math.max(least, counts[symbol]), symbol));
        }
        int[] parents = new int[2 * counts.length - 1];
        for (int node = counts.length; node < parents.length; node++) {
            Tree first = trees.remove();
            Tree second = trees.remove();
            parents[first.root()] = node;
            parents[second.root()] = node;
            trees.add(new Tree(first.weight() + second.weight(), node));
        }
        int[] depths = new int[parents.length];
        for (int node = parents.length - 2; node >= 0; node--) {
            depths[node] = depths[parents[node]] + 1;
        }
        return Arrays.copyOf(depths, counts.length);
    }

    /** Words are written from their highest bit. */
    private static int reversed(int word, int length) {
        return Integer.reverse(word) >>> (Integer.SIZE - length);
    }

    /** Writes each word's length as a word of four bits. */
    void describe(Bits bits) {
        for (int length : lengths) {
            bits.put(reversed(length, 4), 4);
        }
    }

    void put(int symbol, Bits bits) {
        bits.put(words[symbol], lengths[symbol]);
    }
}
