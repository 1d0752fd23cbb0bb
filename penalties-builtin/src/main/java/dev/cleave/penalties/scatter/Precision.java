package dev.cleave.penalties.scatter;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** The arithmetic in which a scatter is held, from the quickest to the surest. Only the last allocates. */
public enum Precision {
    DOUBLE(1),
    DOUBLE_DOUBLE(3),
    TRIPLE_DOUBLE(15),
    EXACT(300);

    public static final List<Precision> RISING = List.of(values());

    private static final int SAMPLES = 32;

    /** Shorter ranges are few among a search's calls, and would sway so small a sample. */
    private static final int SHORTEST_SAMPLE = 32;

    private final double slowness;

    Precision(double slowness) {
        this.slowness = slowness;
    }

    /** The first precision that is enough. The exact one always is, and is not tried. */
    public static Precision least(Predicate<Precision> isEnough) {
        return RISING.stream()
                .filter(precision -> precision == EXACT || isEnough.test(precision))
                .findFirst()
                .orElseThrow();
    }

    /** How many times as long as in doubles a cost's calls take, from a sample of ranges of every order of length. */
    public static double typicalSlowness(
            int rows, int variables, BiFunction<Integer, Integer, Precision> precisionOfRange) {
        // A range with fewer rows than variables stops its elimination early.
        int shortest = Math.max(SHORTEST_SAMPLE, 2 * variables);
        double total = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            int length = (int) Math.min(rows, Math.max(shortest, (long) rows >> (2 + sample % 16)));
            int from = (int) ((long) (rows - length) * (2 * sample + 1) / (2 * SAMPLES));
            total += precisionOfRange.apply(from, from + length).slowness;
        }
        return total / SAMPLES;
    }
}
