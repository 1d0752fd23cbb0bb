package dev.cleave.library.input.format.csv;

import dev.cleave.library.input.Limits;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.function.ToIntBiFunction;

/**
 * The text for the CSV parser, a stretch of whole lines at a time. Before the parser gets a stretch, its stray quotes are
 * hidden, and if it has no quotes at all a taker may have its first lines.
 */
final class Stretches extends Reader {

    private static final int BUFFER = 1 << 16;

    /** So much text after a line is at hand when the line is judged. */
    private static final int LOOKAHEAD = 1 << 13;

    private final Reader in;
    private final StrayQuotes quotes;

    /** Starts small, since the first stretch always goes to the parser. */
    private char[] text = new char[2 * LOOKAHEAD];

    private int handed;
    private int end;
    private int filled;
    private boolean ended;
    private boolean afterLineFeed;
    private ToIntBiFunction<char[], Integer> taker = (all, length) -> 0;

    Stretches(Reader in, StrayQuotes quotes) {
        this.in = in;
        this.quotes = quotes;
    }

    /** Shows each stretch without quotes to a taker, and leaves out as many characters as it says. */
    void offerPlainText(ToIntBiFunction<char[], Integer> newTaker) {
        taker = newTaker;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (handed == end) {
            if (ended) {
                return -1;
            }
            refill();
            nextStretch();
        }
        int count = Math.min(length, end - handed);
        System.arraycopy(text, handed, target, offset, count);
        handed += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void refill() throws IOException {
        filled -= end;
        System.arraycopy(text, end, text, 0, filled);
        handed = 0;
        if (filled == text.length || (filled > 0 && text.length < BUFFER)) {
            text = Arrays.copyOf(text, 2 * text.length);
        }
        while (!ended && filled < text.length) {
            int count = in.read(text, filled, text.length - filled);
            ended = count < 0;
            filled += Math.max(count, 0);
        }
    }

    private void nextStretch() {
        end = ended ? filled : StrayQuotes.lineStart(text, Math.max(filled - LOOKAHEAD, 0));
        if (end == 0 && filled > Limits.LINE_CHARACTERS) {
            // The parser refuses the line, and knows its number.
            end = filled;
            afterLineFeed = false;
        } else if (end > 0) {
            boolean plain = quotes.hideIn(text, end, filled, ended);
            if (plain && afterLineFeed && end <= Limits.LINE_CHARACTERS) {
                handed = taker.applyAsInt(text, end);
            }
            afterLineFeed = text[end - 1] == '\n';
        }
    }
}
