package dev.cleave.library.input.cell;

import java.util.Arrays;

/** A cell's trimmed text, or a number that the format itself typed. One object serves a column's every row. */
public final class Cell implements CharSequence {

    /** Below this a double holds every digit of a whole number. */
    private static final double LARGEST_PLAIN = 1e15;

    private char[] chars = new char[8];
    private int length;
    private double number;
    private boolean typed;
    private boolean emptyText;

    public static Cell of(String text) {
        Cell cell = new Cell();
        cell.set(text);
        return cell;
    }

    public void clear() {
        length = 0;
        typed = false;
        emptyText = false;
    }

    public void set(char[] source, int offset, int count) {
        int from = offset;
        int to = offset + count;
        while (from < to && isPadding(source[from])) {
            from++;
        }
        while (from < to && isPadding(source[to - 1])) {
            to--;
        }
        typed = false;
        emptyText = false;
        resize(to - from);
        System.arraycopy(source, from, chars, 0, length);
    }

    public void set(String text) {
        resize(text.length());
        text.getChars(0, length, chars, 0);
        set(chars, 0, length);
    }

    public void set(Cell other) {
        set(other.chars, 0, other.length);
        typed = other.typed;
        number = other.number;
        emptyText = other.emptyText;
    }

    /** Says that the cell was written as a text, so that if it is empty it is not null. */
    public void markText() {
        emptyText = length == 0;
    }

    public boolean isEmptyText() {
        return emptyText;
    }

    /** Declares the cell a number. If it has no text, one is made when first asked for. */
    public void markNumber(double value) {
        typed = true;
        number = value;
    }

    /** Changes the length, keeping the characters before it; the caller fills the rest through {@link #array}. */
    public void resize(int newLength) {
        if (newLength > chars.length) {
            chars = Arrays.copyOf(chars, Math.max(newLength, 2 * chars.length));
        }
        length = newLength;
    }

    public void append(char separator, Cell other) {
        int start = length();
        resize(start + 1 + other.length());
        chars[start] = separator;
        System.arraycopy(other.chars, 0, chars, start + 1, other.length);
        typed = false;
    }

    public boolean isTyped() {
        return typed;
    }

    public double number() {
        return number;
    }

    /** The text in place, valid up to {@link #length} and until the cell changes. */
    public char[] array() {
        spell();
        return chars;
    }

    public boolean startsWith(String prefix) {
        if (length() < prefix.length()) {
            return false;
        }
        for (int i = 0; i < prefix.length(); i++) {
            if (Character.toLowerCase(chars[i]) != prefix.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    public boolean contains(char wanted) {
        for (int i = length() - 1; i >= 0; i--) {
            if (chars[i] == wanted) {
                return true;
            }
        }
        return false;
    }

    public boolean hasText(String text) {
        if (length() != text.length()) {
            return false;
        }
        // Neighbouring keys differ at the end.
        for (int i = length - 1; i >= 0; i--) {
            if (chars[i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the cell starts as a number does, which no name, comment or label of a total does. */
    public boolean startsLikeNumber() {
        return typed || (length > 0 && startsNumber(chars[0]));
    }

    public static boolean startsNumber(char c) {
        return c >= '+' && c <= '9' && c != '/';
    }

    /** Compares with a lower-case text, ignoring the cell's case. */
    public boolean is(String text) {
        return length() == text.length() && startsWith(text);
    }

    @Override
    public boolean isEmpty() {
        return length == 0 && !typed;
    }

    @Override
    public int length() {
        spell();
        return length;
    }

    @Override
    public char charAt(int index) {
        return array()[index];
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return toString().substring(start, end);
    }

    @Override
    public String toString() {
        return new String(array(), 0, length);
    }

    private void spell() {
        if (typed && length == 0) {
            boolean whole = number == Math.rint(number) && Math.abs(number) < LARGEST_PLAIN;
            set(whole ? Long.toString((long) number) : Double.toString(number));
            typed = true;
        }
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B));
    }
}
