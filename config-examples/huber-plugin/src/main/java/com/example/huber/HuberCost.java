package com.example.huber;

import dev.cleave.api.Law;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * The least sum of Huber's loss around one level per column. A residual r loses r²/2 up to delta, and beyond it
 * delta (|r| - delta/2). A call reads its segment a few times over.
 */
record HuberCost(Series series, double delta) implements SegmentCost {

    private static final double NEGLIGIBLE = ACCURACY / 10;

    @Override
    public double cost(int from, int to) {
        double total = 0;
        for (int column = 0; from < to && column < series.columnCount(); column++) {
            double level = bestLevel(from, to, column);
            for (int row = from; row < to; row++) {
                total += loss(value(from, row, column) - level);
            }
        }
        return total;
    }

    /** Each part of a split may keep the level of the whole, so a split never raises the total. */
    @Override
    public Optional<Law> law() {
        return Optional.of(Law.SUPERADDITIVE);
    }

    /** A row takes about as long as one call of l2. Searches then remember values, and budget by the rows read. */
    @Override
    public double callWeight(int rows) {
        return (double) rows * series.columnCount();
    }

    /** Only equal rows cost 0 together, and each loses the same against a level. */
    @Override
    public boolean keepsRunsWhole() {
        return true;
    }

    @Override
    public Map<String, Object> describe(int from, int to, int column) {
        return Map.of("level", level(from, to, column));
    }

    @Override
    public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
        double level = level(from, to, column);
        return Optional.of(row -> level);
    }

    private double level(int from, int to, int column) {
        return series.value(from, column) + bestLevel(from, to, column);
    }

    /** Newton's method within a shrinking bracket, which is halved whenever a step would leave it. */
    private double bestLevel(int from, int to, int column) {
        double low = 0;
        double high = 0;
        for (int row = from; row < to; row++) {
            low = Math.min(low, value(from, row, column));
            high = Math.max(high, value(from, row, column));
        }
        double level = 0;
        while (true) {
            double total = 0;
            double pull = 0;
            int near = 0;
            for (int row = from; row < to; row++) {
                double residual = value(from, row, column) - level;
                total += loss(residual);
                pull += Math.max(-delta, Math.min(delta, residual));
                near += Math.abs(residual) <= delta ? 1 : 0;
            }
            low = pull > 0 ? level : low;
            high = pull > 0 ? high : level;
            double step = level + pull / near;
            double next = low < step && step < high ? step : (low + high) / 2;
            // The loss is convex, so it cannot fall by more than its slope times the width of the bracket.
            if (Math.abs(pull) * (high - low) <= NEGLIGIBLE * total || !(low < next && next < high)) {
                return level;
            }
            level = next;
        }
    }

    private double loss(double residual) {
        double size = Math.abs(residual);
        return size <= delta ? size * size / 2 : delta * (size - delta / 2);
    }

    /** Measured from a segment's first row, values keep their digits whatever the offset of the data. */
    private double value(int from, int row, int column) {
        return series.value(row, column) - series.value(from, column);
    }
}
