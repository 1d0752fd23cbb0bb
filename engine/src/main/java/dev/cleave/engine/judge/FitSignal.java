package dev.cleave.engine.judge;

import dev.cleave.api.Series;
import dev.cleave.engine.measure.Line;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Residuals;
import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.noise.Intermittence;
import dev.cleave.engine.noise.Memory;
import dev.cleave.engine.noise.SignalNoise;
import dev.cleave.engine.noise.VarianceFloor;
import dev.cleave.engine.rows.PresentCells;
import dev.cleave.engine.rows.SeriesCopy;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The fit of one column.
 *
 * @param derived the model of values that were derived from the series, or null for the one that is being judged
 * @param raw the residuals with their spikes
 * @param degrees how many numbers a change alters
 */
record FitSignal(@Nullable Model derived, Residuals residuals, Residuals raw, SignalNoise noise, double degrees)
        implements Signal {
    /** A test reads at most this many times the shorter side's rows of the longer, past which they add next to nothing. */
    private static final int REACH = 16;

    /** The most rows on each side that are tested one by one. */
    private static final int NEAR = 1 << 12;

    /** Measures the noise that some boundaries leave in a column. */
    static FitSignal of(
            Model model, boolean derived, int column, double floor, Series raw, int[] boundaries, int[] proposed) {
        Residuals residuals = Residuals.of(model.series(), column, floor);
        double degrees =
                !model.form().straight() ? model.degrees() : model.form().sloped() && !model.joined() ? 2 : 1;
        SignalNoise noise = SignalNoise.of(model, residuals, raw, boundaries, proposed, degrees, !derived);
        return new FitSignal(derived ? model : null, residuals, residuals.of(raw), noise, degrees);
    }

    /**
     * How often an intermittent column has a size, and how large those are. The noise is measured about the proposed
     * boundaries, since a description of the level alone would leave a change of either in it.
     */
    static List<Signal> ofParts(Intermittence column, boolean sloped, int[] proposed) {
        Series sizes = column.logSizes();
        // PresentCells takes a lone column to lack nothing, so the idle rows must be left out here.
        double floor = VarianceFloor.of(new PresentCells(sizes, 0).above(Double.NEGATIVE_INFINITY));
        Series active = column.activity();
        // By Hoeffding's bound, a share strays no further than normal noise of variance 1/4 does, however few its rows.
        FitSignal share = of(Model.plain(active, sloped), true, 0, 0.25, active, proposed, proposed);
        return List.of(
                new FitSignal(share.derived, share.residuals, share.raw, share.noise.atFloor(), share.degrees),
                of(Model.plain(sizes, sloped), true, 0, floor, sizes, proposed, proposed));
    }

    @Override
    public Memory memory() {
        return derived == null ? noise.fitted() : Memory.NONE;
    }

    @Override
    public Score change(Model fitted, int from, int at, int to) {
        Model model = derived == null ? fitted : derived;
        IntToDoubleFunction before = model.fit(from, at, residuals.column());
        IntToDoubleFunction after = model.fit(at, to, residuals.column());
        boolean early = at - from < to - at;
        // A level through both sides would lie off the ordinary rows of each, where the scores say little.
        IntToDoubleFunction none =
                model.form().isFlat() ? (early ? after : before) : model.fit(from, to, residuals.column());
        int reach = reach(Math.min(at - from, to - at));
        int[] edges = {Math.max(from, at - reach), at, Math.min(to, at + reach)};
        ScoreTest test =
                new ScoreTest(model, residuals, noise.memory(), edges, List.of(before, after), List.of(none, none));
        int block = Math.min(at - from, to - at) / (NEAR / REACH);
        double far = Math.min(at - from, to - at) > NEAR / 2
                        && model.form().straight()
                        && noise.memory().pull() > 0
                ? inBlocks(model, new int[] {from, at, to}, block)
                : 0;
        Score score = score(model, test, far, to - from, early ? edges[0] : at, early ? at : edges[2], none);
        if (noise.wildness() == 0) {
            return score;
        }
        double area = area(from, at, before, none) + area(at, to, after, none);
        // A stretch between two changes must pay for both.
        int changes = (early ? from > 0 : to < model.rows()) ? 2 : 1;
        return area
                        >= changes
                                * Tuning.STANDARD.leastArea()
                                * Math.sqrt(Math.min(model.rows(), Tuning.STANDARD.areaRows()))
                                * noise.wildness()
                ? score
                : score.slight();
    }

    @Override
    public Score episode(Model fitted, int from, int start, int end, int to) {
        Model model = derived == null ? fitted : derived;
        // A long stretch between two brief ones is not the episode; they are.
        // Between lines it must be briefer still, since the test takes their ends as known.
        double longest = Math.min(start - from, to - end)
                * (model.form().sloped()
                        ? 1 / Tuning.STANDARD.longestEpisode() / Tuning.STANDARD.longestEpisode()
                        : Tuning.STANDARD.longestEpisode());
        if (!model.form().straight() || model.joined() || end - start > Math.min(NEAR, longest)) {
            return Score.NONE;
        }
        IntToDoubleFunction before = model.fit(from, start, residuals.column());
        IntToDoubleFunction during = model.fit(start, end, residuals.column());
        IntToDoubleFunction after = model.fit(end, to, residuals.column());
        double leaves = during.applyAsDouble(start) - before.applyAsDouble(start - 1);
        double returns = during.applyAsDouble(end - 1) - after.applyAsDouble(end);
        if (!(Math.signum(leaves) * Math.signum(returns) > 0)) {
            return Score.NONE;
        }
        // Only the smaller of its two steps counts, or a real change would carry an idle neighbour.
        double depth = Math.abs(leaves) < Math.abs(returns) ? leaves : returns;
        IntToDoubleFunction none = row -> during.applyAsDouble(row) - depth;
        int reach = reach(end - start);
        int[] edges = {Math.max(from, start - reach), start, end, Math.min(to, end + reach)};
        ScoreTest test = new ScoreTest(
                model, residuals, noise.memory(), edges, List.of(before, during, after), List.of(before, none, after));
        return score(model, test, 0, to - from, start, end, none);
    }

    /** The statistic on the means of blocks of rows, which shows a faint change between long segments in few steps. */
    private double inBlocks(Model model, int[] window, int block) {
        int before = Math.min(NEAR, (window[1] - window[0]) / block);
        int count = before + Math.min(NEAR, (window[2] - window[1]) / block);
        Series series = model.series();
        int first = window[1] - before * block;
        double[] means = SeriesCopy.gather(
                count,
                i -> Line.fit(
                                series,
                                residuals.column(),
                                first + i * block,
                                first + (i + 1) * block,
                                false,
                                new BitSet())
                        .level());
        Series blocks = Series.builder()
                .column("mean", means)
                .times(SeriesCopy.gather(count, i -> series.time(first + i * block + block / 2)))
                .build();
        Model plain = Model.plain(blocks, model.form().sloped());
        IntToDoubleFunction none = plain.fit(0, count, 0);
        ScoreTest test = new ScoreTest(
                plain,
                new Residuals(blocks, 0, residuals.perUnit(), 1),
                Memory.NONE,
                new int[] {0, before, count},
                List.of(plain.fit(0, before, 0), plain.fit(before, count, 0)),
                List.of(none, none));
        return test.square(noise.ofMeans(block));
    }

    private static int reach(int shorter) {
        return REACH * Math.min(NEAR / REACH, Math.max(REACH, shorter));
    }

    /** How much nearer some rows lie to one fit than to another. Bursts move only the mean of a derived column. */
    private double area(int from, int to, IntToDoubleFunction with, IntToDoubleFunction without) {
        double area = 0;
        int stride = Integer.highestOneBit(1 + (to - from) / NEAR);
        for (int row = from; with != without && row < to; row += stride) {
            double value =
                    derived == null ? residuals.series().value(row, residuals.column()) : with.applyAsDouble(row);
            double nearer = Math.abs(value - without.applyAsDouble(row)) - Math.abs(value - with.applyAsDouble(row));
            area += Double.isNaN(nearer) ? 0 : nearer;
        }
        return area * stride * residuals.perUnit();
    }

    /** Runs a test, and compares the stretch that would leave a level with the noise's own bursts. */
    private Score score(
            Model model, ScoreTest test, double far, int window, int from, int to, IntToDoubleFunction level) {
        double[] distances = new double[to - from];
        OptionalDouble bursts = noise.bursts()
                .logExpected(distances, raw.fill(from, to, level, distances, 0), from == 0 || to == model.rows());
        double square = Math.max(far, test.square(noise.scale()));
        // Normal scores hide how far off a stretch lies. Where the bursts vouch for the tails, or the values are roots
        // already, its size can count in full.
        if (noise.scale().tails().isHeavy() && (bursts.isPresent() || derived != null)) {
            square = Math.max(square, test.square(noise.plainScale()));
        }
        double pull = noise.memory().pull();
        // In correlated noise neighbouring places are less alike, since a step moved by a row is a whole new
        // innovation.
        double rate = model.joined() ? 0.25 : degrees * (1 + 2 * (1 - pull) / Math.max(pull * pull, 1e-6));
        // With few rows the variance is itself uncertain, and Student's distribution takes the place of the normal one.
        // A fitted memory is as uncertain again, but for that of derived values, which their overlap gives them.
        double spare = noise.spare() / (noise.memory().isWhite() || derived != null ? 1 : 2);
        double normal = (spare - 0.5) * Math.log1p(square / spare);
        return noise.spare() > 1 && square > 0
                ? new Score(normal, degrees, rate, window, to - from, bursts.orElse(Double.NEGATIVE_INFINITY), false)
                : Score.NONE;
    }
}
