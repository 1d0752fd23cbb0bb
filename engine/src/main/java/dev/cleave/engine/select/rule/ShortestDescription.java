package dev.cleave.engine.select.rule;

import dev.cleave.api.Progress;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Trial;
import dev.cleave.engine.select.length.DescriptionLength;
import dev.cleave.engine.select.length.Score;
import dev.cleave.engine.select.sweep.PriceSweep;
import dev.cleave.engine.select.sweep.PricedTrial;
import dev.cleave.engine.select.sweep.Sweep;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the trial with the shortest description, among those that can be trusted. A score takes several passes over the
 * rows, so only a few trials get one.
 *
 * <p>Real noise is never quite one of the kinds that are tried, and enough segments will follow whatever it does. So
 * only levels that leave tame noise are taken at their word. Any other changes must also be visible beside the whole
 * series, or stand well apart from the best cuts that are left.
 */
public final class ShortestDescription {

    /** Each seed is the best trial at this many times the last one's price. */
    private static final double SEED_RATIO = 4;

    /** The most by which that ratio grows while no seed beats one segment. */
    private static final double LONGEST_STRIDE = 64;

    /** A seed that is this much longer than the best, per thousand rows and at least, ends the search for coarser ones. */
    private static final double HOPELESS = 30;

    /** In real series that merely drift, lines and spreads shorten the description by up to about this much a change. */
    private static final double FLEXIBLE_MARGIN = 10;

    /** Levels do so by up to about this much, where the series as a whole wanders. */
    private static final double WANDERING_MARGIN = 2.5;

    /** The inflation of a correlation of 0.2. */
    public static final double NEARLY_WHITE = 1.5;

    /** Past this many rows, trials that hardly ever win are not even scored, such as lines that follow a wander. */
    private static final int DEAR_SCORES = 1 << 16;

    /** Changes stand apart if the weakest gains this many times what a further one would. */
    private static final double GAP = 5;

    /** Up to this many segments, placing the changes anew takes less time than a score. */
    private static final int MOST_SETTLED = 32;

    /** The most segments that a plot shows to differ in spread. */
    private static final int FEW_SPREADS = 10;

    /** Frequent steps in white noise nearly tie with an autoregression, and people see the steps. */
    private static final double STEADY_MARGIN = -1;

    /** A trial and its score, and the length by which it competes: the score's, and the margin that it must win by. */
    public record Scored(PricedTrial priced, Score score, double length) {
        public Trial trial() {
            return priced.trial();
        }
    }

    private final Model model;
    private final Sweep sweep;
    private final DescriptionLength lengths;
    private final boolean spiky;
    private final Progress progress;
    private final TreeMap<Integer, PricedTrial> trials = new TreeMap<>();
    private final Set<Integer> tried = new HashSet<>();
    private final boolean beyondDoubt;
    private final Score whole;
    private final double visible;
    private Scored best;

    /**
     * Scores the first trial: as a rule, the series as one segment.
     *
     * @param swept the trials by rising k, from one segment
     * @param spiky whether so many spikes were set aside that the noise cannot be called tame
     */
    public ShortestDescription(
            Model model,
            Sweep sweep,
            DescriptionLength lengths,
            List<PricedTrial> swept,
            boolean spiky,
            Progress progress) {
        this.model = model;
        this.sweep = sweep;
        this.lengths = lengths;
        this.spiky = spiky;
        this.progress = progress;
        swept.forEach(option -> trials.put(option.trial().k(), option));
        this.visible = Prominence.VISIBLE_SHARE * model.variation();
        Optional<Scored> plain = plainSteps();
        this.beyondDoubt = plain.isPresent();
        this.whole = plain.map(Scored::score)
                .orElseGet(() -> lengths.score(swept.get(0).trial()));
        this.best = plain.orElseGet(() -> new Scored(swept.get(0), whole, whole.length()));
        tried.add(1);
    }

    /** In a long series, levels that stand apart and leave white noise have no rival worth the passes to score. */
    private Optional<Scored> plainSteps() {
        if (model.rows() <= DEAR_SCORES || !lengths.isLevels() || spiky) {
            return Optional.empty();
        }
        return trials.descendingMap().values().stream()
                .filter(option -> lengths.mayBeSignificant(option.trial()))
                .findFirst()
                .filter(option -> option.trial().k() > 1 && standsApart(option.trial()))
                .map(sweep::settled)
                .map(option -> {
                    Score score = lengths.score(option.trial());
                    return new Scored(
                            option,
                            score,
                            score.length() + STEADY_MARGIN * (option.trial().k() - 1));
                })
                .filter(scored ->
                        scored.score.significant() && scored.score.inflation() < NEARLY_WHITE && !scored.score.wild());
    }

