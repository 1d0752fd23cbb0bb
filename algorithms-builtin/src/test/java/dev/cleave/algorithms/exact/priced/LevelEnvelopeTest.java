package dev.cleave.algorithms.exact.priced;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.algorithms.auto.AutoSegmenter;
import dev.cleave.algorithms.exact.cells.Cells;
import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.testing.Costs;
import dev.cleave.algorithms.testing.CountingCost;
import dev.cleave.algorithms.testing.Guarantees;
import dev.cleave.algorithms.testing.LongSeries;
import dev.cleave.api.Law;
import dev.cleave.api.Objective;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LevelEnvelopeTest {

    /** Ways to make a series ill-conditioned. */
    enum Distortion {
        NONE,
        OFFSET,
        FILL_VALUES,
        LEVELS_FAR_APART,
        HUGE_SCALE,
        TINY_SCALE,
        EVERY_MAGNITUDE;

        double[] of(int[] values, Random random) {
            return IntStream.range(0, values.length)
                    .mapToDouble(row -> switch (this) {
                        case NONE -> values[row];
                        case OFFSET -> 1e15 + values[row] / 8.0;
                        case FILL_VALUES -> random.nextInt(50) == 0 ? 1e20 : 0.1 * values[row];
                        case LEVELS_FAR_APART -> 1e9 * (4 * row / values.length) + 1e-4 * values[row];
                        case HUGE_SCALE -> 1e120 * values[row];
                        case TINY_SCALE -> 1e-120 * values[row];
                        case EVERY_MAGNITUDE -> values[row] * Math.pow(10, random.nextInt(41) - 20);
                    })
                    .toArray();
        }
    }

    private record Offering(SegmentCost plain, IntToDoubleFunction values) implements SegmentCost {
        @Override
        public double cost(int from, int to) {
            return plain.cost(from, to);
        }

        @Override
        public Optional<Law> law() {
            return Optional.of(Law.SUPERADDITIVE);
        }

        @Override
        public Optional<IntToDoubleFunction> squaresOf() {
            return Optional.of(values);
        }
    }

    @Property(seed = "34", tries = 400)
    void everyStepOfEitherWalkIsTheLeastOverAllStarts(
            @ForAll LongSeries shape, @ForAll Distortion distortion, @ForAll long seed, @ForAll Direction direction) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(300);
        SegmentCost cost = squares(distortion.of(shape.values(n, seed), random));
        double price = price(cost, n, random);
        int skipping = 1 + random.nextInt(3);
        int[] positions = IntStream.rangeClosed(0, n)
                .map(step -> direction.index(step, n + 1))
                .filter(position -> position % n == 0 || random.nextInt(skipping) == 0)
                .toArray();
        SearchContext context = new SearchContext(Problem.ofChangeCost(cost, n, price), Progress.NONE);
        LevelEnvelope envelope = LevelEnvelope.of(context, direction, price).orElseThrow();

        double[] values = new double[positions.length];
        for (int step = 1; step < positions.length; step++) {
            int target = positions[step];
            IntToDoubleFunction total =
                    i -> values[i] + cost.cost(Math.min(positions[i], target), Math.max(positions[i], target));
            double least = IntStream.range(0, step).mapToDouble(total).min().orElseThrow();
            double found = envelope.advance(step - 1, values[step - 1], target);
            assertThat(found).isCloseTo(least, within(1e-12 * least));
            assertThat(total.applyAsDouble(envelope.winner())).isCloseTo(least, within(1e-12 * least));
            values[step] = found + price;
        }
    }

    @Property(seed = "35", tries = 200)
    void aPriceGivesTheOptimumWithAnyMinimumLength(
            @ForAll LongSeries shape, @ForAll Distortion distortion, @ForAll long seed) {
        Random random = new Random(seed);
        int n = 4 + random.nextInt(150);
        SegmentCost cost = squares(distortion.of(shape.values(n, seed), random));
        Problem problem = Problem.ofChangeCost(cost, n, random.nextInt(10) == 0 ? 0 : price(cost, n, random))
                .withMinLength(Math.max(1, random.nextInt(-4, 5)));

        Guarantees.assertKept(problem, solve(problem), 0);
    }

    @Example
    void longSeriesCostWhatThePlainSearchFindsInFarFewerCalls() {
        int n = 30_000;
        for (LongSeries shape : new LongSeries[] {LongSeries.NOISE, LongSeries.STEPS}) {
            int[] values = shape.values(n, 3);
            CountingCost plain = new CountingCost(shape.l2(n, 3));
            CountingCost counted = new CountingCost(shape.l2(n, 3));
            SegmentCost offering = new Offering(counted, row -> values[row]);

            Problem priced = Problem.ofChangeCost(offering, n, 1000);
            double optimum = solve(Problem.ofChangeCost(plain, n, 1000)).cost();
            Guarantees.assertKept(priced, solve(priced), 0, optimum);
            assertThat(counted.calls()).isLessThan(n / 2).isLessThan(plain.calls() / 10);

            Problem counting = Problem.ofSegments(offering, n, 40, Objective.SUM);
            optimum = solve(Problem.ofSegments(plain, n, 40, Objective.SUM)).cost();
            Guarantees.assertKept(counting, solve(counting), 0, optimum);
            assertThat(counted.calls()).isLessThan(plain.calls() * 2 / 3);
        }
    }

    @Example
    void aSmoothSeriesIsLeftToTheTree() {
        int n = 20_000;
        SegmentCost ramp = (from, to) -> (to - from) * (Math.pow(to - from, 2) - 1) / 12 + 0.0;
        int[] read = {0};
        Offering offering = new Offering(ramp, row -> {
            read[0]++;
            return row;
        });
        Cells everywhere = Cells.points(IntStream.rangeClosed(0, n).toArray());
        SearchContext context = new SearchContext(Problem.ofChangeCost(offering, n, 1e10), Progress.NONE);

        assertThat(new PricedSweep(context, everywhere, 1e10, Direction.FORWARD).boundaries())
                .containsExactly(0, 4000, 8000, 12_000, 16_000, n);
        assertThat(read[0]).isBetween(1, n / 4);
    }

    @Example
    void piecesThatRoundingMultipliesAreLeftToTheTree() {
        int n = 600;
        int[] values = IntStream.range(0, n).map(row -> 3 * (row % 2)).toArray();
        // Just under the price at which every cut of these rows ties.
        double price = Math.nextDown(2.25);
        Problem problem = Problem.ofChangeCost(new Offering(Costs.l2(values), row -> values[row]), n, price);
        LevelEnvelope envelope = LevelEnvelope.of(new SearchContext(problem, Progress.NONE), Direction.FORWARD, price)
                .orElseThrow();

        double best = -price;
        for (int row = 0; row < n && !Double.isNaN(best); row++) {
            best = envelope.step(row, best + price);
            assertThat(envelope.survivors().size()).isLessThan(150_000);
        }

        assertThat(best).isNaN();
        Guarantees.assertKept(problem, solve(problem), 0);
    }

    @Example
    void numbersThatDoNotGiveTheCostAreNotReliedOn() {
        int[] others = LongSeries.NOISE.values(300, 1);
        Problem problem = Problem.ofChangeCost(new Offering(LongSeries.STEPS.l2(300, 2), row -> others[row]), 300, 500);

        Guarantees.assertKept(problem, solve(problem), 0);
    }

    /** From a share of what a few rows cost to more than all of them do. */
    private static double price(SegmentCost cost, int n, Random random) {
        int from = random.nextInt(n - 1);
        double some = cost.cost(from, from + (int) Math.pow(n - from, random.nextDouble()));
        return some > 0 ? some * Math.pow(2, random.nextInt(-4, 4)) : Math.max(1e-300, cost.cost(0, n) / n);
    }

    /** The squared differences of all pairs over the count, a form of the definition in which nothing cancels. */
    private static SegmentCost squares(double[] x) {
        double[][] pairs = new double[x.length + 1][x.length + 1];
        for (int from = x.length - 1; from >= 0; from--) {
            double withFirst = 0;
            for (int to = from + 1; to <= x.length; to++) {
                withFirst += (x[to - 1] - x[from]) * (x[to - 1] - x[from]);
                pairs[from][to] = pairs[from + 1][to] + withFirst;
            }
        }
        return new Offering((from, to) -> pairs[from][to] / Math.max(1, to - from), row -> x[row]);
    }

    private static Segmentation solve(Problem problem) {
        return new AutoSegmenter().solve(problem, Options.none(), Progress.NONE);
    }
}
