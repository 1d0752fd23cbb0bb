package dev.cleave.benchmarks;

import java.util.Arrays;

/** Scores answers straight from the definitions, with none of Cleave's code, and checks that they agree. */
final class AnswerCheck {

    private static final double TOLERANCE = 1e-9;

    private AnswerCheck() {}

    /** The objective's value for segments with these ends. */
    static double value(Task task, double[][] columns, int[] ends) {
        if (ends[ends.length - 1] != columns[0].length || (!task.priced() && ends.length != (int) task.amount())) {
            throw new IllegalStateException("wrong segments for " + task + ": " + Arrays.toString(ends));
        }
        double total = task.priced() ? task.amount() * (ends.length - 1) : 0;
        for (double[] column : columns) {
            for (int i = 0; i < ends.length; i++) {
                total += cost(task.penalty(), Arrays.copyOfRange(column, i == 0 ? 0 : ends[i - 1], ends[i]));
            }
        }
        return total;
    }

    /** Fails unless Cleave kept its guarantee, its bound is below the peer's answer, and exact answers are equal. */
    static void check(Task task, double ours, double lowerBound, double theirs, boolean theirsIsExact) {
        double allowed = task.isExact() ? 1 : 1 + task.epsilon();
        boolean proven = ours <= allowed * lowerBound * (1 + TOLERANCE);
        boolean bounded = lowerBound <= theirs * (1 + TOLERANCE);
        boolean unbeaten = !theirsIsExact || theirs <= ours * (1 + TOLERANCE);
        if (!(proven && bounded && unbeaten)) {
            throw new IllegalStateException("the answers to %s disagree: Cleave %s with the bound %s, the peer %s"
                    .formatted(task, ours, lowerBound, theirs));
        }
    }

    private static double cost(String penalty, double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return switch (penalty) {
            case "l2" -> Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum();
            case "poisson" ->
                Arrays.stream(values)
                        .map(x -> x == 0 ? 0 : 2 * x * Math.log(x / mean))
                        .sum();
            default -> throw new IllegalArgumentException("no definition of " + penalty);
        };
    }
}
