package dev.cleave.penalties;

import dev.cleave.api.Options;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.arithmetic.DoubleDouble;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.Ranking;
import dev.cleave.penalties.column.RowByRow;
import dev.cleave.penalties.combine.Descriptions;
import dev.cleave.penalties.squares.Squares;
import dev.cleave.penalties.squares.TransformedSquares;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The squared deviations of each value's rank in its column. Equal values share the mean of their ranks. */
public final class Rank extends BuiltIn {

    /** The ranks, and what sorting needs for a while. */
    private static final double RANK_BYTES = 28;

    public Rank() {
        super("rank", "squared deviations of the ranks: changes in level, whatever the distribution");
    }

    @Override
    public boolean addsOverColumns(Options options) {
        return true;
    }

    @Override
    public SegmentCost bind(Series series, Options options, Workers workers) {
        int count = series.columnCount();
        Checks checks = check(series, workers)
                .fitsInMemory(Squares.bytesPerRow(count, series.hasWeights()) + RANK_BYTES * count, count + 2);
        List<Column> columns = checks.columns();
        List<Column> ranks = Column.map(columns, j -> ranks(columns.get(j)));
        return new TransformedSquares(ranks) {
            @Override
            public Map<String, Object> describe(int from, int to, int column) {
                return Descriptions.of(
                        "median",
                        RowByRow.median(columns.get(column), from, to),
                        "meanRank",
                        RowByRow.mean(ranks.get(column), from, to).value());
            }

            @Override
            public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
                return Descriptions.level(RowByRow.median(columns.get(column), from, to));
            }
        };
    }

    /** Counts from 1; a row of weight 2 takes two places. */
    private static Column ranks(Column column) {
        Ranking ranking = Ranking.of(column);
        int[] codes = ranking.codes();
        double[] byCode = new double[ranking.values().length];
        for (int row = 0; row < codes.length; row++) {
            byCode[codes[row]] += column.weight(row);
        }
        DoubleDouble below = new DoubleDouble();
        for (int code = 0; code < byCode.length; code++) {
            double places = byCode[code];
            byCode[code] = below.value() + (places + 1) / 2;
            below.add(places);
        }
        return column.with(row -> byCode[codes[row]]);
    }
}
