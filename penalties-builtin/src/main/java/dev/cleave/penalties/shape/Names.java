package dev.cleave.penalties.shape;

import dev.cleave.penalties.column.Column;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Each row's name at each width. A <i>symbol</i> numbers a name and its width together. */
public final class Names {

    /** As shares of the window, in equal ratios. Wider ones found no more changes, and more false ones. */
    private static final double[] WIDTHS = {0.25, 0.4, 0.63, 1};

    /** Fewer miss small changes in a regular wave, whose phases alone use up dozens. A name still fits in a byte. */
    private static final int MOST_PROTOTYPES = 256;

    private static final int FEWEST_ROWS_PER_PROTOTYPE = 4;

    /** Fewer rows have hardly a shape. */
    private static final int NARROWEST = 4;

    /** The default for a series that has no period, or a shorter one: the widths then start at the narrowest. */
    private static final int LEAST_DEFAULT_WINDOW = 16;

    static final int MOST_SYMBOLS = WIDTHS.length * MOST_PROTOTYPES;

    private final byte[][] names;
    private final int prototypes;
    private final int window;

    /** Without a window, it takes the series' period. */
    public Names(List<Column> columns, Optional<Integer> given, int seed) {
        List<Signal> signals = Column.map(columns, j -> new Signal(columns.get(j)));
        int rows = columns.get(0).size();
        this.window = given.orElseGet(
                () -> Math.max(LEAST_DEFAULT_WINDOW, Period.of(signals).orElse(0)));
        this.prototypes = Math.max(1, Math.min(MOST_PROTOTYPES, rows / FEWEST_ROWS_PER_PROTOTYPE));
        this.names = new byte[WIDTHS.length][rows];
        Random random = new Random(seed);
        for (int level = 0; level < WIDTHS.length; level++) {
            int width = (int) Math.min(rows, Math.max(NARROWEST, Math.round(WIDTHS[level] * window)));
            Prototypes drawn = new Prototypes(new Windows(signals, width, window), prototypes, random);
            byte[] ofWidth = names[level];
            columns.get(0)
                    .threads()
                    .run(
                            (long) rows * prototypes,
                            () -> drawn.name(0, rows / 2, ofWidth),
                            () -> drawn.name(rows / 2, rows, ofWidth));
        }
    }

    public int rows() {
        return names[0].length;
    }

    public int widths() {
        return names.length;
    }

    public int symbol(int width, int row) {
        return width * prototypes + Byte.toUnsignedInt(names[width][row]);
    }

    int symbols() {
        return names.length * prototypes;
    }

    int window() {
        return window;
    }

    /** Adds the symbols of the rows between two positions to some counts, or takes them off if those are reversed. */
    void count(int from, int to, int[] counts) {
        int step = Integer.signum(to - from);
        for (int width = 0; width < names.length; width++) {
            byte[] ofWidth = names[width];
            int first = width * prototypes;
            for (int row = Math.min(from, to); row < Math.max(from, to); row++) {
                counts[first + Byte.toUnsignedInt(ofWidth[row])] += step;
            }
        }
    }
}
