package dev.cleave.penalties.likelihood;

import dev.cleave.penalties.column.RowSet;

/** How often each symbol occurs in any range: a {@link RowSet} for each, side by side, at 2 bits a row and symbol. */
public final class SymbolCounts {

    private final int symbols;
    private final long[] words;

    public SymbolCounts(int[] codes, int symbols) {
        this.symbols = symbols;
        this.words = new long[(codes.length / Integer.SIZE + 1) * symbols];
        for (int row = 0; row < codes.length; row++) {
            words[row / Integer.SIZE * symbols + codes[row]] |= 1L << (row % Integer.SIZE);
        }
        for (int at = symbols; at < words.length; at++) {
            long earlier = words[at - symbols];
            words[at] |= ((earlier >>> Integer.SIZE) + Integer.bitCount((int) earlier)) << Integer.SIZE;
        }
    }

    public int before(int position, int symbol) {
        return RowSet.count(words[(position >>> 5) * symbols + symbol], position);
    }
}
