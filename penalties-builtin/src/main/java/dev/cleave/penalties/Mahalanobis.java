package dev.cleave.penalties;

import dev.cleave.api.Options;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.combine.FillValueSplit;
import dev.cleave.penalties.squares.Squares;
import dev.cleave.penalties.squares.WhitenedSquares;
import dev.cleave.penalties.squares.Whitening;
import java.util.List;

/** The squared distances from the segment's mean, measured by the inverse covariance of the whole series. */
public final class Mahalanobis extends BuiltIn {

    public Mahalanobis() {
        super("mahalanobis", "l2 on decorrelated columns of variance 1: changes in level of correlated columns");
    }

    @Override
    public SegmentCost bind(Series series, Options options, Workers workers) {
        int count = series.columnCount();
        double bytes = Squares.bytesPerRow(count, series.hasWeights()) + (double) Double.BYTES * count;
        List<Column> columns = check(series, workers)
                .squarable()
                .fitsInMemory(bytes, count + 2)
                .columns();
        List<double[]> combinations = Whitening.of(columns);
        return FillValueSplit.bind(columns, all -> new WhitenedSquares(all, combinations));
    }
}
