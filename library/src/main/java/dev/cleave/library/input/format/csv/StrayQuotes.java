package dev.cleave.library.input.format.csv;

import dev.cleave.library.input.table.Comments;
import java.util.BitSet;

/**
 * Hides from the CSV parser the quotes that open no cell: those in comments, inch and ditto marks, and the like. The
 * parser would take all lines up to the next quote for one cell. Each is replaced by {@link #MASK}, which the table
 * turns back.
 *
 * <p>A quote at the start of a cell opens it if a quote ends the cell on the same line. If the line has no such end, the
 * cell runs on only if the line is no comment and the next line is not a row like it.
 */
final class StrayQuotes {

    /** A noncharacter, which no text contains. */
    static final char MASK = 0xFFFE;

    private final Dialect dialect;

    private char[] text = new char[0];
    private int filled;
    private boolean ended;
    private boolean inCell;
    private boolean masked;
    private boolean spanned;

    StrayQuotes(Dialect dialect) {
        this.dialect = dialect;
    }

    /** Whether any quote so far was replaced. */
    boolean hasMasked() {
        return masked;
    }

    /** Whether any cell so far runs over several lines. */
    boolean hasLongCell() {
        return spanned;
    }

    /**
     * Judges the next whole lines of the text, and says whether they are outside any cell and have no quote.
     *
     * @param end where those lines end in the buffer
     * @param known where the text after them ends, which is only looked at
     * @param isLast whether the file ends there too
     */
    boolean hideIn(char[] buffer, int end, int known, boolean isLast) {
        text = buffer;
        filled = known;
        ended = isLast;
        int first = nextQuote(0, end);
        for (int at = first; at < end; at = nextQuote(at + 1, end)) {
            if (inCell) {
                at = closingQuote(at, end);
                inCell = at == end;
            } else if (startsCell(at)) {
                at = judgeOpening(at);
            }
        }
        return first == end && !inCell;
    }

    /** Returns the place of the last quote that it has dealt with. */
    private int judgeOpening(int quote) {
        int close = closingQuote(quote + 1, -1);
        boolean closed = close < filled && text[close] == '"';
        if (closed && endsCell(close)) {
            return close;
        }
        int line = lineStart(text, quote);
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

    private int nextQuote(int from, int end) {
        char[] all = text;
        int at = from;
        while (at < end && all[at] != '"') {
            at++;
        }
        return at;
    }

    static int lineStart(char[] text, int within) {
        int at = within;
        while (at > 0 && text[at - 1] != '\n' && text[at - 1] != '\r') {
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
