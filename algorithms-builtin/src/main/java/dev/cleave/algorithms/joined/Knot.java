package dev.cleave.algorithms.joined;

import org.jspecify.annotations.Nullable;

/** A position that the dynamic program has reached, with the parabolas that may still lead to the optimum. */
final class Knot {

    /** The boundaries so far, last first. */
    record Path(int position, @Nullable Path before) {

        int[] boundaries() {
            int count = 0;
            for (Path step = this; step != null; step = step.before) {
                count++;
            }
            int[] boundaries = new int[count];
            for (Path step = this; step != null; step = step.before) {
                boundaries[--count] = step.position;
            }
            return boundaries;
        }
    }

    final int position;

    /** The path of each parabola. */
    final Path[] paths;

    /** The numbers of each parabola, as its {@link Frontier} lays them out. */
    final double[] terms;

    /** The least value of any of them. */
    final double least;

    /** The path that has it. */
    final Path best;

    Knot(int position, Path[] paths, double[] terms, int stride) {
        int lowest = 0;
        for (int i = 1; i < paths.length; i++) {
            lowest = terms[i * stride + Frontier.LEAST] < terms[lowest * stride + Frontier.LEAST] ? i : lowest;
        }
        this.position = position;
        this.paths = paths;
        this.terms = terms;
        this.least = terms[lowest * stride + Frontier.LEAST];
        this.best = paths[lowest];
    }
}
