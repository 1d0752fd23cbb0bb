package dev.cleave.engine.select.sweep;

import dev.cleave.api.Progress;
import dev.cleave.api.Segmenter;
import dev.cleave.api.internal.prices.PricePath;
import dev.cleave.engine.joined.JoinedCurve;
import dev.cleave.engine.judge.Judge;
import dev.cleave.engine.measure.Cut;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Trial;
import dev.cleave.engine.rows.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Finds the best segmentations at a rising series of prices, from one that noise can pay to one that nothing can.
 *
 * <p>Only the lowest price is solved on every row. The others choose among the changes found there, which takes next
 * to no time. So the trials are good candidates and prove nothing.
 */
public final class PriceSweep {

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
    private static final int EVERY_ROW = 256;

    /** Past this many rows, what seldom changes the answer is not worth its time. */
    public static final int LONG_SERIES = 4096;

    /** A trial with this many changes is a fine enough set of positions for those above it. */
    private static final int AMPLE_POSITIONS = 1024;

    private static final int DRIFTING_SIDE = 48;

    private static final int PROBES = 1024;

    private final Model model;
    private final PositionSearch search;

    public PriceSweep(Model model, Segmenter priced) {
        this.model = model;
        this.search = new PositionSearch(model, priced);
    }

    /** The trials by rising k, from one segment. */
    public List<Trial> trials(Progress progress) {
        Trial whole = Trial.of(model, new int[] {0, model.rows()});
        if (whole.cost() <= model.roundingGain(0, model.rows())) {
            return List.of(whole.at(0));
        }
        OptionalDouble stated = model.cost().noiseGain();
        double price = stated.isPresent() ? stated.getAsDouble() : lowestPrice();
        Trial finest = Trial.of(
                model,
                stated.isPresent()
                        ? onGrid(price, progress.between(0, 0.9))
                        : solveEverywhere(price, progress.between(0, 0.9)));
        return raisePrice(finest, price, model.rows() <= SHORT_SERIES && affordsEveryRow(), progress.between(0.9, 0.9));
    }

    /** Moves each change to the best place between its neighbours, which the changes that were dropped had taken. */
    public static int[] settled(Model model, int[] found) {
        if (model.joined()) {
            // Moving every knot takes k² calls.
            return found.length > AMPLE_POSITIONS ? found : JoinedCurve.settled(model.cost(), found, model.minLength());
        }
        int[] boundaries = found.clone();
        settle(model, boundaries);
        return boundaries;
    }

    /** Leaves the changes where they are if moving them all would pass the allowance. */
    private static void settle(Model model, int[] boundaries) {
        long length = 2L * model.rows() / (boundaries.length - 1);
        if (Cut.settlingCalls(length) * boundaries.length <= Allowance.calls(model, length)) {
            Cut.settle(model, boundaries, index -> true);
        }
    }

    private boolean affordsEveryRow() {
        return (double) model.rows() * model.rows() <= Allowance.calls(model, model.rows());
    }

    /** Solves among evenly spaced positions: few calls, however long the series is. */
    private int[] onGrid(double price, Progress progress) {
        int steps = Math.max(1, Math.min(AMPLE_POSITIONS, model.rows() / model.minLength()));
        int[] grid = IntStream.rangeClosed(0, steps)
                .map(step -> (int) ((long) step * model.rows() / steps))
                .toArray();
        return search.among(settled(model, search.among(grid, price, progress)), price, progress.between(1, 1));
    }

    private List<Trial> raisePrice(Trial finest, double lowest, boolean everywhere, Progress progress) {
        Map<Integer, Trial> found = new HashMap<>(Map.of(finest.k(), finest));
        double whole = model.cost().cost(0, model.rows());
        PricePath path = new PricePath(
                boundaries -> found.computeIfAbsent(boundaries.length - 1, k -> Trial.of(model, boundaries))
                        .cost());
        int[] positions = finest.boundaries();
        for (PricePath.Corner last = path.add(positions, lowest); last.segments() > 1; ) {
            Trial trial = Objects.requireNonNull(found.get(last.segments()));
            positions = trial.k() >= AMPLE_POSITIONS || search.isSpent() ? trial.boundaries() : positions;
            // The second term skips prices at which nothing would go; the third, those that rounding would swallow.
            double price = Math.max(last.high() * PRICE_RATIO, Math.max(trial.weakest() / 2, 1e-12 * trial.cost()));
            last = path.add(
                    price >= whole
                            ? new int[] {0, model.rows()}
                            : everywhere ? solveEverywhere(price, progress) : search.among(positions, price, progress),
                    price);
        }
        List<Trial> trials = new ArrayList<>();
        for (PricePath.Corner corner : path.corners()) {
            // A price well inside the range over which the trial held.
            trials.add(Objects.requireNonNull(found.get(corner.segments()))
                    .at(Math.min(2 * corner.low(), (corner.low() + corner.high()) / 2)));
        }
        // A fit that uses up most of the rows leaves too few to judge it by.
        double perSegment = 1 + (model.form().leastSquares() ? degreesPerColumn() : 1);
        trials.removeIf(option -> option.k() > 1 && option.k() * perSegment - 1 > model.rows() * 2 / 3.0);
        return trials;
    }

    private int degreesPerColumn() {
        return model.form().straight() ? Math.max(1, model.degrees() / model.columns()) : model.degrees();
    }

    /** A part of the threshold of independent noise, from cuts in windows so short that few hold a change. */
    private double lowestPrice() {
        int side = Math.min(
                driftsFromRowToRow() ? DRIFTING_SIDE : model.form().leastSquares() ? degreesPerColumn() : 5,
                model.rows() / 2);
        int places = model.rows() - 2 * side + 1;
        // A gain takes three calls.
        int affordable = (int) Math.min(PROBES, 1 + Allowance.calls(model, 2L * side) / 3);
        double[] gains = Samples.of(
                places,
                Math.min(affordable, Math.max(PROBES / 8, places / 8)),
                from -> model.gain(from, from + side, from + 2 * side));
        Arrays.sort(gains);
        double typical = Arrays.stream(gains, 0, Math.max(1, gains.length * 4 / 5))
                .average()
                .orElse(0);
        double price = LOWEST_SHARE * typical / model.degrees() * Judge.rareSquare(model.rows(), model.degrees());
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
        for (int i = 0;
                model.data() != null && model.form().straight() && model.rows() > LONG_SERIES * 4 && i < PROBES;
                i++) {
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
        if (model.rows() > EVERY_ROW || !affordsEveryRow()) {
            Progress waiting = progress.between(0.8, 0.8);
            int[] boundaries =
                    search.among(CandidatePositions.positions(model, price, progress.between(0, 0.8)), price, waiting);
            settle(model, boundaries);
            return search.among(boundaries, price, waiting);
        }
        return search.everywhere(price, progress);
    }
}
