package dev.cleave.algorithms.exact.lagrangian;

import dev.cleave.algorithms.exact.search.SearchContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;

/** Makes a segmentation with exactly k segments out of ones with fewer or more. */
final class CountRepair {

    private CountRepair() {}

    /** Cuts the longest segments into equal parts, if the minimum length leaves room for k in all. */
    static Optional<int[]> pad(int[] fewer, int k, int minLength) {
        int segments = fewer.length - 1;
        int[] parts = new int[segments];
        Arrays.fill(parts, 1);
        PriorityQueue<Integer> longest =
                new PriorityQueue<>(Comparator.<Integer>comparingInt(s -> -(fewer[s + 1] - fewer[s]) / (parts[s] + 1))
                        .thenComparingInt(s -> s));
        for (int s = 0; s < segments; s++) {
            longest.add(s);
        }
        for (int count = segments; count < k; count++) {
            int s = longest.remove();
            if ((fewer[s + 1] - fewer[s]) / ++parts[s] < minLength) {
                return Optional.empty();
            }
            longest.add(s);
        }
        int[] boundaries = new int[k + 1];
        int count = 0;
        for (int s = 0; s < segments; s++) {
            for (long part = 1; part <= parts[s]; part++) {
                boundaries[++count] = fewer[s] + (int) ((fewer[s + 1] - fewer[s]) * part / parts[s]);
            }
        }
        return Optional.of(boundaries);
    }

    /** The cheapest way to start with the boundaries of one segmentation and go on with those of another. */
    static Optional<int[]> splice(SearchContext context, int[] head, int[] tail, int k) {
        int shift = tail.length - 1 - k;
        double[] tailCosts = new double[tail.length];
        for (int j = tail.length - 2; j > shift; j--) {
            tailCosts[j] = tailCosts[j + 1] + context.cost().cost(tail[j], tail[j + 1]);
        }
        double headCost = 0;
        double least = Double.POSITIVE_INFINITY;
        int kept = 0;
        for (int i = 0; i < head.length - 1; i++) {
            int j = i + 1 + shift;
            if (tail[j] - head[i] >= context.minLength()) {
                double total = headCost + context.cost().cost(head[i], tail[j]) + tailCosts[j];
                if (total < least) {
                    least = total;
                    kept = i + 1;
                }
            }
            headCost += context.cost().cost(head[i], head[i + 1]);
        }
        int[] boundaries = Arrays.copyOfRange(tail, shift, tail.length);
        System.arraycopy(head, 0, boundaries, 0, kept);
        return kept == 0 ? Optional.empty() : Optional.of(boundaries);
    }
}
