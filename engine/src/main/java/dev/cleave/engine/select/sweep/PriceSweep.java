package dev.cleave.engine.select.sweep;

import dev.cleave.api.Progress;
import dev.cleave.api.Segmenter;
import dev.cleave.engine.measure.Cut;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Noise;
import dev.cleave.engine.measure.NoiseEstimator;
import dev.cleave.engine.measure.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the best segmentations at a rising series of prices, from one that noise can pay to one that nothing can.
 *
 * <p>Only the lowest price is solved on every row. The others choose among the changes found there, which takes next
 * to no time. So the trials are good candidates and prove nothing.
 */
public final class PriceSweep implements Sweep {

    /**
     * In pure noise the smallest four fifths of the probed gains average 0.44 of their mean. Times this, that gives a
     * third of the threshold: low enough that noise pays it, so the finest trial holds every change worth having.
     */
    private static final double LOWEST_SHARE = 0.8;

    /**
     * The least price, as a share of the whole cost. Rounding leaves a relative 1e-32 in a sum of squares, so this is
     * below any gain that the values can hold, yet not so small that raising it takes thousands of steps.
     */
    private static final double LEAST_PRICE = 1e-40;

    /** Two steps double the price. */
    private static final double PRICE_RATIO = 1.4;

    /** Up to this many rows, every price can afford every position. */
    private static final int SHORT_SERIES = 128;

    /** Past this many rows, even the lowest price is solved only among candidate positions. */
    public static final int LONG_SERIES = 4096;

    private static final int SETTLING_PROBES = 32;

    /** A trial with this many changes is a fine enough set of positions for those above it. */
    private static final int AMPLE_POSITIONS = 1024;

    private static final int DRIFTING_SIDE = 48;

    private static final int PROBES = 1024;

    private final Model model;
    private final NoiseEstimator estimator;
    private final PositionSearch search;

    public PriceSweep(Model model, NoiseEstimator estimator, Segmenter priced) {
        this.model = model;
        this.estimator = estimator;
        this.search = new PositionSearch(model, priced);
    }

    @Override
    public List<PricedTrial> trials(Progress progress) {
        Trial whole = Trial.of(model, new int[] {0, model.rows()});
        if (whole.cost() <= model.roundingGain(0, model.rows())) {
            return List.of(new PricedTrial(whole, 0));
        }
        double price = lowestPrice();
        Trial finest = Trial.of(model, solveEverywhere(price, progress.between(0, 0.9)));
        Progress waiting = progress.between(0.9, 0.9);
        // Changes so frequent that they passed for noise, or noise that alternates, make the first guess too high.
        for (int retry = 0; retry < 2; retry++) {
            double threshold = estimator.measure(finest).threshold(model.rows());
            if (threshold >= price || threshold <= 0) {
                break;
            }
            price = threshold / 2;
            finest = Trial.of(model, solveEverywhere(price, waiting));
        }
        return raisePrice(finest, price, model.rows() <= SHORT_SERIES, waiting);
    }

    /** The trial at one price, from evenly spaced positions: few calls, however long the series is. */
    public PricedTrial at(double price, Progress progress) {
        int steps = Math.max(1, Math.min(AMPLE_POSITIONS, model.rows() / model.minLength()));
        int[] grid = IntStream.rangeClosed(0, steps)
                .map(step -> (int) ((long) step * model.rows() / steps))
                .toArray();
        Trial rough = Trial.of(model, search.among(grid, price, progress));
        int[] positions = settled(new PricedTrial(rough, price)).trial().boundaries();
        return new PricedTrial(Trial.of(model, search.among(positions, price, progress.between(1, 1))), price);
    }

    /** Finds a trial with a k between those of two others, at the price at which they tie. */
    @Override
    public Optional<PricedTrial> between(PricedTrial one, PricedTrial other, Progress progress) {
        int gap = other.trial().k() - one.trial().k();
        double price = (one.trial().cost() - other.trial().cost()) / gap;
        if (Math.abs(gap) < 2 || !(price > 0)) {
            return Optional.empty();
        }
        int[] positions = (gap > 0 ? other : one).trial().boundaries();
        int[] boundaries = search.among(positions, price, progress);
        int k = boundaries.length - 1;
        return (long) (k - one.trial().k()) * (other.trial().k() - k) > 0
                ? Optional.of(new PricedTrial(Trial.of(model, boundaries), price))
                : Optional.empty();
    }

