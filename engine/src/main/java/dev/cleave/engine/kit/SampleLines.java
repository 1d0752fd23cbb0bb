package dev.cleave.engine.kit;

import dev.cleave.api.Law;
import dev.cleave.api.LineError;
import dev.cleave.api.Problem;
import dev.cleave.api.SegmentCost;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The squared error of lines through a few random values, on which segmenters of joined lines are checked. */
final class SampleLines implements SegmentCost {

    private record Fit(double cost, LineError error) {}

    private final double[] values;

    SampleLines(int length, SplittableRandom random) {
        // With many digits no three values lie on a line, so no optimum is 0 but for rounding.
        this.values = random.ints(length, 0, 10_000)
                .mapToDouble(value -> value / 1000.0)
                .toArray();
    }

    @Override
    public double cost(int from, int to) {
        return from == to ? 0 : leastSquares(from, to).cost();
    }

    @Override
    public Optional<Law> law() {
        return Optional.of(Law.SUPERADDITIVE);
    }

    @Override
    public Optional<LineError> lineError(int from, int to) {
        return Optional.of(leastSquares(from, to).error());
    }

    /** Tries every set of boundaries, since joined lines do not add over segments. */
    double optimum(Problem problem) {
        double least = Double.POSITIVE_INFINITY;
        for (int cuts = 0; cuts < 1 << (values.length - 1); cuts++) {
            int chosen = 1 | cuts << 1 | 1 << values.length;
            int[] boundaries = IntStream.rangeClosed(0, values.length)
                    .filter(position -> (chosen >> position & 1) == 1)
                    .toArray();
            boolean counted = problem.changeCost().isPresent() || boundaries.length == problem.segmentCount() + 1;
            boolean longEnough = IntStream.range(1, boundaries.length)
                    .allMatch(i -> boundaries[i] - boundaries[i - 1] >= problem.minLength());
            if (counted && longEnough) {
                least = Math.min(least, problem.valueOf(boundaries));
            }
        }
        return least;
    }

    /** Words the cost to end a counterexample. */
    String wording() {
        return "\ncost: squared error of lines through x" + Samples.line("x", values.length, row -> values[row]);
    }

    /** Solves the normal equations for the line's two end values, each measured from the row at that end. */
    private Fit leastSquares(int from, int to) {
        int end = Math.min(to, values.length - 1);
        if (to - from == 1) {
            return new Fit(
                    0,
                    from == end ? new LineError(Double.POSITIVE_INFINITY, -1, 1, 0, 0) : new LineError(1, 0, 0, 0, 0));
        }
        double startWeight = 0;
        double mixedWeight = 0;
        double endWeight = 0;
        double startPull = 0;
        double endPull = 0;
        double squares = 0;
        for (int row = from; row < to; row++) {
            double share = (double) (row - from) / (end - from);
            double offChord = values[row] - values[from] - share * (values[end] - values[from]);
            startWeight += (1 - share) * (1 - share);
            mixedWeight += (1 - share) * share;
            endWeight += share * share;
            startPull += (1 - share) * offChord;
            endPull += share * offChord;
            squares += offChord * offChord;
        }
        double determinant = startWeight * endWeight - mixedWeight * mixedWeight;
        double bestStart = (endWeight * startPull - mixedWeight * endPull) / determinant;
        double bestEnd = (startWeight * endPull - mixedWeight * startPull) / determinant;
        return new Fit(
                to - from == 2 ? 0 : Math.max(0, squares - bestStart * startPull - bestEnd * endPull),
                new LineError(startWeight, mixedWeight / startWeight, determinant / startWeight, bestStart, bestEnd));
    }
}
