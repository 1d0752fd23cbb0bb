package dev.cleave.penalties.column;

import java.util.function.IntPredicate;

/** A set of rows that counts its members before any position in O(1), at 2 bits a row. */
public final class RowSet {

    /** For each 32 rows: the members before them in the high half, and a bit for each in the low. */
    private final long[] words;

    /** Takes words with only their bits, and adds the counts. */
    private RowSet(long[] words) {
        this.words = words;
        long before = 0;
        for (int word = 0; word < words.length; word++) {
            int members = Long.bitCount(words[word]);
            words[word] |= before << Integer.SIZE;
            before += members;
        }
    }

    public static RowSet of(int rows, IntPredicate isMember) {
        long[] words = new long[rows / Integer.SIZE + 1];
        for (int row = 0; row < rows; row++) {
            words[row >>> 5] |= (isMember.test(row) ? 1L : 0L) << (row & 31);
        }
        return new RowSet(words);
    }

    /** The rows whose code has a 0 at one bit. */
    public static RowSet withZeroAt(int[] codes, int bit) {
        long[] words = new long[codes.length / Integer.SIZE + 1];
        for (int word = 0; word < words.length; word++) {
            words[word] = zerosAt(codes, word * Integer.SIZE, bit);
        }
        return new RowSet(words);
    }

    private static long zerosAt(int[] codes, int first, int bit) {
        int bits = 0;
        for (int i = 0; i < Math.min(Integer.SIZE, codes.length - first); i++) {
            bits |= (~codes[first + i] >>> bit & 1) << i;
        }
        return Integer.toUnsignedLong(bits);
    }

    /** 1 for a member, and 0 for any other row. */
    public int bit(int row) {
        return (int) words[row >>> 5] >>> row & 1;
    }

    public int before(int position) {
        return count(words[position >>> 5], position);
    }

    public boolean hasAny(int from, int to) {
        return before(from) < before(to);
    }

    /** Reads the word that covers a position. */
    public static int count(long word, int position) {
        return (int) (word >>> Integer.SIZE) + Integer.bitCount((int) word & ((1 << position) - 1));
    }
}