    /** Tries seeds from the finest to the coarsest, and then the neighbours of the best. */
    public Scored find() {
        if (beyondDoubt) {
            return best;
        }
        boolean dear = model.rows() > DEAR_SCORES;
        double price = 0;
        double stride = 1;
        for (PricedTrial option : List.copyOf(trials.descendingMap().values())) {
            if ((option.price() >= price || standsApart(option.trial())) && isWorthScoring(option)) {
                Scored scored = offer(option);
                boolean admitted = scored.score.significant();
                if (admitted
                        && best.trial().k() > 1
                        && scored.length > best.length + HOPELESS * Math.max(1, model.rows() / 1e3)) {
                    break;
                }
                // In a long series the trials that beat one segment either stand apart or span a wide range of prices.
                stride = dear && best.trial().k() == 1 ? Math.min(LONGEST_STRIDE, stride * SEED_RATIO) : 1;
                price = option.price()
                        * stride
                        * (model.rows() <= PriceSweep.LONG_SERIES ? 1 : admitted ? SEED_RATIO : Math.sqrt(SEED_RATIO));
            }
        }
        int k;
        do {
            k = best.trial().k();
            offerNeighbour(k, trials.lowerKey(k));
            offerNeighbour(k, trials.higherKey(k));
        } while (k != best.trial().k());
        return best;
    }

    /** The sweep can skip a k, so the gap to a neighbour is narrowed step by step. */
    private void offerNeighbour(int k, @Nullable Integer neighbour) {
        PricedTrial own = Objects.requireNonNull(trials.get(k));
        Optional<PricedTrial> other = Optional.ofNullable(neighbour).map(trials::get);
        while (other.isPresent()) {
            trials.put(other.get().trial().k(), other.get());
            if (isWorthScoring(other.get())) {
                offer(other.get());
            }
            other = best.trial().k() == k ? sweep.between(own, other.get(), progress) : Optional.empty();
        }
    }

    private boolean isWorthScoring(PricedTrial option) {
        Trial trial = option.trial();
        if (model.rows() > DEAR_SCORES
                && Prominence.wanders(whole.inflation(), model.rows())
                && !standsApart(trial)
                && !lengths.isLevels()) {
            return false;
        }
        return !tried.contains(trial.k())
                && lengths.mayBeSignificant(trial)
                && ((lengths.isLevels() && !spiky) || isDistinct(trial));
    }

    private Scored offer(PricedTrial option) {
        progress.report(0);
        tried.add(option.trial().k());
        PricedTrial settled = sweep.settled(option);
        Trial trial = settled.trial();
        Score score = lengths.score(trial);
        Scored scored = new Scored(settled, score, score.length() + margin(trial, score) * (trial.k() - 1));
        if (score.significant()
                && scored.length < best.length
                && (!score.wild() || isDistinct(trial))
                && !isSmooth(trial)) {
            best = scored;
        }
        return scored;
    }

    /** What the changes must each win by. Lines that follow a wander can stand apart by chance, but leave some of it. */
    private double margin(Trial trial, Score score) {
        boolean white = score.inflation() < NEARLY_WHITE;
        boolean wanders = Prominence.wanders(whole.inflation(), model.rows());
        if (standsApart(trial) && (white || !wanders || lengths.isLevels())) {
            return white && !score.wild() ? STEADY_MARGIN : 0;
        }
        if (!lengths.isLevels()) {
            return FLEXIBLE_MARGIN;
        }
        return wanders ? WANDERING_MARGIN : white && !score.wild() ? STEADY_MARGIN : 0;
    }

    /**
     * Returns the finest significant trial of a few segments that stands apart once its changes are placed anew, whatever
     * its length. A bend that was left out of place can hide the gap to the next trial.
     */
    public Optional<Scored> finestApart() {
        for (PricedTrial option :
                trials.subMap(1, false, MOST_SETTLED, true).descendingMap().values()) {
            PricedTrial settled = sweep.settled(option);
            if (standsApart(settled.trial()) && lengths.mayBeSignificant(settled.trial())) {
                Score score = lengths.score(settled.trial());
                if (score.significant() && !isSmooth(settled.trial())) {
                    return Optional.of(new Scored(settled, score, score.length()));
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the score of the series as one segment, or of its plain steps if that was not needed. */
    public Score whole() {
        return whole;
    }

    private boolean isSmooth(Trial trial) {
        return SmoothCurves.mostlySmooth(model, trial, model.residualVariance(trial));
    }

    private boolean isDistinct(Trial trial) {
        return standsApart(trial) || (model.leastSquares() ? trial.weakest() > visible : trial.k() <= FEW_SPREADS);
    }

    /**
     * Whether one of the swept trials' changes all gain far more than a further one would. Segments too short to be cut
     * again leave no such gain to compare with.
     */
    public boolean standsApart(Trial trial) {
        Map.Entry<Integer, PricedTrial> finer = trials.higherEntry(trial.k());
        double further = finer == null
                ? Objects.requireNonNull(trials.get(trial.k())).price()
                : (trial.cost() - finer.getValue().trial().cost()) / (finer.getKey() - trial.k());
        return trial.weakest() > GAP * further && model.rows() >= 3L * model.minLength() * trial.k();
    }
}
