package dev.cleave.algorithms.joined;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.algorithms.auto.AutoSegmenter;
import dev.cleave.algorithms.exact.search.Budget;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.api.Objective;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class JoinedSearchTest {

    /** What the plain lines leave of a perfect fit. */
    private static final double NOTHING = 1e-18;

    @Property(seed = "161", tries = 400)
    void findsWhatBruteForceFinds(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = problem(1 + random.nextInt(12), 1 + random.nextInt(3), 12, random);

        Segmentation found = new AutoSegmenter().solve(problem, Options.none(), Progress.NONE);

        assertTrue(problem, found, optimum(problem));
        assertThat(found.isExact() || found.cost() < NOTHING).isTrue();
    }

    /** The descent alone finds most optima, and would hide a fault of the dynamic program. */
    @Property(seed = "162", tries = 400)
    void theDynamicProgramFindsItUnderAnyCutoffAboveIt(@ForAll long seed) {
        Random random = new Random(seed);
        int columns = 1 + random.nextInt(2);
        Problem problem = problem(2 + random.nextInt(11), columns, 12, random);
        double optimum = optimum(problem);
        double cutoff = (optimum + 1e-9) * (1 + Math.pow(10, 2 - 8 * random.nextDouble()));

        Knot end = solve(problem, cutoff, columns == 1 ? new Envelope(0) : new Undominated(0, columns, 1 << 30));

        assertThat(end.least).isCloseTo(optimum, within(1e-10 * optimum + NOTHING));
        assertThat(problem.valueOf(end.best.boundaries())).isCloseTo(optimum, within(1e-10 * optimum + NOTHING));
    }

    @Property(seed = "163", tries = 30)
    void bothFrontiersAgreeOnLongerSeries(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = problem(70, 1, 7, random);
        Segmentation found = new AutoSegmenter().solve(problem, Options.none(), Progress.NONE);
        double cutoff = 1.05 * found.cost() + 1e-9;

        for (Frontier frontier : new Frontier[] {new Envelope(1e-13), new Undominated(1e-13, 1, 1 << 30)}) {
            assertThat(solve(problem, cutoff, frontier).least)
                    .isCloseTo(found.cost(), within(1e-9 * found.cost() + 1e-11));
        }
    }

    @Property(seed = "164", tries = 40)
    void aSearchCutShortOrWithAToleranceClaimsOnlyWhatIsTrue(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = problem(120, 1, 6, random);
        double optimum = new AutoSegmenter()
                .solve(problem.withEpsilon(0), Options.none(), Progress.NONE)
                .cost();
        double work = Math.pow(10, 4 + 2 * random.nextDouble());
        Budget little = Budget.of(work, work, 0, Progress.NONE);

        Segmentation cut = JoinedSearch.solve(problem, little, 0.01, Progress.NONE);
        Segmentation near = new AutoSegmenter().solve(problem.withEpsilon(0.05), Options.none(), Progress.NONE);

        assertTrue(problem, cut, optimum);
        assertTrue(problem, near, optimum);
        assertThat(near.cost()).isLessThanOrEqualTo(1.05 * near.lowerBound() + NOTHING);
    }

    @Example
    void clearBendsTakeFarFewerCallsThanThereArePairsOfRows() {
        int n = 1200;
        Random random = new Random(165);
        double[] weights = new double[n];
        Arrays.fill(weights, 1);
        double[] values = IntStream.range(0, n)
                .mapToDouble(row -> 0.1 * Math.abs(row % 400 - 200) + random.nextGaussian())
                .toArray();
        PlainLines lines = new PlainLines(IntStream.range(0, n).asDoubleStream().toArray(), weights, values);
        Problem problem = Problem.ofSegments(lines, n, 6, Objective.SUM).withJoined();

        Segmentation found = new AutoSegmenter().solve(problem, Options.none(), Progress.NONE);

        assertThat(found.isExact()).isTrue();
        assertThat(lines.lineErrors()).isLessThan(n * n / 100);
    }

    private static Problem problem(int n, int columns, int mostSegments, Random random) {
        PlainLines lines = PlainLines.random(n, columns, random);
        int k = 1 + random.nextInt(Math.min(n, mostSegments));
        int minLength = random.nextBoolean() ? 1 : 1 + random.nextInt(Math.min(n / k, 9));
        double price = random.nextInt(20) == 0 ? 0 : lines.cost(0, n) * Math.pow(10, -2.5 * random.nextDouble());
        Problem goal = random.nextBoolean()
                ? Problem.ofSegments(lines, n, k, Objective.SUM)
                : Problem.ofChangeCost(lines, n, price);
        return goal.withMinLength(minLength).withJoined();
    }

    private static Knot solve(Problem problem, double cutoff, Frontier frontier) {
        int n = problem.length();
        int[][] positions = new int[problem.changeCost().isPresent() ? 3 : problem.segmentCount() + 1][];
        Arrays.fill(
                positions,
                IntStream.rangeClosed(problem.minLength(), n - problem.minLength())
                        .toArray());
        positions[0] = new int[] {0};
        positions[positions.length - 1] = new int[] {n};
        return Lattice.of(new SearchContext(problem, Progress.NONE), positions, cutoff)
                .solve(frontier, share -> {});
    }

    private static double optimum(Problem problem) {
        int n = problem.length();
        double best = Double.POSITIVE_INFINITY;
        for (int cuts = 0; cuts < 1 << (n - 1); cuts++) {
            int chosen = 1 | cuts << 1 | 1 << n;
            int[] boundaries = new int[Integer.bitCount(chosen)];
            for (int i = 0, left = chosen; left != 0; left &= left - 1) {
                boundaries[i++] = Integer.numberOfTrailingZeros(left);
            }
            best = isAllowed(problem, boundaries) ? Math.min(best, problem.valueOf(boundaries)) : best;
        }
        return best;
    }

    private static boolean isAllowed(Problem problem, int[] boundaries) {
        boolean allowed = problem.changeCost().isPresent() || boundaries.length - 1 == problem.segmentCount();
        for (int i = 1; i < boundaries.length; i++) {
            allowed &= boundaries[i] - boundaries[i - 1] >= problem.minLength();
        }
        return allowed && boundaries[0] == 0 && boundaries[boundaries.length - 1] == problem.length();
    }

    private static void assertTrue(Problem problem, Segmentation found, double optimum) {
        assertThat(isAllowed(problem, found.boundaries())).isTrue();
        assertThat(found.cost()).isEqualTo(problem.valueOf(found.boundaries()));
        assertThat(found.lowerBound()).isLessThanOrEqualTo(optimum * (1 + 1e-9) + NOTHING);
        assertThat(found.cost()).isGreaterThanOrEqualTo(optimum * (1 - 1e-9) - NOTHING);
    }
}
