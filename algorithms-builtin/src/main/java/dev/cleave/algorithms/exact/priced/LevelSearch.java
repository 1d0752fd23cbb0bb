package dev.cleave.algorithms.exact.priced;

import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The priced optimum from two {@link LevelEnvelope}s, which walk from both ends to the middle at the same time.
 *
 * <p>The best path either changes in the middle, or has a segment across it. At that segment's level, its start is the
 * best one of the first envelope and its end the best one of the second. So only pairs of survivors need be tried.
 */
final class LevelSearch {

    private static final int ROWS_PER_REPORT = 256;

    /** A walk to the middle. Places are counted in rows from its own end. */
    private record Half(LastStarts starts, double best, List<LevelEnvelope.Survivor> survivors) {}

    private final SearchContext context;
    private final double price;
    private final int middle;

    private LevelSearch(SearchContext context, double price) {
        this.context = context;
        this.price = price;
        this.middle = context.length() / 2;
    }

    /** Tells whether the certificate is settled. If not, the search must be left to another method. */
    static boolean solves(SearchContext context, double price, Certificate certificate) {
        LevelSearch search = new LevelSearch(context, price);
        SearchContext.Both<Optional<Half>> halves = context.bothWays(context.length() / 2, search::walk);
        if (halves.forward().isEmpty() || halves.backward().isEmpty()) {
            return false;
        }
        search.join(halves.forward().get(), halves.backward().get(), certificate);
        return certificate.isSettled();
    }

    private Optional<Half> walk(Direction direction) {
        LevelEnvelope envelope = LevelEnvelope.of(context, direction, price).orElseThrow();
        int rows = direction == Direction.FORWARD ? middle : context.length() - middle;
        LastStarts starts = new LastStarts();
        double best = -price;
        for (int from = 0; from < rows && !Double.isNaN(best); from += ROWS_PER_REPORT) {
            best = walk(envelope, from, Math.min(rows, from + ROWS_PER_REPORT), best, starts);
            if (direction == Direction.FORWARD) {
                context.reach((double) from / rows);
            }
        }
        return Double.isNaN(best) || !envelope.renew()
                ? Optional.empty()
                : Optional.of(new Half(starts, best, envelope.survivors()));
    }

    private double walk(LevelEnvelope envelope, int from, int to, double atFrom, LastStarts starts) {
        double best = atFrom;
        for (int row = from; row < to && !Double.isNaN(best); row++) {
            best = envelope.step(row, best + price);
            starts.set(row + 1, envelope.winner());
        }
        return best;
    }

    private void join(Half first, Half second, Certificate certificate) {
        int length = context.length();
        List<LevelEnvelope.Survivor> starts = new ArrayList<>(first.survivors);
        starts.add(new LevelEnvelope.Survivor(middle, first.best + price));
        double least = Double.POSITIVE_INFINITY;
        int bestStart = 0;
        int bestEnd = 0;
        for (LevelEnvelope.Survivor start : starts) {
            for (LevelEnvelope.Survivor end : second.survivors) {
                double total =
                        start.value() + end.value() + context.cost().cost(start.candidate(), length - end.candidate());
                if (total < least) {
                    least = total;
                    bestStart = start.candidate();
                    bestEnd = end.candidate();
                }
            }
        }
        int[] before = first.starts.boundaries(bestStart);
        int[] after = second.starts.boundaries(bestEnd);
        int[] boundaries = Arrays.copyOf(before, before.length + after.length);
        for (int i = 0; i < after.length; i++) {
            boundaries[boundaries.length - 1 - i] = length - after[i];
        }
        certificate.offer(boundaries);
        certificate.liveAtLeast(least);
    }
}
