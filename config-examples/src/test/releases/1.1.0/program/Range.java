package app;

import dev.cleave.api.Law;
import dev.cleave.api.Options;
import dev.cleave.api.Penalty;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The highest value less the lowest, summed over the columns. It overrides what a penalty gained in 1.1.0. */
public final class Range implements Penalty {

    @Override
    public String name() {
        return "app-range";
    }

    @Override
    public boolean addsOverColumns(Options options) {
        return true;
    }

    @Override
    public SegmentCost bind(Series series, Options options) {
        return bind(series, options, Workers.of(1, Runnable::run));
    }

    @Override
    public SegmentCost bind(Series series, Options options, Workers workers) {
        double[][] columns = new double[series.columnCount()][series.size()];
        int middle = series.size() / 2;
        workers.runBoth(() -> copy(series, 0, middle, columns), () -> copy(series, middle, series.size(), columns));
        return new Cost(columns);
    }

    private static void copy(Series series, int from, int to, double[][] columns) {
        for (int column = 0; column < columns.length; column++) {
            for (int row = from; row < to; row++) {
                columns[column][row] = series.value(row, column);
            }
        }
    }

    private record Cost(double[][] columns) implements SegmentCost {

        @Override
        public double cost(int from, int to) {
            double sum = 0;
            for (double[] column : columns) {
                var values = IntStream.range(from, to).mapToDouble(row -> column[row]).summaryStatistics();
                sum += from == to ? 0 : values.getMax() - values.getMin();
            }
            return sum;
        }

        @Override
        public Optional<Law> law() {
            return Optional.of(Law.MONOTONE);
        }

        @Override
        public boolean keepsRunsWhole() {
            return true;
        }

        @Override
        public double callWeight(int rows) {
            return 1.0 + rows;
        }

        @Override
        public OptionalDouble noiseGain() {
            return OptionalDouble.of(5);
        }
    }
}
