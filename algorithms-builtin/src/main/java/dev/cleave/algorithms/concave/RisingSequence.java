package dev.cleave.algorithms.concave;

/** A sequence of n numbers below n that never falls, in 2n bits: entry i sets the bit at i plus its value. */
final class RisingSequence {

    /** Two bits: one for the entry, and on average at most one for its rise. */
    static final double BYTES_PER_ENTRY = 0.25;

    private final long[] words;

    RisingSequence(int[] values) {
        words = new long[values.length / (Long.SIZE / 2) + 1];
        for (int i = 0; i < values.length; i++) {
            long bit = (long) i + values[i];
            words[(int) (bit / Long.SIZE)] |= 1L << bit;
        }
    }

    /** Takes time linear in the index. */
    int get(int index) {
        int word = 0;
        int toSkip = index;
        while (Long.bitCount(words[word]) <= toSkip) {
            toSkip -= Long.bitCount(words[word++]);
        }
        long bits = words[word];
        for (; toSkip > 0; toSkip--) {
            bits &= bits - 1;
        }
        return (int) ((long) word * Long.SIZE + Long.numberOfTrailingZeros(bits) - index);
    }
}
