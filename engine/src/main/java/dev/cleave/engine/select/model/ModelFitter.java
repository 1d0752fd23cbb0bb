package dev.cleave.engine.select.model;

import dev.cleave.api.Progress;
import dev.cleave.api.Segmenter;
import dev.cleave.api.Series;
import dev.cleave.engine.bind.Binder;
import dev.cleave.engine.bind.Binding;
import dev.cleave.engine.choice.Rule;
import dev.cleave.engine.joined.JoinedSegments;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.NoiseEstimator;
import dev.cleave.engine.measure.Trial;
import dev.cleave.engine.request.BuiltIns;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.select.adjust.Spikes;
import dev.cleave.engine.select.length.DescriptionLength;
import dev.cleave.engine.select.length.Score;
import dev.cleave.engine.select.rule.Backdrop;
import dev.cleave.engine.select.rule.Count;
import dev.cleave.engine.select.rule.CountChoice;
import dev.cleave.engine.select.rule.ShortestDescription;
import dev.cleave.engine.select.rule.SmoothCurves;
import dev.cleave.engine.select.rule.ThresholdRule;
import dev.cleave.engine.select.sweep.JoinedSweep;
import dev.cleave.engine.select.sweep.PriceSweep;
import dev.cleave.engine.select.sweep.PricedTrial;
import dev.cleave.engine.select.sweep.Sweep;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Binds models and chooses their k. It holds one bound penalty at a time, since two may not fit in the heap. */
public final class ModelFitter {

    /** The fewest rows in a segment, unless the series is short or a shorter run holds a level. */
    public static final int USUAL_MIN_LENGTH = 5;

    /** The share of cells from which spikes are part of the noise. */
    private static final double MANY_SPIKES = 0.03;

    private record Bound(Binding binding, Series series) {}

    private final Binder binder;
    private final Segmenter priced;
    private final Optional<Segmenter> joining;
    private final Progress progress;
    private @Nullable Bound last;
    private int sweeps;

    /** Prepares to fit with the given priced search, and one for joined lines if those can be solved. */
    public ModelFitter(Binder binder, Segmenter priced, Optional<Segmenter> joining, Progress progress) {
        this.joining = joining;
        this.binder = binder;
        this.priced = priced;
        this.progress = progress;
    }

    /** Whether a penalty is installed. */
    public boolean has(String penalty) {
        return binder.has(penalty);
    }

    /** Lets go of the last bound penalty. */
    public void release() {
        last = null;
    }

    /** Binds a penalty, unless it is the last that was bound to these very values. */
    @SuppressWarnings("ReferenceEquality") // A series has no other equality.
    public Binding bind(String penalty, Series series) {
        if (last == null || last.series != series || !last.binding.penalty().equals(penalty)) {
            last = null;
            last = new Bound(binder.bind(penalty, series), series);
        }
        return last.binding;
    }

    /** Returns the fewest rows in a segment of a model that needs at least some. */
    public int minLength(int fewestRows, boolean hasHeldRun) {
        RequestSettings settings = binder.settings();
        int rows = binder.map().used();
        int usual = Math.max(
                Math.min(2, rows), Math.min(hasHeldRun ? Spikes.HELD : USUAL_MIN_LENGTH, rows / USUAL_MIN_LENGTH));
        return Objects.requireNonNullElse(
                settings.minLength(), settings.sort() ? 1 : Math.min(rows, Math.max(fewestRows, usual)));
    }

    /** Finds a model's shortest description. */
    public Candidate fit(Form form, PreparedValues values) {
        return fit(form, values, (model, estimator) -> new PriceSweep(model, estimator, priced));
    }

    /** Whether joined lines may compete unasked. On a long series, proving an epsilon for them could take hours. */
    boolean mayJoin() {
        RequestSettings settings = binder.settings();
        return joining.isPresent()
                && settings.joined() == null
                && settings.algorithm().equals(BuiltIns.DEFAULT_ALGORITHM)
                && (settings.epsilon() == null || binder.map().used() <= PriceSweep.LONG_SERIES);
    }

    /** Finds the shortest description by joined lines, given a trial of unjoined ones. */
    Candidate fitJoined(Form form, PreparedValues values, PricedTrial near, double inflation, boolean wide) {
        return fit(
                form,
                values,
                (model, estimator) -> new JoinedSweep(model, joining.orElseThrow(), near, inflation, wide));
    }

