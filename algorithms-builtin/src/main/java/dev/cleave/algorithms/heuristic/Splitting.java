package dev.cleave.algorithms.heuristic;

import dev.cleave.algorithms.support.Cut;
import dev.cleave.algorithms.support.SplitSearch;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * One run of {@link TopDown}, over a heap that holds the best cut of each segment.
 *
 * <p>Under a minimum length a cut can waste rows, so that one segment fewer fits. Once there is room for just k, only
 * cuts that waste none are made.
 */
final class Splitting {

    /** 2^14 steps of a few calls each take about a millisecond. */
    private static final int REPORT_MASK = (1 << 14) - 1;

    private final Problem problem;
    private final Progress progress;
    private final int minLength;
    private final int maxSegments;
    private final SplitSearch search;
    private final PriorityQueue<Cut> cuts = new PriorityQueue<>(Cut.GREATEST_GAIN_FIRST);
    private int segments = 1;

    Splitting(Problem problem, Progress progress) {
        this.problem = problem;
        this.progress = progress;
        this.minLength = problem.minLength();
        this.maxSegments = problem.changeCost().isPresent() ? problem.length() : problem.segmentCount();
        this.search = new SplitSearch(problem, this::report);
    }

    int[] run() {
        int n = problem.length();
        double price = problem.changeCost().orElse(Double.NEGATIVE_INFINITY);
        boolean priced = problem.changeCost().isPresent();
        int spareRoom = n / minLength - (priced ? 0 : maxSegments);
        IntStream.Builder boundaries = IntStream.builder().add(0).add(n);
        offer(0, n);
        while (segments < maxSegments && !cuts.isEmpty()) {
            Cut cut = cuts.remove();
            if (priced && cut.gain() <= price) {
                break;
            }
            if (wastesRoom(cut.from(), cut.position(), cut.to())) {
                if (spareRoom == 0) {
                    cuts.add(bestWithoutWaste(cut.from(), cut.to()));
                    continue;
                }
                spareRoom--;
            }
            boundaries.add(cut.position());
            segments++;
            offer(cut.from(), cut.position());
            offer(cut.position(), cut.to());
        }
        return boundaries.build().sorted().toArray();
    }

    private void offer(int from, int to) {
        if (segments < maxSegments && (to - from) / 2 >= minLength) {
            cuts.add(search.cut(from, to));
        }
    }

    private boolean wastesRoom(int from, int position, int to) {
        return (position - from) % minLength > (to - from) % minLength;
    }

    private Cut bestWithoutWaste(int from, int to) {
        Cut best = Cut.at(problem.cost(), from, from + (to - from) / minLength / 2 * minLength, to);
        for (int position = from + minLength; position <= to - minLength; position++) {
            if ((position & REPORT_MASK) == 0) {
                report();
            }
            if (!wastesRoom(from, position, to)) {
                Cut cut = Cut.at(problem.cost(), from, position, to);
                best = cut.gain() > best.gain() ? cut : best;
            }
        }
        return best;
    }

    /** Each doubling of the segments takes about one pass over the rows. */
    private void report() {
        progress.report(Math.log(segments) / Math.log(maxSegments + 1.0));
    }
}
