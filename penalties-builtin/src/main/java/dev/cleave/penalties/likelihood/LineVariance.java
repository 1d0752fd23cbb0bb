package dev.cleave.penalties.likelihood;

import dev.cleave.api.Law;
import dev.cleave.api.SegmentCost;
import dev.cleave.penalties.leastsquares.Line;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;

/** The Gaussian cost of one column about its own line over time, with a variance of at least a floor. */
public final class LineVariance implements SegmentCost {

    private final Line line;
    private final double perFloor;

    public LineVariance(Line line, double floor) {
        this.line = line;
        this.perFloor = 1 / floor;
    }

    @Override
    public double cost(int from, int to) {
        return of(line.cost(from, to), from, to);
    }

    @Override
    public double accurateCost(int from, int to) {
        return of(line.accurateCost(from, to), from, to);
    }

    private double of(double residuals, int from, int to) {
        return residuals == 0 ? 0 : Variance.ofSquares(residuals, line.weight(from, to), perFloor);
    }

    @Override
    public double callWeight(int rows) {
        return line.callWeight(rows) + 0.5;
    }

    @Override
    public Optional<Law> law() {
        return Optional.of(Law.SUPERADDITIVE);
    }

    @Override
    public OptionalInt degreesOfFreedom() {
        return OptionalInt.of(3);
    }

    @Override
    public Map<String, Object> describe(int from, int to, int column) {
        Map<String, Object> description = new LinkedHashMap<>(line.describe(from, to, column));
        description.put("sd", Math.sqrt(line.accurateCost(from, to) / line.weight(from, to)));
        return description;
    }

    @Override
    public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
        return line.fit(from, to, column);
    }
}
