package dev.cleave.library.input.store;

import dev.cleave.library.input.cell.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A list of texts, each stored as the length it shares with the one before and the characters that differ. Timestamps
 * take about six bytes each. Safe to read from several threads once filled.
 */
public final class Texts {

    /** A block starts with a whole text, so reading one text decodes at most this many. */
    private static final int BLOCK = 128;

    private final List<byte[]> full = new ArrayList<>();
    private final Cell previous = new Cell();
    private byte[] last = new byte[64];
    private int used;
    private int size;

    public void add(Cell cell) {
        if (size > 0 && size % BLOCK == 0) {
            full.add(Arrays.copyOf(last, used));
            used = 0;
            previous.clear();
        }
        int length = cell.length();
        char[] text = cell.array();
        int mismatch = Arrays.mismatch(text, 0, length, previous.array(), 0, previous.length());
        int shared = mismatch < 0 ? length : mismatch;
        write(shared);
        write((length - shared) << 1 | (cell.isTyped() ? 1 : 0));
        previous.resize(length);
        char[] kept = previous.array();
        for (int i = shared; i < length; i++) {
            write(text[i]);
            kept[i] = text[i];
        }
        size++;
    }

    public int size() {
        return size;
    }

    public String get(int index) {
        Cursor cursor = new Cursor(index - index % BLOCK);
        for (int skipped = 0; skipped < index % BLOCK; skipped++) {
            cursor.next();
        }
        return cursor.next().toString();
    }

    public Cursor cursor() {
        return new Cursor(0);
    }

    /** Seven bits to a byte, with the top bit set on all but the last. */
    private void write(int value) {
        if (used + Integer.BYTES + 1 > last.length) {
            last = Arrays.copyOf(last, 2 * last.length);
        }
        int rest = value;
        for (; rest >= 0x80; rest >>>= 7) {
            last[used++] = (byte) (rest | 0x80);
        }
        last[used++] = (byte) rest;
    }

    /** Reads the texts in order. */
    public final class Cursor {

        private final Cell cell = new Cell();
        private byte[] block = last;
        private int index;
        private int at;
        private boolean typed;

        private Cursor(int index) {
            this.index = index;
        }

        /** The next text, in a cell that the caller must not change and the next call overwrites. */
        public Cell next() {
            if (index % BLOCK == 0) {
                block = index / BLOCK < full.size() ? full.get(index / BLOCK) : last;
                at = 0;
            }
            index++;
            int shared = read();
            int rest = read();
            typed = (rest & 1) == 1;
            int length = shared + (rest >> 1);
            cell.resize(length);
            char[] text = cell.array();
            for (int i = shared; i < length; i++) {
                text[i] = (char) read();
            }
            return cell;
        }

        /** Whether the last text came from a cell that its format typed as a number. */
        public boolean wasTyped() {
            return typed;
        }

        private int read() {
            int value = 0;
            for (int shift = 0; ; shift += 7) {
                byte next = block[at++];
                value |= (next & 0x7F) << shift;
                if (next >= 0) {
                    return value;
                }
            }
        }
    }
}
