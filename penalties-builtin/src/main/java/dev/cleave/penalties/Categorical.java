package dev.cleave.penalties;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Options;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.column.Ranking;
import dev.cleave.penalties.combine.ColumnSum;
import dev.cleave.penalties.likelihood.SymbolEntropy;
import java.util.List;

/** The negative log-likelihood of the segment's symbols under their own frequencies. Each number is a symbol too. */
public final class Categorical extends BuiltIn {

    /** Every call reads every symbol's count. */
    private static final int MOST_SYMBOLS = 4096;

    public Categorical() {
        super("categorical", "entropy of the symbols: changes in the mix of labels or states");
    }

    @Override
    public boolean acceptsText() {
        return true;
    }

    @Override
    public boolean addsOverColumns(Options options) {
        return true;
    }

    @Override
    public SegmentCost bind(Series series, Options options, Workers workers) {
        double fixedBytes = (series.hasWeights() ? 44.0 : 28.0) * series.columnCount();
        Checks checks = check(series, workers).fitsInMemory(fixedBytes, 1);
        List<Column> columns = checks.columns();
        List<Ranking> rankings = Column.map(columns, j -> Ranking.of(columns.get(j)));
        double allSymbols = 0;
        for (int column = 0; column < rankings.size(); column++) {
            int symbols = rankings.get(column).values().length;
            if (symbols > MOST_SYMBOLS) {
                throw new InvalidDataException(checks.name(column) + " has " + symbols
                        + " different values, but categorical takes at most " + MOST_SYMBOLS
                        + ": merge the rare ones, or use rank or rbf for measurements");
            }
            allSymbols += symbols;
        }
        checks.fitsInMemory(fixedBytes + allSymbols / 4, allSymbols / Integer.SIZE);
        return ColumnSum.of(columns, j -> new SymbolEntropy(columns.get(j), rankings.get(j), series.symbols(j)));
    }
}
