package dev.cleave.engine.evidence;

import dev.cleave.api.Law;
import dev.cleave.api.Objective;
import dev.cleave.api.Options;
import dev.cleave.api.PrefixTable;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import dev.cleave.api.Segmenter;
import dev.cleave.engine.joined.JoinedCurve;
import dev.cleave.engine.joined.JoinedLine;
import dev.cleave.engine.measure.Cut;
import dev.cleave.engine.measure.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The segmentations with a k near an answer's: optimal where that is quick, or else found greedily. */
public final class CostCurve {

    private static final int REACH = 3;

    /** The largest rows × k that gets the exact table, and the same for a cost whose table takes n²k calls. */
    private static final long TABLE_CELLS = 120_000;

    private static final long QUADRATIC_TABLE_CELLS = 3_000;

    /** The largest rows × points that gets a search for each point, and the same for joined lines. */
    private static final long SEARCH_CELLS = 250_000;

    private static final long JOINED_SEARCH_CELLS = 5_000;

    /** A cost whose calls weigh more than this gets fewer cells. */
    private static final double ORDINARY_WEIGHT = 4;

    /** Positions tried per pass when looking for a good cut. */
    private static final int PROBES = 128;

    /** Merging down to one segment takes k² calls. */
    private static final int MERGED_THROUGH = 256;

    private final Model model;
    private final Segmentation answer;
    private final OptionalDouble price;
    private final boolean superadditive;
    private final int fewest;
    private final int most;

    /**
     * Starts from an answer whose cost holds no price.
     *
     * @param price one at which the answer is proven to be the best of any k, if there is such a price
     */
    public CostCurve(Model model, Segmentation answer, OptionalDouble price) {
        this.model = model;
        this.answer = answer;
        this.price = price;
        this.superadditive = model.cost().law().orElse(Law.MONOTONE).implies(Law.SUPERADDITIVE);
        this.fewest = Math.max(1, answer.segmentCount() - REACH);
        this.most = Math.min(model.rows() / model.minLength(), answer.segmentCount() + REACH);
    }

    /** Whether the series is too long for any exact search, so that the points take few calls. */
    public boolean isGreedy() {
        return !fitsTable() && !fitsSearches();
    }

    /**
     * The points by rising k.
     *
     * @param table gives every k at once
     * @param each solves one k, where the table would take too long
     */
    public List<Segmentation> points(Optional<Segmenter> table, Optional<Segmenter> each) {
        // Without a bound on the answer, the cost may have been seen to break the laws that the searches rely on.
        boolean trusted = answer.lowerBound() > 0 || answer.isExact();
        if (trusted && table.isPresent() && fitsTable()) {
            PrefixTable prefixes = table.get()
                    .solve(problem(most).withPrefixes(), Options.none(), Progress.NONE)
                    .prefixes()
                    .orElseThrow();
            return solved(k -> prefixes.segmentation(model.rows(), k));
        }
        if (trusted && each.isPresent() && fitsSearches()) {
            return solved(k -> each.get().solve(problem(k), Options.none(), Progress.NONE));
        }
        List<Segmentation> points = new ArrayList<>(List.of(answer));
        int last = answer.segmentCount() <= MERGED_THROUGH ? 1 : fewest;
        if (model.joined()) {
            moveKnots(points, last);
        } else {
            merge(points, last);
            split(points);
        }
        if (last > 1) {
            points.add(bounded(new int[] {0, model.rows()}));
        }
        points.sort(Comparator.comparingInt(Segmentation::segmentCount));
        return List.copyOf(points);
    }

    private boolean fitsTable() {
        return !model.joined() && cells(most) <= (superadditive ? TABLE_CELLS : QUADRATIC_TABLE_CELLS);
    }

    private boolean fitsSearches() {
        return superadditive && cells(shown().count()) <= (model.joined() ? JOINED_SEARCH_CELLS : SEARCH_CELLS);
    }

    private double cells(long layers) {
        return (double) model.rows() * layers * Math.max(1, model.cost().callWeight(model.rows()) / ORDINARY_WEIGHT);
    }

