package dev.cleave.engine.judge;

import dev.cleave.api.Series;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.noise.Intermittence;
import dev.cleave.engine.noise.Memory;
import dev.cleave.engine.noise.VarianceFloor;
import dev.cleave.engine.rows.PresentCells;
import dev.cleave.engine.rows.Samples;
import dev.cleave.engine.rows.SeriesCopy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Tests changes against the noise that one segmentation leaves. It holds no cost, so it can outlive its model's. */
public final class Judge {
    /** A change with a larger p-value is not significant. */
    public static final double LEVEL = 0.05;

    /** Keeps a change in noise-free data finite. */
    static final double MOST_STRENGTH = 1e9;

    private final List<Signal> signals;

    /** The scores of the windows that were tested, by their edges. */
    private final Map<List<Integer>, Score[]> scores = new HashMap<>();

    Judge(List<Signal> signals) {
        this.signals = signals;
    }

    /**
     * Measures the noise of each signal: first the columns' fits, then their spreads and the parts of intermittent
     * ones; or else the cost's own gains.
     *
     * @param proposed the boundaries that are to be weighed first
     */
    public static Judge of(Subject subject, int[] boundaries, int[] proposed) {
        Model model = subject.model().at(boundaries);
        if (model.form().opaque()) {
            return new Judge(List.of(CostSignal.of(model, boundaries)));
        }
        Series raw = Objects.requireNonNull(subject.raw());
        List<Signal> signals = new ArrayList<>();
        for (int column = 0; column < model.columns(); column++) {
            if (model.form().straight()
                    || model.cost().fit(0, model.rows(), column).isPresent()) {
                signals.add(FitSignal.of(model, false, column, subject.floors()[column], raw, boundaries, proposed));
            }
        }
        if (model.form().spreads()) {
            Series steps = SeriesCopy.withValues(raw, column -> rootsOfSteps(raw, column));
            double[] floors = VarianceFloor.of(steps);
            for (int column = 0; column < model.columns(); column++) {
                signals.add(FitSignal.of(
                        Model.plain(steps, false), true, column, floors[column], steps, boundaries, proposed));
            }
        }
        if (model.form().straight() && !model.joined()) {
            for (int column = 0; column < model.columns(); column++) {
                Intermittence.of(raw, column)
                        .ifPresent(found -> signals.addAll(
                                FitSignal.ofParts(found, model.form().sloped(), proposed)));
            }
        }
        return new Judge(signals);
    }

    /** A value that a chi-squared variable rarely reaches at any of some places (Laurent and Massart, lemma 1). */
    public static double rareSquare(double places, double degrees) {
        double log = Math.log(places);
        return degrees + 2 * Math.sqrt(degrees * log) + 2 * log;
    }

    /** The most rows that tell as much as one independent row would, in any signal. */
    public double inflation() {
        return signals.stream()
                .map(Signal::memory)
                .mapToDouble(Memory::inflation)
                .max()
                .orElse(1);
    }

    /** Whether the noise of some signal strays so far from the fit that the size of a residual says nothing of it. */
    public boolean strays() {
        return signals.stream().anyMatch(signal -> signal.memory().smoothness() > Tuning.STANDARD.straying());
    }

    /** Weighs each change between its neighbours. */
    public synchronized List<Evidence> weigh(Model free, int[] boundaries) {
        Model model = free.at(boundaries);
        int k = boundaries.length - 1;
        if (model.joined()) {
            scores.clear();
        }
        Score[][] own = new Score[k][];
        boolean[] given = new boolean[k + 1];
        for (int i = 1; i < k; i++) {
            own[i] = scores(model, boundaries, i - 1, i + 1);
            given[i] = least(own[i], 1 + (i > 1 ? 1 : 0) + (i < k - 1 ? 1 : 0), model)
                    < Math.log(Tuning.STANDARD.givenLevel());
        }
        given[0] = true;
        given[k] = true;
        return IntStream.range(1, k)
                .mapToObj(i -> {
                    // The edges of its window were searched for too, unless they are beyond doubt.
                    int searches = 1 + (given[i - 1] ? 0 : 1) + (given[i + 1] ? 0 : 1);
                    List<Score[]> episodes = IntStream.rangeClosed(Math.max(1, i - 1), Math.min(i, k - 2))
                            .filter(start -> !given[i] || searches > 1)
                            .mapToObj(start -> scores(model, boundaries, start - 1, start + 2))
                            .toList();
                    return evidence(model, boundaries[i], own[i], searches, episodes);
                })
                .toList();
    }

    /** In each signal, a change is as strong as it is alone or as one end of an episode, but no rarer than its like among the bursts. */
    private Evidence evidence(Model model, int at, Score[] alone, int searches, List<Score[]> episodes) {
        double[] bySignal = new double[alone.length];
        double least = Double.POSITIVE_INFINITY;
        double square = 0;
        double calm = least;
        Evidence.Ground ground = Evidence.Ground.ALONE;
        boolean slight = true;
        for (int signal = 0; signal < alone.length; signal++) {
            Score best = alone[signal];
            double expected = expected(best, searches, model);
            boolean together = false;
            for (Score[] episode : episodes) {
                double asEpisode = expected(episode[signal], 2, model);
                if (asEpisode < expected) {
                    best = episode[signal];
                    expected = asEpisode;
                    together = true;
                }
            }
            double bursts = alone[signal].logBursts() + Math.log(alone.length);
            bySignal[signal] = Math.max(bursts, expected);
            slight &= alone[signal].isSlight() || bySignal[signal] >= 0;
            if (bySignal[signal] < least) {
                least = bySignal[signal];
                square = best.square();
                calm = best.logExpectedWithoutBursts(together ? 2 : searches, model.rows()) + Math.log(alone.length);
                ground = bursts >= expected
                        ? Evidence.Ground.BURSTS
                        : together ? Evidence.Ground.EPISODE : Evidence.Ground.ALONE;
            }
        }
        return new Evidence(at, square, least, calm, bySignal, ground, slight);
    }

    private Score[] scores(Model model, int[] boundaries, int first, int last) {
        int from = boundaries[first];
        int start = boundaries[first + 1];
        int end = boundaries[last - 1];
        int to = boundaries[last];
        return scores.computeIfAbsent(
                List.of(from, start, end, to),
                edges -> signals.stream()
                        .map(signal -> start == end
                                ? signal.change(model, from, start, to)
                                : signal.episode(model, from, start, end, to))
                        .toArray(Score[]::new));
    }

    /** Several signals are allowed for by Bonferroni's bound. */
    private double expected(Score score, int searches, Model model) {
        return score.logExpected(searches, model.rows()) + Math.log(signals.size());
    }

    private double least(Score[] all, int searches, Model model) {
        return Arrays.stream(all)
                .mapToDouble(score -> expected(score, searches, model))
                .min()
                .orElseThrow();
    }

    /** A change of spread is one in the level of these. They need no fit, and their roots are close to normal. */
    private static double[] rootsOfSteps(Series series, int column) {
        PresentCells cells = new PresentCells(series, column);
        double[] roots = new double[series.size()];
        Arrays.fill(roots, Double.NaN);
        int last = cells.size() - 1;
        double trend = Samples.quantile(last, 1024, 0.5, cell -> cells.value(cell + 1) - cells.value(cell));
        for (int cell = 0; cell <= last; cell++) {
            int later = Math.min(last, Math.max(1, cell));
            roots[cells.row(cell)] =
                    Math.sqrt(Math.abs(cells.value(later) - cells.value(Math.max(0, later - 1)) - trend));
        }
        return roots;
    }
}
