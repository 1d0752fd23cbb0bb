package dev.cleave.penalties.likelihood;

import dev.cleave.penalties.arithmetic.Logarithm;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.combine.Descriptions;
import dev.cleave.penalties.combine.LeastLoss;
import dev.cleave.penalties.squares.Squares;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;

/** The Gaussian cost of one column, with its own mean and a variance of at least a floor. */
public final class Variance implements LeastLoss {

    private final Squares squares;
    private final double perFloor;

    public Variance(Column column, double floor) {
        this.squares = Squares.of(List.of(column));
        this.perFloor = 1 / floor;
    }

    /** The least cost for each unit of weight, given the variance in floors. It never magnifies a relative error. */
    static double ofRatio(double ratio) {
        return ratio < 1 ? ratio : 1 + Logarithm.quick(ratio);
    }

    static double ofSquares(double squares, double weight, double perFloor) {
        return weight * ofRatio(squares / weight * perFloor);
    }

    @Override
    public double cost(int from, int to) {
        return of(squares.cost(from, to), from, to);
    }

    @Override
    public void costsEndingAt(int[] starts, int first, int limit, int to, double[] costs) {
        squares.costsEndingAt(starts, first, limit, to, costs);
        for (int i = first; i < limit; i++) {
            costs[i] = of(costs[i], starts[i], to);
        }
    }

    @Override
    public void costsStartingAt(int[] ends, int first, int limit, int from, double[] costs) {
        squares.costsStartingAt(ends, first, limit, from, costs);
        for (int i = first; i < limit; i++) {
            costs[i] = of(costs[i], from, ends[i]);
        }
    }

    @Override
    public double accurateCost(int from, int to) {
        return of(squares.accurateCost(from, to), from, to);
    }

    private double of(double deviations, int from, int to) {
        return deviations == 0 ? 0 : ofSquares(deviations, squares.weight(from, to), perFloor);
    }

    @Override
    public double callWeight(int rows) {
        return squares.callWeight(rows) + 0.5;
    }

    @Override
    public OptionalInt degreesOfFreedom() {
        return OptionalInt.of(2);
    }

    @Override
    public Map<String, Object> describe(int from, int to, int column) {
        double deviation = Math.sqrt(squares.accurateCost(from, to) / squares.weight(from, to));
        return Descriptions.of("mean", squares.mean(from, to, 0), "sd", deviation);
    }

    @Override
    public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
        return squares.fit(from, to, 0);
    }
}
