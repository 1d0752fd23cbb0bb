package dev.cleave.penalties.column;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** A set of rows that counts its members before any position in O(1), at 2 bits a row. */
public final class RowSet {

    /** For each 32 rows: the members before them in the high half, and a bit for each in the low. */
    private final long[] words;

    private RowSet(int rows, IntUnaryOperator bitOfRow) {
        words = new long[rows / Integer.SIZE + 1];
        long before = 0;
        for (int word = 0; word < words.length; word++) {
            int first = word * Integer.SIZE;
            long bits = 0;
            for (int bit = 0; bit < Math.min(Integer.SIZE, rows - first); bit++) {
                bits |= (long) bitOfRow.applyAsInt(first + bit) << bit;
            }
            words[word] = before << Integer.SIZE | bits;
            before += Long.bitCount(bits);
        }
    }

    public static RowSet of(int rows, IntPredicate isMember) {
        return new RowSet(rows, row -> isMember.test(row) ? 1 : 0);
    }

    /** The same from 1 for a member and 0 for any other row, which needs no branch. */
    public static RowSet ofBits(int rows, IntUnaryOperator bitOfRow) {
        return new RowSet(rows, bitOfRow);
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