    private Problem problem(int k) {
        Problem problem =
                Problem.ofSegments(model.cost(), model.rows(), k, Objective.SUM).withMinLength(model.minLength());
        return model.joined() ? problem.withJoined() : problem;
    }

    private List<Segmentation> solved(IntFunction<Segmentation> best) {
        return shown().mapToObj(k -> k == answer.segmentCount() && answer.isExact() ? answer : best.apply(k))
                .toList();
    }

    private IntStream shown() {
        return IntStream.rangeClosed(1, most).filter(this::isShown);
    }

    /** The powers of two show the shape of the whole curve. */
    private boolean isShown(int k) {
        return k >= fewest || Integer.bitCount(k) == 1;
    }

    private void moveKnots(List<Segmentation> points, int last) {
        JoinedCurve chosen = new JoinedCurve(JoinedLine.of(model.cost(), answer.boundaries()), model.minLength());
        JoinedCurve curve = chosen;
        for (int k = answer.segmentCount() - 1; k >= last; k--) {
            curve = curve.fewer();
            if (isShown(k)) {
                points.add(bounded(curve.line().boundaries(), curve.line().cost()));
            }
        }
        Optional<JoinedCurve> finer = Optional.of(chosen);
        for (int k = answer.segmentCount() + 1; k <= most; k++) {
            finer = finer.flatMap(JoinedCurve::more);
            finer.ifPresent(found ->
                    points.add(bounded(found.line().boundaries(), found.line().cost())));
        }
    }

    private void merge(List<Segmentation> points, int last) {
        int[] boundaries = answer.boundaries();
        for (int k = answer.segmentCount() - 1; k >= last; k--) {
            int weakest = 1;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 1; i <= k; i++) {
                double gain = model.gain(boundaries[i - 1], boundaries[i], boundaries[i + 1]);
                weakest = gain < least ? i : weakest;
                least = Math.min(least, gain);
            }
            System.arraycopy(boundaries, weakest + 1, boundaries, weakest, k + 1 - weakest);
            boundaries = Arrays.copyOf(boundaries, k + 1);
            Cut.settle(model, boundaries, weakest - 1, PROBES);
            Cut.settle(model, boundaries, weakest, PROBES);
            if (isShown(k)) {
                points.add(bounded(boundaries));
            }
        }
    }

    private void split(List<Segmentation> points) {
        int[] boundaries = answer.boundaries();
        PriorityQueue<Cut> cuts = new PriorityQueue<>(Comparator.comparingDouble(cut -> -cut.gain()));
        for (int i = 1; i < boundaries.length; i++) {
            Cut.good(model, boundaries[i - 1], boundaries[i], PROBES).ifPresent(cuts::add);
        }
        while (boundaries.length <= most && !cuts.isEmpty()) {
            Cut cut = cuts.remove();
            boundaries = IntStream.concat(Arrays.stream(boundaries), IntStream.of(cut.at()))
                    .sorted()
                    .toArray();
            points.add(bounded(boundaries));
            Cut.good(model, cut.from(), cut.at(), PROBES).ifPresent(cuts::add);
            Cut.good(model, cut.at(), cut.to(), PROBES).ifPresent(cuts::add);
        }
    }

    private Segmentation bounded(int[] boundaries) {
        return bounded(
                boundaries,
                IntStream.range(1, boundaries.length)
                        .mapToDouble(i -> model.cost().cost(boundaries[i - 1], boundaries[i]))
                        .sum());
    }

    private Segmentation bounded(int[] boundaries, double cost) {
        int k = boundaries.length - 1;
        double bound = k == 1 ? cost : 0;
        if (k < answer.segmentCount() && superadditive && model.minLength() == 1) {
            // Any segmentation with fewer segments can be split, at no cost, into one with the answer's k.
            bound = Math.max(bound, answer.lowerBound() * (1 - Segmentation.TOLERANCE));
        }
        if (price.isPresent()) {
            // No k beats the answer once changes are paid for.
            double priced = answer.cost() + price.getAsDouble() * (answer.segmentCount() - 1);
            bound = Math.max(bound, priced * (1 - Segmentation.TOLERANCE) - price.getAsDouble() * (k - 1));
        }
        return Segmentation.of(boundaries, cost, Math.min(cost, bound));
    }
}
