package dev.cleave.algorithms.exact.priced;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.testing.Sample;
import dev.cleave.algorithms.testing.Samples;
import dev.cleave.api.Law;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class HalfWalksTest {

    @Provide
    Arbitrary<Sample> superadditive() {
        return Samples.obeying(Law.SUPERADDITIVE, 120);
    }

    @Property(seed = "35", tries = 400)
    void findsTheOptimumAndEveryPositionUnderALimit(@ForAll("superadditive") Sample sample, @ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = sample.changeCost().withMinLength(sample.minLength());
        int n = problem.length();
        double kept = random.nextBoolean() ? 1 : random.nextDouble();
        int[] positions = IntStream.rangeClosed(0, n)
                .filter(position -> position % n == 0 || random.nextDouble() < kept)
                .toArray();
        double price = sample.amount();
        double[] before = plainWalk(problem, positions, true);
        double[] after = plainWalk(problem, positions, false);
        double rounding = 1e-9 * (1 + after[0]);
        double limit = after[0] + 2 * rounding + 1.2 * price * random.nextDouble();

        HalfWalks walks = new HalfWalks(new SearchContext(problem, Progress.NONE), positions, price);
        HalfWalks.Crossing crossing = walks.crossUnder(limit);

        assertThat(walks.total()).isCloseTo(after[0], within(rounding));
        assertThat(problem.valueOf(walks.boundaries())).isCloseTo(after[0], within(rounding));
        for (int i = 1; i < positions.length - 1; i++) {
            double through = before[i] + price + after[i];
            assertThat(crossing.through(i)).isGreaterThanOrEqualTo(through - rounding);
            if (through < limit - rounding) {
                assertThat(crossing.through(i)).isCloseTo(through, within(rounding));
                assertThat(crossing.rest(i)).isCloseTo(after[i], within(rounding));
            }
        }
    }

    /** The least priced value between one end and each position, by trying every last segment. */
    private static double[] plainWalk(Problem problem, int[] positions, boolean forward) {
        int last = positions.length - 1;
        double[] best = new double[last + 1];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        best[forward ? 0 : last] = 0;
        for (int step = 1; step <= last; step++) {
            for (int earlier = 0; earlier < step; earlier++) {
                int to = forward ? step : last - step;
                int from = forward ? earlier : last - earlier;
                int low = positions[Math.min(from, to)];
                int high = positions[Math.max(from, to)];
                if (high - low >= problem.minLength()) {
                    double paid =
                            earlier == 0 ? 0 : best[from] + problem.changeCost().orElseThrow();
                    best[to] = Math.min(best[to], paid + problem.cost().cost(low, high));
                }
            }
        }
        return best;
    }
}
