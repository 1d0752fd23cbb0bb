package dev.cleave.engine.noise;

import dev.cleave.api.Series;
import dev.cleave.engine.rows.Medians;
import dev.cleave.engine.rows.PresentCells;
import dev.cleave.engine.rows.SeriesCopy;
import dev.cleave.engine.rows.StepNoise;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A column that is either idle, at its lowest value, or has some size, as sales and rainfall do. Its ordinary row is idle,
 * so every size would pass for a spike. Sizes must therefore be compared with each other.
 */
public record Intermittence(Series series, int column, double idle) {
    /** Fewer idle cells are just the low end of the noise. */
    private static final double LEAST_SHARE = 0.1;

    /** Fewer sizes are spikes. */
    private static final int FEWEST = 10;

    /** The usual size, in steps of the resolution, below which values are small counts. */
    private static final int LEAST_SIZE = 4;

    /** Finds it where idle cells are scattered. Long runs of them are levels, or the calm between bursts. */
    public static Optional<Intermittence> of(Series series, int column) {
        // A row of more weight, such as more trials, is idle less often though nothing has changed.
        if (series.hasWeights()) {
            return Optional.empty();
        }
        PresentCells cells = new PresentCells(series, column);
        double lowest = Double.POSITIVE_INFINITY;
        int idle = 0;
        for (int cell = 0; cell < cells.size(); cell++) {
            double value = cells.value(cell);
            idle = value < lowest ? 1 : value == lowest ? idle + 1 : idle;
            lowest = value < lowest ? value : lowest;
        }
        if (idle < LEAST_SHARE * cells.size() || cells.size() - idle < FEWEST) {
            return Optional.empty();
        }
        int switches = 0;
        for (int cell = 1; cell < cells.size(); cell++) {
            switches += (cells.value(cell) == lowest) != (cells.value(cell - 1) == lowest) ? 1 : 0;
        }
        double ifIndependent = 2.0 * idle * (cells.size() - idle) / cells.size();
        if (switches < ifIndependent / 2) {
            return Optional.empty();
        }
        Intermittence found = new Intermittence(series, column, lowest);
        return found.standsApart(idle) ? Optional.of(found) : Optional.empty();
    }

    /** Among small counts, or where the next value up is nearly as common, the lowest is a value like any other. */
    private boolean standsApart(int idleCells) {
        PresentCells sizes = sizes();
        double[] values = sizes.values();
        double step = StepNoise.resolution(sizes);
        long next =
                Arrays.stream(values).filter(value -> value - idle < 1.5 * step).count();
        return idleCells >= 2 * next && Medians.of(values) - idle >= LEAST_SIZE * step;
    }

    /** The cells that are not idle. */
    PresentCells sizes() {
        return new PresentCells(series, column).above(idle);
    }

    /** 1 where a row has a size, and 0 where it is idle. */
    public Series activity() {
        return derived(Math::signum);
    }

    /** The logarithm of each size. Idle rows have no value. */
    public Series logSizes() {
        return derived(size -> size > 0 ? Math.log(Math.min(Double.MAX_VALUE, size)) : Double.NaN);
    }

    private Series derived(DoubleUnaryOperator ofSize) {
        Series.Builder part = Series.builder()
                .column(
                        "part",
                        SeriesCopy.gather(
                                series.size(), row -> ofSize.applyAsDouble(series.value(row, column) - idle)));
        return (series.hasTimes() ? part.times(SeriesCopy.gather(series.size(), series::time)) : part).build();
    }
}
