package dev.cleave.algorithms.exact.priced;

import java.util.Arrays;
import java.util.stream.IntStream;

/** For each end, where the last segment of the best way there starts. Neighbours mostly agree, so it keeps runs. */
final class LastStarts {

    private int[] firstEnds = new int[64];
    private int[] starts = new int[64];
    private int last;

    /** Ends come in rising order. */
    void set(int end, int start) {
        if (start != starts[last]) {
            if (++last == starts.length) {
                firstEnds = Arrays.copyOf(firstEnds, last + last / 2);
                starts = Arrays.copyOf(starts, firstEnds.length);
            }
            firstEnds[last] = end;
            starts[last] = start;
        }
    }

    /** The boundaries of the best way to an end. */
    int[] boundaries(int end) {
        IntStream.Builder falling = IntStream.builder().add(end);
        for (int run = last, position = end; position > 0; ) {
            while (firstEnds[run] > position) {
                run--;
            }
            position = starts[run];
            falling.add(position);
        }
        return falling.build().sorted().toArray();
    }
}
