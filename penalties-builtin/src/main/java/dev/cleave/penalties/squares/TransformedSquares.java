package dev.cleave.penalties.squares;

import dev.cleave.api.Law;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.combine.LeastLoss;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The squared deviations of columns made from the user's. A subclass describes them, in the user's units. */
public abstract class TransformedSquares implements LeastLoss {

    private final Squares squares;

    protected TransformedSquares(List<Column> made) {
        this.squares = Squares.of(made);
    }

    @Override
    public final double cost(int from, int to) {
        return squares.cost(from, to);
    }

    @Override
    public final void costsEndingAt(int[] starts, int first, int limit, int to, double[] costs) {
        squares.costsEndingAt(starts, first, limit, to, costs);
    }

    @Override
    public final void costsStartingAt(int[] ends, int first, int limit, int from, double[] costs) {
        squares.costsStartingAt(ends, first, limit, from, costs);
    }

    @Override
    public final double accurateCost(int from, int to) {
        return squares.accurateCost(from, to);
    }

    @Override
    public final double callWeight(int rows) {
        return squares.callWeight(rows);
    }

    @Override
    public final Optional<IntToDoubleFunction> squaresOf() {
        return squares.squaresOf();
    }

    @Override
    public final Optional<Law> law() {
        return squares.law();
    }
}
