package dev.cleave.engine.select.model;

import dev.cleave.api.Progress;
import dev.cleave.api.Segmenter;
import dev.cleave.api.Series;
import dev.cleave.engine.bind.Binder;
import dev.cleave.engine.bind.Binding;
import dev.cleave.engine.choice.Rule;
import dev.cleave.engine.judge.Ruling;
import dev.cleave.engine.judge.Subject;
import dev.cleave.engine.measure.Cut;
import dev.cleave.engine.measure.Form;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Trial;
import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.noise.Jumps;
import dev.cleave.engine.noise.Spikes;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.select.sweep.PriceSweep;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes any candidate the same way to its entry: it finds the trials, the one with the shortest description, and the
 * changes that stand against that one's noise. It holds one bound penalty at a time, since two may not fit in the heap.
 */
public final class ModelFitter {
    /** Moving every knot of joined lines takes k² calls. */
    private static final int MOST_JOINED = 64;

    /** A trial stands apart if its weakest change gains this many times what that of the next finer one does. */
    private static final double APART = 4;

    /** A segmentation, and its length without the doubt and with it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Scored(int[] boundaries, Length bare, Length length) {}

    private record Bound(Candidate candidate, Series series, Binding binding, Form form) {}

    private final Binder binder;
    private final Segmenter priced;
    private final Progress progress;
    private @Nullable Bound last;
    private int sweeps;

    /** Prepares to fit with the given priced search. */
    public ModelFitter(Binder binder, Segmenter priced, Progress progress) {
        this.binder = binder;
        this.priced = priced;
        this.progress = progress;
    }

    /** Lets go of the last bound penalty. */
    public void release() {
        last = null;
    }

    /** Binds a candidate's penalty, unless it is the last that was bound to these very values. */
    public Binding bind(Candidate candidate, Series series) {
        return bound(candidate, series).binding;
    }

    public Model model(Candidate candidate, Series series) {
        Bound bound = bound(candidate, series);
        int minLength = minLength(candidate.fewestRows());
        return new Model(bound.binding.counted(), series.size(), minLength, bound.form, candidate.joined(), series);
    }

    public Subject subject(Candidate candidate, PreparedValues values) {
        return new Subject(model(candidate, values.series()), values.raw(), values.floors());
    }

    @SuppressWarnings("ReferenceEquality") // A series has no other equality.
    private Bound bound(Candidate candidate, Series series) {
        if (last == null
                || last.series != series
                || !last.candidate.penalty().equals(candidate.penalty())
                || !last.candidate.options().equals(candidate.options())) {
            last = null;
            Binding binding = binder.bind(candidate.penalty(), candidate.options(), series);
            last = new Bound(
                    candidate,
                    series,
                    binding,
                    Form.of(candidate.penalty(), binding.cost(), series, candidate.entered()));
        }
        return last;
    }

    /** Returns the fewest rows in a segment of a model that needs at least some. A short series gets by with fewer. */
    public int minLength(int fewestRows) {
        RequestSettings settings = binder.settings();
        int rows = binder.map().used();
        int usual = Math.max(fewestRows, settings.ruleOrDefault() == Rule.ROBUST ? 1 : Spikes.LONGEST + 1);
        int few = Math.max(fewestRows < 5 ? 2 : fewestRows == 5 ? 3 : fewestRows, rows / 5);
        return Objects.requireNonNullElse(
                settings.minLength(), settings.sort() ? 1 : Math.min(rows, Math.min(usual, few)));
    }

    /** Finds a model's best segmentations. The number of sweeps is not known, so each gets half of the progress that is left. */
    public List<Trial> trials(Model model) {
        double left = Math.pow(0.5, sweeps++);
        return new PriceSweep(model.apart(), priced).trials(progress.between(1 - left, 1 - left / 2));
    }

    /** Enters a candidate. One that cannot come near a given length is not judged, and its entry has no changes. */
    public Entry fit(Candidate candidate, PreparedValues values, double toBeat) {
        Model model = model(candidate, values.series());
        List<Trial> trials = trials(model);
        Entry entry = fit(candidate, values, model.joined() ? joined(model, trials) : trials, toBeat);
        return entry.ruling().judge().strays() && model.form().straight() && !model.joined() ? withJumps(entry) : entry;
    }

    /** Proposes the jumps too, and keeps those that stand if they shorten the description. Many are the noise's own tails. */
    private Entry withJumps(Entry entry) {
        Subject subject = subject(entry.candidate(), entry.values());
        Model model = subject.model();
        int[] jumps = Jumps.in(model.series());
        int[] known = entry.ruling().boundaries();
        int[] all = Cut.apart(
                IntStream.concat(Arrays.stream(jumps), Arrays.stream(known)), model.rows(), model.minLength());
        if (jumps.length > Tuning.STANDARD.wildProposed() || Arrays.equals(all, known)) {
            return entry;
        }
        Ruling ruling = Ruling.pruneAround(subject, all, all, Double.POSITIVE_INFINITY, progress.between(0, 0));
        Length length = Length.of(entry.candidate(), model, entry.values(), ruling.boundaries())
                .doubted(model, ruling.boundaries(), false);
        return length.total() < entry.length().total() ? entry.with(ruling, length) : entry;
    }

    /** Tries the changes of an entry of separate lines as bends. */
    public Entry join(Entry lines, double toBeat) {
        List<Trial> trials = Stream.of(
                        lines.trials().get(0).boundaries(), lines.ruling().boundaries())
                .map(boundaries -> new Trial(boundaries, Double.NaN, Double.POSITIVE_INFINITY, Double.NaN))
                .toList();
        return fit(Candidate.JOINED, lines.values(), trials, toBeat);
    }

