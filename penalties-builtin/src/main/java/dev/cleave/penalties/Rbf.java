package dev.cleave.penalties;

import dev.cleave.api.Options;
import dev.cleave.api.Parameter;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.arithmetic.Jacobi;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.combine.Descriptions;
import dev.cleave.penalties.squares.Squares;
import dev.cleave.penalties.squares.TransformedSquares;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The squared deviations in the feature space of the kernel {@code exp(-gamma |x - y|^2)}, approximated by seeded
 * random Fourier features (Rahimi and Recht, "Random features for large-scale kernel machines"). Memory is thus linear
 * in the rows, and every guarantee is about the approximation.
 */
public final class Rbf extends BuiltIn {

    private static final Parameter<Double> GAMMA = Parameter.number(
                    "gamma", "the kernel's sharpness; by default 1 over the median squared distance between rows")
            .above(0);
    private static final Parameter<Integer> FEATURES = Parameter.integer(
                    "features", "how many random features stand for the kernel; more are closer, and slower")
            .atLeast(2)
            .atMost(4096)
            .withDefault(64);
    private static final Parameter<Integer> SEED =
            Parameter.integer("seed", "chooses the random features").withDefault(1);

    public Rbf() {
        super("rbf", "l2 on random features of a Gaussian kernel: any change in distribution", GAMMA, FEATURES, SEED);
    }

    @Override
    public SegmentCost bind(Series series, Options options, Workers workers) {
        int count = options.get(FEATURES);
        double bytes = Squares.bytesPerRow(count, series.hasWeights()) + (double) Double.BYTES * count;
        List<Column> columns = check(series, workers)
                .squarable()
                .fitsInMemory(bytes, count + 2)
                .columns();
        KernelSample sample = new KernelSample(columns);
        double gamma = options.find(GAMMA).orElseGet(sample::medianGamma);
        return new TransformedSquares(features(columns, gamma, count, options.get(SEED))) {
            @Override
            public OptionalInt degreesOfFreedom() {
                return OptionalInt.of(Math.min(count, sample.dimensions(gamma)));
            }

            @Override
            public Map<String, Object> describe(int from, int to, int index) {
                return Descriptions.meanAndDeviation(columns.get(index), from, to);
            }

            @Override
            public Optional<IntToDoubleFunction> fit(int from, int to, int index) {
                return Descriptions.meanLevel(columns.get(index), from, to);
            }
        };
    }

    /** Makes waves in pairs, a quarter turn apart. The numbers of {@link Random} are the same in every JDK. */
    static List<Column> features(List<Column> columns, double gamma, int count, int seed) {
        Random random = new Random(seed);
        int pairs = (count + 1) / 2;
        List<double[]> frequencies = columns.stream()
                .map(column -> frequencies(pairs, gamma, random))
                .toList();
        double[] phases = new double[pairs];
        Arrays.setAll(phases, pair -> 2 * Math.PI * random.nextDouble());
        double amplitude = Math.sqrt(2.0 / count);
        return IntStream.range(0, count)
                .mapToObj(feature -> columns.get(0).with(row -> {
                    double angle = phases[feature / 2];
                    for (int j = 0; j < columns.size(); j++) {
                        Column column = columns.get(j);
                        angle += frequencies.get(j)[feature / 2] * (column.value(row) - column.centre());
                    }
                    return amplitude * (feature % 2 == 0 ? Math.cos(angle) : Math.sin(angle));
                }))
                .toList();
    }

    /** Scales the draws to their expected mean square, so that chance does not change the kernel's width. */
    private static double[] frequencies(int pairs, double gamma, Random random) {
        double[] draws = new double[pairs];
        Arrays.setAll(draws, pair -> random.nextGaussian());
        double scale = Math.sqrt(gamma) * Math.sqrt(2 * pairs / Jacobi.dot(draws, draws));
        return Arrays.stream(draws).map(draw -> scale * draw).toArray();
    }
}
