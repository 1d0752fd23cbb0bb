package dev.cleave.engine.evidence;

import dev.cleave.api.Law;
import dev.cleave.api.Objective;
import dev.cleave.api.Options;
import dev.cleave.api.PrefixTable;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import dev.cleave.api.Segmenter;
import dev.cleave.engine.choice.Alternative;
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
import java.util.stream.IntStream;

/** The costs of the numbers of segments near the chosen one: optimal where that is quick, or else found greedily. */
public final class CostCurve {

    private static final int REACH = 3;

    /** The largest rows × k that gets the exact table, and the same for a cost whose table takes n²k calls. */
    private static final long TABLE_CELLS = 120_000;

    private static final long QUADRATIC_TABLE_CELLS = 3_000;

    /** A cost whose calls weigh more than this gets a smaller table. */
    private static final double ORDINARY_WEIGHT = 4;

    /** Positions tried per pass when looking for a good cut. */
    private static final int PROBES = 128;

    /** Merging down to one segment takes k² calls. */
    private static final int MERGED_THROUGH = 256;

    private record Point(int k, double cost, double lowerBound) implements Alternative {}

    private final Model model;
    private final Segmentation answer;
    private final boolean superadditive;
    private final int fewest;
    private final int most;

    /** Starts from an answer whose cost holds no price. */
    public CostCurve(Model model, Segmentation answer) {
        this.model = model;
        this.answer = answer;
        this.superadditive = model.cost().law().orElse(Law.MONOTONE).implies(Law.SUPERADDITIVE);
        this.fewest = Math.max(1, answer.segmentCount() - REACH);
        this.most = Math.min(model.rows() / model.minLength(), answer.segmentCount() + REACH);
    }

    /** The price is one at which the answer is proven to be the best of any k, if there is such a price. */
    public List<Alternative> points(Optional<Segmenter> bellman, OptionalDouble price) {
        Problem problem = Problem.ofSegments(model.cost(), model.rows(), most, Objective.SUM)
                .withMinLength(model.minLength())
                .withPrefixes();
        // Without a bound on the answer, the cost may have been seen to break the laws that the table relies on.
        boolean trusted = answer.lowerBound() > 0 || answer.isExact();
        double cells =
                (double) model.rows() * most * Math.max(1, model.cost().callWeight(model.rows()) / ORDINARY_WEIGHT);
        if (trusted && bellman.isPresent() && cells <= (superadditive ? TABLE_CELLS : QUADRATIC_TABLE_CELLS)) {
            PrefixTable table = bellman.get()
                    .solve(problem, Options.none(), Progress.NONE)
                    .prefixes()
                    .orElseThrow();
            return IntStream.rangeClosed(1, most)
                    .filter(this::isShown)
                    .<Alternative>mapToObj(k -> {
                        boolean known = k == answer.segmentCount() && answer.isExact();
                        double cost = known ? answer.cost() : table.cost(model.rows(), k);
                        return new Point(k, cost, cost);
                    })
                    .toList();
        }
        List<Alternative> points = new ArrayList<>();
        points.add(new Point(answer.segmentCount(), answer.cost(), answer.lowerBound()));
        merge(points, price);
        split(points, price);
        points.sort(Comparator.comparingInt(Alternative::k));
        return List.copyOf(points);
    }

    /** The points for joined lines, which are always found greedily. */
    public List<Alternative> joinedPoints(OptionalDouble price) {
        JoinedCurve chosen = new JoinedCurve(JoinedLine.of(model.cost(), answer.boundaries()), model.minLength());
        List<Alternative> points = new ArrayList<>();
        points.add(new Point(answer.segmentCount(), answer.cost(), answer.lowerBound()));
        int last = answer.segmentCount() <= MERGED_THROUGH ? 1 : fewest;
        JoinedCurve curve = chosen;
        for (int k = answer.segmentCount() - 1; k >= last; k--) {
            curve = curve.fewer();
            if (isShown(k)) {
                points.add(bounded(k, curve.line().cost(), price));
            }
        }
        if (last > 1) {
            points.add(bounded(1, model.cost().cost(0, model.rows()), price));
        }
        Optional<JoinedCurve> finer = Optional.of(chosen);
        for (int k = answer.segmentCount() + 1; k <= most; k++) {
            finer = finer.flatMap(JoinedCurve::more);
            if (finer.isPresent()) {
                points.add(bounded(k, finer.get().line().cost(), price));
            }
        }
        points.sort(Comparator.comparingInt(Alternative::k));
        return List.copyOf(points);
    }

    private void merge(List<Alternative> points, OptionalDouble price) {
        int[] boundaries = answer.boundaries();
        int last = answer.segmentCount() <= MERGED_THROUGH ? 1 : fewest;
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
                points.add(bounded(boundaries, price));
            }
        }
        if (last > 1) {
            points.add(bounded(new int[] {0, model.rows()}, price));
        }
    }

    /** The powers of two show the shape of the whole curve. */
    private boolean isShown(int k) {
        return k >= fewest || Integer.bitCount(k) == 1;
    }

    private void split(List<Alternative> points, OptionalDouble price) {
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
            points.add(bounded(boundaries, price));
            Cut.good(model, cut.from(), cut.at(), PROBES).ifPresent(cuts::add);
            Cut.good(model, cut.at(), cut.to(), PROBES).ifPresent(cuts::add);
        }
    }

    private Point bounded(int[] boundaries, OptionalDouble price) {
        int k = boundaries.length - 1;
        double cost = IntStream.range(0, k)
                .mapToDouble(i -> model.cost().cost(boundaries[i], boundaries[i + 1]))
                .sum();
        return bounded(k, cost, price);
    }

    private Point bounded(int k, double cost, OptionalDouble price) {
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
        return new Point(k, cost, Math.min(cost, bound));
    }
}
