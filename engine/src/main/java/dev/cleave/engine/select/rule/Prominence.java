package dev.cleave.engine.select.rule;

import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Noise;
import dev.cleave.engine.measure.NoiseEstimator;
import dev.cleave.engine.measure.Trial;
import dev.cleave.engine.rows.SeriesCopy;
import dev.cleave.engine.select.sweep.PricedTrial;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Finds the turns that a person sees in a series that drifts. Such a series has no clear changes, for its noise could do
 * anything. A <i>prominent</i> change is large beside both the whole series and what is left of it.
 */
final class Prominence {

    /** The least share of the whole series' variation that a prominent change explains. */
    static final double VISIBLE_SHARE = 0.01;

    /** The most inflation that counts as noise in a plot that shows each row, that of a correlation of 0.78. */
    private static final double MAX_INFLATION = 8;

    /** In a short series, noise is what comes and goes at least this many times. */
    private static final double FEWEST_WAVES = 20;

    /** In a long one, whatever comes and goes this many times looks like noise, however many rows each wave takes. */
    private static final double MOST_WAVES = 150;

    /** The end of an episode costs this share of a change, since it returns to a level that is known. */
    private static final double RETURN_PRICE = 0.3;

    /** Noise that comes and goes fewer times than this wanders. */
    private static final double WANDERING_WAVES = 14;

    /** That takes a correlation of 0.6 at least. */
    private static final double WANDERING_INFLATION = 4;

    /** The eye sees through a season, but not wholly: this share of it counts as part of what is left. */
    private static final double SEEN_THROUGH = 0.25;

    /** A level this many deviations of what is left from its neighbours is one that the rest of the plot never reaches. */
    private static final double FAR_OUTSIDE = 3.5;

    private static final int FEW_TURNS = 3;

    private Prominence() {}

    /** Picks a trial. */
    static PricedTrial pick(Model model, NoiseEstimator estimator, List<PricedTrial> trials, Backdrop backdrop) {
        double variation = model.variation() + backdrop.seasonal();
        double clutter = SEEN_THROUGH * backdrop.seasonal();
        int rows = model.rows();
        double degrees =
                estimator.measure(trials.get(trials.size() - 1).trial()).degrees();
        double columns = Math.max(1, degrees / model.degreesPerColumn());
        double inflation = Math.max(1, Math.min(mostInflation(rows), rows / FEWEST_WAVES));
        // Each change must shrink what is left by more than noise of that inflation could.
        double perChange = Math.log1p(inflation * Noise.tail(rows, degrees) / columns / model.spareRows(2));
        PricedTrial best = pick(
                model,
                trials,
                perChange,
                VISIBLE_SHARE * variation,
                trial -> trial.cost() * trial.unevenness() + clutter);
        if (best.trial().k() > 1
                || !wanders(
                        Math.max(
                                backdrop.inflation(),
                                estimator.measure(best.trial()).inflation()),
                        rows)) {
            return best;
        }
        // Nobody would say "no change" of a series that wanders, so its few largest turns need only be half as large,
        // however noisy the rows around them.
        List<PricedTrial> few = trials.stream()
                .filter(option -> option.trial().k() <= FEW_TURNS + 1)
                .toList();
        return pick(model, few, perChange / 2, VISIBLE_SHARE * variation / 2, trial -> trial.cost() + clutter);
    }

    /** Whether noise of some inflation comes and goes so few times that the series has no level to return to. */
    static boolean wanders(double inflation, int rows) {
        return inflation * WANDERING_WAVES > rows && inflation > WANDERING_INFLATION;
    }

    private static PricedTrial pick(
            Model model, List<PricedTrial> trials, double perChange, double visible, ToDoubleFunction<Trial> left) {
        PricedTrial best = trials.get(0);
        double bestScore = Double.POSITIVE_INFINITY;
        for (PricedTrial option : trials) {
            Trial trial = option.trial();
            if (trial.weakest() > visible) {
                double changes = trial.k() - episodeDiscount(model, trial);
                double score = Math.log(left.applyAsDouble(trial)) + changes * perChange;
                best = score < bestScore ? option : best;
                bestScore = Math.min(score, bestScore);
            }
        }
        return best;
    }

    /** The unit of noise, with drift left out. */
    static double boundedUnit(Noise noise, int rows) {
        return noise.unit() * Math.min(1, mostInflation(rows) / noise.inflation());
    }

    private static double mostInflation(int rows) {
        return Math.max(MAX_INFLATION, rows / MOST_WAVES);
    }

    /** The changes that episodes need not pay for: most of each return, and the start too of one far outside the rest. */
    private static double episodeDiscount(Model model, Trial trial) {
        if (!model.leastSquares() || model.degrees() > 1) {
            return 0;
        }
        int[] boundaries = trial.boundaries();
        double[] levels = SeriesCopy.gather(
                trial.k(), i -> model.fit(boundaries[i], boundaries[i + 1], 0).applyAsDouble(boundaries[i]));
        double far = model.series().hasWeights()
                ? Double.POSITIVE_INFINITY
                : FAR_OUTSIDE * Math.sqrt(trial.cost() / model.rows());
        double discount = 0;
        for (int i = 1; i < trial.k() - 1; i++) {
            double depth = Math.abs(levels[i] - (levels[i - 1] + levels[i + 1]) / 2);
            boolean brief = trial.length(i) < Math.min(trial.length(i - 1), trial.length(i + 1));
            if (brief && 3 * Math.abs(levels[i + 1] - levels[i - 1]) < depth) {
                discount += (depth > far ? 2 : 1) * (1 - RETURN_PRICE);
            }
        }
        return discount;
    }
}