    /** Finds the joined lines that compare with some boundaries, if the penalty can join its lines. */
    Optional<PricedTrial> joinedLike(Form form, PreparedValues values, int[] boundaries) {
        Model model = model(form, values);
        if (!JoinedSegments.canFit(bind(form.penalty(), values.series()).cost())) {
            return Optional.empty();
        }
        return Optional.of(JoinedSweep.like(model, joining.orElseThrow(), boundaries, nextStage()));
    }

    private Model model(Form form, PreparedValues values) {
        return Model.of(
                bind(form.penalty(), values.series()).counted(),
                values.series(),
                minLength(form.fewestRows(), values.hasHeldRun()),
                !form.ownSpread());
    }

    private Candidate fit(Form form, PreparedValues values, BiFunction<Model, NoiseEstimator, Sweep> sweeper) {
        Series series = values.series();
        Model model = model(form, values);
        NoiseEstimator estimator = NoiseEstimator.of(model);
        Sweep sweep = sweeper.apply(model, estimator);
        Progress stage = nextStage();
        List<PricedTrial> trials = sweep.trials(stage);
        DescriptionLength lengths =
                new DescriptionLength(model, series, values.floors(), form.ownSpread(), form.joined());
        ShortestDescription search = new ShortestDescription(
                model,
                sweep,
                lengths,
                trials,
                values.spikes().cardinality() > MANY_SPIKES * series.size() * series.columnCount(),
                stage.between(1, 1));
        ShortestDescription.Scored best = search.find();
        Score score = best.score();
        Rule rule = binder.settings().ruleOrDefault();
        // Unasked, joined lines have too few trials to judge by.
        CountChoice byCosts =
                form.ownSpread() || (form.joined() && !binder.settings().isJoined())
                        ? null
                        : CountChoice.of(
                                rule,
                                form.joined() && rule != Rule.ROBUST ? model.bending() : model,
                                estimator,
                                trials,
                                new Backdrop(search.whole().inflation(), values.seasonal()));
        Trial judged = rule == Rule.ROBUST || byCosts == null ? best.trial() : byCosts.trial();
        // Many well-placed levels with small steps can follow a trend so closely that no slope is left in them.
        boolean flat = model.leastSquares()
                && (best.trial().k() <= 2
                        || search.standsApart(best.trial())
                        || SmoothCurves.hasSharpSteps(model, best.trial()))
                && model.degreesPerColumn() == 1
                && score.inflation() < ShortestDescription.NEARLY_WHITE
                && SmoothCurves.isFlat(model, judged);
        boolean bends = best.trial().k() == 1 && model.leastSquares() && !lengths.isLevels() && !form.joined();
        return new Candidate(
                form,
                values,
                model.minLength(),
                Count.of(best.priced(), Count.Ground.CLEAR),
                best.trial(),
                score,
                best.length() + values.length(),
                flat,
                byCosts,
                bends ? search.finestApart().orElse(null) : null);
    }

    /** Chooses k from a model's costs alone. */
    public Count countByCosts(Model model) {
        Optional<PricedTrial> stated =
                binder.settings().ruleOrDefault() == Rule.ROBUST ? atStatedPrice(model) : Optional.empty();
        if (stated.isPresent()) {
            return Count.of(stated.get(), Count.Ground.CLEAR);
        }
        NoiseEstimator estimator = NoiseEstimator.of(model);
        List<PricedTrial> trials = new PriceSweep(model, estimator, priced).trials(nextStage());
        Rule rule = binder.settings().ruleOrDefault();
        return rule == Rule.ROBUST
                ? ThresholdRule.pick(model, estimator, trials)
                : CountChoice.of(rule, model, estimator, trials, Backdrop.NONE).count();
    }

    /** Finds the changes that pay the gain which the cost says that noise can reach, if it says so. */
    public Optional<PricedTrial> atStatedPrice(Model model) {
        OptionalDouble price = model.cost().noiseGain();
        return price.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new PriceSweep(model, NoiseEstimator.of(model), priced).at(price.getAsDouble(), nextStage()));
    }

    /** The number of sweeps is not known in advance, so each gets half of the progress that is left. */
    private Progress nextStage() {
        double left = Math.pow(0.5, sweeps++);
        return progress.between(1 - left, 1 - left / 2);
    }
}