    /** Takes the trials of separate lines for joined ones. A jump needs a second knot, so each is also tried with two. */
    private static List<Trial> joined(Model model, List<Trial> apart) {
        Map<Integer, Trial> trials = new TreeMap<>();
        for (Trial trial : apart) {
            int[] knots = trial.boundaries();
            IntStream seconds = IntStream.range(1, trial.k())
                    .filter(i -> trial.length(i - 1) >= 2 * model.minLength())
                    .map(i -> knots[i] - model.minLength());
            for (int[] tried : List.of(
                    knots,
                    IntStream.concat(Arrays.stream(knots), seconds).sorted().toArray())) {
                Trial joined = Trial.of(model, tried.length > MOST_JOINED ? tried : PriceSweep.settled(model, tried));
                trials.merge(
                        joined.k(), joined.at(trial.price()), (one, other) -> one.cost() <= other.cost() ? one : other);
            }
        }
        return List.copyOf(trials.values());
    }

    /** Judges the finest trial of a cost that has no residuals to describe. */
    public Ruling byGains(Subject subject, List<Trial> trials) {
        int[] finest = trials.get(trials.size() - 1).boundaries();
        return Ruling.prune(subject, finest, finest, progress.between(0, 0));
    }

    private Entry fit(Candidate candidate, PreparedValues values, List<Trial> trials, double toBeat) {
        Subject subject = subject(candidate, values);
        Model model = subject.model();
        Ruling ruling;
        Length length;
        if (model.form().opaque()) {
            ruling = byGains(subject, trials);
            length = new Length(0, 0, false, false);
        } else {
            Scored shortest = shortest(candidate, model, values, trials);
            boolean hopeless = shortest.length.total() > toBeat + margin(model);
            ruling = hopeless
                    ? Ruling.unjudged(model.rows())
                    : Ruling.prune(
                            subject, proposed(model, trials, shortest), shortest.boundaries, progress.between(0, 0));
            int[] boundaries = hopeless ? shortest.boundaries : ruling.boundaries();
            length = (Arrays.equals(shortest.boundaries, boundaries)
                            ? shortest.bare
                            : Length.of(candidate, model, values, boundaries))
                    .doubted(model, boundaries, model.joined());
            // An episode that the judge adds among bursts must not lose to a candidate that missed it.
            Length least = shortest.bare.doubted(model, shortest.boundaries, model.joined());
            length = least.heavy() && boundaries.length > shortest.boundaries.length && least.total() < length.total()
                    ? least
                    : length;
        }
        return new Entry(candidate, values, model.form(), model.minLength(), trials, ruling, length, false);
    }

    /** Scores trials from the finest on. A score takes several passes over the rows, so those too alike get none. */
    private Scored shortest(Candidate candidate, Model model, PreparedValues values, List<Trial> trials) {
        Scored best = null;
        double gain = 0;
        for (int i = trials.size() - 1; i >= 0; i--) {
            Trial trial = trials.get(i);
            boolean apart = i + 1 < trials.size()
                    && trial.weakest() > APART * trials.get(i + 1).weakest();
            if (i == 0 || ((apart || trial.weakest() >= gain) && mayStand(model, trial))) {
                progress.report(0);
                // The longer the series, the dearer a score, and the wider the range of gains.
                gain = trial.weakest() * Math.max(1.5, Math.sqrt(model.rows()) / 16);
                int[] boundaries = PriceSweep.settled(model, trial.boundaries());
                Length bare = Length.of(candidate, model, values, boundaries);
                Length length = bare.doubted(model, boundaries, model.form().sloped());
                if (best == null || length.total() <= best.length.total()) {
                    best = new Scored(boundaries, bare, length);
                }
                // Changes that stand apart from the finer ones and leave white noise have no coarser rival.
                if (length.total() > best.length.total() + margin(model)
                        || (apart && length.white() && length.equals(best.length))) {
                    // One segment is still scored where that is cheap, since the trials between can hide it.
                    i = model.rows() > PriceSweep.LONG_SERIES ? 0 : Math.min(i, 1);
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    /**
     * Among many changes the judge is more lenient than the description length, so it is shown a few more. In wild noise
     * it is shown many more, since the length takes any brief segment for a burst, and only the judge can tell.
     */
    private static int[] proposed(Model model, List<Trial> trials, Scored best) {
        int[] shortest = best.boundaries;
        int k = shortest.length - 1;
        double most = k
                + (k - 1) * Tuning.STANDARD.moreProposed()
                + (best.length.heavy() ? Tuning.STANDARD.wildProposed() : 0);
        return trials.stream()
                .filter(trial -> trial.k() > k && trial.k() <= most)
                .reduce((coarser, finer) -> finer)
                .map(trial -> IntStream.concat(Arrays.stream(shortest), Arrays.stream(trial.boundaries())))
                .map(changes -> PriceSweep.settled(model, Cut.apart(changes, model.rows(), model.minLength())))
                .orElse(shortest);
    }

    /** A description that is this much longer than another will not become the shorter by a few changes more or less. */
    private static double margin(Model model) {
        return Tuning.STANDARD.hopeless() * Math.max(1, model.rows() / 1e3);
    }

    /** Whether every change gains half of Schwarz's price, by a test that needs no pass over the rows. */
    private static boolean mayStand(Model model, Trial trial) {
        double unit = model.form().leastSquares() ? trial.cost() / model.rows() / model.columns() : 0;
        return !(trial.weakest() <= unit * Math.log(model.rows()));
    }
}
