package dev.cleave.library.input.format;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Empties the first lines of a text. Their line ends stay, so that later lines keep their numbers. */
final class LineSkipper extends FilterReader {

    private int left;
    private char previous;

    LineSkipper(Reader in, int lines) {
        super(in);
        left = lines;
    }

    @Override
    public int read() throws IOException {
        char[] one = new char[1];
        return read(one, 0, 1) < 0 ? -1 : one[0];
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (left > 0) {
            int count = in.read(target, offset, length);
            int kept = 0;
            for (int i = offset; i < offset + count; i++) {
                char c = target[i];
                if (left == 0 || c == '\n' || c == '\r') {
                    target[offset + kept++] = c;
                    left -= left > 0 && !(c == '\n' && previous == '\r') ? 1 : 0;
                }
                previous = c;
            }
            if (kept > 0 || count <= 0) {
                return count < 0 ? -1 : kept;
            }
        }
        return in.read(target, offset, length);
    }
}
