package dev.cleave.penalties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.penalties.joined.JoinableLines;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The cost of joined lines that follows from {@code lineError} is that of the least-squares fit of tent functions. */
class JoinedLinesTest {

    private static final MathContext DIGITS = new MathContext(120);

    enum Values {
        NOISE,
        LARGE_OFFSET,
        STEEP_BENDS,
        FILL_VALUE,
        TINY
    }

    enum Times {
        ROWS,
        EPOCH_MILLISECONDS,
        REPEATED,
        BURSTS,
        FALLING
    }

    @Property(seed = "166", tries = 600)
    void agreesWithTheDefinition(@ForAll Values values, @ForAll Times times, @ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(random.nextInt(4) == 0 ? 300 : 20);

        assertAgrees(values, times, n, random);
    }

    @Example
    void agreesOnALongSeries() {
        assertAgrees(Values.STEEP_BENDS, Times.BURSTS, 5_000, new Random(167));
    }

    @Example
    void aFitThatIsPerfectButForRoundingCostsExactlyNothing() {
        double[] values = IntStream.range(0, 500)
                .mapToDouble(i -> 5 + 0.7 * Math.abs(i - 130))
                .toArray();
        Series series = Series.builder()
                .column("v", values)
                .times(IntStream.range(0, 500).mapToDouble(i -> 3.0 * i).toArray())
                .weights(new Random(168).doubles(500, 0.1, 1).toArray())
                .build();

        assertThat(joined(series, 0, 130, 400, 500)).isZero();
        assertThat(joined(series, 0, 131, 400, 500)).isPositive();
    }

    @Example
    void refusesTimesThatTurnBackAndWeightsTooFarApart() {
        double[] values = {1, 2, 4, 3};
        Series unordered = Series.builder()
                .column("v", values)
                .times(new double[] {1, 3, 3, 2})
                .build();
        Series lopsided = Series.builder()
                .column("v", values)
                .weights(new double[] {1, 1e-13, 1, 1})
                .build();

        assertThatThrownBy(() -> joined(unordered, 0, 4))
                .isInstanceOfSatisfying(
                        InvalidDataException.class, e -> assertThat(e.row()).hasValue(3))
                .hasMessageContaining("order of time");
        assertThatThrownBy(() -> joined(lopsided, 0, 4)).hasMessageContaining("within a factor of 1e12");
    }

    /** Lines never keep runs whole, state no noise and are no squares about a level, so those defaults stand. */
    @Example
    void passesOnEveryMethodOfACost() {
        assertThat(Arrays.stream(JoinableLines.class.getMethods())
                        .filter(Method::isDefault)
                        .map(Method::getName))
                .containsExactlyInAnyOrder("keepsRunsWhole", "noiseGain", "squaresOf");
    }

    private static void assertAgrees(Values kind, Times spacing, int n, Random random) {
        int[] boundaries = IntStream.rangeClosed(0, n)
                .filter(i -> i == 0 || i == n || random.nextInt(n) < 3)
                .toArray();
        double[] times = times(spacing, n, random);
        Series.Builder builder = Series.builder().times(times);
        for (int column = random.nextInt(2); column < 2; column++) {
            builder.column("v" + column, values(kind, times, boundaries, random));
        }
        if (random.nextBoolean()) {
            builder.weights(random.doubles(n, -3, 3).map(x -> Math.pow(10, x)).toArray());
        }
        Series series = builder.build();
        double expected = IntStream.range(0, series.columnCount())
                .mapToDouble(column -> definition(series, column, boundaries))
                .sum();

        // The definition's own rounding leaves a little of a perfect fit.
        double nothing = kind == Values.TINY ? 1e-280 : 1e-60;
        assertThat(joined(series, boundaries)).isCloseTo(expected, within(1e-10 * expected + nothing));
    }

    private static double joined(Series series, int... boundaries) {
        SegmentCost cost = new Linear().bind(series, Options.none());
        return Problem.ofChangeCost(cost, series.size(), 0).withJoined().valueOf(boundaries);
    }

    private static double[] times(Times spacing, int n, Random random) {
        double[] times = new double[n];
        times[0] = spacing == Times.EPOCH_MILLISECONDS ? 1.7e12 : 0;
        for (int row = 1; row < n; row++) {
            double step = switch (spacing) {
                case ROWS -> 1;
                case EPOCH_MILLISECONDS -> 1000 * random.nextDouble();
                case REPEATED -> random.nextInt(3) / 2;
                case BURSTS -> random.nextInt(8) == 0 ? 1e6 : 1e-3;
                case FALLING -> -0.1 * random.nextInt(4);
            };
            times[row] = times[row - 1] + step;
        }
        return times;
    }

    private static double[] values(Values kind, double[] times, int[] boundaries, Random random) {
        double[] values = new double[times.length];
        double level = 0;
        for (int i = 1; i < boundaries.length; i++) {
            // Any steeper, and the noise would count as the rounding of the times.
            double slope = random.nextGaussian() / (1 + Math.abs(times[times.length - 1]));
            double start = times[boundaries[i - 1]];
            for (int row = boundaries[i - 1]; row < boundaries[i]; row++) {
                double line = level + slope * (times[row] - start);
                values[row] = switch (kind) {
                    case NOISE -> random.nextGaussian();
                    case LARGE_OFFSET -> 1e12 + 0.01 * random.nextGaussian();
                    case STEEP_BENDS -> 1e10 * line + random.nextGaussian();
                    case FILL_VALUE -> row == times.length / 2 ? 1e20 : random.nextGaussian();
                    case TINY -> 1e-100 * random.nextGaussian();
                };
            }
            level += slope * (times[Math.min(boundaries[i], times.length - 1)] - start);
        }
        return values;
    }

    /** Eliminates the tents from the sums of products of the tents and the values, which leaves the squared error. */
    private static double definition(Series series, int column, int[] boundaries) {
        double[] knots = Arrays.stream(boundaries)
                .mapToDouble(row -> series.time(Math.min(row, series.size() - 1)) + 0.0)
                .distinct()
                .sorted()
                .toArray();
        int last = knots.length;
        BigDecimal[][] sums = new BigDecimal[last + 1][last + 1];
        Arrays.stream(sums).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
        for (int row = 0; row < series.size(); row++) {
            int found = Arrays.binarySearch(knots, series.time(row) + 0.0);
            int left = found >= 0 ? found : -found - 2;
            BigDecimal share = found >= 0
                    ? BigDecimal.ZERO
                    : gap(knots[left], series.time(row)).divide(gap(knots[left], knots[left + 1]), DIGITS);
            int[] at = {left, left + 1, last};
            BigDecimal[] terms = {BigDecimal.ONE.subtract(share), share, new BigDecimal(series.value(row, column))};
            for (int i = 0; i < at.length; i++) {
                BigDecimal weighted = terms[i].multiply(new BigDecimal(series.weight(row)));
                for (int j = 0; j < at.length; j++) {
                    sums[at[i]][at[j]] = sums[at[i]][at[j]].add(weighted.multiply(terms[j]));
                }
            }
        }
        for (int pivot = 0; pivot < last; pivot++) {
            for (int i = pivot + 1; i <= last; i++) {
                BigDecimal factor = sums[i][pivot].divide(sums[pivot][pivot], DIGITS);
                for (int j = pivot + 1; j <= last; j++) {
                    sums[i][j] = sums[i][j].subtract(factor.multiply(sums[pivot][j]), DIGITS);
                }
            }
        }
        return Math.max(0, sums[last][last].doubleValue());
    }

    private static BigDecimal gap(double from, double to) {
        return new BigDecimal(to).subtract(new BigDecimal(from));
    }
}
