package dev.cleave.engine.select.adjust;

import dev.cleave.api.Series;
import dev.cleave.engine.rows.LogScale;
import dev.cleave.engine.rows.SeriesCopy;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Proposes a log scale. Its origin is fitted and not taken to be 0, so that the data's own origin changes nothing. Only
 * the description length decides whether the scale is used.
 */
public final class LogOrigin {

    private static final int PAIRS = 1024;
    private static final int FEWEST_PAIRS = 20;

    /** What the steps must gain in deviance: about the price of the origin and of the choice. */
    private static final double WORTH_TRYING = 10;

    /** The furthest origin tried, in ranges of the values. Past it the logarithm is nearly straight. */
    private static final double FURTHEST = 8;

    private static final int NARROWINGS = 14;
    private static final double GOLDEN = 0.6180339887498949;

    private final double[] earlier;
    private final double[] later;
    private final double[] times;
    private final double least;
    private final double most;

    /** Samples pairs of values that lie a lag apart, such as a season's period, so that they differ by noise alone. */
    public LogOrigin(Series series, int lag) {
        int places = Math.max(0, series.size() - lag);
        int pairs = Math.min(PAIRS, places);
        this.earlier = SeriesCopy.gather(pairs, i -> series.value((int) ((long) i * places / pairs), 0));
        this.later = SeriesCopy.gather(pairs, i -> series.value((int) ((long) i * places / pairs) + lag, 0));
        this.times = SeriesCopy.gather(pairs, i -> series.time((int) ((long) i * places / pairs)) - series.time(0));
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < series.size(); row++) {
            double value = series.value(row, 0);
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        this.least = low;
        this.most = high;
    }

    /** Returns the scale on which the steps are most even, if they are clearly more so than on the plain one. */
    public Optional<LogScale> byNoise() {
        if (!isContinuous()) {
            return Optional.empty();
        }
        int side = sideOfNoise();
        LogScale even = best(side, this::stepDeviance);
        if (stepDeviance(null) - stepDeviance(even) < WORTH_TRYING) {
            return Optional.empty();
        }
        // In steady growth, the curve's shape tells the origin far more precisely than the noise does.
        LogScale straight = best(side, this::lineDeviance);
        return Optional.of(lineDeviance(straight) < stepDeviance(even) ? straight : even);
    }

    /** A golden-section search over the logarithm of the origin's distance from the values. */
    private LogScale best(int side, ToDoubleFunction<LogScale> deviance) {
        double low = Math.log(nearest(side));
        double high = Math.log(FURTHEST * (most - least));
        double inner = high - GOLDEN * (high - low);
        double best = deviance.applyAsDouble(at(Math.exp(inner), side));
        for (int i = 0; i < NARROWINGS; i++) {
            double other = low + high - inner;
            double tried = deviance.applyAsDouble(at(Math.exp(other), side));
            double dropped = tried < best ? inner : other;
            inner = tried < best ? other : inner;
            best = Math.min(best, tried);
            low = dropped < inner ? dropped : low;
            high = dropped < inner ? high : dropped;
        }
        return at(Math.exp(inner), side);
    }

    /** Returns the scale for an origin that was estimated otherwise, moved out of the values if it lies among them. */
    public Optional<LogScale> near(double origin, int side) {
        double gap = side > 0 ? least - origin : origin - most;
        return isContinuous() && Double.isFinite(gap)
                ? Optional.of(at(Math.max(gap, nearest(side)), side))
                : Optional.empty();
    }

    /** Values that often repeat have no density, and would seem ever more likely as the origin nears them. */
    private boolean isContinuous() {
        long ties = IntStream.range(0, earlier.length)
                .filter(i -> earlier[i] == later[i])
                .count();
        return earlier.length >= FEWEST_PAIRS
                && 4 * ties < earlier.length
                && Double.isFinite(FURTHEST * (most - least));
    }

    /** 1 if the larger steps are at the higher levels. */
    private int sideOfNoise() {
        double steps = 0;
        double levels = 0;
        double products = 0;
        for (int i = 0; i < earlier.length; i++) {
            double step = Math.sqrt(Math.abs(later[i] - earlier[i]) / (most - least));
            double level = (earlier[i] - least + (later[i] - least)) / (most - least);
            steps += step;
            levels += level;
            products += step * level;
        }
        return products * earlier.length >= steps * levels ? 1 : -1;
    }

    /** An origin any nearer would turn the extreme value into an outlier. */
    private double nearest(int side) {
        double edge = side > 0 ? least : most;
        double[] gaps = Arrays.stream(earlier)
                .map(value -> Math.abs(value - edge))
                .filter(gap -> gap > 0)
                .sorted()
                .toArray();
        return gaps.length == 0 ? most - least : gaps[gaps.length / 10] / 4;
    }

    private LogScale at(double gap, int side) {
        double edge = side > 0 ? least : most;
        return new LogScale(edge - side * Math.max(gap, 4 * Math.ulp(edge)), side);
    }

    /** Takes the steps for Laplace noise, which a few changes among them hardly move, and adds the Jacobian. */
    private double stepDeviance(@Nullable LogScale scale) {
        double steps = 0;
        double jacobian = 0;
        for (int i = 0; i < earlier.length; i++) {
            double before = scale == null ? earlier[i] : Math.log(scale.distance(earlier[i]));
            double after = scale == null ? later[i] : Math.log(scale.distance(later[i]));
            steps += Math.abs(after - before);
            jacobian += scale == null ? 0 : before + after;
        }
        return 2 * earlier.length * Math.log(steps) + jacobian;
    }

    /** The same for the residuals from one straight line. Of white noise, they are smaller than the steps by √2. */
    private double lineDeviance(LogScale scale) {
        double[] logs = SeriesCopy.gather(earlier.length, i -> Math.log(scale.distance(earlier[i])));
        double meanTime = Arrays.stream(times).sum() / times.length;
        double mean = Arrays.stream(logs).sum() / logs.length;
        double products = 0;
        double squares = Double.MIN_NORMAL;
        double jacobian = 0;
        for (int i = 0; i < logs.length; i++) {
            products += (times[i] - meanTime) * (logs[i] - mean);
            squares += (times[i] - meanTime) * (times[i] - meanTime);
            jacobian += logs[i] + Math.log(scale.distance(later[i]));
        }
        double residuals = 0;
        for (int i = 0; i < logs.length; i++) {
            residuals += Math.abs(logs[i] - mean - products / squares * (times[i] - meanTime));
        }
        return 2 * logs.length * Math.log(residuals) + jacobian;
    }
}
