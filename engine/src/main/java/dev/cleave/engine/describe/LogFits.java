package dev.cleave.engine.describe;

import dev.cleave.api.SegmentCost;
import dev.cleave.engine.rows.LogScale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Describes segments in the caller's units, but with the curves that were fitted to the logarithms. */
record LogFits(SegmentCost plain, SegmentCost logarithmic, LogScale log) implements SegmentCost {

    @Override
    public double cost(int from, int to) {
        return plain.cost(from, to);
    }

    @Override
    public Map<String, Object> describe(int from, int to, int column) {
        return plain.describe(from, to, column);
    }

    /** A level stays the one that the description gives. A line becomes steady growth or decay. */
    @Override
    public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
        return logarithmic
                .fit(from, to, column)
                .flatMap(curve -> curve.applyAsDouble(from) == curve.applyAsDouble(to - 1)
                        ? plain.fit(from, to, column)
                        : Optional.of(row -> log.invert(curve.applyAsDouble(row))));
    }
}