    /** Moves each change to the best place between its neighbours, which the changes that were dropped had taken. */
    @Override
    public PricedTrial settled(PricedTrial option) {
        if (option.trial().k() > AMPLE_POSITIONS) {
            return option;
        }
        int[] boundaries = option.trial().boundaries().clone();
        for (int i = 1; i < boundaries.length - 1; i++) {
            Cut.settle(model, boundaries, i, SETTLING_PROBES);
        }
        return new PricedTrial(Trial.of(model, boundaries), option.price());
    }

    private List<PricedTrial> raisePrice(Trial finest, double lowest, boolean everywhere, Progress progress) {
        List<PricedTrial> trials = new ArrayList<>();
        int[] positions = finest.boundaries();
        Trial trial = finest;
        double arrival = lowest;
        double price = lowest;
        while (trial.k() > 1) {
            // The second term skips prices at which nothing would go; the third, those that rounding would swallow.
            double next = Math.max(price * PRICE_RATIO, Math.max(trial.weakest() / 2, 1e-12 * trial.cost()));
            int[] boundaries = next >= model.cost().cost(0, model.rows())
                    ? new int[] {0, model.rows()}
                    : everywhere ? solveEverywhere(next, progress) : search.among(positions, next, progress);
            if (boundaries.length < trial.boundaries().length) {
                // A price well inside the range over which the trial held.
                trials.add(new PricedTrial(trial, Math.min(2 * arrival, (arrival + price) / 2)));
                trial = Trial.of(model, boundaries);
                arrival = next;
                positions = trial.k() >= AMPLE_POSITIONS ? boundaries : positions;
            }
            price = next;
        }
        trials.add(new PricedTrial(trial, arrival));
        Collections.reverse(trials);
        // A fit that uses up most of the rows leaves too few to judge it by.
        trials.removeIf(option ->
                option.trial().k() > 1 && model.parameters(option.trial().k()) > model.rows() * 2 / 3.0);
        return trials;
    }

    /** A part of the threshold of independent noise, from cuts in windows so short that few hold a change. */
    private double lowestPrice() {
        int side = Math.min(
                !model.leastSquares() ? 5 : driftsFromRowToRow() ? DRIFTING_SIDE : (int) model.degreesPerColumn(),
                model.rows() / 2);
        int places = model.rows() - 2 * side + 1;
        double[] gains = new double[Math.min(PROBES, places)];
        for (int i = 0; i < gains.length; i++) {
            int from = (int) ((long) i * places / gains.length);
            gains[i] = model.gain(from, from + side, from + 2 * side);
        }
        Arrays.sort(gains);
        double typical = Arrays.stream(gains, 0, Math.max(1, gains.length * 4 / 5))
                .average()
                .orElse(0);
        double price = LOWEST_SHARE * typical / model.degrees() * Noise.tail(model.rows(), model.degrees());
        // Without noise any change is worth having, and the least price merely rules out idle ones.
        return Math.max(
                price, Math.max(Double.MIN_NORMAL, LEAST_PRICE * model.cost().cost(0, model.rows())));
    }

    /**
     * Whether a long series seldom turns. White noise turns at two rows in three, however many steps it hides, and a
     * random walk at one in two. The shortest windows would then set a price that cuts it every few rows, for nothing.
     */
    private boolean driftsFromRowToRow() {
        int turns = 0;
        int moves = 0;
        for (int i = 0; model.rows() > LONG_SERIES * 4 && i < PROBES; i++) {
            int row = (int) ((long) i * (model.rows() - 2) / PROBES);
            double middle = model.series().value(row + 1, i % model.columns());
            double turn = Math.signum(middle - model.series().value(row, i % model.columns()))
                    * Math.signum(middle - model.series().value(row + 2, i % model.columns()));
            turns += turn > 0 ? 1 : 0;
            moves += turn > 0 || turn < 0 ? 1 : 0;
        }
        return 2 * moves > PROBES && turns < 0.57 * moves;
    }

    private int[] solveEverywhere(double price, Progress progress) {
        if (model.rows() > LONG_SERIES) {
            Progress waiting = progress.between(0.8, 0.8);
            int[] boundaries =
                    search.among(CandidatePositions.positions(model, price, progress.between(0, 0.8)), price, waiting);
            for (int i = 1; i < boundaries.length - 1; i++) {
                Cut.settle(model, boundaries, i, SETTLING_PROBES);
            }
            return search.among(boundaries, price, waiting);
        }
        return search.everywhere(price, progress);
    }
}
