package dev.cleave.penalties;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Options;
import dev.cleave.api.Parameter;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.shape.NameEntropy;
import dev.cleave.penalties.shape.Names;
import java.util.List;
import java.util.Optional;

/** The entropy of the shapes of the windows around a segment's rows. The package {@code shape} has the method. */
public final class Shape extends BuiltIn {

    private static final Parameter<Integer> WINDOW = Parameter.integer(
                    "window", "the rows in one cycle of the waveform; by default from the strongest oscillation")
            .atLeast(4)
            .atMost(1 << 26);
    private static final Parameter<Integer> SEED =
            Parameter.integer("seed", "chooses the prototype windows").withDefault(1);

    public Shape() {
        super("shape", "entropy of the shapes of short windows: changes in waveform, rhythm or texture", WINDOW, SEED);
    }

    @Override
    public boolean acceptsWeights() {
        return false;
    }

    @Override
    public SegmentCost bind(Series series, Options options, Workers workers) {
        Optional<Integer> window = options.find(WINDOW);
        if (window.isPresent() && window.get() > series.size() / 2) {
            throw new InvalidDataException(
                    "shape with a window of " + window.get() + " needs at least " + 2 * window.get() + " rows, found "
                            + series.size() + ": lower the window, which counts rows, or leave it out");
        }
        List<Column> columns = check(series, workers)
                .squarable()
                .fitsInMemory(NameEntropy.bytesPerRow(series.columnCount()), 1)
                .columns();
        return new NameEntropy(columns, new Names(columns, window, options.get(SEED)));
    }
}
