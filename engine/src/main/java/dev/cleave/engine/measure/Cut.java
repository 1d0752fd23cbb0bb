package dev.cleave.engine.measure;

import dev.cleave.api.SegmentCost;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A place at which to cut a stretch of rows, and what the cost then falls by. */
public record Cut(int from, int at, int to, double gain) {

    private static final int SETTLING_PROBES = 32;

    /** Probes a stretch, then ever more finely around the best probe. Nothing if it is too short to cut. */
    public static Optional<Cut> good(Model model, int from, int to, int probes) {
        int first = from + model.minLength();
        int last = to - model.minLength();
        if (first > last) {
            return Optional.empty();
        }
        SegmentCost cost = model.cost();
        int best = first;
        double least = Double.POSITIVE_INFINITY;
        for (int stride = 0; stride != 1; ) {
            stride = 1 + (last - first) / probes;
            for (int at = first; at <= last; at += stride) {
                double sum = cost.cost(from, at) + cost.cost(at, to);
                best = sum < least ? at : best;
                least = Math.min(least, sum);
            }
            first = Math.max(from + model.minLength(), best - stride + 1);
            last = Math.min(to - model.minLength(), best + stride - 1);
        }
        return Optional.of(new Cut(from, best, to, cost.cost(from, to) - least));
    }

    /** Takes changes in the order given, each unless it would leave a segment too short, and returns the boundaries. */
    public static int[] apart(IntStream changes, int rows, int minLength) {
        TreeSet<Integer> taken = new TreeSet<>(List.of(0, rows));
        changes.forEachOrdered(at -> {
            if (taken.subSet(at - minLength + 1, at + minLength).isEmpty()) {
                taken.add(at);
            }
        });
        return taken.stream().mapToInt(Integer::intValue).toArray();
    }

    /** About the calls that settling takes for each change, between neighbours so far apart. */
    public static double settlingCalls(long length) {
        // A pass makes two calls a probe, and two passes are usual.
        return 2.0 * Math.min(length, 2 * SETTLING_PROBES);
    }

    /** Settles some of the inner boundaries, chosen by their index, from left to right. */
    public static void settle(Model model, int[] boundaries, IntPredicate chosen) {
        for (int i = 1; i < boundaries.length - 1; i++) {
            if (chosen.test(i)) {
                settle(model, boundaries, i, SETTLING_PROBES);
            }
        }
    }

    /** Moves an inner boundary to a better place between its neighbours, if probing finds one. */
    public static void settle(Model model, int[] boundaries, int index, int probes) {
        if (index > 0 && index < boundaries.length - 1) {
            int from = boundaries[index - 1];
            int to = boundaries[index + 1];
            double gain = model.gain(from, boundaries[index], to);
            good(model, from, to, probes).filter(cut -> cut.gain > gain).ifPresent(cut -> boundaries[index] = cut.at);
        }
    }
}
