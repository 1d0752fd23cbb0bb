package dev.cleave.library.input.format.csv;

import dev.cleave.library.input.Limits;
import dev.cleave.library.input.table.Comments;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.ToIntBiFunction;

/**
 * Hides from the CSV parser the quotes that open no cell: those in comments, inch and ditto marks, and the like. The
 * parser would take all lines up to the next quote for one cell. Each is replaced by {@link #MASK}, which the table
 * turns back.
 *
 * <p>A quote at the start of a cell opens it if a quote ends the cell on the same line. If the line has no such end, the
 * cell runs on only if the line is no comment and the next line is not a row like it.
 */
final class StrayQuotes extends Reader {

    /** A noncharacter, which no text contains. */
    static final char MASK = 0xFFFE;

    private static final int BUFFER = 1 << 16;

    /** So much text after a line is at hand when the line is judged. */
    private static final int LOOKAHEAD = 1 << 13;

    private final Reader in;
    private final Dialect dialect;

    /** Starts small, since the first stretch always goes to the parser. */
    private char[] text = new char[2 * LOOKAHEAD];

    private int handed;
    private int judged;
    private int filled;
    private boolean ended;
    private boolean inCell;
    private boolean masked;
    private boolean spanned;
    private boolean afterLineFeed;
    private ToIntBiFunction<char[], Integer> taker = (all, length) -> 0;

    StrayQuotes(Reader in, Dialect dialect) {
        this.in = in;
        this.dialect = dialect;
    }

    /** Shows each stretch of whole lines without quotes to a taker, and leaves out as many characters as it says. */
    void offerPlainText(ToIntBiFunction<char[], Integer> newTaker) {
        taker = newTaker;
    }

    /** Whether any quote so far was replaced. */
    boolean hasMasked() {
        return masked;
    }

    /** Whether any cell so far runs over several lines. */
    boolean hasLongCell() {
        return spanned;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (handed == judged) {
            if (ended) {
                return -1;
            }
            refill();
            judge(ended ? filled : lineStart(Math.max(filled - LOOKAHEAD, 0)));
        }
        int count = Math.min(length, judged - handed);
        System.arraycopy(text, handed, target, offset, count);
        handed += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void refill() throws IOException {
        filled -= judged;
        System.arraycopy(text, judged, text, 0, filled);
        handed = 0;
        judged = 0;
        if (filled == text.length || (filled > 0 && text.length < BUFFER)) {
            text = Arrays.copyOf(text, 2 * text.length);
        }
        while (!ended && filled < text.length) {
            int count = in.read(text, filled, text.length - filled);
            ended = count < 0;
            filled += Math.max(count, 0);
        }
    }

    /** Judges the whole lines before the end. */
    private void judge(int end) {
        if (end == 0 && filled > Limits.LINE_CHARACTERS) {
            // The parser refuses the line, and knows its number.
            judged = filled;
            afterLineFeed = false;
            return;
        }
        int first = find('"', 0, end);
        if (first == end && afterLineFeed && !inCell && end <= Limits.LINE_CHARACTERS) {
            handed = taker.applyAsInt(text, end);
        }
        afterLineFeed = end == 0 ? afterLineFeed : text[end - 1] == '\n';
        for (int at = first; at < end; at = find('"', at + 1, end)) {
            if (inCell) {
                at = closingQuote(at, end);
                inCell = at == end;
            } else if (startsCell(at)) {
                at = judgeOpening(at);
            }
        }
        judged = end;
    }

    /** Returns the place of the last quote that it has dealt with. */
    private int judgeOpening(int quote) {
        int close = closingQuote(quote + 1, -1);
        boolean closed = close < filled && text[close] == '"';
        if (closed && endsCell(close)) {
            return close;
        }
        int line = lineStart(quote);
        if (closed || isComment(line) || isRowLikeNext(line)) {
            text[quote] = MASK;
            masked = true;
        } else {
            inCell = true;
            spanned = true;
        }
        return quote;
    }

    /** The first quote that is not doubled, or else the end; an end of -1 stands for that of the line. */
    private int closingQuote(int from, int end) {
        int at = from;
        while (end < 0 ? !isLineEnd(at) : at < end) {
            if (text[at] == '"' && (at + 1 == filled || text[at + 1] != '"')) {
                break;
            }
            at += text[at] == '"' ? 2 : 1;
        }
        return at;
    }

    private boolean startsCell(int quote) {
        int at = quote - 1;
        while (dialect.padded() && at >= 0 && text[at] == ' ') {
            at--;
        }
        return at < 0 || isLineEnd(at) || text[at] == dialect.separator();
    }

    private boolean endsCell(int quote) {
        int at = quote + 1;
        while (dialect.padded() && at < filled && text[at] == ' ') {
            at++;
        }
        return isLineEnd(at) || text[at] == dialect.separator();
    }

    private boolean isComment(int line) {
        int at = line;
        while (at < filled && text[at] == ' ') {
            at++;
        }
        return at < filled && text[at] != dialect.separator() && Comments.isMark(text[at]);
    }

    /** Whether the next line has as many cells and a number in the same one, or there is none to run on to. */
    private boolean isRowLikeNext(int line) {
        int next = line;
        do {
            next = lineEnd(next) + 1;
        } while (next < filled && (isLineEnd(next) || isComment(next)));
        if (next >= filled) {
            return ended;
        }
        BitSet these = numberCells(line);
        BitSet those = numberCells(next);
        // Blanks also divide the words of a remark, so there the counts say nothing.
        boolean asMany = these.length() == those.length() || dialect.separator() == Dialect.BLANKS;
        these.clear(these.length() - 1);
        those.clear(those.length() - 1);
        return asMany && these.intersects(those);
    }

    /** A bit for each of the line's cells that starts with a digit, and one past the last cell. */
    private BitSet numberCells(int line) {
        BitSet numbers = new BitSet();
        int cell = 0;
        boolean fresh = true;
        for (int at = line; !isLineEnd(at); at++) {
            char c = text[at];
            if (c == dialect.separator()) {
                cell += fresh && c == Dialect.BLANKS ? 0 : 1;
                fresh = true;
            } else if (fresh && c == '"') {
                int close = closingQuote(at + 1, -1);
                if (!isLineEnd(close) && endsCell(close)) {
                    numbers.set(cell, Character.isDigit(text[at + 1]));
                    at = close;
                }
                fresh = false;
            } else if (fresh && c != ' ' && c != '-') {
                numbers.set(cell, Character.isDigit(c));
                fresh = false;
            }
        }
        numbers.set(cell + 1);
        return numbers;
    }

    private int find(char wanted, int from, int end) {
        char[] all = text;
        int at = from;
        while (at < end && all[at] != wanted) {
            at++;
        }
        return at;
    }

    private int lineStart(int within) {
        int at = within;
        while (at > 0 && !isLineEnd(at - 1)) {
            at--;
        }
        return at;
    }

    private int lineEnd(int within) {
        int at = within;
        while (!isLineEnd(at)) {
            at++;
        }
        return at;
    }

    private boolean isLineEnd(int at) {
        return at >= filled || text[at] == '\n' || text[at] == '\r';
    }
}
